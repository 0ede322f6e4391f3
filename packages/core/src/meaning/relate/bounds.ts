// What the orders, and the sums whose terms cannot be negative, leave a term that is free.
import type { Equation, Order, Term } from './system'
import type { Turn } from './terms'
import { fromField } from './units'

export interface Room {
  readonly min: number
  readonly max: number
  /** Whether the term should differ from these. */
  readonly isStrict: boolean
}

export const UNBOUNDED: Room = { min: -Infinity, max: Infinity, isStrict: false }

/** A limit from below or above. `NaN` sets none. */
const limited = (isLower: boolean, limit: number, isStrict = false): Room =>
  Number.isNaN(limit)
    ? UNBOUNDED
    : { min: isLower ? limit : -Infinity, max: isLower ? Infinity : limit, isStrict }

const both = (a: Room, b: Room): Room => ({
  min: Math.max(a.min, b.min),
  max: Math.min(a.max, b.max),
  isStrict: a.isStrict || b.isStrict,
})

/** The least or the most that a field's own checks allow. */
function checkedBound({ field }: Term, end: 'min' | 'max'): number {
  if (field?.type.kind === 'date') return field.type.rules[end]
  return field?.type.kind === 'number' && !field.isTime ? fromField(field.type.rules[end], field) : NaN
}

function byOrder(
  term: Term,
  { low, high, flag, isStrict }: Order,
  turn: Turn,
  read: (term: Term) => number,
): Room {
  if ((low !== term && high !== term) || (flag && !turn.isSettled(flag))) return UNBOUNDED
  const [other, isDenied] = [low === term ? high : low, flag !== undefined && !turn.valueOf(flag)]
  const isLower = (high === term) !== isDenied
  // A term that comes later must be left room within its own checks.
  return limited(
    isLower,
    turn.isSettled(other) ? read(other) : checkedBound(other, isLower ? 'min' : 'max'),
    isStrict && !isDenied,
  )
}

function bySum(term: Term, { kind, isExact, result, parts }: Equation, turn: Turn): Room {
  const sign = kind === 'sum' && isExact ? parts.find((part) => part.term === term)?.sign : undefined
  if (sign === undefined) return UNBOUNDED
  const others = [
    { term: result, sign: -1, isOptional: false },
    ...parts.filter((part) => part.term !== term),
  ]
  const open = others.filter((other) => !turn.isSettled(other.term))
  // No charge takes more than half of a stated total.
  const isCharge =
    sign > 0 && turn.isSettled(result) && !result.isSigned && open.some((other) => other.sign > 0)
  const cap = isCharge ? limited(false, turn.valueOf(result) / 2) : UNBOUNDED
  // The open terms can make up any gap, unless they all pull the same way.
  if (open.length === 0 || open.some((other) => other.term.isSigned || other.sign !== open[0]?.sign))
    return cap
  const settled = others.reduce(
    (sum, other) =>
      sum + (open.includes(other) ? 0 : other.sign * turn.valueOf(other.term, other.isOptional)),
    0,
  )
  return both(cap, limited(open[0]?.sign !== sign, -settled * sign))
}

/** `read` gives the value that a settled term really has, which for an empty field is none. */
export function roomFor(term: Term, turn: Turn, read: (term: Term) => number): Room {
  let room = UNBOUNDED
  for (const order of turn.system.orders) room = both(room, byOrder(term, order, turn, read))
  if (!term.isSigned)
    for (const equation of turn.system.equations.values()) room = both(room, bySum(term, equation, turn))
  return room.min > room.max ? { ...room, max: room.min } : room
}
