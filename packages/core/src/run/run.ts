import { Budget } from './budget'
import type { Journal } from './journal'
import { RunRecord } from './record'
import type { Solver } from './stages'

/** The making of one mock: what it may spend, what it has decided, and who solves what Zod rejects. */
export class Run {
  readonly record = new RunRecord()

  constructor(
    readonly solve: Solver,
    /** Whether the caller gave the seed, so that the mock must not depend on any counter. */
    readonly isPure: boolean,
    /** Set for an async mock. */
    readonly journal?: Journal,
    readonly budget = new Budget(),
  ) {}

  /** Runs user code, which an async mock must not run again when it is replayed. */
  once<T>(compute: () => T): T {
    return this.journal ? this.journal.once(compute) : compute()
  }

  /** Draws a value that nothing steers. An async mock, which is drawn again and again, then keeps it. */
  keep(journal: Journal, drawValue: () => unknown): unknown {
    const { budget, record } = this
    const start = budget.tally()
    const { result, isReplayed } = journal.part(
      () => ({ value: drawValue(), work: budget.since(start), leavesDefaults: record.leavesDefaults }),
      ({ work }) => work.waste === 0,
    )
    if (isReplayed) {
      budget.countValues(result.work.drawn)
      budget.spend(result.work.searched)
      if (result.leavesDefaults) record.noteDefaultLeftToZod()
    }
    return result.value
  }
}
