import type { Verdict } from '../schema/verdict'
import { INTERRUPT, Track } from './track'

const ASSUMED: Verdict = { ok: true, output: undefined }
/** A list up to this length stays on its parent's track, which takes fewer passes. */
const SHORT_LIST = 16

/**
 * Lets the synchronous engine use async parses. A pass assumes how each new parse will go; the
 * parses are then awaited, and the pass is replayed from the first one that went otherwise.
 */
export class Journal {
  private readonly main = new Track()
  private track = this.main
  /** The tracks on which this pass has assumed something. */
  private readonly unverified = new Set<Track>()
  /** How often entries were made for a field that another field asked for before its turn. */
  private detours = 0
  /** How many of those, in this pass, were for a field outside the item that asked. */
  private detoursOut = 0

  /** The result of user code, which is not run again when a pass is replayed. */
  once<T>(compute: () => T): T {
    const { entries } = this.track
    const at = this.track.cursor++
    if (at === entries.length) {
      try {
        entries.push({ value: compute() })
      } catch (error) {
        entries.push({ error })
      }
    }
    const entry = entries[at] as { value: T } | { error: unknown }
    if ('error' in entry) throw entry.error
    return entry.value
  }

  /** The verdict of a parse. Until it is known, it is taken to be `expected`. */
  verdict(parse: () => Promise<Verdict>, expected = ASSUMED): Verdict {
    const { track } = this
    if (track.cursor === track.entries.length) {
      track.assume(parse, expected)
      this.unverified.add(track)
    }
    return track.entries[track.cursor++] as Verdict
  }

  /** Ends the pass here if it rests on an assumption. */
  awaitVerdicts(): void {
    if (this.track.hasAssumptions) throw INTERRUPT
  }

  /** `ready`, or else the result of `fetch`, for which the pass ends here. Replays get the same. */
  wait<T>(ready: T | undefined, fetch: () => Promise<T>): T {
    const { track } = this
    if (track.cursor === track.entries.length && ready === undefined) {
      this.awaitVerdicts()
      this.verdict(async () => ({ ok: true, output: await fetch() }))
      throw INTERRUPT
    }
    if (track.cursor === track.entries.length) track.entries.push({ output: ready })
    return (track.entries[track.cursor++] as { output: T }).output
  }

  /** Draws a field of the object at `depth` before its turn. The part that asks cannot be skipped then. */
  outOfTurn<T>(depth: number, compute: () => T): T {
    const { track } = this
    const at = track.cursor
    try {
      return compute()
    } finally {
      if (track.cursor !== at) this.detours++
      if (track.cursor !== at && depth <= track.depth) this.detoursOut++
    }
  }

  /** The result of a part of the pass. Once it rests on no assumption and `isFinal`, replays skip it. */
  part<T>(compute: () => T, isFinal: (result: T) => boolean): { result: T; isReplayed: boolean } {
    const { track, detours } = this
    const at = track.cursor++
    const known = track.entries[at] as { result: T; end: number } | undefined
    if (known) {
      track.cursor = known.end
      return { result: known.result, isReplayed: true }
    }
    track.entries[at] = undefined
    const result = compute()
    if (!track.hasAssumptions && this.detours === detours && isFinal(result))
      track.entries[at] = { result, end: track.cursor }
    return { result, isReplayed: false }
  }

  /**
   * Takes the steps of a list at `depth` on a track each, so that one wrong assumption does not undo the later
   * items. No more items are under way than are finished: a list that cannot be made fails at its first.
   */
  sideBySide(count: number, step: (index: number) => void, depth: number, troubles: () => number): void {
    if (count <= SHORT_LIST) {
      for (let i = 0; i < count; i++) step(i)
      return
    }
    this.awaitVerdicts()
    const tracks = this.once((): Track[] => [])
    let underWay = 0
    for (let i = 0; i < count && underWay <= i - underWay; i++) {
      const { detoursOut } = this
      const premise = `${detoursOut} ${troubles()}`
      if (tracks[i]?.premise !== premise) tracks[i] = new Track(depth, premise)
      try {
        if (this.isFinished(tracks[i] as Track, () => step(i))) continue
      } catch (error) {
        if (underWay === 0) throw error
        break
      }
      underWay++
      // The later items would build on a value that is only assumed.
      if (this.detoursOut !== detoursOut) break
    }
    if (underWay > 0) throw INTERRUPT
  }

  /** Runs `pass` until it has assumed nothing. */
  async replay<T>(pass: () => T): Promise<T> {
    for (let result: T | undefined; ; this.detoursOut = 0) {
      if (this.isFinished(this.main, () => (result = pass()))) return result as T
      for (const track of this.unverified) await track.verify()
      this.unverified.clear()
    }
  }

  /** Replays `track`, and tells whether it needed no assumption. An error counts only then. */
  private isFinished(track: Track, steps: () => void): boolean {
    const outer = this.track
    const { size } = this.unverified
    this.track = track
    track.cursor = 0
    try {
      steps()
    } catch (error) {
      if (this.unverified.size === size) throw error
    } finally {
      this.track = outer
    }
    return this.unverified.size === size
  }
}
