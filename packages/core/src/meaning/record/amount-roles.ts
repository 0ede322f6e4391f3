import { lazy } from '../../base/lazy'
import { anyOf, remembering, singular, wordsOf } from '../key-words'
import { perOutline } from '../outline'

/** The ways to name each amount of an order, an invoice or one of their lines, the surest first. */
const ROLES = {
  quantity: 'quantity qty',
  unitPrice: 'unitprice priceperunit unitamount price baseprice itemprice unitcost rate',
  subtotal: 'subtotal subtotalprice itemtotal netamount nettotal totalnet baseamount base pricesubtotal',
  tax: 'tax salestax saletax vat',
  discount: 'discount',
  shipping: 'shipping shippingcost shippingfee shippingprice deliveryfee deliverycost',
  fee: 'fee servicefee handlingfee',
  cleaning: 'cleaningfee farecleaning',
  tip: 'tip gratuity',
  total: 'linetotal lineamount grandtotal total totalprice ordertotal totalcost grossamount amount',
  due: 'amountdue totaldue dueamount',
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
    ROLES[role].split(' ').forEach((phrase, rank) => found.set(phrase, { role, rank }))
  return found
})

/** A number with one of these in its key, or under one, is money: `fareCleaning`, `money.net`. */
export const isMoneyWord = anyOf(
  'money fare price pricing cost fee payout amount payment earnings notional balance',
)
const isAmountWord = anyOf('amount value money')
const isUnit = anyOf('in cents set')

/** The role of a key, however it says "amount": `tax`, `taxAmount` and `total_tax_money` are all the tax. */
export const amountRoleOf = remembering((key): Ranked | undefined => {
  const words = wordsOf(key).filter((word) => !isUnit(word))
  if (words.join() === 'value') return undefined
  const spelt = words.map((word) => (isAmountWord(word) ? 'amount' : singular(word)))
  const bare = spelt.filter((word) => word !== 'amount')
  const found = ranks().get(spelt.join('')) ?? ranks().get(bare.join(''))
  if (found) return found
  // `totalItems` and `totalQuantity` count, where `totalTax` is the tax.
  const part = ranks().get(bare.filter((word) => word !== 'total').join(''))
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
