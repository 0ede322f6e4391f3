// The lists in a record that are its own children, such as an owner's `pets`.
import type { Outline } from '@mocksmith/core/adapter'
import { memoized } from '@mocksmith/core/adapter'
import { areAlike, hasFields, holdsScalar } from './fields'
import { EACH, relationOf } from './links'
import type { Owner } from './owners'
import { Resource } from './resource'
import { noun } from './words'

export interface ChildList {
  readonly field: string
  readonly item: Outline
  readonly to: Resource
  /** The field of each child that it holds. `undefined` where it holds their records. */
  readonly held: string | undefined
  /** How a child names its parent, unless it lies on the parent's own shelf. */
  readonly owner: Owner | undefined
}

export const childListsOf = memoized((resource: Resource): ChildList[] =>
  [...resource.record.fields].flatMap(([field, { item }]) => {
    const isStated =
      resource.options.refs?.[field] === false || resource.options.refs?.[field + EACH] === false
    return (
      (item && !isStated && (beneathItsPath(resource, field, item) ?? namingItBack(resource, field))) || []
    )
  }),
)

function beneathItsPath(resource: Resource, field: string, item: Outline): ChildList | undefined {
  const { catalog, home, depth } = resource
  const step = [...((resource.isSingle ? home.step : home.step.item)?.words.values() ?? [])].find(
    ({ name }) => noun(name) === relationOf(field),
  )
  const to = catalog.resourceAt(step)
  if (!to || to.isSingle || to.count === 0) return undefined
  const isId = relationOf(field) !== noun(field) && holdsScalar(item)
  if (!isId && !(hasFields(item) && areAlike(item, to.record))) return undefined
  const owner = to.dealtAmong.find((each) => each.step === home.step.item)
  const isOnOwnShelf = resource.isSingle
    ? to.depth === depth
    : to.depth === depth + 1 && to.parentTables[depth] === resource
  return owner || isOnOwnShelf ? { field, item, to, held: isId ? to.key.field : undefined, owner } : undefined
}

function namingItBack(resource: Resource, field: string): ChildList | undefined {
  const own = resource.links.find(({ path }) => path[0] === field && path.length === 2)
  if (!own || own.to.depth > resource.depth || own.role !== noun(own.to.home.thing)) return undefined
  const link = own.to.links.find(({ to, path }) => to === resource && path.length === 1)
  const owner = link && { step: resource.home.step, to: resource, field: link.text, isHidden: false, link }
  return owner && { field, item: own.outline, to: own.to, held: own.field, owner }
}
