import { isPlain } from '@mocksmith/core/adapter'
import type { KeptTable } from '../db/keeper'
import { attempting } from '../errors'
import { Store, type Write } from '../store/store'
import type { Content } from '../store/table'
import { clone } from '../values/clone'
import type { Plain } from '../values/paths'
import { Resource } from './read/resource'
import { planCreate, type Planned } from './rows/create'
import { planClear, planDelete } from './rows/delete'
import { firstFurtherParents, scopeFor } from './rows/named-parents'
import { parentKey } from './rows/ownership'
import { declaredPart, hiddenIn, keyTextIn, ONLY, pick, visiblePart, type Scope } from './rows/row'
import { Shelves, type Found } from './rows/shelves'
import { contentOf } from './rows/stock'
import { planPatch } from './rows/update'

/** One table of a contract, as `api.db` has it. */
export function keptTable(resource: Resource, shelvesOf: (store: Store) => Shelves): KeptTable {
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
      const further = firstFurtherParents(shelves, resource, scope, overrides)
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
