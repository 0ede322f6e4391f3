import { getOwn, isPlain, show } from '@mocksmith/core/adapter'
import type { Keeper, KeptTable } from '../db/keeper'
import { clockOf } from '../db/options'
import { attempting, refusal } from '../errors'
import { Store, type Write } from '../store/store'
import type { Content } from '../store/table'
import type { DbOptions } from '../types/db'
import type { TableInfo } from '../types/table-info'
import { clone } from '../values/clone'
import { isEmpty, type Plain } from '../values/paths'
import type { Catalog } from './read/catalog'
import { EACH } from './read/links'
import { once } from './read/memo'
import type { Resource } from './read/resource'
import { planCreate, type Planned } from './rows/create'
import { parentKey, parentTextIn, type Parent } from './rows/ownership'
import { restore } from './rows/restore'
import { declaredPart, hiddenIn, keyTextIn, ONLY, pick, visiblePart, type Scope } from './rows/row'
import { Seeds } from './rows/seeds'
import { Shelves, type Found } from './rows/shelves'
import { contentOf } from './rows/stock'
import { planClear, planDelete, planPatch } from './rows/update'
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
    this.shelvesOf = once((store) => new Shelves(store, seeds))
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

function keptTable(resource: Resource, shelvesOf: (store: Store) => Shelves): KeptTable {
  const { name, record, key, isSingle } = resource
  const find = (store: Store, text: string): Found | undefined => {
    const shelves = shelvesOf(store)
    shelves.settle(resource)
    // A key may follow those of its parents, as in `7/12`. The one record beneath a parent has only theirs.
    const parts = text === ONLY ? [] : text.split('/')
    if (isSingle) return shelves.find(resource, parts, ONLY)
    const scope = parts.slice(0, resource.depth)
    const beneath =
      scope.length > 0 && parts.length > scope.length
        ? shelves.find(resource, scope, parts.slice(scope.length).join('/'))
        : undefined
    return beneath ?? shelves.find(resource, [], text)
  }
  const write = (task: string, scope: Scope, plan: () => Planned): Write => {
    const { changes, row } = attempting(() => task, plan)
    return { changes, content: handedOut(resource, scope, row) }
  }
  const edit = (
    store: Store,
    text: string,
    verb: string,
    plan: (shelves: Shelves, found: Found) => Planned,
  ): Write => {
    const found = find(store, text) as Found
    return write(`${verb} row ${text} of "${name}"`, found.scope, () => plan(shelvesOf(store), found))
  }
  return {
    name,
    key: [key.field],
    outline: record,
    contents(store) {
      const shelves = shelvesOf(store)
      shelves.settle(resource)
      return shelves
        .scopes(resource, [])
        .flatMap((scope) =>
          shelves
            .open(resource, scope)
            .rows.map((row) => handedOut(resource, scope, shelves.rowIn({ resource, scope, row }))),
        )
    },
    find(store, text) {
      const found = find(store, text)
      return found && handedOut(resource, found.scope, shelvesOf(store).rowIn(found))
    },
    create(store, overrides) {
      const shelves = shelvesOf(store)
      const task = `create a row in "${name}"`
      const scope = attempting(
        () => task,
        () => scopeFor(shelves, resource, overrides),
      )
      const further = furtherParents(shelves, resource, scope, overrides)
      return write(task, scope, () =>
        planCreate(shelves, { resource, scope, further, overrides: clone(overrides) }),
      )
    },
    update: (store, text, patch) =>
      edit(store, text, 'update', (shelves, found) => planPatch(shelves, found, patch)),
    delete: (store, text) => edit(store, text, 'delete', planDelete),
    clear: (store) => ({ changes: planClear(shelvesOf(store), resource), content: undefined }),
  }
}

/** The parents that a new row names, and the first of each that it does not. */
export function scopeFor(shelves: Shelves, resource: Resource, row: unknown): Scope {
  const named = resource.parents.map((owner) => {
    const text = isPlain(row) ? parentTextIn(row, owner) : undefined
    const field = owner.link?.field
    return text !== undefined && owner.to && field !== undefined
      ? (shelves.find(owner.to, [], text, field)?.row.content.key ?? text)
      : text
  })
  const fits = (scope: Scope): boolean => named.every((text, i) => text === undefined || text === scope[i])
  const firstUnnamed = named.indexOf(undefined)
  const prefix = named.slice(0, firstUnnamed < 0 ? undefined : firstUnnamed) as string[]
  const scope = shelves
    .scopes(resource, prefix, named.slice(prefix.length).some((text) => text !== undefined) ? Infinity : 1)
    .find(fits)
  const missing = resource.parents.find(({ to }, i) => {
    const [above, text] = [scope?.slice(0, i) ?? [], scope?.[i]]
    return text === undefined
      ? named[i] !== undefined || i === named.length - 1
      : to && !shelves.knows(to, above, text)
  })
  if (scope && !missing) return scope
  const value = getOwn(row, missing?.field ?? '')
  throw refusal(
    'invalid',
    [missing?.field ?? ''],
    `"${missing?.to?.name}" has no row${isEmpty(value) ? '' : ` with the key ${show(value)}`}`,
    'Create the parent first.',
  )
}

function furtherParents(shelves: Shelves, resource: Resource, scope: Scope, row: unknown): Parent[] {
  return resource.dealtAmong.flatMap((owner) => {
    const key =
      !owner.link && !(isPlain(row) && Object.hasOwn(row, owner.field)) && owner.to
        ? shelves.keysIn(owner.to, shelves.firstScope(owner.to, scope))[0]
        : undefined
    return key === undefined ? [] : [shelves.parentOf(owner, scope, key)]
  })
}

/** A row as the db gives it out. The keys that its record has no field for can be read, but are not listed. */
function handedOut(resource: Resource, scope: Scope, row: Plain): Content {
  const { record, parents } = resource
  const own = declaredPart(row, record)
  const parsed = record.parse(own).output ?? own
  const output = isPlain(parsed)
    ? { ...parsed, ...pick(visiblePart(row), (field) => !Object.hasOwn(own, field)) }
    : parsed
  const above = parents.flatMap((owner, i) =>
    owner.isHidden ? [[owner.field, parentKey({ owner, key: scope[i] as string })] as const] : [],
  )
  for (const [field, value] of isPlain(output) ? [...above, ...Object.entries(hiddenIn(row))] : [])
    if (!Object.hasOwn(output as Plain, field)) Object.defineProperty(output, field, { value })
  return { ...contentOf(own, keyTextIn(resource, row)), output }
}
