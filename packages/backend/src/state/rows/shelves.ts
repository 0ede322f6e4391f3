import type { Layout } from '../../layout/layout'
import type { Changes, Store } from '../../store/store'
import { newRow, type Content, type Row, type Table } from '../../store/table'
import type { Plain } from '../../values/paths'
import { textOf } from '../../values/wire'
import { entry } from '../read/memo'
import type { Owner } from '../read/owners'
import type { Resource } from '../read/resource'
import type { Step } from '../read/tree'
import { heldBy, withTargets, type Spot } from './linking'
import type { Parent } from './ownership'
import { fieldOf, keyTextIn, shelfName, type Scope } from './row'
import { firstOf, scopesOf, type KeySource } from './scopes'
import { MAX_SEARCHED, ONLY, reachOf, type Seeds } from './seeds'

/** A row, and where it is kept. */
export interface Found {
  readonly resource: Resource
  readonly scope: Scope
  readonly shelf: Table
  readonly row: Row
}

/** The table of what no row can tell: who is signed in, and which keys must not be made on first use. */
export const NOTES = '$notes'
const FOLLOWED_DEPTH = 2

export function contentOf(input: Plain, key: string): Content {
  return { input, output: input, key, links: [], strays: [], marks: [], createdAt: undefined }
}

export function keyTextFor(resource: Resource, row: Plain): string {
  return resource.isSingle ? ONLY : keyTextIn(resource, row)
}

/** The rows of a contract as they are now in one store. A shelf is filled when it is first opened. */
export class Shelves implements KeySource {
  private readonly byName = new Map<string, Table>()
  private readonly scopesByTable = new Map<string, Scope[]>()

  constructor(
    readonly store: Store,
    readonly seeds: Seeds,
  ) {
    for (const table of store.tables.values()) this.index(table)
  }

  keysIn(resource: Resource, scope: Scope): readonly string[] {
    const shelf = this.made(resource, scope)
    if (shelf) return shelf.rows.map(({ content }) => content.key)
    return this.startsEmpty(resource, scope) ? [] : this.seeds.keysIn(resource, scope)
  }

  sampleFor(step: Step): string {
    return this.seeds.sampleFor(step)
  }

  made(resource: Resource, scope: Scope): Table | undefined {
    return this.byName.get(shelfName(resource, scope))
  }

  /** The names of the tables that have a shelf. */
  get used(): string[] {
    return [...this.scopesByTable.keys()].filter((name) => name !== NOTES)
  }

  open(resource: Resource, scope: Scope): Table {
    const made = this.made(resource, scope)
    return (
      made ??
      this.stock(resource, scope, this.startsEmpty(resource, scope) ? [] : this.seeds.rowsIn(resource, scope))
    )
  }

  /** Gives a shelf its first rows, which is no write. */
  stock(resource: Resource, scope: Scope, rows: readonly Plain[]): Table {
    const shelf = this.add(shelfName(resource, scope), resource.key.field)
    for (const row of rows) place(shelf, contentOf(row, keyTextFor(resource, row)))
    return shelf
  }

  /** The scopes that start with `prefix`: those of the parents that there are, then any others that were used. */
  scopes(resource: Resource, prefix: Scope, most = Infinity): Scope[] {
    if (prefix.length >= resource.depth) return [prefix.slice(0, resource.depth)]
    const all = [...firstOf(scopesOf(this, resource, prefix), most), ...this.usedScopes(resource, prefix)]
    return [...new Map(all.map((scope) => [shelfName(resource, scope), scope])).values()]
  }

  usedScopes({ name }: Resource, prefix: Scope): Scope[] {
    return (this.scopesByTable.get(name) ?? []).filter((scope) =>
      prefix.every((text, i) => text === scope[i]),
    )
  }

  /** The scope in which a key names a row, without making any. */
  scopeOf(resource: Resource, prefix: Scope, key: string): Scope | undefined {
    const has = (scope: Scope): boolean => {
      const shelf = this.made(resource, scope)
      return shelf ? shelf.find(key) !== undefined : this.keysIn(resource, scope).includes(key)
    }
    if (prefix.length >= resource.depth) return [prefix.slice(0, resource.depth)].find(has)
    return (
      this.usedScopes(resource, prefix).find(has) ?? this.scopes(resource, prefix, MAX_SEARCHED).find(has)
    )
  }

  /** The row that has this text in its key, or in another field. */
  find(resource: Resource, prefix: Scope, text: string, field = resource.key.field): Found | undefined {
    const isKey = field === resource.key.field
    const scopes = isKey
      ? [this.scopeOf(resource, prefix, text)]
      : this.scopes(resource, prefix, MAX_SEARCHED)
    for (const scope of scopes.filter((each) => each !== undefined)) {
      const shelf = this.open(resource, scope)
      const row = isKey
        ? shelf.find(text)
        : shelf.rows.find(({ content }) => textOf(fieldOf(content.input, field)) === text)
      if (row) return { resource, scope, shelf, row }
    }
    return undefined
  }

  /** Whether a key that names no row yet gets one on first use. */
  wouldMake(resource: Resource, prefix: Scope, key: string): boolean {
    return (
      resource.isOpen &&
      !this.note(resource.name) &&
      !this.note(noteName(resource, this.firstScope(resource, prefix), key))
    )
  }

  /** As `find`, but makes the row where `wouldMake` says so. */
  findOrMake(resource: Resource, prefix: Scope, key: string): Found | undefined {
    const found = this.find(resource, prefix, key)
    if (found || !this.wouldMake(resource, prefix, key)) return found
    const scope = this.firstScope(resource, prefix)
    const shelf = this.open(resource, scope)
    return {
      resource,
      scope,
      shelf,
      row: place(shelf, contentOf(this.seeds.rowFor(resource, scope, key), key)),
    }
  }

  firstScope(resource: Resource, prefix: Scope): Scope {
    return (
      this.scopes(resource, prefix, 1)[0] ??
      resource.parents.map(({ step }, i) => prefix[i] ?? this.sampleFor(step))
    )
  }

  /** The row that a key names, without filling its shelf for it. */
  rowOf(resource: Resource, prefix: Scope, key: string): Plain | undefined {
    const known = this.scopeOf(resource, prefix, key)
    const scope =
      known ?? (this.wouldMake(resource, prefix, key) ? this.firstScope(resource, prefix) : undefined)
    const row = scope && this.made(resource, scope)?.find(key)
    return row ? this.current({ resource, scope, row }) : scope && this.seeds.rowFor(resource, scope, key)
  }

  parentOf(owner: Owner, prefix: Scope, key: string): Parent {
    return { owner, key, row: () => owner.to && this.rowOf(owner.to, prefix, key) }
  }

  /** A row with the records that it embeds as they are now. */
  current({ resource, scope, row }: Omit<Found, 'shelf'>, depth = FOLLOWED_DEPTH): Plain {
    const embedded = resource.links.filter(
      ({ field, to }) => field === undefined && this.scopesByTable.has(to.name),
    )
    if (depth === 0 || embedded.length === 0) return row.content.input
    const changedTarget = ({ link, value }: Spot): Plain | undefined => {
      const key = heldBy(link, value)?.text
      for (const theirs of key === undefined
        ? []
        : this.usedScopes(link.to, reachOf(resource, link.to, scope))) {
        const target = this.made(link.to, theirs)?.find(key as string)
        const now = target && this.current({ resource: link.to, scope: theirs, row: target }, depth - 1)
        if (now) return this.seeds.isUntouched(now) ? undefined : now
      }
      return undefined
    }
    return withTargets(this.seeds.drawer, resource, row.content.input, changedTarget, embedded)
  }

  note(name: string): string | undefined {
    return this.byName.get(NOTES)?.find(name)?.content.input.is as string | undefined
  }

  /** Adds a note to a write, or with `undefined` takes it away. */
  setNote(changes: Changes, name: string, is: string | undefined): void {
    if (this.note(name) === is) return
    const table = this.notes()
    const row = table.find(name) ?? newRow(table.nextIndex + changes.size)
    changes.set(row, { table, content: is === undefined ? undefined : contentOf({ name, is }, name) })
  }

  notes(): Table {
    return this.byName.get(NOTES) ?? this.add(NOTES, 'name')
  }

  /** A table that was cleared has no rows, and nor has a parent that a client made. */
  private startsEmpty(resource: Resource, scope: Scope): boolean {
    if (resource.isSingle) return false
    const isNew = ({ to }: Owner, i: number): boolean => {
      const [prefix, key] = [scope.slice(0, i), scope[i] as string]
      const theirs = to && this.scopeOf(to, prefix, key)
      if (!to || !theirs) return to !== undefined && !this.wouldMake(to, prefix, key)
      return to.isOpen
        ? this.note(noteName(to, theirs, key)) !== undefined
        : !this.seeds.keysIn(to, theirs).includes(key)
    }
    return this.note(resource.name) !== undefined || resource.parents.some(isNew)
  }

  private add(name: string, key: string): Table {
    return this.index(this.store.add(layoutOf(name, key), undefined as never))
  }

  private index(table: Table): Table {
    const [name = '', ...scope] = table.layout.name.split('/')
    this.byName.set(table.layout.name, table)
    entry(this.scopesByTable, name, (): Scope[] => []).push(scope.map(decodeURIComponent))
    return table
  }
}

export function noteName(resource: Resource, scope: Scope, key: string): string {
  return shelfName(resource, [...scope, key])
}

/** Puts a row on a shelf as if it had always been there. */
export function place(shelf: Table, content: Content): Row {
  const row = { index: shelf.nextIndex++, content }
  shelf.rows.push(row)
  shelf.enter(row)
  return row
}

/** A shelf has no unique groups and no references for the store to keep up. Its rows are made elsewhere. */
function layoutOf(name: string, key: string): Layout {
  return { name, key: [key], groups: [], references: [] } as unknown as Layout
}
