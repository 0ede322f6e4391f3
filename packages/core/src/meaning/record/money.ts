import { tableOf } from '../content'
import { numberOf, numeric } from '../fit/number'
import { phraseOf } from '../key-words'
import { perLocale } from '../locale'
import type { Draw, Field, Make, Sense } from '../sense'
import { siblingKey } from '../siblings'
import { countryOf } from './address'

const MARKUP = 0x70726f64
const QUANTITY = 'quantity qty'
const UNIT_PRICE = 'unitprice priceperunit unitcost unitamount'
const SUBTOTAL = 'subtotal subtotalamount'
const TAX = 'tax taxamount taxtotal totaltax vat vatamount'
const SHIPPING = 'shipping shippingcost shippingfee shippingamount shippingtotal shippingprice deliveryfee'
const DISCOUNT = 'discount discountamount discounttotal totaldiscount'
const LINE_TOTAL = 'linetotal total totalprice amount subtotal'

/** Yen and won have no cents, and a unit of them buys far less. */
export const unitsPerDollar = perLocale(
  (locale) => ({ JPY: 100, KRW: 1000 })[countryOf(locale).currency] ?? 1,
)

function rounded(draw: Draw, amount: number): number {
  return unitsPerDollar(draw.locale) > 1 ? Math.round(amount) : Math.round(amount * 100) / 100
}

/** The record's product: its name, description, category and usual price in dollars. */
export function productOf(draw: Draw): readonly string[] {
  return draw.entry(tableOf(draw.locale, 'products'))
}

/** An amount with two decimals, between `min` and `max` dollars unless `computed` knows better. */
export function money(
  min: number,
  max: number,
  computed?: (field: Field) => Make<number | undefined> | undefined,
): Sense {
  return (field) => {
    const compute = computed?.(field)
    return numeric({ min, max, decimals: 2 }, (draw) => {
      const exact = compute?.(draw)
      if (exact !== undefined) return rounded(draw, exact)
      const share = draw.random.float()
      return rounded(draw, (min + (max - min) * share * share) * unitsPerDollar(draw.locale))
    })(field)
  }
}

/** A shelf price for the record's product, times `factor`. */
export function price(factor: number): Sense {
  return money(5, 200, () => (draw) => {
    const usual = Number(productOf(draw)[3]) * (0.8 + 0.4 * draw.shared(MARKUP).float())
    const [dollars, units] = [Math.round(usual * factor), unitsPerDollar(draw.locale)]
    return dollars * units - (units > 1 ? units / 5 : draw.random.pick([0.01, 0.01, 0.05, 0.5, 0]))
  })
}

/** A small, round charge such as postage. */
export const charge: Sense = money(3, 15, () => ({ locale, random }) => {
  const units = unitsPerDollar(locale)
  return random.int(4, 15) * units - (units > 1 ? 0 : random.pick([0.01, 0.05, 0.5, 0]))
})

function reader(field: Field, phrases: string): Make<number | undefined> | undefined {
  const key = siblingKey(field, phrases)
  return key === undefined ? undefined : (draw) => numberOf(draw.value(key))
}

function times(a: number | undefined, b: number | undefined): number | undefined {
  return a === undefined || b === undefined ? undefined : a * b
}

/** Quantity × unit price. A mere `price` counts only beside a key that says it is a line's total. */
export function lineTotal(field: Field): Make<number | undefined> | undefined {
  const explicit = /^(line|sub)total$/.test(field.words.join(''))
  const [quantity, each] = [
    reader(field, QUANTITY),
    reader(field, explicit ? `${UNIT_PRICE} price` : UNIT_PRICE),
  ]
  return quantity && each && ((draw) => times(quantity(draw), each(draw)))
}

function amountOfLine(line: unknown): number | undefined {
  if (typeof line !== 'object' || line === null) return undefined
  const values = new Map(Object.entries(line).map(([key, value]) => [phraseOf(key), numberOf(value)]))
  const find = (phrases: string): number | undefined =>
    phrases
      .split(' ')
      .map((phrase) => values.get(phrase))
      .find((value) => value !== undefined)
  return find(LINE_TOTAL) ?? times(find(QUANTITY) ?? 1, find(`${UNIT_PRICE} price`))
}

/** The sum of the sibling items. */
export function subtotal(field: Field): Make<number | undefined> | undefined {
  const key = siblingKey(field, 'items lineitems lines orderitems products')
  if (key === undefined) return lineTotal(field)
  return (draw) => {
    const lines = draw.value(key)
    if (!Array.isArray(lines)) return undefined
    return numberOf(lines.reduce((sum: number, line) => sum + (amountOfLine(line) ?? NaN), 0))
  }
}

/** A share of the subtotal: by a sibling rate (a fraction or a percentage), or else the usual one. */
export function shareOfSubtotal(
  rates: string,
  usual: number,
): (field: Field) => Make<number | undefined> | undefined {
  return (field) => {
    const [base, stated] = [reader(field, SUBTOTAL), reader(field, rates)]
    return (
      base &&
      ((draw) => {
        const rate = stated?.(draw) ?? usual
        return times(base(draw), rate >= 1 ? rate / 100 : rate)
      })
    )
  }
}

/** Subtotal + tax + shipping − discount. */
export function total(field: Field): Make<number | undefined> | undefined {
  const base = reader(field, SUBTOTAL)
  if (!base) return lineTotal(field)
  const [tax, shipping, discount] = [TAX, SHIPPING, DISCOUNT].map((phrases) => reader(field, phrases))
  return (draw) =>
    numberOf((base(draw) ?? NaN) + (tax?.(draw) ?? 0) + (shipping?.(draw) ?? 0) - (discount?.(draw) ?? 0))
}
