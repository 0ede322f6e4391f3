import type { Path } from '../base/types/options'
import { Refusal } from '../errors/refusal'
import type { Plan } from '../plan/plan'
import type { Journal } from './journal'
import type { Site } from './site'

/** A value that goes into the result after parsing. */
export interface Placement {
  readonly path: Path
  /** Makes the value from the one that it replaces. */
  readonly replace: (current: unknown) => unknown
  /** Whether a transform above it may have moved the value that it replaces. */
  isMovable: boolean
}

/** A field that must be worked out again whenever the search changes its siblings. */
export interface Derivation {
  readonly path: Path
  readonly redo: (parent: unknown) => unknown
}

/** The lengths of a run's records, to return to if a choice is given up. */
export type Mark = readonly [derivations: number, placements: number]

/** The effort after which a mock stops looking for other ways. Roughly half a second. */
export const MAX_WASTE = 1_500_000
const WASTE_OF_A_REFUSAL = 100

/** What is gathered while one mock is made. */
export class Run {
  /** Every site that an override or a generator decides. The search changes none of them. */
  readonly pins: Site[] = []
  readonly derivations: Derivation[] = []
  readonly placements: Placement[] = []
  /** How many values have been drawn. */
  drawn = 0
  /** The work of the search's attempts, in the same unit. */
  searched = 0
  /** The part of `effort` that led nowhere. */
  waste = 0
  /** Whether Zod judges every node, rather than only those with code that we cannot read. */
  careful = false
  /** Whether the search must start from the base and never draw it afresh, as a named case requires. */
  keepsBase = false
  /** Whether Zod fills in a default, which Zod 4 would share between mocks. */
  leavesDefaults = false
  /** Where the search has failed already, so that a list does not fail once for each item. */
  hopeless: Map<Plan, Refusal> | undefined
  /** The last value that passed, and its output. Saves parsing the root twice. */
  passed: { readonly plan: Plan; readonly value: unknown; readonly output: unknown } | undefined
  private nextIndexes: Map<object, number> | undefined
  private answers: Map<unknown, Map<string, unknown>> | undefined

  constructor(
    /** Whether the caller gave the seed, so that the mock must not depend on any counter. */
    readonly isPure: boolean,
    readonly journal?: Journal,
  ) {}

  /** Work done. Budgets count this, never time. */
  get effort(): number {
    return this.drawn + this.searched
  }

  /** Runs user code. */
  once<T>(compute: () => T): T {
    return this.journal ? this.journal.once(compute) : compute()
  }

  /** Draws a value that nothing steers. An async mock, which is drawn again and again, then keeps it. */
  keep(journal: Journal, drawValue: () => unknown): unknown {
    const { drawn, searched, waste } = this
    const { result, isReplayed } = journal.part(
      () => ({
        value: drawValue(),
        drawn: this.drawn - drawn,
        searched: this.searched - searched,
        leavesDefaults: this.leavesDefaults,
      }),
      () => this.waste === waste,
    )
    if (isReplayed) {
      this.drawn += result.drawn
      this.searched += result.searched
      this.leavesDefaults ||= result.leavesDefaults
    }
    return result.value
  }

  /** Asks `source` once for each place, however often that place is drawn. */
  remember<T>(source: unknown, path: Path, compute: () => T): T {
    const bySource = (this.answers ??= new Map<unknown, Map<string, unknown>>())
    const byPlace = bySource.get(source) ?? new Map<string, unknown>()
    bySource.set(source, byPlace)
    const place = path.map(String).join('\0')
    if (!byPlace.has(place)) byPlace.set(place, compute())
    return byPlace.get(place) as T
  }

  /** `wanted`, or the next index after those that `counter` has given out in this mock if that is higher. */
  unusedIndex(counter: object, wanted: number): number {
    const next = (this.nextIndexes ??= new Map<object, number>())
    const index = Math.max(wanted, next.get(counter) ?? 0)
    next.set(counter, index + 1)
    return index
  }

  mark(): Mark {
    return [this.derivations.length, this.placements.length]
  }

  rewind([derivations, placements]: Mark): void {
    this.derivations.length = derivations
    this.placements.length = placements
  }

  /** Returns `error` if it is a refusal and there is budget to try another way, else throws it. */
  survive(error: unknown): Refusal {
    this.waste += WASTE_OF_A_REFUSAL
    if (error instanceof Refusal && error.code !== 'async-schema' && this.waste < 2 * MAX_WASTE) return error
    throw error
  }

  /** As `survive`, only for a fault of the schema's that leaving the value out would avoid. */
  avoid(error: unknown): Refusal {
    const refusal = this.survive(error)
    if (refusal.isAvoidable) return refusal
    throw error
  }
}
