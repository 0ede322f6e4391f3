// Numbers that are parts of another: `seatsUsed` and `seatsAvailable` of `seats`.
import { is, isParticiple, type Reading, type Sense } from '../read'
import { all, type Part, type System } from './system'

/** A number, by what it counts. */
interface Quantity {
  readonly sense: Sense
  /** The words that say what: `seat`, `used` for `usedSeatsCount`. */
  readonly counted: readonly string[]
  /** Among those that count the same, a limit is above a total, and a total above the rest. */
  readonly rank: number
  /** Whether it is whatever the other parts leave. */
  readonly isRest: boolean
}

const [PLAIN, TOTAL, LIMIT] = [1, 2, 3]

const isRemainder = (word: string): boolean => is(word, 'remainder') || /^un.+ed$/.test(word)
const isPortion = (word: string): boolean => isRemainder(word) || is(word, 'portion') || isParticiple(word)
const plays = ({ roles }: Sense, pattern: RegExp): boolean => roles.some(({ name }) => pattern.test(name))

function quantitiesOf({ senses }: Reading): Quantity[] {
  const numbers = senses.filter(
    (sense) =>
      sense.isNumeric &&
      /^(number|count|money|price|quantity|unknown)$/.test(sense.noun) &&
      !sense.marks.has('otherMeasure') &&
      !sense.shows &&
      !/\d/.test(sense.words.at(-1) ?? ''),
  )
  const has = (test: (sense: Sense) => unknown): boolean => numbers.some(test)
  // What is due is the whole beside what remains, but is itself what remains of a total.
  const isDueRest =
    has((each) => plays(each, /^(total|price)$/)) && !has(({ topic }) => topic.some(isRemainder))
  return numbers.map((sense) => {
    const { marks, topic } = sense
    const isLimit = marks.has('limit') || (marks.has('due') && !isDueRest)
    const isSilent = (word: string): boolean =>
      is(word, 'unitless', 'limit') ||
      (is(word, 'due') && isLimit) ||
      (is(word, 'balance') && topic.length > 1)
    return {
      sense,
      counted: topic.filter((word) => !isSilent(word)),
      rank: isLimit ? LIMIT : marks.has('whole') ? TOTAL : PLAIN,
      isRest:
        topic.some(isRemainder) ||
        (marks.has('due') && !isLimit) ||
        (marks.has('balance') && has((each) => each.marks.has('whole'))),
    }
  })
}

/** Whether `part` lies within `whole`, whose key lacks only its `word`. */
function narrows(part: Quantity, word: string, whole: Quantity): boolean {
  if (is(word, 'average')) return whole.rank === LIMIT
  if (part.rank === LIMIT || (part.sense.isMoney && whole.sense.isCount)) return false
  if (isPortion(word) || (part.isRest && part.counted.length === 1)) return true
  // Any other amount of a payment or a claim is a part of it.
  if (part.sense.isMoney)
    return (
      part.sense.roles.length === 0 &&
      part.sense.marks.has('padding') &&
      (whole.rank === LIMIT || plays(whole.sense, /^total$/))
    )
  return (
    part.sense.isCount &&
    (whole.counted.length > 0
      ? whole.sense.isCount
      : whole.rank === LIMIT && part.sense.roles.length === 0 && whole.sense.roles.length === 0)
  )
}

function wholeAbove(part: Quantity, highest: ReadonlyMap<string, Quantity>): Quantity | undefined {
  const { counted, rank, sense } = part
  if (plays(sense, /^(subtotal|tax|discount|shipping|fee|total|.* price)$/) && rank < LIMIT && !part.isRest)
    return undefined
  const same = highest.get(counted.join())
  // A `salePrice` is no part of `totalSales`.
  if (counted.length > 0 && same && same.rank > rank && !(sense.isMoney && same.sense.isCount)) return same
  for (const [i, word] of counted.entries()) {
    const whole = highest.get(counted.toSpliced(i, 1).join())
    if (whole && narrows(part, word, whole)) return whole
  }
  const bare = highest.get('')
  return bare?.rank === LIMIT && rank < LIMIT && counted.some(isPortion) ? bare : undefined
}

function wholesOf(reading: Reading): Map<Quantity, Quantity[]> {
  const quantities = quantitiesOf(reading)
  const highest = new Map<string, Quantity>()
  for (const each of quantities)
    if (each.rank > (highest.get(each.counted.join())?.rank ?? 0)) highest.set(each.counted.join(), each)
  const wholes = new Map<Quantity, Quantity[]>()
  for (const part of quantities) {
    const whole = wholeAbove(part, highest)
    if (whole) wholes.set(whole, [...(wholes.get(whole) ?? []), part])
  }
  return wholes
}

/** A part is a share of its whole. With a part that is the rest, the parts add up to it. */
export function addParts(reading: Reading, system: System): void {
  for (const [whole, parts] of wholesOf(reading)) {
    // With nothing paid beside it, all of a total is due.
    if (parts.length === 1 && plays(parts[0]?.sense as Sense, /^amount due$/)) continue
    const term = system.termOf(whole.sense)
    // `totalTokens` is the sum of `inputTokens` and `outputTokens`.
    const areKinds = whole.rank === TOTAL && !parts.some(({ counted }) => counted.some(isPortion))
    const rest =
      parts.length < 2 ? undefined : (parts.find(({ isRest }) => isRest) ?? (areKinds ? parts[0] : undefined))
    const shares = parts.filter((part) => part !== rest)
    for (const { sense, isRest } of shares) {
      // What is left of a bill is owed, and what is left of a gift card is not.
      const isDebt =
        isRest && sense.isMoney && !whole.sense.marks.has('balance') && !whole.sense.marks.has('limit')
      const share = {
        name: 'a share',
        source: { kind: 'share', of: sense, rivals: rest ? shares.length : 1, isDebt },
      } as const
      system.define({
        kind: 'product',
        result: system.termOf(sense),
        parts: all(term, share),
        isExact: false,
      })
      system.order(system.termOf(sense), term)
    }
    const taken = shares.map(({ sense }): Part => ({
      term: system.termOf(sense),
      sign: -1,
      isOptional: true,
    }))
    if (rest)
      system.define({
        kind: 'sum',
        result: system.termOf(rest.sense),
        parts: [...all(term), ...taken],
        isExact: true,
      })
    const progress = reading.senses.find((sense) => sense.noun === 'progress' || plays(sense, /^progress$/))
    const done =
      shares.find(({ sense }) => sense.marks.has('done')) ??
      shares.find(({ isRest }) => !isRest && whole.rank === LIMIT)
    if (progress && done)
      system.define({
        kind: 'product',
        result: system.termOf(progress),
        parts: [...all(system.termOf(done.sense)), { term, sign: -1 }],
        isExact: true,
      })
  }
}

/** A least is below its most, and an average between the two. */
export function addExtents({ senses }: Reading, system: System): void {
  for (const low of senses) {
    const high = low.half?.leads ? low.reading.sense(low.half.other) : undefined
    if (!low.isNumeric || !high?.isNumeric) continue
    system.order(system.termOf(low), system.termOf(high), true)
    const about = ({ topic }: Sense): string => topic.filter((word) => !is(word, 'least', 'average')).join()
    const average = senses.find((sense) => sense.marks.has('average') && about(sense) === about(low))
    if (!average?.isNumeric) continue
    system.order(system.termOf(low), system.termOf(average))
    system.order(system.termOf(average), system.termOf(high))
  }
}
