import { isPlain } from '../../base/plain'
import { numberOf } from '../context'
import type { OpenRecord } from '../field'
import { type Outline, perOutline, type Sibling } from '../outline'
import { identityOf } from '../subject'
import { isA } from '../subject-nouns'
import { type AmountRole, amountRoleOf, isTotals, type Ranked } from './amount-roles'
import { heldNode } from './held'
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
export const CHARGES: readonly AmountRole[] = ['shipping', 'fee', 'cleaning', 'tip']

/** The list of what was bought: by its key, or by the quantity or the price that each item has. */
function linesOf(outline: Outline): string | undefined {
  const named = outline.field(
    outline.find('items lineitems lines line orderitems orderlines cartitems products'),
  )
  if (named) return named.node.kind === 'object' ? undefined : named.key
  const listWith = (keys: string): string | undefined =>
    outline.fieldsWhere(({ node, schema }) => node.kind === 'array' && schema.nestedOutline?.find(keys))[0]
      ?.key
  return (
    listWith('quantity qty') ??
    (isA(identityOf(outline).subject, 'order', 'invoice') ? listWith('price unitprice') : undefined)
  )
}

export const billOf = perOutline((outline): Bill => {
  const keys: Partial<Record<AmountRole, string>> = {}
  const holdsAmount = (field: Sibling): unknown =>
    amountRoleOf(field.key) && /^(number|string)$/.test(heldNode(field, 'amount').kind)
  const rankOf = ({ key }: Sibling): number => amountRoleOf(key)?.rank ?? 0
  for (const { key } of outline.fieldsWhere(holdsAmount).sort((a, b) => rankOf(a) - rankOf(b)))
    keys[(amountRoleOf(key) as Ranked).role] ??= key
  const lines = linesOf(outline)
  // The `price` of a whole order is its total.
  if (lines && !keys.total && !keys.quantity && isA(identityOf(outline).subject, 'order'))
    [keys.total, keys.unitPrice] = [keys.unitPrice, undefined]
  const { quantity, unitPrice, tax, discount, total, due } = keys
  // Beside a tax and a total, a bare `amount` is what the tax is on.
  const bare = /total/i.test(total ?? '') ? outline.find('amount') : undefined
  return {
    quantity,
    unitPrice,
    lines,
    subtotal: keys.subtotal ?? (tax && bare),
    tax,
    discount,
    charges: CHARGES.flatMap((role) => keys[role] ?? []),
    total,
    due,
  }
})

export function amountAt(record: OpenRecord, key: string | undefined): number | undefined {
  return key === undefined ? undefined : numberOf(record.value(key))
}

/** An amount that the user wrote. A default such as `total: 0` says nothing about the other amounts. */
export function overriddenAmount(record: OpenRecord, key: string | undefined): number | undefined {
  return key !== undefined && record.override(key) ? amountAt(record, key) : undefined
}

/** A line's amount. In an override, a callback counts as an amount of 0, since it has not run. */
function amountOfLine(line: unknown): number | undefined {
  if (!isPlain(line)) return undefined
  const found: Partial<Record<AmountRole, { rank: number; value: number }>> = {}
  for (const key in line) {
    const ranked = amountRoleOf(key)
    if (!ranked || ranked.rank > (found[ranked.role]?.rank ?? Infinity)) continue
    const value = typeof line[key] === 'function' ? 0 : numberOf(line[key])
    if (value !== undefined) found[ranked.role] = { rank: ranked.rank, value }
  }
  const { subtotal, total, quantity, unitPrice } = found
  return (subtotal ?? total)?.value ?? numberOf((quantity?.value ?? 1) * (unitPrice?.value ?? NaN))
}

/** Whether an override of the lines says what any of them costs. */
function hasPricedLines(record: OpenRecord): boolean {
  const { lines } = billOf(record.outline)
  const written = lines === undefined ? undefined : record.override(lines)?.value
  return Array.isArray(written) && written.some((line) => amountOfLine(line) !== undefined)
}

/** What the goods come to: the sum of the lines, or a line's quantity × its price. */
export function goodsOf(record: OpenRecord): number | undefined {
  const { lines, quantity, unitPrice } = billOf(record.outline)
  // A `totals` or `costs` object sums the lines of the record above.
  const isSummary = lines === undefined && quantity === undefined && record.index === undefined
  const owner =
    (isSummary &&
      (isTotals(record.outline.noun) || record.outline.noun === 'summary') &&
      record.nesting?.outer) ||
    record
  const key = billOf(owner.outline).lines
  const items = key === undefined ? undefined : owner.value(key)
  if (Array.isArray(items))
    return numberOf(items.reduce((sum: number, line) => sum + (amountOfLine(line) ?? NaN), 0))
  return numberOf((amountAt(record, quantity) ?? NaN) * (amountAt(record, unitPrice) ?? NaN))
}

/** Tax + charges − discount. */
export function adjustmentsOf(record: OpenRecord, read = amountAt): number {
  const { tax, charges, discount, subtotal, lines, quantity } = billOf(record.outline)
  // A line with no subtotal shows its tax beside its total, and its order adds the two. A stay is no line.
  if (subtotal === undefined && lines === undefined && quantity !== 'nights') return 0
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
  if (stated !== undefined) return stated
  const parts = leastWhole(record, due) ?? leastWhole(record, total)
  const implied = overriddenAmount(record, due) ?? (parts?.least || undefined)
  return implied === undefined || hasFixedGoods(record) ? undefined : implied
}

/** Whether the user's overrides say what the goods cost, so that they cannot give way to a total. */
export function hasFixedGoods(record: OpenRecord): boolean {
  const { subtotal, quantity, unitPrice } = billOf(record.outline)
  return (
    overriddenAmount(record, subtotal) !== undefined ||
    (overriddenAmount(record, unitPrice) !== undefined && overriddenAmount(record, quantity) !== undefined) ||
    hasPricedLines(record)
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
    const total = decidedTotal(record)
    if (total !== undefined && !hasFixedGoods(record) && sumsLines(record, realistic))
      return total - adjustmentsOf(record)
  }
  const { nesting, index } = record
  if (!nesting?.outer.hasOverrides || index === undefined || nesting.count === undefined) return undefined
  const { outer, key, count } = nesting
  if (billOf(outer.outline).lines !== key) return undefined
  const whole = decidedGoods(outer, realistic)
  if (whole === undefined || hasPricedLines(outer)) return undefined
  // Each line takes the stretch between two cuts, so the lines add up without reading each other.
  const cut = (at: number): number =>
    at === count
      ? whole
      : at && Math.floor((whole * (at + 0.6 * outer.random(SPLIT + at).float() - 0.3)) / count)
  return cut(index + 1) - cut(index)
}
