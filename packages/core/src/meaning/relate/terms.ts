// The arithmetic of equations. `NaN` stands for a value that cannot be had.
import { getOwn } from '../../base/plain'
import { heldIn } from './scene'
import type { Equation, System, Term } from './system'
import { fromField } from './units'

export type ValueOf = (term: Term, isOptional?: boolean) => number

/** The terms of one record, as one of them sees the others at its turn. */
export interface Turn {
  readonly system: System
  /** Whether a term was settled before this turn, and so may be read. */
  readonly isSettled: (term: Term) => boolean
  readonly valueOf: ValueOf
}

export function combine({ kind, parts, roundsUp }: Equation, valueOf: ValueOf): number {
  let result = kind === 'sum' ? 0 : 1
  for (const { term, sign, isOptional } of parts) {
    const value = valueOf(term, isOptional)
    result = kind === 'sum' ? result + sign * value : sign > 0 ? result * value : result / value
  }
  return roundsUp ? Math.ceil(result) : result
}

/** The value of a term in a finished object. */
export function valueIn(object: object, term: Term, system: System): number {
  if (term.field) return fromField(heldIn(getOwn(object, term.name), term.field), term.field)
  const equation = system.equations.get(term)
  return equation
    ? combine(equation, (part, isOptional) => orNothing(valueIn(object, part, system), isOptional))
    : NaN
}

/** An optional part that is empty counts as nothing. */
export const orNothing = (value: number, isOptional?: boolean): number =>
  isOptional && Number.isNaN(value) ? 0 : value
