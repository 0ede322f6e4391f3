import { setImmediate } from 'node:timers/promises'
import { describeDb, type MockDb } from '@mocksmith/backend'
import { Draft } from '../io/draft'
import { messageOf } from '../io/failure'
import { parseJson } from '../io/json'
import { readText } from '../io/read-text'
import { stampOf } from '../io/stamp'
import { say } from '../io/terminal'
import { faultIn, isSnapshot, plainTablesOf, tablesIn, type Tables } from './contents'
import { withWrites } from './db-json'
import { gapsBetween } from './gaps'

/** A text of the file. For a json-server `db.json`, `rows` are those that the db held when the two last agreed. */
interface Version {
  readonly text: string
  readonly rows?: Tables
}

/** Keeps a db and a JSON file alike. It never writes over contents that it has not read. */
export class StateFile {
  /** What a `db.json` held when it was last read. Its rows are a person's own, and stand in for generated ones. */
  ownRows: object | undefined
  #known: Version | undefined
  #stamp: string | undefined
  /** What a snapshot file holds beside the snapshot, such as a `$schema`. */
  #extras: object = {}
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
    return stamp === undefined || stamp === this.#stamp
  }

  /** Fills the db from the file, and says what had to be generated. If that fails, the db is unchanged. */
  read(): void {
    const stamp = stampOf(this.path)
    try {
      const contents = this.#fillFrom(readText(this.path))
      this.#stamp = stamp
      this.ownRows = isSnapshot(contents) ? undefined : contents
      const gaps = gapsBetween(tablesIn(contents), this.#known?.rows ?? tablesIn(this.db.$snapshot()))
      if (gaps.length > 0) say([`${this.path} lacks these, so they are generated:`, ...gaps].join('\n  '))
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
        if (this.#known) this.#fillFrom(this.#known.text)
        this.#revision = this.db.$revision
        throw new Error(`The write was undone, since it could not be saved. ${messageOf(error)}`, {
          cause: error,
        })
      }
    }))
  }

  /** @param earlier the object that last saw the file, if it is not this one. */
  write(earlier: StateFile = this): void {
    const next = this.#nextVersion()
    const draft = new Draft(this.path)
    draft.write(next.text)
    draft.close()
    // Asked last, which leaves a change by someone else the least time to go unseen.
    if (!earlier.isKnown) {
      draft.discard()
      throw new Error(`Something else has changed ${this.path}.`)
    }
    this.#stamp = draft.replace()
    this.#known = next
    this.#revision = this.db.$revision
  }

  #fillFrom(text: string): object {
    const contents = parseJson(text) as object
    this.db.$restore(contents)
    this.#known = isSnapshot(contents) ? { text } : { text, rows: plainTablesOf(this.db) }
    this.#extras = { ...contents, tables: undefined }
    this.#revision = this.db.$revision
    return contents
  }

  #nextVersion(): Version {
    const { text = '', rows: before } = this.#known ?? {}
    if (!before) return { text: `${JSON.stringify({ ...this.#extras, ...this.db.$snapshot() }, null, 2)}\n` }
    const after = plainTablesOf(this.db)
    const next = withWrites(text, { tables: describeDb(this.db), before, after })
    this.#expectReadable(next)
    return { text: next, rows: after }
  }

  /** JSON flattens an instance such as a File for good. A trial is dear, so it waits until a snapshot has refused one. */
  #expectReadable(text: string): void {
    try {
      this.db.$snapshot()
    } catch {
      this.db.$fork().$restore(parseJson(text) as object)
    }
  }
}
