import { signatureOf, type Verdict } from '../read/verdict'

const ASSUMED: Verdict = { ok: true, output: undefined }
const FIRST_BATCH = 4
const INTERRUPT = Symbol('interrupt')

const areAlike = (a: Verdict, b: Verdict): boolean =>
  a.ok || b.ok ? a.ok === b.ok : signatureOf(a.issues) === signatureOf(b.issues)

/**
 * Lets the synchronous engine use async parses. A pass assumes how each new parse will go; the
 * parses are then awaited, and the pass is replayed from the first one that went otherwise.
 */
export class Journal {
  private readonly entries: unknown[] = []
  private cursor = 0
  private assumedFailures = 0
  private knownFailures = 0
  private pending: { readonly at: number; readonly parse: () => Promise<Verdict> }[] = []

  /** The result of user code, which is not run again when a pass is replayed. */
  once<T>(compute: () => T): T {
    const at = this.cursor++
    if (at === this.entries.length) {
      try {
        this.entries.push({ value: compute() })
      } catch (error) {
        this.entries.push({ error })
      }
    }
    const entry = this.entries[at] as { value: T } | { error: unknown }
    if ('error' in entry) throw entry.error
    return entry.value
  }

  /** The verdict of a parse. Until it is known, it is taken to be `expected`. */
  verdict(parse: () => Promise<Verdict>, expected = ASSUMED): Verdict {
    const at = this.cursor++
    if (at < this.entries.length) return this.entries[at] as Verdict
    // A search that assumes failure would spend its whole budget before it learnt of a success.
    if (!expected.ok && ++this.assumedFailures > FIRST_BATCH + this.knownFailures) throw INTERRUPT
    this.entries.push(expected)
    this.pending.push({ at, parse })
    return expected
  }

  /** Runs `pass` until it has assumed nothing. */
  async replay<T>(pass: () => T): Promise<T> {
    for (;;) {
      this.cursor = this.assumedFailures = 0
      this.pending = []
      try {
        const result = pass()
        if (this.pending.length === 0) return result
      } catch (error) {
        if (this.pending.length === 0) throw error
      }
      for (const { at, parse } of this.pending) {
        const expected = this.entries[at] as Verdict
        const verdict = (this.entries[at] = await parse())
        if (!verdict.ok) this.knownFailures++
        if (areAlike(verdict, expected)) continue
        this.entries.length = at + 1
        if (verdict.ok) this.knownFailures = 0
        break
      }
    }
  }
}
