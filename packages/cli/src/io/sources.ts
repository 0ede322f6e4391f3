import { resolve } from 'node:path'
import { reasonOf } from './failure'
import { readText } from './read-text'
import { stampOf } from './stamp'
import { shortPath } from './terminal'

/** The files that something was made from, including those that were looked for in vain. */
export class Sources {
  /** Each file's stamp from just before it was first read. */
  readonly stamps = new Map<string, string | undefined>()

  add(file: string): void {
    const path = resolve(file)
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path))
  }

  read(file: string): string {
    this.add(file)
    try {
      return readText(file)
    } catch (error) {
      throw new Error(`Cannot read ${shortPath(file)}: ${reasonOf(error)}.`, { cause: error })
    }
  }
}
