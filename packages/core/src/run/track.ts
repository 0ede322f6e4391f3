import { signatureOf } from '../schema/issue'
import type { Verdict } from '../schema/verdict'

/** Thrown to end a pass that cannot usefully go on until its parses have been awaited. */
export const INTERRUPT = Symbol('interrupt')

const FIRST_BATCH = 4

const areAlike = (a: Verdict, b: Verdict): boolean =>
  a.ok || b.ok ? a.ok === b.ok : signatureOf(a.issues) === signatureOf(b.issues)

/** One sequence of an async mock's steps, each of which may depend on those before it. */
export class Track {
  readonly entries: unknown[] = []
  /** The next entry to replay. */
  cursor = 0
  /** How many assumptions in a row have held. */
  private streak = 0
  private pending: { readonly at: number; readonly parse: () => Promise<Verdict> }[] = []

  constructor(
    /** For the track of a list's item: the depth of that list. */
    readonly depth = -1,
    /** What the item took from outside itself when the track was begun. */
    readonly premise = '',
  ) {}

  get hasAssumptions(): boolean {
    return this.pending.length > 0
  }

  /** Takes the verdict of a new parse to be `expected`, until `verify` has run it. */
  assume(parse: () => Promise<Verdict>, expected: Verdict): void {
    // What follows a wrong assumption is wasted, so a pass goes only twice as far as the last run of right ones.
    if (this.pending.length >= FIRST_BATCH + this.streak) throw INTERRUPT
    this.pending.push({ at: this.entries.push(expected) - 1, parse })
  }

  /** Runs the assumed parses, and drops all that follows the first one that goes otherwise. */
  async verify(): Promise<void> {
    for (const { at, parse } of this.pending.splice(0)) {
      const expected = this.entries[at] as Verdict
      const verdict = (this.entries[at] = await parse())
      this.streak = areAlike(verdict, expected) ? this.streak + 1 : 0
      if (this.streak > 0) continue
      this.entries.length = at + 1
      return
    }
  }
}
