import type { OpenRecord } from '../field'
import type { Field } from '../guesser'
import { anyOf } from '../key-words'
import type { Sibling } from '../outline'
import { hasPassed } from '../state/history'
import { milestoneNamed } from '../state/milestones'
import { isWithin } from '../subject'
import { amountRoleOf } from './amount-roles'
import { amountAt, billOf } from './bill'
import { heldNode } from './held'
import type { Compute } from './money'
import { outermost } from './outer'

const isOwedWord = anyOf('balance outstanding open remaining unpaid owed')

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
 */
export function relatedAmount(field: Field): Compute | undefined {
  const { key = '', words, item, outline } = field
  const isOwed = words.some(isOwedWord)
  // An account's balance has nothing to do with one payment from it.
  if (
    item ||
    amountRoleOf(key) ||
    (isOwed && isWithin(outline, 'payment', 'expense', 'account') && words.includes('balance'))
  )
    return undefined
  const milestone = isOwed ? milestoneNamed('paid') : words.map(milestoneNamed).find(Boolean)
  return (context) => {
    const { record, realistic } = context
    if (!realistic || !record) return undefined
    const main = mainAmountFor(field, record)
    const isKnown = milestone && (main !== undefined || words.length > 1)
    return isKnown && hasPassed(record, milestone) === isOwed ? 0 : main
  }
}
