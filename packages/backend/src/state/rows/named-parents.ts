// The parents of a row that is created through the db, where no path says which they are.
import { getOwn, isPlain, show } from '@mocksmith/core/adapter'
import { refusal } from '../../errors'
import { isEmpty, type Plain } from '../../values/paths'
import type { Owner } from '../read/owners'
import { Resource } from '../read/resource'
import { parentTextIn, type Parent } from './ownership'
import type { Scope } from './row'
import { Shelves } from './shelves'

/** The parents that the row names, and the first of each that it does not. */
export function scopeFor(shelves: Shelves, resource: Resource, row: unknown): Scope {
  const named = resource.parents.map((owner) => (isPlain(row) ? keyNamedBy(shelves, row, owner) : undefined))
  const prefix = named.slice(0, [...named, undefined].indexOf(undefined)) as string[]
  const namesLater = named.slice(prefix.length).some((text) => text !== undefined)
  const scope = shelves
    .scopes(resource, prefix, namesLater ? Infinity : 1)
    .find((each) => named.every((text, i) => text === undefined || text === each[i]))
  const isMissing = (parent: Resource | undefined, i: number): boolean =>
    scope
      ? parent !== undefined && !shelves.knows(parent, scope.slice(0, i), scope[i] as string)
      : i === resource.depth - 1
  const position = resource.parentTables.findIndex(isMissing)
  if (scope && position < 0) return scope
  const { field, to, step } = resource.parents[position] as Owner
  const value = getOwn(row, field)
  const which = isEmpty(value) ? '' : ` with the key ${show(value)}`
  throw refusal(
    'invalid',
    [field],
    `"${to?.name ?? step.name}" has no row${which}`,
    'Create the parent first.',
  )
}

/** A link may hold another field of the parent than its key. */
function keyNamedBy(shelves: Shelves, row: Plain, owner: Owner): string | undefined {
  const [text, field] = [parentTextIn(row, owner), owner.link?.field]
  const found =
    text !== undefined && owner.to && field !== undefined
      ? shelves.find(owner.to, [], text, field)
      : undefined
  return found?.row.content.key ?? text
}

/** The first of each further parent that the row neither names nor has a link for. */
export function firstFurtherParents(
  shelves: Shelves,
  resource: Resource,
  scope: Scope,
  row: unknown,
): Parent[] {
  return resource.dealtAmong.flatMap((owner) => {
    if (!owner.to || owner.link || getOwn(row, owner.field) !== undefined) return []
    const keys = shelves.keysIn(owner.to, shelves.firstScope(owner.to, scope))
    return keys.slice(0, 1).map((key) => shelves.parentOf(owner, scope, key))
  })
}
