import type { Random } from '../../base/random/random'
import { partsOf, tableOf } from '../content'
import { Context, numberOf } from '../context'
import type { OpenRecord } from '../field'
import { numeric } from '../fit/number'
import type { Field, Guesser } from '../guesser'
import { perLocale } from '../locale'
import { perOutline, siblingKey } from '../outline'
import { hasPassed } from '../state/history'
import { STAGE } from '../state/milestones'
import { signsOf } from '../state/signs'
import { identityOf } from '../subject'
import { amountRoleOf, hasCurrency } from './amount-roles'
import {
  adjustmentsOf,
  amountAt,
  billOf,
  decidedGoods,
  decidedTotal,
  goodsOf,
  hasFixedGoods,
  overriddenAmount,
  sumsLines,
} from './bill'
import { countryOf } from './town'

const MARKUP = 0x70726f64
/** What takes a price just below a round one. */
const CENTS_OFF = [0.01, 0.01, 0.05, 0.5, 0]
const USUAL_QUANTITIES = [1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 4]
/** Each kind of price, as a multiple of the usual one. */
const PRICES = [
  ['price unitprice', 1],
  ['listprice originalprice regularprice compareatprice msrp', 1.25],
  ['saleprice discountedprice', 0.8],
  ['cost unitcost costprice', 0.6],
] as const

/** Works out an amount. `unit` is what a dollar comes to in the field's unit, such as 100 for cents. */
type Compute = (context: Context, unit: number) => number | undefined

/** Yen and won have no cents, and a unit of them buys far less. */
const unitsPerDollar = perLocale((locale) => ({ JPY: 100, KRW: 1000 })[countryOf(locale).currency] ?? 1)

/** Whether an object's whole amounts count cents: a key says so, or it names a currency, as payment APIs do. */
const hasCents = perOutline(
  (outline) => hasCurrency(outline) || outline.fieldsWhere(({ words }) => words.includes('cents')).length > 0,
)

function countsCents(record: OpenRecord | undefined): boolean {
  return record !== undefined && (hasCents(record.outline) || countsCents(record.nesting?.outer))
}

/** The record's product: its name, description, category, usual price in dollars and material. */
export function productOf(context: Context): readonly string[] {
  let { record } = context
  // A line's `product` is what the line is about.
  while (record?.nesting && record.index === undefined && record.outline.setting === 'product')
    record = record.nesting.outer
  const own = record === context.record ? context : new Context(context.place, context, false, record)
  const [products, random] = [tableOf(context.locale, 'products'), (context.alone ? context : own).identity()]
  const product = random.pick(products)
  // A long list goes through the products again under other brands.
  if ((context.place.position ?? 0) < products.length) return product
  return product.with(0, `${random.pick(partsOf(context.locale, 'brand'))} ${product[0]}`)
}

function mostlyLow(random: Random, min: number, max: number): number {
  const share = random.float()
  return min + (max - min) * share * share
}

/** An amount of money, between `min` and `max` dollars unless `plan` knows better. */
export function money(min: number, max: number, plan?: (field: Field) => Compute | undefined): Guesser {
  return (field) => {
    const compute = plan?.(field)
    // A budget is in whole dollars even so, and so is an amount whose bounds leave no room for cents.
    const isInteger =
      field.type.kind === 'number' &&
      field.type.rules.integer &&
      field.type.rules.max >= max * 100 &&
      max < 1e5
    const isCents = field.words.includes('cents') || (isInteger && hasCents(field.outline))
    const isOwed =
      field.words.some((word) => word === 'balance' || word === 'outstanding') && field.words.length > 1
    const paid = isOwed
      ? [...signsOf(field.outline).values()].find(({ milestone }) => milestone.stage === STAGE.paid)
      : undefined
    const usual = isCents ? { min: min * 100, max: max * 100, decimals: 0 } : { min, max, decimals: 2 }
    return numeric(usual, (context) => {
      if (paid && context.realistic && context.record && hasPassed(context.record, paid.milestone)) return 0
      const local = unitsPerDollar(context.locale)
      const unit = local === 1 && (isCents || (isInteger && countsCents(context.record))) ? 100 : local
      const amount = compute?.(context, unit) ?? mostlyLow(context.random, min, max) * unit
      return unit > 1 ? Math.round(amount) : Math.round(amount * 100) / 100
    })(field)
  }
}

/** Whether the user wrote anything here or in the order above, which the amounts may have to follow. */
const isSteered = (record: OpenRecord): boolean =>
  record.hasOverrides || record.nesting?.outer.hasOverrides === true

/** Turns a sum over the field's record into a plan for `money`. */
function ofRecord(
  sum: (record: OpenRecord, field: Field, context: Context, unit: number) => number | undefined,
) {
  return (field: Field): Compute =>
    (context, unit) =>
      context.record && sum(context.record, field, context, unit)
}

/** A price that follows from a total or from another kind of price that the user gave. */
function priceFromStated(
  record: OpenRecord,
  field: Field,
  factor: number,
  realistic: boolean,
): number | undefined {
  const bill = billOf(record.outline)
  const goods = bill.unitPrice === field.key ? decidedGoods(record, realistic) : undefined
  if (goods !== undefined) return goods / (amountAt(record, bill.quantity) || 1)
  for (const [keys, itsFactor] of record.hasOverrides ? PRICES : []) {
    const stated = overriddenAmount(record, siblingKey(field, keys))
    if (stated !== undefined) return (stated * factor) / itsFactor
  }
  return undefined
}

function shelfPrice(context: Context, factor: number, unit: number): number {
  const usual = Number(productOf(context)[3]) * (0.8 + 0.4 * context.shared(MARKUP).float())
  const less = unitsPerDollar(context.locale) > 1 ? 0.2 : context.shared(MARKUP + 1).pick(CENTS_OFF)
  return (Math.round(usual * factor) - less) * unit
}

/** A shelf price for the record's product, times `factor`. */
export function price(factor: number): Guesser {
  return money(5, 200, (field) => (context, unit) => {
    const { record, realistic } = context
    const stated = record && isSteered(record) ? priceFromStated(record, field, factor, realistic) : undefined
    return stated ?? shelfPrice(context, factor, unit)
  })
}

/** How many were bought. A total that the user gave must divide by it. */
export const quantity: Guesser = (field) =>
  numeric({ min: 1, max: 5, decimals: 0 }, (context) => {
    const { record, realistic } = context
    const bill = record && isSteered(record) ? billOf(record.outline) : undefined
    const goods = record && bill?.quantity === field.key ? decidedGoods(record, realistic) : undefined
    if (!record || goods === undefined) return realistic ? context.random.pick(USUAL_QUANTITIES) : undefined
    const each = overriddenAmount(record, bill?.unitPrice)
    const count = each ? goods / each : context.random.int(1, 5)
    return each || Number.isInteger(goods / count) ? Math.round(count * 1e6) / 1e6 : 1
  })(field)

/** The goods before tax and charges. */
function netOf(record: OpenRecord, realistic: boolean): number | undefined {
  return (
    amountAt(record, billOf(record.outline).subtotal) ??
    (sumsLines(record, realistic) ? goodsOf(record) : undefined)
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

/** A small, round charge such as postage. */
const charge: Guesser = money(3, 15, (field) => ({ record, locale, random, realistic }, unit) => {
  const usual =
    (random.int(4, 15) - (unitsPerDollar(locale) > 1 ? 0 : random.pick([0.01, 0.05, 0.5, 0]))) * unit
  const total = record && decidedTotal(record)
  return record && total !== undefined
    ? (gapFor(record, field.key, realistic) ?? Math.min(usual, total / 10))
    : usual
})

function rateIn(record: OpenRecord, part: 'tax' | 'discount'): number {
  const keys =
    part === 'tax' ? 'taxrate vatrate taxpercent' : 'discountrate discountpercent discountpercentage'
  const rate = amountAt(record, record.outline.find(keys)) ?? (part === 'tax' ? 0.08 : 0.1)
  return billOf(record.outline)[part] === undefined ? 0 : rate >= 1 ? rate / 100 : rate
}

/** The tax or the discount: a share of the goods, by a sibling rate (a fraction or a percentage) or the usual one. */
function shareOfGoods(part: 'tax' | 'discount'): (field: Field) => Compute {
  return ofRecord((record, { key }, { realistic }) => {
    const bill = billOf(record.outline)
    if (bill[part] !== key) return undefined
    const total = decidedTotal(record)
    if (total === undefined) return numberOf((netOf(record, realistic) ?? NaN) * rateIn(record, part))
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
  const { outer, count = 1 } = record.nesting ?? {}
  const whole = outer && !record.hasOverrides ? amountAt(outer, billOf(outer.outline).total) : undefined
  if (whole === undefined) return total(field)(context, unit)
  return record.outline.setting === 'subscription' ? whole : whole / count
})

/** An amount that plays its part in its record's bill, if it has one. Else it is between `min` and `max` dollars. */
export function amount(min: number, max: number): Guesser {
  return (field) => {
    const role = field.item ? undefined : amountRoleOf(field.key ?? '')?.role
    if (role === 'tax') return money(1, 60, shareOfGoods(role))(field)
    if (role === 'discount') return money(1, 15, shareOfGoods(role))(field)
    if (role === 'shipping' || role === 'fee' || role === 'cleaning' || role === 'tip') return charge(field)
    const { unitPrice, quantity, total: sum } = billOf(field.outline)
    const { subject } = identityOf(field.outline)
    // A line that shows no price of its own costs what its product does.
    if (subject === 'product' && quantity && !unitPrice && (!sum || sum === field.key))
      return money(
        min,
        max,
        (own) => (context, unit) =>
          total(own)(context, unit) ??
          shelfPrice(context, 1, unit) * (numberOf(context.value(quantity)) ?? 1),
      )(field)
    if (subject === 'payment' && field.outline.isItem && sum === field.key)
      return money(min, max, instalment)(field)
    return money(min, max, field.key === billOf(field.outline).subtotal ? subtotal : total)(field)
  }
}
