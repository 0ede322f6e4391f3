import type { Verdict } from '../read/verdict'

const ASSUMED: Verdict = { ok: true, output: undefined }

/**
 * Lets the synchronous engine use async parses. A pass assumes that each new parse succeeds; the
 * parses are then awaited, and the pass is replayed from the first one that did not.
 */
export class Journal {
  private readonly entries: unknown[] = []
  private cursor = 0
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

  verdict(parse: () => Promise<Verdict>): Verdict {
    const at = this.cursor++
    if (at < this.entries.length) return this.entries[at] as Verdict
    this.entries.push(ASSUMED)
    this.pending.push({ at, parse })
    return ASSUMED
  }

  /** Runs `pass` until it has assumed nothing. */
  async replay<T>(pass: () => T): Promise<T> {
    for (;;) {
      this.cursor = 0
      this.pending = []
      try {
        const result = pass()
        if (this.pending.length === 0) return result
      } catch (error) {
        if (this.pending.length === 0) throw error
      }
      for (const { at, parse } of this.pending) {
        const verdict = (this.entries[at] = await parse())
        if (verdict.ok) continue
        this.entries.length = at + 1
        break
      }
    }
  }
}
