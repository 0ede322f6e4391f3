import { lazy } from '../../base/lazy'
import type { FieldName } from '../field'
import { type Outline, siblingKey } from '../outline'
import { identityOf } from '../subject'

/** A field's name, with the words of its key. */
export type NamedField = FieldName & { readonly words: readonly string[] }

/** One half of an ordered pair of fields. */
export interface Pair {
  /** Whether this is the lesser or earlier half. */
  readonly leads: boolean
  /** The key of the other half, if the object has it. */
  readonly other: string | undefined
  /** The word that makes it a half: `min`, `end`. */
  readonly word: string
}

const OPPOSITES =
  'min:max minimum:maximum min:maximum minimum:max low:high lowest:highest lower:upper start:end starts:ends ' +
  'start:ends starts:end start:stop start:finish begin:end begins:ends starting:ending from:to from:until ' +
  'from:till from:through since:until first:last earliest:latest after:before checkin:checkout clockin:clockout open:close ' +
  'opens:closes opening:closing departure:arrival departs:arrives pickup:dropoff gte:lte gt:lt'

const halves = lazy(() => {
  const found = new Map<string, { leads: boolean; opposites: string[] }>()
  for (const pair of OPPOSITES.split(' ')) {
    const [first = '', second = ''] = pair.split(':')
    found.set(first, { leads: true, opposites: [...(found.get(first)?.opposites ?? []), second] })
    found.set(second, { leads: false, opposites: [...(found.get(second)?.opposites ?? []), first] })
  }
  return found
})

/** Words that make a pair only when both halves are there: `lastLogin` and `openIssues` stand alone. */
const AMBIGUOUS = /^(first|last|open|close|after|before|checkout)$/
const isInOrOut = (word: string): boolean => word === 'check' || word === 'clock'
const TIME_ENDINGS = ['', 'at', 'on', 'date', 'time', 'datetime']

/** A guest arrives and then departs, where a flight does the opposite. */
export function isReversed(word: string, outline: Outline): boolean {
  return /^(departure|arrival)$/.test(word) && identityOf(outline).subject === 'stay'
}

/** Whether a word marks one half of a pair. */
export function isHalf(word: string): boolean {
  return halves().has(word)
}

/** The pair that a field belongs to, going by its words. */
export function pairOf(field: NamedField): Pair | undefined {
  if (field.item || !field.words.some((word) => isInOrOut(word) || isHalf(word))) return undefined
  const words = field.words.some(isInOrOut)
    ? field.words
        .join(' ')
        .replace(/\b(check|clock) (in|out)\b/, '$1$2')
        .split(' ')
    : field.words
  let lone: Pair | undefined
  for (const [index, word] of words.entries()) {
    const half = halves().get(word)
    if (!half) continue
    const rest = words.slice(index + 1).join('')
    // `startDate` also pairs with `endsAt`.
    const endings = TIME_ENDINGS.includes(rest) ? [rest, ...TIME_ENDINGS] : [rest]
    const phrases = endings.flatMap((ending) => half.opposites.map((opposite) => opposite + ending))
    const other = siblingKey(field, phrases, words.slice(0, index).join(''))
    if (other !== undefined) return { leads: half.leads !== isReversed(word, field.outline), other, word }
    // Beside a bare `time`, that is the start of an `endTime`.
    const start =
      word === 'end' && index === 0 && /^(time|date)$/.test(rest) ? siblingKey(field, [rest]) : undefined
    if (start !== undefined) return { leads: false, other: start, word }
    if (!AMBIGUOUS.test(word)) lone ??= { leads: half.leads, other, word }
  }
  return lone
}
