import type { Outline } from '@mocksmith/core/adapter'
import type { Layout } from '../layout/layout'
import type { Store, Write } from '../store/store'
import type { Content } from '../store/table'
import type { DbOptions } from '../types/db'
import type { TableInfo } from '../types/table-info'

/** Knows which tables a db has, and what a write to them does. It holds no rows, so forks share it. */
export interface Keeper {
  /** Whether tables and rows are added to a store when first needed, so that `names` is dear. */
  readonly isLazy: boolean
  /** The tables that json-server's routes can serve. */
  readonly layouts: readonly Layout[]
  names(): readonly string[]
  table(name: string): KeptTable | undefined
  build(): Store
  /** A new store with the rows of a snapshot. */
  restored(store: Store, data: unknown): Store
  describe(store: Store): Omit<TableInfo, 'rows'>[]
  /** A keeper of the same tables, with these options in place of its own. */
  with(options: DbOptions): Keeper
}

/** One table. A key is its text, and `update` and `delete` are given only keys that `find` knows. */
export interface KeptTable {
  readonly name: string
  readonly key: readonly string[]
  readonly outline: Outline
  contents(store: Store): readonly Content[]
  find(store: Store, key: string): Content | undefined
  create(store: Store, overrides: unknown): Write
  update(store: Store, key: string, patch: unknown): Write
  delete(store: Store, key: string): Write
  clear(store: Store): Write<unknown>
}
