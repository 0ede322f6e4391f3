import { anyOf } from '../key-words'
import type { Sibling } from '../outline'

/** Words that say that a key holds a time, and nothing about which. */
export const isTimeWord = anyOf(
  'at on date time datetime timestamp ts dt utc ms epoch unix iso 8601 string str instant gmt',
)

/** Words that are a time even with no such word after them. */
const isTimeByItself = anyOf('created updated modified expires expiry expiration deadline iat exp')
const saysEpoch = anyOf('at instant date datetime timestamp ts dt utc epoch unix')

/** Whether a number under these words counts from the epoch. `completed: 5` and `responseTime: 80` do not. */
export function namesEpoch(words: readonly string[]): boolean {
  const last = words.findLast((word) => !/^(ms|millis|seconds|secs?|in)$/.test(word))
  return (
    saysEpoch(last) || (last === 'on' && words[0] !== 'week') || (words.length === 1 && isTimeByItself(last))
  )
}

/** Whether a field can hold an instant at all, going by its type. */
export function mayHoldInstant({ node }: Sibling): boolean {
  if (node.kind === 'string')
    return node.rules.formats.every(({ name }) => /^(date|time|datetime)$/.test(name))
  return node.kind === 'number' || node.kind === 'date' || node.kind === 'union'
}

/** Whether a field's type alone says that it holds an instant. */
export function isTypedAsInstant(field: Sibling): boolean {
  const { node } = field
  return (
    node.kind === 'date' || (node.kind === 'string' && node.rules.formats.length > 0 && mayHoldInstant(field))
  )
}

/** Whether a field may hold hours and minutes with no day. */
export function mayHoldTimeOfDay({ node, words }: Sibling): boolean {
  if (node.kind !== 'string') return false
  const format = node.rules.formats[0]?.name
  return format === 'time' || (format === undefined && words.join() === 'time')
}

/** The keys of the instant or the day at which something starts. */
export const START_KEYS = 'startsat startat starttime startdatetime startdate starton startson startts start'
