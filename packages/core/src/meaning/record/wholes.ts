import { anyOf, isNumeral, isPlural, singular } from '../key-words'
import { type Outline, perOutline, type Sibling } from '../outline'
import { isParticiple } from '../state/milestones'
import { namesEpoch } from '../time/time-words'
import { amountRoleOf, isMoneyWord } from './amount-roles'
import { heldNode } from './held'

/** A number and the numbers that are parts of it, such as `seats`, `seatsUsed` and `seatsAvailable`. */
export interface Whole {
  readonly key: string
  readonly parts: Sibling[]
  /** The part that is whatever the others leave. With one, the parts add up to the whole. */
  rest?: string | undefined
}

/** A numeric field, by what it counts. */
interface Quantity {
  readonly field: Sibling
  /** The words that say what: `seat`, `used` for `usedSeatsCount`. */
  readonly counted: readonly string[]
  /** Among those that count the same, a limit is above a total, and a total above the rest. */
  readonly rank: number
  readonly isRest: boolean
  /** Whether it is the `total` of an object that holds nothing but it and some counts. */
  readonly isOfAll: boolean
}

const [PLAIN, TOTAL, LIMIT] = [1, 2, 3]

const isNeutral = anyOf(
  'count number num nb no of total all amount value money price qty quantity cents in on bytes n',
)
const isLimit = anyOf(
  'limit max maximum quota capacity allowed allowance budget budgeted target goal initial hand stocked longest peak',
)
const isRestWord = (word: string): boolean => isRemainder(word) || /^un.+ed$/.test(word)
const isRemainder = anyOf(
  'remaining available left free owed outstanding undone unpaid pending open passed succeeded successful',
)
const isAmountWord = anyOf('amount deposit prepayment')
const isPortionWord = anyOf('usage current unique active unread new valid correct')
const isPortion = (word: string): boolean => isRestWord(word) || isPortionWord(word) || isParticiple(word)
export const isDoneWord = anyOf('completed processed done finished')
export const isAverage = anyOf('average avg mean')
/** A key with one of these measures something else than the shorter key does: `views` and `viewRate`. */
const isOtherMeasure = anyOf(
  'id per rate ratio percent percentage pct min minimum index offset page time duration ms seconds days ' +
    'rounded estimated expected suggested adjusted converted extended required requested',
)

const isCount = ({ field: { words } }: Quantity): boolean =>
  words.includes('count') ||
  (!words.some(isMoneyWord) && words.some((word) => /^(num|number)$/.test(word) || isPlural(word)))

function quantitiesOf(numbers: readonly Sibling[], outline: Outline): Quantity[] {
  const has = (test: (word: string) => boolean): boolean => numbers.some(({ words }) => words.some(test))
  const isTally =
    outline.size > 2 &&
    numbers.length === outline.size &&
    numbers.every(
      ({ key, words }) =>
        key === 'total' || (words.length === 1 && isPlural(key) && !amountRoleOf(key) && key !== 'pages'),
    )
  const hasPaid = has((word) => word === 'paid')
  // What is due is the whole beside what remains, but is itself what remains of a total.
  const isDueRest = hasPaid && !has(isRestWord) && outline.find('total totalamount amount') !== undefined
  const caps = (word: string): boolean => isLimit(word) || (word === 'due' && !isDueRest)
  return numbers.map((field) => {
    const { words } = field
    return {
      field,
      counted: words.filter((word) => !isNeutral(word) && !caps(word)).map(singular),
      rank: words.some(caps) ? LIMIT : words.includes('total') || words.includes('all') ? TOTAL : PLAIN,
      isOfAll: isTally && field.key === 'total',
      isRest: words.some(
        (word) =>
          isRestWord(word) ||
          (word === 'due' && isDueRest) ||
          (word === 'balance' && (hasPaid || has((each) => each === 'total'))),
      ),
    }
  })
}

/** Whether `part` lies within `whole`, whose key lacks only its `word`. */
function narrows(part: Quantity, word: string, whole: Quantity): boolean {
  if (isAverage(word)) return whole.rank === LIMIT
  if (part.rank === LIMIT || (part.field.words.some(isMoneyWord) && isCount(whole))) return false
  if (isPortion(word) || (part.isRest && part.counted.length === 1)) return true
  // Any other amount of a payment, such as its `depositAmount`, is a part of it.
  const isOtherAmount =
    part.field.words.some(isAmountWord) &&
    !amountRoleOf(part.field.key) &&
    !/^(minimum|target|source)$/.test(word)
  if (isOtherAmount && amountRoleOf(whole.field.key)?.role === 'total') return true
  if (whole.counted.length > 0) return isCount(part) && isCount(whole)
  return isCount(part) && (whole.field.words.includes('capacity') || whole.isOfAll)
}

function wholeAbove(part: Quantity, highest: ReadonlyMap<string, Quantity>): Quantity | undefined {
  const { counted, rank } = part
  const same = highest.get(counted.join())
  // A `salePrice` is no part of `totalSales`.
  const isAlike = same && !(part.field.words.some(isMoneyWord) && isCount(same))
  if (counted.length > 0 && isAlike && same.rank > rank) return same
  for (const [i, word] of counted.entries()) {
    const whole = highest.get(counted.toSpliced(i, 1).join())
    if (whole && narrows(part, word, whole)) return whole
  }
  const bare = highest.get('')
  return bare?.rank === LIMIT && rank < LIMIT && counted.some(isPortion) ? bare : undefined
}

function findWholes(quantities: readonly Quantity[]): Whole[] {
  const highest = new Map<string, Quantity>()
  for (const each of quantities)
    if (each.rank > (highest.get(each.counted.join())?.rank ?? 0)) highest.set(each.counted.join(), each)
  const wholes = new Map<Quantity, Whole>()
  for (const part of quantities) {
    const above = wholeAbove(part, highest)
    if (!above) continue
    const whole = wholes.get(above) ?? { key: above.field.key, parts: [] }
    wholes.set(above, whole)
    whole.parts.push(part.field)
    if (part.isRest) whole.rest ??= part.field.key
  }
  // `totalTokens` is the sum of `inputTokens` and `outputTokens`.
  for (const [{ rank }, whole] of wholes) {
    const areKinds = whole.parts.length > 1 && !whole.parts.some(({ words }) => words.some(isPortion))
    if (areKinds && rank === TOTAL) whole.rest ??= whole.parts[0]?.key
  }
  return [...wholes.values()]
}

/** Some APIs send amounts as text. */
const isAmount = anyOf('amount price qty quantity count total value money balance outstanding paid')
function holdsNumber(field: Sibling): boolean {
  const { kind } = field.words.some(isAmount) ? heldNode(field, 'amount') : field.node
  return kind === 'number' || (kind === 'string' && field.words.some(isAmount))
}

/** The wholes among an object's numbers. */
export const wholesOf = perOutline((outline): readonly Whole[] => {
  const numbers = outline.fieldsWhere((field) => holdsNumber(field) && !isNumeral(field.words.at(-1) ?? '0'))
  if (numbers.length < 2) return []
  const comparable = numbers.filter(({ words }) => !words.some(isOtherMeasure) && !namesEpoch(words))
  return findWholes(quantitiesOf(comparable, outline))
})
