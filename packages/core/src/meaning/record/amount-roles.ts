import { lazy } from '../../base/lazy'
import { anyOf, remembering, singular, wordsOf } from '../key-words'
import { perOutline } from '../outline'

/** The ways to name each amount of an order, an invoice or one of their lines, the surest first. */
const ROLES = {
  quantity: 'quantity, qty, qty ordered, quantity ordered, night, hour',
  unitPrice:
    'unit price, price per unit, price per night, nightly rate, hourly rate, unit amount, price, base price, item price, unit cost, cost, rate',
  subtotal:
    'subtotal, sub total, subtotal price, item total, net amount, net total, base amount, base, net, item subtotal price',
  tax: 'tax, sale tax, vat',
  discount: 'discount, coupon amount',
  shipping:
    'shipping, shipping cost, shipping fee, shipping price, shipping rate, shipment total, delivery fee, delivery cost, freight, postage',
  fee: 'fee, service fee, handling fee, commission',
  cleaning: 'cleaning fee, fare cleaning',
  tip: 'tip, gratuity',
  total:
    'line total, line amount, line price, grand total, total, total price, total item price, total cost, total gross, gross, gross amount, amount',
  due: 'amount due, total due',
}

export type AmountRole = keyof typeof ROLES

/** What an amount is in its bill. Of two keys for one role, that of the lower rank is meant. */
export interface Ranked {
  readonly role: AmountRole
  readonly rank: number
}

const ranks = lazy(() => {
  const found = new Map<string, Ranked>()
  for (const role of Object.keys(ROLES) as AmountRole[])
    ROLES[role].split(', ').forEach((phrase, rank) => {
      for (const spelling of spellingsOf(phrase.split(' ')))
        if (!found.has(spelling)) found.set(spelling, { role, rank })
    })
  return found
})

/** A phrase as it is, and in any order: a `price_total` is a `totalPrice`. */
const spellingsOf = (words: readonly string[]): string[] => [words.join(''), words.toSorted().join(' ')]

const rankedAs = (words: readonly string[]): Ranked | undefined =>
  spellingsOf(words)
    .map((spelling) => ranks().get(spelling))
    .find(Boolean)

/** A number with one of these in its key, or under one, is money: `fareCleaning`, `money.net`. */
export const isMoneyWord = anyOf(
  'money fare price pricing cost fee payout amount payment earnings notional balance raised assured bid',
)
/** Objects that hold the sums of the record above. */
export const isTotals = anyOf('total cost price pricing amount breakdown')
const isAmountWord = anyOf('amount value money')
/** Words that only say whose amount it is, or in which currency: a `settlementAmount` is the amount once more. */
const isRestating = anyOf(
  'original local settlement billing final current display row receipt invoice cart order transaction purchase booking currency',
)
const WITH_TAX = / (?:(with|inc|incl|including)|without|ex|excl|excluding|less|before) (?:tax|vat)\b/
const isUnit = anyOf('in cents set')

/** The role of a key that names an amount once more, such as `totalWithTax` or `orderAmount`. */
function restated(words: readonly string[]): Ranked | undefined {
  const taxed = WITH_TAX.exec(words.join(' '))
  const rest = taxed
    ? taxed.input.slice(0, taxed.index).split(' ')
    : words.filter((word) => !isRestating(word))
  const plain =
    rest.length < words.length && /amount|total|tax/.test(taxed?.input ?? rest.join())
      ? amountRoleOf(rest.join('_'))
      : undefined
  if (!plain) return undefined
  const isSum = taxed && (plain.role === 'total' || plain.role === 'subtotal')
  return { role: isSum ? (taxed[1] ? 'total' : 'subtotal') : plain.role, rank: plain.rank + 20 }
}

/** The role of a key, however it says "amount": `tax`, `taxAmount` and `total_tax_money` are all the tax. */
export const amountRoleOf: (key: string) => Ranked | undefined = remembering((key): Ranked | undefined => {
  const words = wordsOf(key).filter((word) => !isUnit(word))
  if (words.join() === 'value') return undefined
  const spelt = words.map((word) => (isAmountWord(word) ? 'amount' : singular(word)))
  const bare = spelt.filter((word) => word !== 'amount')
  const found = rankedAs(spelt) ?? rankedAs(bare) ?? restated(spelt)
  if (found) return found
  // `paypalFee` and `couponDiscount` are a fee and a discount, where `priceBeforeDiscount` is none.
  const last = bare.length === 2 ? bare[1] : undefined
  if (last === 'fee' || (last === 'discount' && !/^(has|is|no|pre|before|after)$/.test(bare[0] ?? '')))
    return { role: last, rank: 9 }
  // `totalItems` and `totalQuantity` count, where `totalTax` is the tax.
  const part = rankedAs(bare.filter((word) => word !== 'total'))
  return part && part.role !== 'quantity' && part.role !== 'unitPrice' ? part : undefined
})

/** Whether an object names a currency, itself or in an amount that it holds. */
export const hasCurrency = perOutline(
  (outline) =>
    outline.fieldsWhere(
      ({ words, node }) =>
        words.includes('currency') ||
        (node.kind === 'object' && node.keys.some((key) => /^currency/i.test(String(key)))),
    ).length > 0,
)
