// Fields that are the two ends of something: `minPrice` and `maxPrice`, `checkIn` and `checkOut`.
import type { Field } from './field'
import { kept } from './kept'
import type { Keys } from './keys'
import { identityOf } from './subject'
import { is } from './words'

/** One half of an ordered pair. */
export interface Half {
  /** Whether this is the lesser or earlier one. */
  readonly leads: boolean
  /** The key of the other half, if the object has it. */
  readonly other: string | undefined
  /** What it is an end of, which both halves share: `trial` for `trialEndsAt`. */
  readonly of: string
}

interface End {
  readonly word: string
  readonly leads: boolean
  /** The other words of its key, with and without those that only say that it is a time. */
  readonly rest: string
  readonly of: string
}

function endIn(key: readonly string[], keys: Keys): End | undefined {
  const words =
    key.includes('in') || key.includes('out')
      ? key
          .join(' ')
          .replace(/\b(check|clock) (in|out)\b/, '$1$2')
          .split(' ')
      : key
  const at = words.findLastIndex((word) => is(word, 'least', 'most', 'start', 'end'))
  if (at < 0) return undefined
  const [word, rest] = [words[at] as string, words.with(at, is(words[at], 'least', 'most') ? '<' : '')]
  // A guest arrives and then departs, where a flight does the opposite.
  const isReversed = /^(departure|arrival)$/.test(word) && identityOf(keys).subject === 'stay'
  return {
    word,
    leads: is(word, 'least', 'start') !== isReversed,
    rest: rest.join(''),
    of: rest.filter((each) => !is(each, 'time')).join(''),
  }
}

const endsOf = kept((keys: Keys) =>
  keys.all.flatMap(({ key, words }) => {
    const end = endIn(words, keys)
    return end ? { key, ...end } : []
  }),
)

/** The pair that a field is a half of. */
export function halfOf({ key, words, keys, isItem }: Field): Half | undefined {
  const own = isItem ? undefined : endIn(words, keys)
  if (!own) return undefined
  const { leads, of } = own
  const opposites = endsOf(keys).filter((end) => end.leads !== leads && end.of === of && end.key !== key)
  // `startDate` also pairs with `endsAt`, and a bare `time` is the start of an `endTime`.
  const other =
    opposites.find(({ rest }) => rest === own.rest) ??
    opposites[0] ??
    (!leads && of === '' ? keys.find(own.rest) : undefined)
  return other || !is(own.word, 'loose') ? { leads, other: other?.key, of } : undefined
}

/** Whether a record has both a start and an end, of any spelling. */
export const hasSpan = kept((keys: Keys): boolean => {
  const has = (leads: boolean, past: RegExp): boolean =>
    endsOf(keys).some((end) => end.leads === leads && end.of === '') ||
    keys.all.some(({ words }) => past.test(words[0] ?? ''))
  return has(true, /^started$/) && has(false, /^(ended|finished|completed|stopped)$/)
})
