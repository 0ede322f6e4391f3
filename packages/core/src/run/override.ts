import type { Source } from '../errors/refusals'
import type { Side } from '../schema/node'

/** A part of an override, or of a generator's value. It is obeyed or refused, never changed. */
export interface Override {
  readonly value: unknown
  readonly source: Source
  /** `zodObjectBuilder` states outputs. Everything else states inputs. */
  readonly side: Side
  /** Whether it holds a generator's value. Its single values are then not offered to generators again. */
  readonly generated: boolean
  /** Whether its callbacks and factories have been run, so that a function in it is a value. */
  readonly resolved: boolean
}

export function overrideOf(value: unknown, source: Source = 'override', side: Side = 'input'): Override {
  return { value, source, side, generated: source === 'generator', resolved: false }
}

/** The override for one part of what `override` is about. */
export function partOfOverride({ source, side, generated }: Override, value: unknown): Override {
  return { value, source, side, generated, resolved: false }
}
