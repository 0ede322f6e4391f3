import { Random } from '../../base/random/random'
import { partsOf, tableOf } from '../content'
import { Context } from '../context'
import type { OpenRecord } from '../field'
import { numeric } from '../fit/number'
import type { Field, Guesser } from '../guesser'
import { Locale } from '../../suggest/locale'
import { perOutline } from '../outline'
import { identityOf } from '../subject'
import { amountAt, billOf, decidedGoods, overriddenAmount } from './bill'
import { money, unitsPerDollar } from './money'
import { outermost } from './outer'

const MARKUP = 0x70726f64

const CENTS_OFF = [0.01, 0.01, 0.05, 0.5, 0]
const USUAL_QUANTITIES = [1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 4]
/** Each kind of price, as a multiple of the usual one. */
const PRICES = [
  ['price unitprice', 1],
  ['listprice originalprice regularprice compareatprice msrp', 1.25],
  ['saleprice discountedprice', 0.8],
  ['cost unitcost costprice', 0.6],
] as const

/** A product's variants and images are of that product, and so is a line's `product`. */
const isAboutOuter = ({ outline }: OpenRecord): boolean =>
  outline.setting === 'product' && (!outline.isItem || identityOf(outline).subject !== 'product')

/** The record's product: its name, description, category, usual price in dollars and material. */
export function productOf(context: Context): readonly string[] {
  const record = context.record && outermost(context.record, isAboutOuter)

  const [products, random] = [tableOf(context.locale, 'products'), context.identity(record)]
  const product = random.pick(products)
  // A long list goes through the products again under other brands.
  if ((context.place.position ?? 0) < products.length) return product
  return product.with(0, `${random.pick(partsOf(context.locale, 'brand'))} ${product[0]}`)
}

/** Whether the user wrote anything here or in the order above, which the amounts may have to follow. */
const isSteered = (record: OpenRecord): boolean =>
  record.hasOverrides || record.nesting?.outer.hasOverrides === true

const pricesOf = perOutline((outline) =>
  PRICES.map(([keys, itsFactor]) => ({ key: outline.find(keys), itsFactor })).filter(({ key }) => key),
)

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
  for (const { key, itsFactor } of record.hasOverrides ? pricesOf(record.outline) : []) {
    const stated = key === field.key ? undefined : overriddenAmount(record, key)
    if (stated !== undefined) return (stated * factor) / itsFactor
  }
  return undefined
}

/** A price just below a round one. */
export function justBelow(dollars: number, locale: Locale, random: Random): number {
  return dollars - (unitsPerDollar(locale) > 1 ? 0.2 : random.pick(CENTS_OFF))
}

/** What the record's product costs, times `factor`. */
export function shelfPrice(context: Context, factor: number, unit: number): number {
  const random = context.shared(MARKUP)
  const usual = Number(productOf(context)[3]) * (0.8 + 0.4 * random.float())
  return justBelow(Math.round(usual * factor), context.locale, random) * unit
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
