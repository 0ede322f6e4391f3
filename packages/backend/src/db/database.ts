import { isPlain } from '@mocksmith/core/adapter'
import type { Layout } from '../layout/layout'
import type { Changes, Store, Write } from '../store/store'
import type { Content, Table } from '../store/table'
import type { DbOptions } from '../types/db'
import { clone } from '../values/clone'
import type { Keeper } from './keeper'
import { DB_DEFAULTS } from './options'

/** Hears of what is done to a db while a route's handler runs. */
export interface Watcher {
  /** What undoes each write that it has made. */
  readonly undos: (() => void)[]
  /** Set while it only waits for the route after it, whose writes are not its own. */
  isWaiting?: boolean
  readonly onRead: (output: object, content: Content) => void
}

/** What stands behind the object that `mockDb` returns. */
export class Database {
  private readonly watchers = new Set<Watcher>()
  revision = 0
  store: Store
  private readonly initial: () => Store
  private isInitial: boolean

  /** With `original`, a copy of that db as it is now, which resets to the same rows. Nothing is generated for it. */
  constructor(
    readonly keeper: Keeper,
    readonly options: DbOptions,
    original?: Database,
  ) {
    this.store = original?.store.checkpoint()() ?? keeper.build()
    this.initial = original?.initial ?? this.store.checkpoint()
    this.isInitial = original?.isInitial ?? true
  }

  fork(): Database {
    return new Database(this.keeper, this.options, this)
  }

  get layouts(): readonly Layout[] {
    return this.keeper.layouts
  }

  get seed(): string {
    return String(this.options.seed ?? DB_DEFAULTS.seed)
  }

  table(layout: Layout): Table {
    return this.store.table(layout)
  }

  /** Makes the writes that a request asks for directly, which are no handler's own. If `work` throws, none stays. */
  transact<T>(work: (commit: (changes: Changes) => void) => T): T {
    const undos: (() => void)[] = []
    try {
      const result = work((changes) => void undos.push(this.store.commit(changes)))
      if (undos.length > 0) this.changed(false)
      return result
    } catch (error) {
      for (const undo of undos.toReversed()) undo()
      throw error
    }
  }

  /** Makes a write that came through the db's own methods, as a handler's do. */
  commitUndoably<T>({ changes, content }: Write<T>): T {
    const undo = this.store.commit(changes)
    // While several handlers are at work, nothing tells whose write it is.
    const [watcher, ...others] = [...this.watchers].filter(({ isWaiting }) => !isWaiting)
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
  read({ outline }: Pick<Layout, 'outline'>, content: Content): unknown {
    let isShared = false
    let output = clone(content.output, () => (isShared = true))
    // An instance that a transform made cannot be copied, but can be made again.
    if (isShared) output = outline.parse(clone(content.input)).output ?? output
    if (this.keeper.isLazy && isPlain(output)) copyHidden(content.output as object, output)
    if (typeof output === 'object' && output !== null)
      for (const { onRead } of this.watchers) onRead(output, content)
    return output
  }

  reset(): void {
    if (!this.isInitial || this.keeper.isLazy) this.store = this.initial()
    this.changed(true)
  }

  restore(data: unknown): void {
    this.store = this.keeper.restored(this.store, data)
    this.changed(false)
  }

  private changed(isInitial: boolean): void {
    this.revision++
    this.isInitial = isInitial
    for (const { undos } of this.watchers) undos.length = 0
  }
}

/** A contract's row may name its parent in a property that is not enumerable, since its schema has no such field. */
function copyHidden(from: object, to: object): void {
  for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(from)))
    if (!property.enumerable) Object.defineProperty(to, key, property)
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function'
}
