import type { Made, Outline, RowOptions } from '@mocksmith/core/adapter'
import type { Group, Reference } from '../layout/layout'
import type { Spot } from '../layout/spots'
import type { Store } from '../store/store'
import type { Content, Row, Table } from '../store/table'
import type { Edit, Path } from '../values/paths'

/** A request for the content of one row. */
export interface RowRequest {
  readonly table: Table
  readonly row: Row
  readonly overrides: unknown
  /** How core completes the overrides. */
  readonly options?: RowOptions
  /** The number to try first, if the table counts its keys. */
  readonly serial?: number
  /** The time of a write. Without it, the row gets a time in the past. */
  readonly now?: number
  /** How many of the table's rows come before this one. Default: all. */
  readonly earlier?: number
  /** Settles only the key, for a row that others must name before it can be finished. */
  readonly isKeyOnly?: boolean
  /** An earlier version whose key and targets stay. */
  readonly kept?: Content
  /** When the row is created, where the rows of a cycle have decided it among them. */
  readonly createdAt?: number
}

/** What the rows of one build or write share, so that no search is made twice. */
export class Work {
  /** The targets that a field accepts, where it rejects most. */
  readonly accepted = new Map<Reference, Map<Outline, readonly Row[]>>()
  /** Where each search for a free value got to. */
  readonly cursors = new Map<Group, Map<string, number>>()

  constructor(readonly store: Store) {}

  cursorsOf(group: Group): Map<string, number> {
    if (!this.cursors.has(group)) this.cursors.set(group, new Map())
    return this.cursors.get(group) as Map<string, number>
  }
}

/** The making of one row. */
export interface Job extends RowRequest {
  readonly work: Work
  /** The row as core first drew it, before it had references. */
  readonly draft: Made
  /** Whether the user's overrides decide the value at a path. */
  readonly isStated: (path: Path) => boolean
  /** Values that every further draw is given, by the text of their path. */
  readonly settled: Map<string, Edit>
  /** Targets that are no longer left to chance, by the text of their path. */
  readonly forced: Map<string, Row>
  /** The unique values that have been tried already. */
  readonly rejected: Set<string>
  /** Counts the fresh starts. Each chooses other targets. */
  round: number
}

/** A spot, the row that it is to name, and the value that does so. */
export interface Choice {
  readonly spot: Spot
  readonly target: Row
  readonly value: unknown
}
