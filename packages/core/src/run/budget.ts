import { Refusal } from '../errors/refusal'
import type { Plan } from '../plan/plan'

/** A budget's counts at one moment. */
export interface Tally {
  readonly drawn: number
  readonly searched: number
  readonly waste: number
}

/** The wasted effort after which a mock stops looking for other ways. Roughly a second. */
const PATIENCE = 3_000_000
const WASTE_OF_A_REFUSAL = 100

/** The work done for one mock, and how much more may be wasted. The unit is one value drawn, never time. */
export class Budget {
  #drawn = 0
  #searched = 0
  #waste = 0
  #failures: Map<Plan, Refusal> | undefined

  /** Whether a search may be skipped because it has failed from every probe seed. */
  #mayPresume = false
  #hasPresumed = false

  constructor(private readonly patience = PATIENCE) {}

  /** How many values have been drawn. */
  get drawn(): number {
    return this.#drawn
  }

  /** The work of the search's attempts. */
  get searched(): number {
    return this.#searched
  }

  get effort(): number {
    return this.#drawn + this.#searched
  }

  /** Whether so much has been wasted that further searches should be short. */
  get isRunningOut(): boolean {
    return this.#waste > this.patience / 2
  }

  /** A number that changes whenever what has gone wrong so far could make a later part go another way. */
  get troubles(): number {
    return (this.#failures?.size ?? 0) + (this.#waste > this.patience / 6 ? this.#waste : 0)
  }

  countValues(count: number): void {
    this.#drawn += count
  }

  /** Charges a step of the search. */
  spend(cost: number): void {
    this.#searched += cost
  }

  tally(): Tally {
    return { drawn: this.#drawn, searched: this.#searched, waste: this.#waste }
  }

  /** The work done since `start`. */
  since(start: Tally): Tally {
    return {
      drawn: this.#drawn - start.drawn,
      searched: this.#searched - start.searched,
      waste: this.#waste - start.waste,
    }
  }

  /** Counts all the work since `start` as wasted. */
  writeOff(start: Tally): void {
    this.#waste = start.waste + this.effort - start.drawn - start.searched
  }

  /** Notes that the search failed at `plan`, so that a list does not fail once for each item. */
  giveUpOn(plan: Plan, refusal: Refusal): void {
    ;(this.#failures ??= new Map()).set(plan, refusal)
  }

  earlierFailureAt(plan: Plan): Refusal | undefined {
    return this.#failures?.get(plan)
  }

  /** For a mock whose refusal nobody will see. */
  allowPresumptions(): void {
    this.#mayPresume = true
  }

  /** Whether a search may be taken to fail without being run. If so, `withPresumptions` will know of it. */
  presumeFailure(): boolean {
    return (this.#hasPresumed = this.#mayPresume)
  }

  /**
   * Runs `work`, in which searches may be presumed to fail. That is fair for a part that can be left out,
   * but no ground for an error. So if `work` is refused, it is run again with every search made in full.
   */
  withPresumptions<T>(work: () => T, undo: () => void): T {
    this.#mayPresume = true
    try {
      return work()
    } catch (error) {
      if (!this.#hasPresumed || !(error instanceof Refusal && error.isAvoidable)) throw error
    } finally {
      this.#mayPresume = this.#hasPresumed = false
    }
    this.#waste = 0
    this.#failures = undefined
    undo()
    return work()
  }

  /** Returns `error` if it is a refusal and there is budget to try another way, else throws it. */
  survive(error: unknown): Refusal {
    if (!(error instanceof Refusal) || error.code === 'async-schema') throw error
    this.#waste += WASTE_OF_A_REFUSAL
    if (this.#waste < this.patience) return error
    throw error
  }

  /** As `survive`, only for a fault of the schema's that leaving the value out would avoid. */
  avoid(error: unknown): Refusal {
    const refusal = this.survive(error)
    if (refusal.isAvoidable) return refusal
    throw error
  }
}
