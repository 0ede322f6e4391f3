import { type Context, numberOf, statedIn } from '../context'
import type { OpenRecord } from '../field'
import type { Field, Make } from '../guesser'
import { anyOf } from '../key-words'
import type { Sibling } from '../outline'
import { hasPassed, isDone } from '../state/history'
import { eventIn, isMishap, type Milestone, milestoneNamed } from '../state/milestones'
import { isAverage, isDoneWord, type Whole, wholesOf } from './wholes'

type MakeNumber = Make<number | undefined>

const isMoneyWord = anyOf('amount paid due refunded captured balance price filled')
const toCents = (amount: number): number => Math.round(amount * 100) / 100

/** The least that a whole can be, for the parts that the user gave. It is exact if they gave them all. */
export function leastWhole(
  record: OpenRecord | undefined,
  key: string | undefined,
): { least: number; isExact: boolean } | undefined {
  const whole = record && wholesOf(record.outline).find((each) => each.key === key)
  if (!whole) return undefined
  const stated = whole.parts.map((part) => numberOf(statedIn(record, part.key)))
  const known = whole.parts.flatMap((part, i) => stated[i] ?? leastWhole(record, part.key)?.least ?? [])
  if (known.length === 0) return undefined
  if (whole.rest === undefined) return { least: Math.max(...known), isExact: false }
  const least = toCents(known.reduce((sum, part) => sum + part))
  return { least, isExact: stated.length > 1 && !stated.includes(undefined) }
}

/** The share of its whole that a part takes. A sum of money is mostly paid in full or not at all. */
function shareOf({ words }: Sibling, whole: Whole, { random, record, realistic }: Context): number {
  if (words.some(isAverage)) return 0.7 + 0.2 * random.float()
  if (realistic && record && words.some(isDoneWord) && !words.some(isMoneyWord) && isDone(record)) return 1
  // What is left of a bill is owed, and what is left of a gift card is not.
  if (realistic && record && words.includes('balance') && !/balance/i.test(whole.key))
    return Number(!hasPassed(record, milestoneNamed('paid') as Milestone))
  const milestone = eventIn(words)
  const isSeldom = milestone !== undefined && isMishap(milestone)
  if (!milestone || !words.some(isMoneyWord))
    return isSeldom ? 0.1 * random.float() : 0.2 + 0.7 * random.float()
  if (realistic && record) return Number(hasPassed(record, milestone))
  return random.pick(isSeldom ? [0, 0, 0, 0.25] : [1, 1, 0.5, 0])
}

function partOf(whole: Whole, part: Sibling, context: Context): number | undefined {
  const size = numberOf(context.value(whole.key))
  if (size === undefined || size < 0) return undefined
  // Parts that do not add up to the whole may overlap, so each has all of it to itself.
  const others = whole.rest === undefined ? [] : whole.parts.filter((other) => other !== part)
  const free = whole.parts.filter(({ key }) => context.stated(key) === undefined)
  const takesRest = others.length > 0 && (free.find(({ key }) => key === whole.rest) ?? free[0]) === part
  let room = size
  for (const { key } of others) room -= numberOf(takesRest ? context.value(key) : context.stated(key)) ?? 0
  room = toCents(Math.max(0, room))
  if (takesRest) return room
  const share =
    shareOf(part, whole, context) / (part.words.some(isMoneyWord) ? 1 : Math.max(1, others.length))
  if (share === 1) return room
  // A fair share of a few is at least one.
  if (share >= 0.2 && others.length < 2 && Number.isInteger(room))
    return Math.max(Math.min(1, room), Math.floor(room * share))
  return Number.isInteger(size) ? Math.floor(room * share) : Math.floor(room * share * 100) / 100
}

/** Keeps a part within its whole, and a whole above the parts that the user gave. `undefined` for any other field. */
export function planPartOrWhole({ key, outline, item }: Field, natural: MakeNumber): MakeNumber | undefined {
  const wholes = item ? [] : wholesOf(outline)
  if (wholes.length === 0) return undefined
  const part = outline.field(key) as Sibling
  const above = wholes.find(({ parts }) => parts.includes(part))
  const own: MakeNumber = above ? (context) => partOf(above, part, context) ?? natural(context) : natural
  if (!wholes.some((whole) => whole.key === key)) return above && own
  return (context) => {
    const [value, parts] = [own(context), leastWhole(context.record, key)]
    if (!parts || value === undefined || (value >= parts.least && !parts.isExact)) return value
    return parts.isExact || above ? parts.least : toCents(parts.least + value)
  }
}
