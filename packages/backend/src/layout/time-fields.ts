import type { Outline } from '@mocksmith/core/adapter'
import type { Field, Times } from './layout'
import { nounOf, oneOf, wordsOf } from './names'

/** The events with which a row may begin. It begins with the first of these that it has. */
const BEGINNINGS = (
  'created creation create inserted added registered registration joined signedup signup ' +
  'placed ordered order opened submitted posted uploaded issued sent published'
).split(' ')
const CHANGES = 'updated update lastupdated lastupdate modified lastmodified'.split(' ')

const isTimeWord = oneOf('at on date time datetime timestamp ts utc ms')
const holdsTimes = oneOf('meta metadata timestamps audit sys')
const TIME_TYPES = ['date', 'string', 'number', 'bigint'] as const

/** Things that take place, whose date is not when their row was made. */
const isScheduled = oneOf(
  'event appointment meeting booking reservation flight trip show screening match game lesson class session ' +
    'shift slot holiday task todo reminder milestone schedule forecast concert exam',
)
/** Dates in the life of a thing itself, which may lie long before any row. */
const isOfOld = (event: string): boolean =>
  /birth|born|dob|found|establish|releas|manufactur|built|hire|since/.test(event)

/** Finds the fields that say when a row was created and changed, by their names and that of their table. */
export function timesOf(row: Outline, table?: string): Times {
  const own = eventsIn(row, [])
  const nested = [...row.fields].flatMap(([key, part]) => (holdsTimes(key) ? eventsIn(part, [key]) : []))
  const all = [...own, ...nested]
  const named = (names: readonly string[]): (typeof all)[number] | undefined =>
    names.flatMap((name) => all.filter(({ event }) => event === name))[0]
  const [beginning, updated] = [named(BEGINNINGS), named(CHANGES)]

  const noun = nounOf(wordsOf(table ?? '').slice(-1))
  const others = all.filter((field) => field !== updated && !isOfOld(field.event))
  const only = others.length === 1 ? others[0] : others.length === 0 ? updated : undefined
  const main = table === undefined ? undefined : (named(['', noun, 'start', 'starts', 'started']) ?? only)
  const isPast = main && main !== updated && (main.event === '' || main.event === noun || isDone(main.event))
  const isUnsure =
    !beginning && isPast === true && !isScheduled(noun) && !/^(last|delet|expir|archiv)/.test(main.event)
  const created = isUnsure ? main : beginning
  const events = all.filter((field) => field === created || isDone(field.event))
  return { created, first: beginning ?? main, isUnsure, updated, events }
}

function isDone(event: string): boolean {
  return /ed$|^paid$|^sent$/.test(event)
}

function eventsIn(object: Outline, path: readonly string[]): (Field & { event: string })[] {
  return [...object.fields].flatMap(([key, outline]) => {
    const words = wordsOf(key)
    const event = words.filter((word) => !isTimeWord(word)).join('')
    const saysTime =
      words.some(isTimeWord) || outline.types.has('date') || /(creat|updat|modifi)ed$/.test(event)
    const holdsTime = !outline.choices && TIME_TYPES.some((type) => outline.types.has(type))
    return saysTime && holdsTime ? [{ path: [...path, key], outline, event }] : []
  })
}
