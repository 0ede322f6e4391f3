import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { codeOf, reasonOf } from './failure'
import { stampOf } from './stamp'

const LONGEST_PAUSE_MS = 640

const unfinished = new Set<Draft>()
process.on('exit', () => unfinished.forEach((draft) => draft.discard()))

/** The next contents of a file. They go to a file beside it, which takes its place in one step or not at all. */
export class Draft {
  readonly #target: string
  /** `undefined` for a device or a named pipe, such as /dev/null, which is written to and never replaced. */
  readonly #temporary: string | undefined
  #descriptor: number | undefined

  constructor(private readonly path: string) {
    const existing = this.#attempt(() => fs.statSync(path, { throwIfNoEntry: false }))
    if (existing?.isDirectory()) throw new Error(`Cannot write ${path}: it is a folder.`)
    const isDevice = existing !== undefined && !existing.isFile()
    this.#target = isDevice ? path : behindLinks(path)
    this.#temporary = isDevice ? undefined : `${draftPrefix(this.#target)}${randomUUID()}.tmp`
    unfinished.add(this)
    this.#attempt(() => {
      if (existing) fs.accessSync(path, fs.constants.W_OK)
      else fs.mkdirSync(dirname(this.#target), { recursive: true })
      this.#descriptor = fs.openSync(this.#temporary ?? path, 'w')
      if (existing?.isFile()) fs.fchmodSync(this.#descriptor, existing.mode)
    })
  }

  write(text: string): void {
    this.#attempt(() => fs.writeFileSync(this.#descriptor as number, text))
  }

  /** Puts what was written on the disk. After this, `replace` needs no more space. */
  close(): void {
    if (this.#temporary) this.#attempt(() => fs.fsyncSync(this.#descriptor as number))
    this.#release()
  }

  /** Makes the closed draft the file, and returns the stamp that the file then has. */
  replace(): string | undefined {
    const temporary = this.#temporary
    const stamp = stampOf(temporary ?? this.#target)
    if (temporary) {
      this.#attempt(() => rename(temporary, this.#target))
      syncFolder(dirname(temporary))
    }
    unfinished.delete(this)
    return stamp
  }

  discard(): void {
    if (this.#temporary && fs.existsSync(this.#temporary)) fs.rmSync(this.#temporary)
    this.#release()
    unfinished.delete(this)
  }

  #release(): void {
    if (this.#descriptor !== undefined) fs.closeSync(this.#descriptor)
    this.#descriptor = undefined
  }

  #attempt<T>(action: () => T): T {
    try {
      return action()
    } catch (error) {
      this.discard()
      const failure = new Error(`Cannot write ${this.path}: ${reasonOf(error)}.`, { cause: error })
      throw Object.assign(failure, { code: codeOf(error) })
    }
  }
}

/** Removes the drafts of a file that a killed process has left behind. */
export function removeOldDrafts(path: string): void {
  const prefix = draftPrefix(behindLinks(path))
  const siblings = fs.readdirSync(dirname(prefix)).map((name) => join(dirname(prefix), name))
  for (const sibling of siblings) if (sibling.startsWith(prefix)) fs.rmSync(sibling, { force: true })
}

/** A long name is cut, to leave room within the 255 bytes that a name may have. */
function draftPrefix(target: string): string {
  return join(dirname(target), `.${basename(target).slice(0, 50)}.mocksmith-`)
}

/** The file that a symbolic link names, even one that does not exist yet, so that the link itself stays. */
export function behindLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return resolve(path)
  return behindLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)))
}

/** Windows refuses to replace a file while another program, such as a virus scanner or an editor, has it open. */
function rename(from: string, to: string, pause = 5): void {
  try {
    fs.renameSync(from, to)
  } catch (error) {
    if (pause > LONGEST_PAUSE_MS || !['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error) ?? '')) throw error
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    rename(from, to, pause * 2)
  }
}

/** Makes a rename outlast a power cut. Windows and some network disks cannot do this, and the rename stands. */
function syncFolder(folder: string): void {
  let descriptor: number | undefined
  try {
    descriptor = fs.openSync(folder, 'r')
    fs.fsyncSync(descriptor)
  } catch {
    return
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor)
  }
}
