import { isPlain } from '../../base/plain'
import { numberOf, objectsIn } from '../context'
import type { OpenRecord } from '../field'
import { phraseOf } from '../key-words'
import { perOutline } from '../outline'
import { leastWhole } from './parts'

/** The keys of the amounts in an order, an invoice or one of their lines. */
export interface Bill {
  readonly quantity: string | undefined
  readonly unitPrice: string | undefined
  readonly lines: string | undefined
  readonly subtotal: string | undefined
  readonly tax: string | undefined
  readonly discount: string | undefined
  /** Shipping, fees and tips. */
  readonly charges: readonly string[]
  readonly total: string | undefined
  readonly due: string | undefined
}

const SPLIT = 0x73706c74
const QUANTITY = 'quantity qty'
const UNIT_PRICE = 'unitprice priceperunit unitamount price unitcost rate'
const SUBTOTAL =
  'subtotal subtotalamount subtotalprice amountsubtotal itemtotal itemstotal netamount nettotal'
const TOTAL = 'linetotal grandtotal total totalamount totalprice amounttotal ordertotal totalcost amount'
const CHARGES = [
  'shipping shippingcost shippingfee shippingamount shippingtotal shippingprice totalshipping deliveryfee',
  'fee fees servicefee handlingfee',
  'cleaningfee',
  'tip tipamount',
]

export const billOf = perOutline((outline): Bill => {
  const amount = (phrases: string): string | undefined =>
    phrases
      .split(' ')
      .map((phrase) => outline.field(outline.find([phrase])))
      .find((field) => field?.node.kind === 'number' || field?.node.kind === 'string')?.key
  const lines = outline.field(outline.find('items lineitems lines orderitems orderlines cartitems products'))
  return {
    quantity: amount(QUANTITY),
    unitPrice: amount(UNIT_PRICE),
    lines: lines?.node.kind === 'object' ? undefined : lines?.key,
    subtotal: amount(SUBTOTAL),
    tax: amount('tax taxamount taxtotal totaltax taxes amounttax vat vatamount'),
    discount: amount('discount discountamount discounttotal totaldiscount totaldiscounts amountdiscount'),
    charges: CHARGES.flatMap((phrases) => amount(phrases) ?? []),
    total: amount(TOTAL),
    due: amount('amountdue totaldue'),
  }
})

export function amountAt(record: OpenRecord, key: string | undefined): number | undefined {
  return key === undefined ? undefined : numberOf(record.value(key))
}

/** An amount that the user wrote. A default such as `total: 0` says nothing about the other amounts. */
export function overriddenAmount(record: OpenRecord, key: string | undefined): number | undefined {
  return key !== undefined && record.override(key) ? amountAt(record, key) : undefined
}

function amountOfLine(line: unknown, least = false): number | undefined {
  if (!isPlain(line)) return undefined
  const values = new Map(
    Object.entries(line).map(([key, value]) => [phraseOf(key).replace(/(in)?cents$/, ''), value]),
  )
  const find = (phrases: string): number | undefined =>
    phrases
      .split(' ')
      .map((phrase) => (least && typeof values.get(phrase) === 'function' ? 0 : numberOf(values.get(phrase))))
      .find((value) => value !== undefined)
  return find(`${SUBTOTAL} ${TOTAL}`) ?? numberOf((find(QUANTITY) ?? 1) * (find(UNIT_PRICE) ?? NaN))
}

/** What the goods come to: the sum of the lines, or a line's quantity × its price. */
export function goodsOf(record: OpenRecord): number | undefined {
  const { lines, quantity, unitPrice } = billOf(record.outline)
  const items = lines === undefined ? undefined : record.value(lines)
  if (Array.isArray(items))
    return numberOf(items.reduce((sum: number, line) => sum + (amountOfLine(line) ?? NaN), 0))
  return numberOf((amountAt(record, quantity) ?? NaN) * (amountAt(record, unitPrice) ?? NaN))
}

/** Tax + charges − discount. */
export function adjustmentsOf(record: OpenRecord, read = amountAt): number {
  const { tax, charges, discount } = billOf(record.outline)
  return [tax, ...charges].reduce(
    (sum, key) => sum + (read(record, key) ?? 0),
    -(read(record, discount) ?? 0),
  )
}

/** The total, where the user gave it, or gave what is due or paid of it. The other amounts then follow it. */
export function decidedTotal(record: OpenRecord): number | undefined {
  if (!record.hasOverrides) return undefined
  const { total, due } = billOf(record.outline)
  const stated = overriddenAmount(record, total)
  if (stated !== undefined || hasFixedGoods(record)) return stated
  const parts = leastWhole(record, due) ?? leastWhole(record, total)
  return overriddenAmount(record, due) ?? (parts?.least || undefined)
}

/** Whether the user's overrides say what the goods cost, so that they cannot give way to a total. */
export function hasFixedGoods(record: OpenRecord): boolean {
  const { subtotal, lines, quantity, unitPrice } = billOf(record.outline)
  const written = lines === undefined ? undefined : record.override(lines)?.value
  return (
    overriddenAmount(record, subtotal) !== undefined ||
    (overriddenAmount(record, unitPrice) !== undefined && overriddenAmount(record, quantity) !== undefined) ||
    objectsIn(written).some((line) => amountOfLine(line, true) !== undefined)
  )
}

/** Whether a total is the sum of its lines. One that merely stands beside them is so only in realistic data. */
export function sumsLines(record: OpenRecord, realistic: boolean): boolean {
  const { subtotal, tax, discount, charges, lines } = billOf(record.outline)
  return lines === undefined || realistic || (subtotal ?? tax ?? discount ?? charges[0]) !== undefined
}

/** What the goods must come to, for a subtotal or a total that the user gave here or in the order above. */
export function decidedGoods(record: OpenRecord, realistic: boolean): number | undefined {
  if (record.hasOverrides) {
    const subtotal = overriddenAmount(record, billOf(record.outline).subtotal)
    if (subtotal !== undefined) return subtotal
    const total = hasFixedGoods(record) ? undefined : decidedTotal(record)
    if (total !== undefined && sumsLines(record, realistic)) return total - adjustmentsOf(record)
  }
  const { nesting, index } = record
  if (!nesting?.outer.hasOverrides || index === undefined || nesting.count === undefined) return undefined
  const { outer, key, count } = nesting
  if (billOf(outer.outline).lines !== key) return undefined
  if (objectsIn(outer.override(key)?.value).some((line) => amountOfLine(line, true) !== undefined))
    return undefined
  const whole = decidedGoods(outer, realistic)
  if (whole === undefined) return undefined
  // Each line takes the stretch between two cuts, so the lines add up without reading each other.
  const cut = (at: number): number =>
    at === count
      ? whole
      : at && Math.floor((whole * (at + 0.6 * outer.random(SPLIT + at).float() - 0.3)) / count)
  return cut(index + 1) - cut(index)
}
