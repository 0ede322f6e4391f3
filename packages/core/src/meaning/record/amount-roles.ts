import { lazy } from '../../base/lazy'
import { anyOf, remembering, singular, wordsOf } from '../key-words'
import { perOutline } from '../outline'

/** The ways to name each amount of an order, an invoice or one of their lines, the surest first. */
const ROLES = {
  quantity: 'quantity qty qtyordered quantityordered',
  unitPrice: 'unitprice priceperunit unitamount price baseprice itemprice unitcost cost rate',
  subtotal:
    'subtotal subtotalprice itemtotal netamount nettotal totalnet baseamount base net pricesubtotal itemsubtotalprice',
  tax: 'tax salestax saletax vat',
  discount: 'discount',
  shipping:
    'shipping shippingcost shippingfee shippingprice shippingrate shipmenttotal deliveryfee deliverycost',
  fee: 'fee servicefee handlingfee commission',
  cleaning: 'cleaningfee farecleaning',
  tip: 'tip gratuity',
  total:
    'linetotal lineamount lineprice grandtotal total totalprice ordertotal totalcost totalgross gross grossamount amount',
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
/** Objects that hold the sums of the record above. */
export const isTotals = anyOf('total cost price pricing amount breakdown')
const isAmountWord = anyOf('amount value money')
const RESTATED =
  / (with|without|inc|incl|including|ex|excl|excluding) (tax|taxes|vat)$|^(original|local|settlement|billing|final|current|display|row|receipt|invoice|cart|price) (?=amount|total|subtotal|tax)| local$/
const isUnit = anyOf('in cents set')

/** The role of a key, however it says "amount": `tax`, `taxAmount` and `total_tax_money` are all the tax. */
export const amountRoleOf: (key: string) => Ranked | undefined = remembering((key): Ranked | undefined => {
  const all = wordsOf(key).filter((word) => !isUnit(word))
  if (all.join() === 'value') return undefined
  // `totalWithTax` and `settlementAmount` are the total once more.
  const words = all.join(' ').replace(RESTATED, '').trim().split(' ')
  const plain = words.length < all.length && words[0] ? amountRoleOf(words.join('_')) : undefined
  if (plain) return { role: plain.role, rank: plain.rank + 20 }
  const spelt = words.map((word) => (isAmountWord(word) ? 'amount' : singular(word)))
  const bare = spelt.filter((word) => word !== 'amount')
  const found = ranks().get(spelt.join('')) ?? ranks().get(bare.join(''))
  if (found) return found
  // `paypalFee` and `couponDiscount` are a fee and a discount, where `priceBeforeDiscount` is none.
  const last = bare.length === 2 ? bare[1] : undefined
  if (last === 'fee' || (last === 'discount' && !/^(has|is|no|pre|before|after)$/.test(bare[0] ?? '')))
    return { role: last, rank: 9 }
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
