import type { Schema } from '@mocksmith/core'
import type { Outline } from '@mocksmith/core/adapter'
import type { Path, Plain } from '../values/paths'

/** What is known of a table before it has rows. */
export interface Layout {
  readonly name: string
  /** The schema or the factory, as it was given. */
  readonly source: unknown
  readonly schema: Schema
  readonly outline: Outline
  readonly count: number
  /** Overrides for the first rows. */
  readonly rows: readonly unknown[]
  readonly key: readonly string[]
  /** The groups of fields whose values no two rows share. The key comes first. */
  readonly groups: readonly Group[]
  readonly restricts: boolean
  /** Whether it holds only some of the rows that exist, so that a key which it lacks is no fault. */
  readonly isOpen?: boolean
  readonly times: Times
  /** The references that its rows hold. */
  readonly references: Reference[]
  /** The references that name its rows. */
  readonly incoming: Reference[]
  /** The paths of the fields that are named like references, but for which no table was found or stated. */
  readonly unmatched: string[]
  /** Leads to each reference within a row. */
  readonly route: Route
}

export interface Field {
  readonly path: Path
  readonly outline: Outline
}

export type Group = readonly Field[]

/** The fields that say when something happened to a row. */
export interface Times {
  readonly created: Field | undefined
  /** The one that is not before the creation of the row's targets: `created`, or else such as a due date. */
  readonly first: Field | undefined
  /** Whether `created` is only the row's one date, which may turn out to lie ahead. */
  readonly isUnsure: boolean
  readonly updated: Field | undefined
  /** All that name a past event, and so cannot come before the row was created. */
  readonly events: readonly Field[]
}

/** The parts of a value in which references lie. It is a graph, not a tree, for a recursive schema. */
export interface Route {
  readonly fields: Map<string, Route>
  /** For each item of an array or set, and each value of a map or record. */
  item?: Route
  reference?: Reference
}

export interface Reference {
  /** As a user writes it: `userId`, `tagIds`, `items[].productId`. */
  readonly path: string
  /** The key of the field that holds it, or that holds its list. */
  readonly field: string
  /** What the target is to the row: `buyer` for `buyerId`, `tags` for `tagIds`. */
  readonly name: string
  readonly from: Layout
  readonly to: Layout
  /** Whether one row may hold many. */
  readonly isList: boolean
  /** Whether it holds the target's fields, not only its key. */
  readonly isEmbedded: boolean
  readonly isOptional: boolean
  /** Whether it is only followed: generated values name real rows, but it refuses no write and no delete spreads along it. */
  readonly isLoose: boolean
  /** The fields that a row must have for a generated value to name it. */
  readonly where: Plain | undefined
  /** Whether following it must never lead back to the same row. */
  readonly isTree: boolean
  /** Whether it names the row that holds it, as `items[].orderId` does in an order. */
  readonly isOwner: boolean
  /** Whether its target's table leads back to its own. */
  isCyclic: boolean
  /** The sibling field that must name the same row: `author` beside `authorId`. */
  twin: string | undefined
  /** The siblings that had better name another row: `toId` beside `fromId`. */
  readonly rivals: Reference[]
  readonly copies: Copy[]
  /** Where it names the row's own children, as a user's `postIds` or `pinnedPostId` does: how they name the row. */
  inverse: Reference | undefined
  readonly bonds: Bond[]
}

/** Another reference of the row, whose target limits this one's to the rows that the steps lead to from it. */
export interface Bond {
  readonly other: Reference
  readonly steps: readonly Step[]
  /** Whether the other's target says more, as an order does beside its customer. */
  readonly isFromNarrower: boolean
}

/** From a row to its targets, or back from a row to those that name it. */
export interface Step {
  readonly reference: Reference
  readonly isBack: boolean
}

/** A sibling of a reference that starts as a copy of something in the target. */
export interface Copy {
  readonly field: string
  readonly read: (target: Plain) => unknown
}

/** The reference that a field of a key or a unique group holds, if it holds one. */
export function referenceAt({ route }: Layout, path: Path): Reference | undefined {
  let at: Route | undefined = route
  for (const key of path) at = at?.fields.get(key as string)
  return at?.reference
}
