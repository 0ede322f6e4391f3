// A stored row holds copies of other rows, which are brought up to date as it is read.
import { isEqual, type Outline } from '@mocksmith/core/adapter'
import type { Plain } from '../../values/paths'
import { childListsOf, type ChildList } from '../read/children'
import { fieldNamed } from '../read/fields'
import { Resource } from '../read/resource'
import { fitted } from '../values/fit'
import { heldBy, isSaidIn, withTargets, type Spot } from './linking'
import { isChildOf } from './ownership'
import { declaredPart, fieldOf, hiddenIn, keyTextIn, withHidden, type Scope } from './row'
import { reachOf } from './scopes'
import { Shelves } from './shelves'
import { retotalled } from './totals'
import { shown } from './views'

/** Rows may hold each other without end. */
const FOLLOWED_DEPTH = 2
/** Among a row's hidden fields: the lists of children that were written for it, and so stay as they are. */
const WRITTEN = '$written'

/** A row with the records that it embeds, and the lists of its children, as they are now. */
export function current(
  shelves: Shelves,
  resource: Resource,
  scope: Scope,
  row: Plain,
  depth = FOLLOWED_DEPTH,
): Plain {
  if (depth === 0) return row
  const { stock, seeds } = shelves
  const lists = childListsOf(resource).filter(({ field }) => !writtenIn(row).includes(field))
  const links = resource.links.filter(
    ({ field, to, path }) =>
      field === undefined &&
      (stock.has(to) || childListsOf(to).length > 0) &&
      !lists.some((list) => list.field === path[0]),
  )
  const changedTarget = ({ link: { to }, link, value }: Spot): Plain | undefined => {
    const key = heldBy(link, value)?.text
    const theirs = key === undefined ? undefined : shelves.scopeOf(to, reachOf(resource, to, scope), key)
    const now = theirs && current(shelves, to, theirs, shelves.storedAt(to, theirs, key as string), depth - 1)
    return now && !seeds.isUntouched(now) ? now : undefined
  }
  const followed = links.length > 0 ? withTargets(seeds.drawer, resource, row, changedTarget, { links }) : row
  return lists.reduce((parent, list) => {
    const outline = resource.record.fields.get(list.field) as Outline
    const children = childrenOf(shelves, { resource, scope, row }, list, depth - 1).slice(0, outline.maxItems)
    const laid = { ...parent, [list.field]: children }
    const next =
      fieldNamed(list.item, 'price', 'unitPrice') && outline.accepts(children)
        ? retotalled(seeds.drawer, resource, laid, {})
        : laid
    return outline.accepts(children) &&
      (!resource.record.isRefined || resource.record.accepts(declaredPart(next, resource.record)))
      ? next
      : parent
  }, followed)
}

function childrenOf(
  shelves: Shelves,
  parent: { resource: Resource; scope: Scope; row: Plain },
  { to, item, held, owner }: ChildList,
  depth: number,
): unknown[] {
  const key = keyTextIn(parent.resource, parent.row)
  const scope = owner
    ? shelves.firstScope(to, reachOf(parent.resource, to, parent.scope))
    : [...parent.scope, key].slice(0, to.depth)
  const isChild = owner ? isChildOf({ owner, key, row: () => parent.row }) : () => true
  return shelves
    .open(to, scope)
    .rows.filter(({ content }) => isChild(content.input))
    .map(({ content: { input } }) =>
      held === undefined
        ? shown(shelves.seeds.drawer, to, current(shelves, to, scope, input, depth), item)
        : fitted(fieldOf(input, held), item),
    )
}

function writtenIn(row: Plain): string[] {
  return (hiddenIn(row)[WRITTEN] as string[] | undefined) ?? []
}

/** Notes the lists of children that a write has other items for than the row had. */
export function withWrittenLists(resource: Resource, row: Plain, said: Plain, before: Plain = {}): Plain {
  const isWritten = (field: string): boolean =>
    isSaidIn(said, field) && !isEqual(row[field], before[field] ?? [])
  const fields = childListsOf(resource)
    .map(({ field }) => field)
    .filter(isWritten)
  return fields.length > 0
    ? withHidden(row, { [WRITTEN]: [...new Set([...writtenIn(row), ...fields])] })
    : row
}
