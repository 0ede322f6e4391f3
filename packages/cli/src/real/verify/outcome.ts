import type { Operation } from '@mocksmith/backend'
import { Findings, isSuccess, nameOf, type Answer, type Finding } from '../findings'

export interface Note {
  readonly operation: string
  readonly reason: string
}

/** What a run found. `--json` prints it. */
export interface Report {
  readonly ok: boolean
  /** The operations of which a success was held against the contract. */
  readonly checked: readonly string[]
  readonly drift: readonly Finding[]
  /** Why the run cannot pass, apart from drift. */
  readonly failures: readonly string[]
  readonly notReached: readonly Note[]
}

/** Gathers what is learnt of each operation, from whichever source. */
export class Outcome {
  readonly #findings = new Findings()
  readonly #checked = new Set<Operation>()
  readonly #reasons = new Map<Operation, string>()
  readonly #failures = new Map<string, Set<string>>()

  constructor(readonly operations: readonly Operation[]) {}

  answered(operation: Operation, answer: Answer): void {
    this.#findings.check(operation, answer)
    if (isSuccess(answer.status)) this.#checked.add(operation)
    else this.missed(operation, `it answered ${answer.status}`)
  }

  /** The first reason given stands, unless the operation is checked after all. */
  missed(operation: Operation, reason: string): void {
    if (!this.#reasons.has(operation)) this.#reasons.set(operation, reason)
  }

  failed(operation: Operation, cause: string): void {
    this.missed(operation, cause)
    this.#failures.set(cause, (this.#failures.get(cause) ?? new Set<string>()).add(nameOf(operation)))
  }

  report(strict: boolean): Report {
    const names = this.operations.map(nameOf)
    const byPlace = (a: Finding, b: Finding): number =>
      names.indexOf(a.operation) - names.indexOf(b.operation) ||
      a.status - b.status ||
      a.path.localeCompare(b.path, 'en')
    const drift = this.#findings.all.sort(byPlace)
    const failures = [...this.#failures].map(([cause, failed]) => {
      const [first] = names.filter((name) => failed.has(name))
      return `${first}${failed.size > 1 ? ` and ${failed.size - 1} more` : ''} failed: ${cause}.`
    })
    if (this.#checked.size === 0) failures.push('Nothing was checked, since no operation gave a success.')
    return {
      ok: failures.length === 0 && drift.every(({ kind }) => kind === 'unknown' && !strict),
      checked: this.operations.filter((each) => this.#checked.has(each)).map(nameOf),
      drift,
      failures,
      notReached: this.operations
        .filter((each) => !this.#checked.has(each))
        .map((each) => ({ operation: nameOf(each), reason: this.#reasons.get(each) ?? 'it was not tried' })),
    }
  }
}
