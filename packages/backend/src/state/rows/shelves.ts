import type { Changes, Store } from '../../store/store'
import { newRow, type Row, type Table } from '../../store/table'
import type { Plain } from '../../values/paths'
import { textOf } from '../../values/wire'
import { entry } from '../read/memo'
import type { Owner } from '../read/owners'
import type { Resource } from '../read/resource'
import type { Step } from '../read/tree'
import { current } from './current'
import type { LookUp } from './named-target'
import type { Parent } from './ownership'
import { fieldOf, noteName, shelfName, type Scope } from './row'
import { firstOf, MAX_SEARCHED, reachOf, scopesOf, type KeySource } from './scopes'
import type { Seeds } from './seeds'
import { contentOf, NOTES, place, PROVIDED, Stock } from './stock'

/** A row, and where it is kept. */
export interface Found {
  readonly resource: Resource
  readonly scope: Scope
  readonly shelf: Table
  readonly row: Row
}

/** Of the keys that were only read, the db lists this many for each table. The others give the same row again. */
const MAX_MET = 1000

/** The rows of a contract as they are now in one store: what it holds, and beneath that the generated ones. */
export class Shelves implements KeySource {
  readonly stock: Stock
  /** The keys that got a row on first use, which is not on a shelf yet. */
  private readonly met = new Map<Resource, Map<string, readonly [Scope, string]>>()

  constructor(
    readonly store: Store,
    readonly seeds: Seeds,
  ) {
    this.stock = new Stock(store)
  }

  keysIn(resource: Resource, scope: Scope): readonly string[] {
    const shelf = this.stock.shelf(resource, scope)
    if (shelf) return shelf.rows.map(({ content }) => content.key)
    return this.startsEmpty(resource, scope) ? [] : this.seeds.batches.keysIn(resource, scope)
  }

  sampleFor(step: Step): string {
    return this.seeds.batches.sampleFor(step)
  }

  /** A shelf, which is filled if this is its first use. */
  open(resource: Resource, scope: Scope): Table {
    const { stock, seeds } = this
    const firstRows = (): Plain[] =>
      this.startsEmpty(resource, scope) ? [] : seeds.rowsOf(seeds.batches.first(resource, scope))
    return stock.shelf(resource, scope) ?? stock.addGenerated(resource, scope, firstRows())
  }

  /** The scopes that start with `prefix`: those of the parents that there are, then any others that were used. */
  scopes(resource: Resource, prefix: Scope, most = Infinity): Scope[] {
    if (prefix.length >= resource.depth) return [prefix.slice(0, resource.depth)]
    const all = [...firstOf(scopesOf(this, resource, prefix), most), ...this.stock.scopes(resource, prefix)]
    return [...new Map(all.map((scope) => [shelfName(resource, scope), scope])).values()]
  }

  firstScope(resource: Resource, prefix: Scope): Scope {
    const { parameters } = resource.home.step
    return (
      this.scopes(resource, prefix, 1)[0] ?? parameters.map((step, i) => prefix[i] ?? this.sampleFor(step))
    )
  }

  /** The scope in which a key names a row already. No row is made to find that out. */
  scopeOf(resource: Resource, prefix: Scope, key: string): Scope | undefined {
    const has = (scope: Scope): boolean => {
      const shelf = this.stock.shelf(resource, scope)
      return shelf ? shelf.find(key) !== undefined : this.keysIn(resource, scope).includes(key)
    }
    if (prefix.length >= resource.depth) return [prefix.slice(0, resource.depth)].find(has)
    return (
      this.stock.scopes(resource, prefix).find(has) ?? this.scopes(resource, prefix, MAX_SEARCHED).find(has)
    )
  }

  /** Whether a key names a row, or would get one on first use. */
  knows(resource: Resource, prefix: Scope, key: string): boolean {
    return this.wouldMake(resource, prefix, key) || this.scopeOf(resource, prefix, key) !== undefined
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

  /** As `find`, for a write. A key that gets a row on first use has it put on its shelf. */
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

  /** The row that a key names, for a read. No other row is made for it. */
  rowOf(resource: Resource, prefix: Scope, key: string): Plain | undefined {
    const known = this.scopeOf(resource, prefix, key)
    if (!known && !this.wouldMake(resource, prefix, key)) return undefined
    const scope = known ?? this.firstScope(resource, prefix)
    const met = entry(this.met, resource, () => new Map())
    if (!known && met.size < MAX_MET) met.set(noteName(resource, scope, key), [scope, key])
    return current(this, resource, scope, this.storedAt(resource, scope, key))
  }

  /** The row of a key that has one, as it was last written or else generated. */
  storedAt(resource: Resource, scope: Scope, key: string): Plain {
    return (
      this.stock.shelf(resource, scope)?.find(key)?.content.input ?? this.seeds.rowFor(resource, scope, key)
    )
  }

  /** Puts the rows that were made for a read on their shelves, so that the db has them. */
  settle(resource: Resource): void {
    for (const [scope, key] of this.met.get(resource)?.values() ?? []) this.findOrMake(resource, scope, key)
    this.met.delete(resource)
  }

  parentOf(owner: Owner, prefix: Scope, key: string): Parent {
    return { owner, key, row: () => owner.to && this.rowOf(owner.to, prefix, key) }
  }

  /** Finds the targets of the links of a row in this scope. */
  lookUpFrom(resource: Resource, scope: Scope): LookUp {
    return (to, field, text) => {
      const prefix = reachOf(resource, to, scope)
      if (field === to.key.field) return this.rowOf(to, prefix, text)
      const found = this.find(to, prefix, text, field)
      return found && this.rowIn(found)
    }
  }

  rowIn({ resource, scope, row }: Omit<Found, 'shelf'>): Plain {
    return current(this, resource, scope, row.content.input)
  }

  note(name: string): string | undefined {
    return this.stock.named(NOTES)?.find(name)?.content.input.is as string | undefined
  }

  /** Adds a note to a write, or with `undefined` takes it away. */
  setNote(changes: Changes, name: string, is: string | undefined): void {
    if (this.note(name) === is) return
    const table = this.stock.notes()
    const row = table.find(name) ?? newRow(table.nextIndex + changes.size)
    changes.set(row, { table, content: is === undefined ? undefined : contentOf({ name, is }, name) })
  }

  /** Whether a client made the row of this key, which so has no generated children. */
  isCreated(resource: Resource, prefix: Scope, key: string): boolean {
    if (resource.isOpen) return !this.wouldMake(resource, prefix, key)
    const scope = this.scopeOf(resource, prefix, key)
    const note = scope && this.note(noteName(resource, scope, key))
    return note ? note !== PROVIDED : !scope || !this.seeds.batches.keysIn(resource, scope).includes(key)
  }

  private wouldMake(resource: Resource, prefix: Scope, key: string): boolean {
    if (!resource.isOpen) return false
    if (!this.stock.named(NOTES)) return true
    return (
      !this.note(resource.name) &&
      !this.note(
        noteName(resource, this.scopeOf(resource, prefix, key) ?? this.firstScope(resource, prefix), key),
      )
    )
  }

  private startsEmpty(resource: Resource, scope: Scope): boolean {
    const isNew = (parent: Resource | undefined, i: number): boolean =>
      parent !== undefined && this.isCreated(parent, scope.slice(0, i), scope[i] as string)
    return this.note(resource.name) !== undefined || (!resource.isSingle && resource.parentTables.some(isNew))
  }
}
