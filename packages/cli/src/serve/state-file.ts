import { setImmediate } from 'node:timers/promises'
import type { MockDb } from '@mocksmith/backend'
import { Draft } from '../io/draft'
import { messageOf } from '../io/failure'
import { readText } from '../io/read-text'
import { stampOf } from '../io/stamp'
import { say } from '../io/terminal'
import { contentsOf, faultIn, parse, type Contents } from './state-contents'

/** Keeps a db and a JSON file alike. It never writes over contents that it has not read. */
export class StateFile {
  /** What the file held when it was last read or written, and its stamp then. */
  #known: { readonly contents: Contents; readonly stamp: string | undefined } | undefined
  #revision: number
  #saving: Promise<void> | undefined
  #reportedStamp: string | undefined

  constructor(
    private readonly path: string,
    private readonly db: MockDb,
  ) {
    this.#revision = db.$revision
  }

  /** Whether the file is as this object last saw it. A missing file is, since it has nothing to lose. */
  get isKnown(): boolean {
    const stamp = stampOf(this.path)
    return stamp === undefined || stamp === this.#known?.stamp
  }

  /** Fills the db from the file. If that fails, the db is unchanged. */
  read(): void {
    const stamp = stampOf(this.path)
    try {
      const contents = parse(readText(this.path))
      this.db.$restore(contents)
      this.#known = { contents, stamp }
      this.#revision = this.db.$revision
    } catch (error) {
      const reason = faultIn(error).replace(/\.?$/, '.')
      const advice = 'The file was left as it is. Correct it, or move it away to start with generated data.'
      throw new Error(`Cannot use the state file ${this.path}: ${reason}\n${advice}`, { cause: error })
    }
  }

  /** Takes in what a person has saved since, unless that would wipe out a write which waits to be saved. */
  follow(): void {
    if (this.isKnown || this.db.$revision !== this.#revision || stampOf(this.path) === this.#reportedStamp)
      return
    this.#reportedStamp = stampOf(this.path)
    try {
      this.read()
      say(`Read ${this.path} again, since it has changed.`)
    } catch (error) {
      say(`error: ${messageOf(error)}\nUntil then, writes are refused.`)
    }
  }

  /**
   * Resolves when the db's changes are on the disk. If they cannot be saved, they are undone and it rejects.
   * Writes that arrive together share one save.
   */
  async saved(): Promise<void> {
    if (this.db.$revision === this.#revision) return
    await (this.#saving ??= setImmediate().then(() => {
      this.#saving = undefined
      try {
        this.write()
      } catch (error) {
        if (this.#known) this.db.$restore(this.#known.contents)
        this.#revision = this.db.$revision
        throw new Error(`The write was undone, since it could not be saved. ${messageOf(error)}`, {
          cause: error,
        })
      }
    }))
  }

  /** @param earlier the object that last saw the file, if it is not this one. */
  write(earlier: StateFile = this): void {
    const contents = contentsOf(this.db, this.#known?.contents)
    const draft = new Draft(this.path)
    draft.write(`${JSON.stringify(contents, null, 2)}\n`)
    draft.close()
    // Asked last, which leaves a change by someone else the least time to go unseen.
    if (!earlier.isKnown) {
      draft.discard()
      throw new Error(`Something else has changed ${this.path}.`)
    }
    this.#known = { contents, stamp: draft.replace() }
    this.#revision = this.db.$revision
  }
}
