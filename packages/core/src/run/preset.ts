import { isPlain } from '../base/plain'
import type { Side } from '../schema/node'

/** A part of a schema's default or example. It is used where the schema accepts it, and passed over elsewhere. */
export interface Preset {
  readonly value: unknown
  readonly side: Side
  /** A default further in, for the keys that this one lacks. */
  readonly fallback?: Preset
  readonly report?: PresetReport
}

/** What became of a default on its way down. */
export interface PresetReport {
  /** Some of it is an output that is not its own input. */
  unspelt: boolean
  /** Some of it is an output that no input is known to give. */
  hasNoInput: boolean
  /** Some of it was missing or invalid, and was supplied. */
  completed: boolean
}

/** The preset for one part of what `preset` is about. */
export function partOfPreset({ side, report }: Preset, value: unknown): Preset {
  return { value, side, report }
}

/** Notes that a part of `preset` had to be supplied. */
export function noteCompleted(preset: Preset | undefined): void {
  if (preset?.report) preset.report.completed = true
}

/** `preset`, if it is an object that fields can be taken from. */
export function plainPreset(preset: Preset | undefined): Preset | undefined {
  if (preset && isPlain(preset.value)) return preset
  noteCompleted(preset)
  return undefined
}
