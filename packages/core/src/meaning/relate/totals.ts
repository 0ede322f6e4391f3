// Works the totals of a finished record out again, once its lists have changed.
import { getOwn, type Plain } from '../../base/plain'
import type { Reading, Sense } from '../read'
import { itemsOf, sumOf } from './items'
import { relationsOf } from './relations'
import type { System, Term } from './system'
import { combine, orNothing, valueIn, type ValueOf } from './terms'
import { fromField, toField } from './units'

/** What a term that reads a list comes to. Any other source is a mere factor here. */
function valueOfList({ source }: Term, record: Plain): number {
  if (source?.kind !== 'count' && source?.kind !== 'total') return 1
  const list = getOwn(record, source.list?.key ?? '')
  const items = source.kind === 'total' && itemsOf(source.list, source.of, true)
  return items ? sumOf(list, items) : source.kind === 'count' && Array.isArray(list) ? list.length : NaN
}

/** The terms of a finished record, where `fieldAt` gives those that a field holds. */
function termsOf(system: System, record: Plain, fieldAt: (term: Term) => number): ValueOf {
  const valueOf: ValueOf = (term, isOptional) => {
    const equation = system.equations.get(term)
    if (term.field) return orNothing(fieldAt(term), isOptional)
    return term.source ? valueOfList(term, record) : equation ? combine(equation, valueOf) : NaN
  }
  return valueOf
}

/** Rounds to the cents or the whole units of a field. */
function rounded(value: number, field: Sense): number {
  const steps = field.type.kind === 'number' && field.type.rules.integer ? 1 : 100
  return Math.round(toField(value, field) * steps + 1e-6) / steps
}

/**
 * The fields of `record` that follow from a list, with their new values in their own units. Given the record as it
 * was `before`, a sum that did not hold then is left alone, and a share such as a tax keeps its rate.
 */
export function newTotals(reading: Reading, record: Plain, before: Plain | undefined): Map<Sense, number> {
  const [system, totals] = [relationsOf(reading, true), new Map<Sense, number>()]
  const followsList = (term: Term): boolean =>
    term.source?.kind === 'total' ||
    term.source?.kind === 'count' ||
    (system.equations.get(term)?.parts.some((part) => followsList(part.term)) ?? false)
  const then = before && termsOf(system, before, (term) => valueIn(before, term, system))
  const now: ValueOf = termsOf(system, record, (term) => {
    const [field, equation, own] = [
      term.field as Sense,
      system.equations.get(term),
      valueIn(record, term, system),
    ]
    if (!equation || !followsList(term) || Number.isNaN(own)) return own
    const [was, is] = [then ? combine(equation, then) : NaN, combine(equation, now)]
    const held = !then || Math.abs(rounded(was, field) - toField(own, field)) < 0.011
    const value = equation.isExact ? (held ? is : own) : (own * is) / was
    if (!Number.isFinite(value)) return own
    if (rounded(value, field) !== rounded(own, field)) totals.set(field, rounded(value, field))
    return fromField(rounded(value, field), field)
  })
  for (const term of system.fields.values()) now(term)
  return totals
}
