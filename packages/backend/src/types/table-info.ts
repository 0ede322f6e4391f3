import type { Schema } from '@mocksmith/core'

/** One table, as `describeDb` lists it. */
export interface TableInfo {
  readonly name: string
  /** The schema of one row, also where the table was given a factory. */
  readonly schema: Schema
  readonly key: string[]
  /** The groups of fields that no two rows share, apart from the key. */
  readonly unique: string[][]
  readonly references: ReferenceInfo[]
  /** The paths of fields such as `vendorId` that name no table. An entry in `refs` settles each. */
  readonly unmatched: string[]
  /** How many rows it had when it was described. */
  readonly count: number
  /** Copies of its rows as they are stored: the schema's input. */
  readonly rows: () => unknown[]
}

/** A reference that was stated or guessed. */
export interface ReferenceInfo {
  /** As in `refs`: `userId`, `tagIds`, `items[].productId`. */
  readonly path: string
  /** The table that it refers to. */
  readonly table: string
  /** Whether one row may hold many. */
  readonly list: boolean
  /** Whether it holds an object with the target's fields, not only its key. */
  readonly embedded: boolean
  /** Whether it may be `null` or absent. */
  readonly optional: boolean
  /** Set where it is not enforced, so that a stored value may name no row. */
  readonly loose?: true
}
