import { type Context, statedIn } from '../context'
import type { OpenRecord } from '../field'
import type { Field, Make } from '../guesser'
import { anyOf, isNumeral, isPlural, singular } from '../key-words'
import { perOutline, type Sibling } from '../outline'
import { hasPassed } from '../state/history'
import { isMishap, isParticiple, milestoneNamed } from '../state/milestones'
import { namesEpoch } from '../time/time-words'

/** A number and the numbers that are parts of it, such as `seats`, `seatsUsed` and `seatsAvailable`. */
interface Whole {
  readonly key: string
  readonly parts: Sibling[]
  /** The part that is whatever the others leave. With one, the parts add up to the whole. */
  rest?: string
}

const isNeutral = anyOf('count number num nb no of total all amount cents in bytes n')
const isLimit = anyOf('limit max maximum quota capacity allowed allowance budget')
const isRest = anyOf(
  'remaining available left free outstanding unused pending open passed succeeded successful',
)
const isPortion = (word: string): boolean =>
  isRest(word) || isParticiple(word) || /^(usage|current|unique|active|unread|new|valid|correct)$/.test(word)
/** A key with one of these measures something else than the shorter key does: `views` and `viewRate`. */
const isOtherMeasure = anyOf(
  'id per rate ratio percent percentage pct min minimum index offset page time duration ms seconds ' +
    'days estimated expected suggested adjusted converted extended required requested',
)
const isAverage = anyOf('average avg mean')
const isMoneyWord = anyOf('amount paid due refunded captured balance price')

const counts = ({ words }: Sibling): boolean =>
  words.some((word) => /^(count|num|number)$/.test(word) || isPlural(word))

/** What a key counts, and how surely it is the whole of that. */
function describe(field: Sibling, isDueWhole: boolean): { field: Sibling; core: string[]; rank: number } {
  const isWhole = (word: string): boolean => isLimit(word) || (isDueWhole && word === 'due')
  const core = field.words.filter((word) => !isNeutral(word) && !isWhole(word)).map(singular)
  return {
    field,
    core,
    rank: field.words.some(isWhole)
      ? 3
      : field.words.some((word) => word === 'total' || word === 'all')
        ? 2
        : 1,
  }
}

/** The wholes of an object, under their own keys and those of their parts. */
const wholesOf = perOutline((outline) => {
  const numbers = outline.fieldsWhere(
    ({ node, words }) =>
      node.kind === 'number' &&
      !isNumeral(words.at(-1) ?? '0') &&
      !words.some(isOtherMeasure) &&
      !namesEpoch(words),
  )
  // What is due is the whole beside what remains, but is itself what remains of a total.
  const has = (test: (word: string) => boolean): boolean => numbers.some(({ words }) => words.some(test))
  const isDueWhole =
    has(isRest) || !has((word) => word === 'paid') || !outline.find('total totalamount amount')
  const remains = (word: string): boolean =>
    isRest(word) || (word === 'due' && !isDueWhole) || (word === 'balance' && has((w) => w === 'paid'))
  const all = numbers.map((field) => describe(field, isDueWhole))
  const byCore = new Map<string, (typeof all)[number]>()
  for (const each of all)
    if (each.rank > (byCore.get(each.core.join())?.rank ?? 0)) byCore.set(each.core.join(), each)

  const [wholes, ofParts] = [new Map<string, Whole>(), new Map<string, Whole>()]
  for (const { field, core, rank } of all) {
    const same = byCore.get(core.join())
    const candidates = core.flatMap((word, i) => {
      const whole = byCore.get(core.toSpliced(i, 1).join())
      if (!whole) return []
      if (isAverage(word)) return whole.rank === 3 ? whole : []
      if (isPortion(word) || remains(word)) return rank < 3 ? whole : []
      if (whole.core.length > 0) return counts(field) && counts(whole.field) && rank < 3 ? whole : []
      return whole.field.words.includes('capacity') && counts(field) ? whole : []
    })
    const general = core.length > 1 && core.some(isPortion) ? byCore.get('') : undefined
    const above =
      same && same.rank > rank && core.length > 0
        ? same
        : (candidates[0] ?? (general?.rank === 3 ? general : undefined))
    if (!above) continue
    const whole = wholes.get(above.field.key) ?? { key: above.field.key, parts: [] }
    whole.parts.push(field)
    if (core.some(remains)) whole.rest ??= field.key
    wholes.set(whole.key, whole)
    ofParts.set(field.key, whole)
  }
  // `totalTokens` is the sum of `inputTokens` and `outputTokens`.
  for (const whole of wholes.values()) {
    const areKinds = whole.parts.length > 1 && !whole.parts.some(({ words }) => words.some(isPortion))
    if (areKinds && outline.field(whole.key)?.words.includes('total')) whole.rest = whole.parts[0]?.key
  }
  return { wholes, ofParts }
})

const numberAt = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined)
const tidy = (amount: number): number => Math.round(amount * 100) / 100

/** The least that a whole can be, for the parts that the user gave. It is exact if they gave them all. */
export function leastWhole(
  record: OpenRecord | undefined,
  key: string | undefined,
): { least: number; isExact: boolean } | undefined {
  const whole = record && key !== undefined ? wholesOf(record.outline).wholes.get(key) : undefined
  if (!whole) return undefined
  const stated = whole.parts.flatMap(
    (part) => numberAt(statedIn(record, part.key)) ?? leastWhole(record, part.key)?.least ?? [],
  )
  if (stated.length === 0) return undefined
  const least =
    whole.rest === undefined ? Math.max(...stated) : tidy(stated.reduce((sum, part) => sum + part))
  const isAllStated = whole.parts.every((part) => statedIn(record, part.key) !== undefined)
  return { least, isExact: whole.rest !== undefined && whole.parts.length > 1 && isAllStated }
}

/** The share of its whole that a part takes. A sum of money is mostly paid in full or not at all. */
function shareOf({ words }: Sibling, context: Context): number {
  const { random, record } = context
  const milestone = words.flatMap((word) => milestoneNamed(word) ?? [])[0]
  if (words.some(isAverage)) return 0.7 + 0.2 * random.float()
  const isSeldom = milestone !== undefined && isMishap(milestone)
  if (!milestone || !words.some(isMoneyWord))
    return isSeldom ? 0.1 * random.float() : 0.2 + 0.7 * random.float()
  if (context.realistic && record) return Number(hasPassed(record, milestone))
  return random.pick(isSeldom ? [0, 0, 0, 0.25] : [1, 1, 0.5, 0])
}

function partOf(whole: Whole, part: Sibling, context: Context): number | undefined {
  const size = numberAt(context.value(whole.key))
  if (size === undefined || size < 0) return undefined
  const others = whole.rest === undefined ? [] : whole.parts.filter((other) => other !== part)
  const free = whole.parts.filter(({ key }) => context.stated(key) === undefined)
  const takesRest = others.length > 0 && (free.find(({ key }) => key === whole.rest) ?? free[0]) === part
  const taken = others.reduce(
    (sum, { key }) => sum + (numberAt(takesRest ? context.value(key) : context.stated(key)) ?? 0),
    0,
  )
  const room = Math.max(0, size - taken)
  if (takesRest) return tidy(room)
  const share =
    (room * shareOf(part, context)) / (others.length > 1 && !part.words.some(isMoneyWord) ? others.length : 1)
  return share === room
    ? tidy(room)
    : Number.isInteger(size)
      ? Math.floor(share)
      : Math.floor(share * 100) / 100
}

/** Keeps a part within its whole, and a whole above the parts that the user gave. `undefined` for any other field. */
export function planPartOrWhole(
  field: Field,
  natural: Make<number | undefined>,
): Make<number | undefined> | undefined {
  if (field.item || field.key === undefined || field.type.kind !== 'number') return undefined
  const { wholes, ofParts } = wholesOf(field.outline)
  const [whole, part] = [ofParts.get(field.key), field.outline.field(field.key) as Sibling]
  const own: Make<number | undefined> = whole
    ? (context) => partOf(whole, part, context) ?? natural(context)
    : natural
  if (!wholes.has(field.key)) return whole && own
  return (context) => {
    const [value, stated] = [own(context), leastWhole(context.record, field.key)]
    if (!stated || value === undefined) return value
    return stated.isExact
      ? stated.least
      : value >= stated.least
        ? value
        : whole
          ? stated.least
          : tidy(stated.least + value)
  }
}
