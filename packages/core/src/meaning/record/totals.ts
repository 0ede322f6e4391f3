import { Context, numberOf } from '../context'
import type { OpenRecord } from '../field'
import type { Field, Guesser } from '../guesser'
import { identityOf } from '../subject'
import { amountRoleOf } from './amount-roles'
import {
  adjustmentsOf,
  amountAt,
  billOf,
  CHARGES,
  decidedGoods,
  decidedTotal,
  goodsOf,
  hasFixedGoods,
  overriddenAmount,
  sumsLines,
} from './bill'
import { type Compute, type PlanAmount, money } from './money'
import { justBelow, shelfPrice } from './prices'
import { relatedAmount } from './related-amounts'

const FEE = 0.03

/** Turns a sum over the field's record into a plan for `money`. */
function ofRecord(
  sum: (record: OpenRecord, field: Field, context: Context, unit: number) => number | undefined,
) {
  return (field: Field): Compute =>
    (context, unit) =>
      context.record && sum(context.record, field, context, unit)
}

/** The goods before tax and charges. */
function netOf(record: OpenRecord, realistic: boolean): number | undefined {
  return (
    amountAt(record, billOf(record.outline).subtotal) ??
    (sumsLines(record, realistic) ? goodsOf(record) : undefined)
  )
}

/** The amount of a payment or the price of a booking, which no tax or fee is added to. `NaN` in any other record. */
function loneAmountOf(record: OpenRecord): number {
  const { subtotal, lines, quantity, total, unitPrice } = billOf(record.outline)
  return (
    ((subtotal ?? lines ?? quantity) === undefined ? amountAt(record, total ?? unitPrice) : undefined) ?? NaN
  )
}

/** With both the goods and the total given, the gap between them is a discount or else the last free charge. */
function gapFor(record: OpenRecord, key: string | undefined, realistic: boolean): number | undefined {
  const total = decidedTotal(record)
  if (total === undefined || !hasFixedGoods(record)) return undefined
  const { tax, charges, discount } = billOf(record.outline)
  const gap = total - (netOf(record, realistic) ?? total) - adjustmentsOf(record, overriddenAmount)
  const taker =
    gap < 0 ? discount : [tax, ...charges].findLast((each) => each !== undefined && !record.override(each))
  return key === taker ? Math.abs(gap) : 0
}

/** A small, round charge such as postage. The fee of a payment is a share of it. */
const charge: Guesser = money(3, 15, (field) => {
  const isFee = amountRoleOf(field.key ?? '')?.role === 'fee'
  return ({ record, locale, random, realistic }, unit) => {
    const usual = justBelow(random.int(4, 15), locale, random) * unit
    if (!record) return usual
    const total = decidedTotal(record)
    if (total !== undefined) return gapFor(record, field.key, realistic) ?? Math.min(usual, total / 10)
    return (isFee ? numberOf(loneAmountOf(record) * FEE) : undefined) ?? usual
  }
})

function rateIn(record: OpenRecord, part: 'tax' | 'discount'): number {
  const keyOf = (name: string): string | undefined => record.outline.find('rate percent percentage', name)
  const rate =
    amountAt(record, keyOf(part) ?? (part === 'tax' ? keyOf('vat') : undefined)) ??
    (part === 'tax' ? 0.08 : 0.1)
  return billOf(record.outline)[part] === undefined ? 0 : rate >= 1 ? rate / 100 : rate
}

/** The tax or the discount: a share of the goods, by a sibling rate (a fraction or a percentage) or the usual one. */
function shareOfGoods(part: 'tax' | 'discount'): (field: Field) => Compute {
  return ofRecord((record, { key }, { realistic }) => {
    const bill = billOf(record.outline)
    if (bill[part] !== key) return undefined
    const total = decidedTotal(record)
    if (total === undefined)
      return numberOf((netOf(record, realistic) ?? loneAmountOf(record)) * rateIn(record, part))
    const charged = (): number => bill.charges.reduce((sum, each) => sum + (amountAt(record, each) ?? 0), 0)
    return (
      gapFor(record, key, realistic) ??
      ((total - charged()) / (1 + rateIn(record, 'tax') - rateIn(record, 'discount'))) * rateIn(record, part)
    )
  })
}

/** The sum of the lines. */
const subtotal = ofRecord((record, _, { realistic }) => decidedGoods(record, realistic) ?? goodsOf(record))

/** Goods + tax + charges − discount. What is due is the same. */
const total = ofRecord((record, { key }, { realistic }) => {
  const bill = billOf(record.outline)
  if (key !== bill.total && key !== bill.due) {
    const role = amountRoleOf(key ?? '')?.role
    return role === 'total' || role === 'subtotal' || role === 'unitPrice'
      ? amountAt(record, bill[role])
      : undefined
  }
  if (!sumsLines(record, realistic) && key === bill.total) return decidedTotal(record)
  if (key === bill.due && bill.total !== undefined) return amountAt(record, bill.total)
  const net =
    decidedTotal(record) === undefined
      ? (netOf(record, realistic) ?? decidedGoods(record, realistic))
      : undefined
  return net === undefined ? decidedTotal(record) : net + adjustmentsOf(record)
})

/** The payments of an order or an invoice share its total, and those of a subscription each repeat it. */
const instalment = ofRecord((record, field, context, unit) => {
  const { outer, key, count = 1 } = record.nesting ?? {}
  const bill = outer && billOf(outer.outline)
  const whole = outer && bill?.lines !== key ? amountAt(outer, bill?.total) : undefined
  if (whole === undefined) return total(field)(context, unit)
  if (record.outline.setting === 'subscription') return whole
  // The last one takes what rounding leaves.
  const each = Math.floor(whole / count)
  return record.index === count - 1 ? whole - each * (count - 1) : each
})

/** A line that shows no price of its own costs what its product does. */
const lineAtShelfPrice = ofRecord(
  (record, field, context, unit) =>
    total(field)(context, unit) ??
    shelfPrice(context, 1, unit) * (amountAt(record, billOf(record.outline).quantity) ?? 1),
)

function planOf({ key, outline }: Field): PlanAmount {
  const bill = billOf(outline)
  const { subject } = identityOf(outline)
  if (!amountRoleOf(key ?? '')) return relatedAmount
  if (key === bill.subtotal) return subtotal
  if (key !== (bill.total ?? key)) return total
  if (subject === 'product' && bill.quantity && !bill.unitPrice) return lineAtShelfPrice
  return subject === 'payment' && outline.isItem && key === bill.total ? instalment : total
}

/** One of some round amounts of dollars, unless it is the total of a quantity at a price. */
export function amountAmong(dollars: readonly number[]): Guesser {
  const [min, max] = [Math.min(...dollars), Math.max(...dollars)]
  return (field) => {
    const { total, quantity, unitPrice } = billOf(field.outline)
    const isComputed = field.key === total && quantity && unitPrice
    return (
      isComputed ? amount(min, max) : money(min, max, () => (context, unit) => context.entry(dollars) * unit)
    )(field)
  }
}

/** An amount that plays its part in its record's bill, if it has one. Else it is between `min` and `max` dollars. */
export function amount(min: number, max: number): Guesser {
  return (field) => {
    const role = field.item ? undefined : amountRoleOf(field.key ?? '')?.role
    if (role === 'tax' || role === 'discount')
      return money(1, role === 'tax' ? 60 : 15, shareOfGoods(role))(field)
    if (role && CHARGES.includes(role)) return charge(field)
    return money(min, max, planOf(field))(field)
  }
}
