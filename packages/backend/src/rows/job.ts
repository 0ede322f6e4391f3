import type { Outline, RowOptions } from '@mocksmith/core/adapter'
import type { Bond, Group, Reference } from '../layout/layout'
import type { Spot } from '../layout/spots'
import type { Store } from '../store/store'
import type { Content, Row, Table } from '../store/table'
import { pathText, type Edit, type Path, type Plain } from '../values/paths'
import type { HeldCopies } from './held-copies'

/** A request for the content of one row. */
export interface RowRequest {
  readonly table: Table
  readonly row: Row
  readonly overrides: unknown
  /** How core completes the overrides. */
  readonly options?: RowOptions
  /** Its place in a table that is being built. Without one, it comes after every other row. */
  readonly position?: number
  /** The time of a write. Without it, the row gets a time in the past. */
  readonly now?: number
  readonly stage?: Stage
  /** The embedded rows that it had before. */
  readonly held?: HeldCopies
  /** Whether it comes from a file, which an earlier release with fewer rules may have written. */
  readonly isSaved?: boolean
}

/** A step in the making of a row that is part of a cycle. */
export interface Stage {
  /** Settles only the key, since other rows must name this one before it can be finished. */
  readonly isKeyOnly?: boolean
  /** An earlier version whose key and targets stay. */
  readonly kept?: Content
  /** When the row is created, once that is decided. */
  readonly createdAt?: number
}

/** What the rows of one build or write share, so that no search is made twice. */
export class Work {
  /** The targets that a field accepts, where it rejects most. */
  readonly accepted = new Map<Reference, Map<Outline, readonly Row[]>>()
  /** The rows that a bond leads to from each target. */
  readonly reached = new Map<Bond, Map<Row, ReadonlySet<Row>>>()
  private readonly lists = new WeakMap<ReadonlySet<Row>, readonly Row[]>()
  private readonly cursors = new Map<Group, Map<string, number>>()

  constructor(readonly store: Store) {}

  /** A set of rows in their order, to pick from. It is sorted again only if the set has grown or shrunk. */
  listOf(rows: ReadonlySet<Row>): readonly Row[] {
    let list = this.lists.get(rows)
    if (list?.length !== rows.size) this.lists.set(rows, (list = [...rows].sort((a, b) => a.index - b.index)))
    return list
  }

  /** Where each search for a free value of the group got to. */
  cursorsOf(group: Group): Map<string, number> {
    if (!this.cursors.has(group)) this.cursors.set(group, new Map())
    return this.cursors.get(group) as Map<string, number>
  }
}

/** The making of one row. */
export class Job {
  readonly table: Table
  readonly row: Row
  /** Whether the user has overrides for the row, of its own or of a factory. */
  readonly hasOverrides: boolean
  /** Counts the fresh starts. Each chooses other targets. */
  round = 0
  /** The unique values that have been tried already. */
  readonly tried: string[] = []
  /** The paths of the loose references for which no target will do. They are drawn as any other field is. */
  readonly released: string[] = []
  private forced: Map<string, Row> | undefined = undefined

  constructor(
    readonly work: Work,
    readonly request: RowRequest,
    /** The row as core first drew it, before it had references. It may lack the fields that they have no bearing on. */
    readonly draft: Plain,
    /** Whether the user's overrides decide the value at a path. */
    readonly isStated: (path: Path) => boolean,
    /** The values that every further draw is given. */
    public settled: readonly Edit[],
  ) {
    this.table = request.table
    this.row = request.row
    this.hasOverrides = request.overrides !== undefined || request.table.maker.hasDefaults
    this.keepTargets()
  }

  /** Settles a value, in place of all that was settled within it. */
  settle(edit: Edit): void {
    const isWithin = ({ path }: Edit): boolean => edit.path.every((key, i) => key === path[i])
    this.settled = [...this.settled.filter((other) => !isWithin(other)), edit]
  }

  settledAt(path: Path): Edit | undefined {
    return this.settled.find((edit) => pathText(edit.path) === pathText(path))
  }

  /** Takes the target of a spot out of the hands of chance. */
  force(path: Path, target: Row): void {
    ;(this.forced ??= new Map()).set(pathText(path), target)
  }

  forcedAt(path: Path): Row | undefined {
    return this.forced?.get(pathText(path))
  }

  /** Gives up the targets of those spots that are loose and not stated. Says whether there were any. */
  release(spots: readonly (Spot | undefined)[]): boolean {
    const paths = spots.flatMap((spot) =>
      spot?.reference.isLoose && !this.isStated(spot.path) ? [spot.path] : [],
    )
    this.released.push(...paths.map(pathText))
    return paths.length > 0
  }

  startAfresh(): void {
    this.round++
    this.forced = undefined
    this.keepTargets()
  }

  private keepTargets(): void {
    const links = this.request.stage?.kept?.links
    if (links) for (const { path, target } of links) this.force(path, target)
  }
}

/** A spot, the row that it is to name, and the value that does so. It is also the edit that puts the value there. */
export interface Choice extends Edit {
  readonly spot: Spot
  readonly target: Row
}
