import { isPlain } from '../base/plain'
import type { Source } from '../errors/refusals'
import type { Side } from '../schema/node'

/** A part of an override, or of a generator's value. It is obeyed or refused, never changed. */
export interface Wish {
  readonly value: unknown
  readonly source: Source
  /** `zodObjectBuilder` states outputs. Everything else states inputs. */
  readonly side: Side
  /** Whether a generator has had its say in it. */
  readonly generated: boolean
  /** Whether its callbacks and factories have been run, so that a function in it is a value. */
  readonly resolved: boolean
}

/** A part of a default or an example. It is used where the schema accepts it. */
export interface Base {
  readonly value: unknown
  readonly side: Side
  /** A default further in, for the keys that this one lacks. */
  readonly fallback?: Base
  readonly report?: BaseReport
}

/** What became of a default on its way down. */
export interface BaseReport {
  /** Some of it is an output that is not its own input. */
  unspelt: boolean
  /** Some of it is an output that no input is known to give. */
  hasNoInput: boolean
  /** Some of it was missing or invalid, and was supplied. */
  completed: boolean
}

export function wishOf(value: unknown, source: Source = 'override', side: Side = 'input'): Wish {
  return { value, source, side, generated: source === 'generator', resolved: false }
}

/** The wish for one part of what `wish` is about. */
export function partOfWish({ source, side, generated }: Wish, value: unknown): Wish {
  return { value, source, side, generated, resolved: false }
}

/** The base for one part of what `base` is about. */
export function partOfBase({ side, report }: Base, value: unknown): Base {
  return { value, side, report }
}

/** Notes that a part of `base` had to be supplied. */
export function noteCompleted(base: Base | undefined): void {
  if (base?.report) base.report.completed = true
}

/** `base`, if it is an object that fields can be taken from. */
export function plainBase(base: Base | undefined): Base | undefined {
  if (base && isPlain(base.value)) return base
  noteCompleted(base)
  return undefined
}
