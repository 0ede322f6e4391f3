// Two stages call one that lies above them. They are handed a function of one of these types.
import type { Plan } from '../plan/plan'
import type { Issue } from '../schema/issue'
import type { Screen } from './judge'
import type { Override } from './override'
import type { Preset } from './preset'
import type { Derivation } from './record'
import type { Site } from './site'

/** Draws the input for one node. The override rules call it to complete what an override leaves out. */
export type Draw = (plan: Plan, site: Site, override?: Override, preset?: Preset) => unknown

/** Returns a valid value in place of a rejected one, or throws a `Refusal`. The draw calls it. */
export type Solver = (rejection: Rejection) => unknown

/** A drawn value that its schema rejected. */
export interface Rejection {
  readonly plan: Plan
  readonly site: Site
  readonly override: Override | undefined
  readonly value: unknown
  readonly issues: readonly Issue[]
  readonly screen: Screen | undefined
  /** How many values it holds. */
  readonly size: number
  /** The effort of the searches that its parts needed, which each redraw has to repeat. */
  readonly innerEffort: number
  /** Whether an override or a generator decided any of its parts. */
  readonly hasStatedParts: boolean
  readonly derivations: readonly Derivation[]
  /** Draws the whole node again, overrides and all. */
  readonly redraw: (site: Site) => unknown
}
