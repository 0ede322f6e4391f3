import type { OpenRecord } from '../field'
import type { Field } from '../guesser'
import { anyOf } from '../key-words'
import type { Sibling } from '../outline'
import { hasPassed } from '../state/history'
import { eventIn, isParticiple, milestoneNamed } from '../state/milestones'
import { isWithin } from '../subject'
import { amountRoleOf } from './amount-roles'
import { amountAt, billOf } from './bill'
import { isInFormula } from './formulas'
import { heldNode } from './held'
import { type Compute, mostlyLow } from './money'
import { outermost } from './outer'

const SCALE = 0x7363616c

const isOwedWord = anyOf('outstanding open remaining unpaid owed due')
/** What was aimed at or allowed, which the other amounts of a record stay within. */
const isCeiling = anyOf('max maximum limit planned budgeted initial goal target claimed requested original')
const isFloor = anyOf('min minimum pending reserved')

/** The amount that a record is about, unless this field is that one or is counted in another unit. */
function mainAmountFor({ key, outline }: Field, own: OpenRecord): number | undefined {
  // An object that the bill is made from cannot wait for the bill.
  const record = outermost(own, ({ index, outline, nesting }) => {
    const { total, unitPrice } = billOf(outline)
    return index === undefined && (total ?? unitPrice) === undefined && !amountRoleOf(nesting?.key ?? '')
  })
  const { total, unitPrice } = billOf(record.outline)
  const [main, field] = [record.outline.field(total ?? unitPrice), outline.field(key)]
  if (!main || !field || main === field || unitOf(main) !== unitOf(field)) return undefined
  return amountAt(record, main.key)
}

function unitOf(field: Sibling): string {
  const node = heldNode(field, 'amount')
  return field.words.includes('cents')
    ? 'cents'
    : node.kind === 'number' && node.rules.integer
      ? 'whole'
      : 'any'
}

/**
 * Prepares an amount that plays no part in the bill. In realistic data it is all of the record's main amount or
 * none of it, as what has happened says: nothing is owed on what is paid, and little is ever refunded.
 * With no main amount, a record's amounts are of one scale, between `min` and `max` dollars.
 */
export function relatedAmount(field: Field, min: number, max: number): Compute | undefined {
  const { key = '', words, item, outline } = field
  if (item || amountRoleOf(key) || isInFormula(field)) return undefined
  // An account's balance has nothing to do with one payment from it.
  const isBalance = words.includes('balance')
  const isApart = isBalance && isWithin(outline, 'payment', 'expense', 'account')
  const isOwed = !isApart && words.some(isOwedWord)
  return (context, unit) => {
    const { record, realistic } = context
    if (!realistic || !record) return undefined
    const main = isApart ? undefined : mainAmountFor(field, record)
    const isDebt = isOwed || (isBalance && main !== undefined)
    const milestone = isDebt ? milestoneNamed('paid') : words.some(isCeiling) ? undefined : eventIn(words)
    const isKnown = milestone && (main !== undefined || isOwed || (words.some(isParticiple) && !isBalance))
    if (isKnown && hasPassed(record, milestone) === isDebt) return 0
    const scale = main ?? mostlyLow(context.shared(SCALE), min, max) * unit
    if (words.some(isFloor)) return roundUp(scale / 20)
    if (words.some(isCeiling)) return roundUp(scale * 1.1)
    return main ?? scale * (0.6 + 0.4 * context.random.float())
  }
}

/** The next number with one significant digit. */
function roundUp(amount: number): number {
  const step = 10 ** Math.floor(Math.log10(amount || 1))
  return Math.ceil(amount / step) * step
}
