import { memoized } from '@mocksmith/core/adapter'
import type { Keeper, KeptTable } from '../db/keeper'
import { clockOf } from '../db/options'
import { Store } from '../store/store'
import type { DbOptions } from '../types/db'
import type { TableInfo } from '../types/table-info'
import { keptTable } from './kept-table'
import type { Catalog } from './read/catalog'
import { EACH } from './read/links'
import type { Resource } from './read/resource'
import { restore } from './rows/restore'
import { Seeds } from './rows/seeds'
import { Shelves } from './rows/shelves'
import { Drawer } from './values/drawer'

/** The tables of a contract as a db has them. */
export class ContractKeeper implements Keeper {
  readonly isLazy = true
  readonly layouts = []
  readonly drawer: Drawer
  readonly shelvesOf: (store: Store) => Shelves
  private readonly now: (() => number) | undefined

  constructor(
    readonly catalog: Catalog,
    { now, ...options }: DbOptions,
  ) {
    this.drawer = new Drawer(options)
    this.now = clockOf(now)
    const seeds = new Seeds(this.drawer)
    this.shelvesOf = memoized((store) => new Shelves(store, seeds))
  }

  names(): string[] {
    return this.catalog.all().map(({ name }) => name)
  }

  table(name: string): KeptTable | undefined {
    const resource = this.catalog.named(name)
    return resource?.name === name ? keptTable(resource, this.shelvesOf) : undefined
  }

  build(): Store {
    return new Store(new Map(), this.drawer.refDate, this.now)
  }

  restored(store: Store, data: unknown): Store {
    return restore(this.shelvesOf(store.blank()), this.catalog, data)
  }

  describe(store: Store): Omit<TableInfo, 'rows'>[] {
    const shelves = this.shelvesOf(store)
    const ordered = new Set<Resource>()
    const entered = new Set<Resource>()
    const visit = (resource: Resource): void => {
      if (entered.has(resource)) return
      entered.add(resource)
      for (const { to } of [...resource.parents, ...resource.links]) if (to) visit(to)
      ordered.add(resource)
    }
    this.catalog.all().forEach(visit)
    return [...ordered].map((resource) => infoOf(shelves, resource))
  }

  with(options: DbOptions): Keeper {
    return new ContractKeeper(this.catalog, options)
  }
}

function infoOf(shelves: Shelves, resource: Resource): Omit<TableInfo, 'rows'> {
  const { name, record, key, links, isSingle } = resource
  return {
    name,
    schema: record.schema,
    key: isSingle ? [] : [key.field],
    unique: [],
    references: links.map(({ text, to, path, field, outline }) => ({
      ...{ path: text, table: to.name, list: path.includes(EACH), embedded: field === undefined },
      ...{ optional: outline.optional || outline.nullable, loose: true as const },
    })),
    unmatched: [],
    get count() {
      return shelves
        .scopes(resource, [])
        .reduce((sum, scope) => sum + shelves.keysIn(resource, scope).length, 0)
    },
  }
}
