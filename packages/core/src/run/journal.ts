import { signatureOf } from '../schema/issue'
import type { Verdict } from '../schema/verdict'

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
  /** How often entries were made for a field that another field asked for before its turn. */
  private detours = 0
  /** How many assumptions in a row have held. */
  private streak = 0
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
    // What follows a wrong assumption is wasted, so a pass goes only twice as far as the last run of right ones.
    if (this.pending.length >= FIRST_BATCH + this.streak) throw INTERRUPT
    this.entries.push(expected)
    this.pending.push({ at, parse })
    return expected
  }

  /** Draws a field before its turn. The part that asks cannot be skipped then, or the entries would shift. */
  outOfTurn<T>(compute: () => T): T {
    const at = this.cursor
    try {
      return compute()
    } finally {
      if (this.cursor !== at) this.detours++
    }
  }

  /** The result of a part of the pass. Once it rests on no assumption and `isFinal`, replays skip it. */
  part<T>(compute: () => T, isFinal: (result: T) => boolean): { result: T; isReplayed: boolean } {
    const at = this.cursor++
    const known = this.entries[at] as { result: T; end: number } | undefined
    if (known) {
      this.cursor = known.end
      return { result: known.result, isReplayed: true }
    }
    this.entries[at] = undefined
    const { detours } = this
    const result = compute()
    if (this.pending.length === 0 && this.detours === detours && isFinal(result))
      this.entries[at] = { result, end: this.cursor }
    return { result, isReplayed: false }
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
        const expected = this.entries[at] as Verdict
        const verdict = (this.entries[at] = await parse())
        this.streak = areAlike(verdict, expected) ? this.streak + 1 : 0
        if (this.streak > 0) continue
        this.entries.length = at + 1
        break
      }
    }
  }
}
