import { isPlain, show } from '@mocksmith/core/adapter'
import { badOption } from '../errors'
import type { Layout } from '../layout/layout'
import { inBatches, type Batch } from '../layout/order'
import type { Store } from '../store/store'
import type { Content, Table } from '../store/table'
import type { DbOptions } from '../types/db'
import { clone } from '../values/clone'
import { builtStore, DB_DEFAULTS } from './build-store'
import { restored } from './restore'
import { readSaved } from './snapshot'
import type { Write } from './writes'

export { DB_DEFAULTS }

/** Hears of what is done to a db while a route's handler runs. */
export interface Watcher {
  /** What undoes each write that it has made. */
  readonly undos: (() => void)[]
  readonly onRead: (output: object, content: Content) => void
}

/** What stands behind the object that `mockDb` returns. */
export class Database {
  readonly batches: readonly Batch[]
  private readonly watchers = new Set<Watcher>()
  revision = 0
  store: Store
  private readonly initial: () => Store
  private isInitial: boolean

  /** With `original`, a copy of that db as it is now, which resets to the same rows. Nothing is generated for it. */
  constructor(
    readonly layouts: readonly Layout[],
    readonly options: DbOptions,
    original?: Database,
  ) {
    this.batches = original?.batches ?? inBatches(layouts)
    this.store = original?.store.checkpoint()() ?? builtStore(layouts, this.batches, options)
    this.initial = original?.initial ?? this.store.checkpoint()
    this.isInitial = original?.isInitial ?? true
  }

  fork(): Database {
    return new Database(this.layouts, this.options, this)
  }

  get seed(): string {
    return String(this.options.seed ?? DB_DEFAULTS.seed)
  }

  table(layout: Layout): Table {
    return this.store.table(layout)
  }

  /** Makes a write that a request asked for directly, and that is therefore no running handler's own. */
  commit<T>({ changes, content }: Write<T>): T {
    this.store.commit(changes)
    this.changed(false)
    return content
  }

  /** Makes a write that came through the db's own methods, as a handler's do. */
  commitUndoably<T>({ changes, content }: Write<T>): T {
    const undo = this.store.commit(changes)
    // While several handlers are at work, nothing tells whose write it is.
    const [watcher, ...others] = this.watchers
    const undos = watcher && others.length === 0 ? [...watcher.undos, undo] : []
    this.changed(false)
    watcher?.undos.push(...undos)
    return content
  }

  /** Runs a route's handler. If it throws, its writes are undone, back to the last that was someone else's. */
  async watched(watcher: Watcher, handler: () => unknown): Promise<unknown> {
    this.watchers.add(watcher)
    try {
      const result = handler()
      return isThenable(result) ? await result : result
    } catch (error) {
      const undos = watcher.undos.toReversed()
      for (const undo of undos) undo()
      if (undos.length > 0) this.changed(false)
      throw error
    } finally {
      this.watchers.delete(watcher)
    }
  }

  /** A row as its schema puts it out, sharing nothing with the store. */
  read({ outline }: Layout, content: Content): unknown {
    let isShared = false
    let output = clone(content.output, () => (isShared = true))
    // An instance that a transform made cannot be copied, but can be made again.
    if (isShared) output = outline.parse(clone(content.input)).output ?? output
    if (typeof output === 'object' && output !== null)
      for (const { onRead } of this.watchers) onRead(output, content)
    return output
  }

  reset(): void {
    if (!this.isInitial) this.store = this.initial()
    this.changed(true)
  }

  restore(data: unknown): void {
    this.store = restored(this.store, this.batches, readSaved(data, this.layouts))
    this.changed(false)
  }

  private changed(isInitial: boolean): void {
    this.revision++
    this.isInitial = isInitial
    for (const { undos } of this.watchers) undos.length = 0
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function'
}

/** `options` over `base`. An option that is `undefined` changes nothing. */
export function laidOver<T extends object>(base: T, options: unknown): T {
  if (options === undefined) return base
  if (!isPlain(options)) throw badOption(`Options must be an object, but are ${show(options)}.`)
  return {
    ...base,
    ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
  }
}
