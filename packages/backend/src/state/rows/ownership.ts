// How a row says which parents are its own.
import { isPlain } from '@mocksmith/core/adapter'
import { isEmpty, type Plain } from '../../values/paths'
import { textOf } from '../../values/wire'
import type { Owner } from '../read/owners'
import type { Resource } from '../read/resource'
import { fitted, NO_FIT } from '../values/fit'
import { keyFrom } from './keys'
import { heldBy, type Spot } from './linking'
import { fieldOf } from './row'

/** One parent of a row. */
export interface Parent {
  readonly owner: Owner
  readonly key: string
  /** Its row, which may be dear to make. */
  readonly row: () => Plain | undefined
}

export function parentKey({ owner: { to }, key }: Pick<Parent, 'owner' | 'key'>): unknown {
  return to ? keyFrom(to, key) : key
}

/** What the record is told of its parents before it is drawn. A link is filled in afterwards. */
export function parentFields({ record }: Resource, parents: readonly Parent[]): Plain {
  const entries = parents.flatMap((parent) => {
    const { field, link, to } = parent.owner
    const outline = record.fields.get(field)
    const value =
      outline && (!link || link.field === to?.key.field) ? fitted(parentKey(parent), outline) : NO_FIT
    return value === NO_FIT ? [] : [[field, value] as const]
  })
  return Object.fromEntries(entries)
}

/** The keys of the parents that neither a field nor the row's shelf tells. */
export function hiddenParents({ depth }: Resource, parents: readonly Parent[]): Plain {
  const hidden = parents.filter(({ owner }) => owner.isHidden && owner.step.parameters.length > depth)
  return Object.fromEntries(hidden.map((parent) => [parent.owner.field, parentKey(parent)]))
}

/** The parent that a spot must name, if any. */
export function parentAt({ link }: Spot, parents: readonly Parent[]): Plain | undefined {
  const parent = parents.find(({ owner }) => owner.link?.role === link.role && owner.to === link.to)
  return parent && (parent.row() ?? { [link.to.key.field]: parentKey(parent) })
}

/** The text by which the row names its parent, which for a link may be another field than the key. */
export function parentTextIn(row: Plain, { field, link }: Owner): string | undefined {
  const value = fieldOf(row, field)
  if (link) return heldBy(link, value)?.text
  return isEmpty(value) || isPlain(value) ? undefined : textOf(value)
}

export function isChildOf(parent: Parent): (row: Plain) => boolean {
  const { link, to } = parent.owner
  const theirs =
    link?.field !== undefined && link.field !== to?.key.field ? parent.row()?.[link.field] : undefined
  const text = theirs === undefined ? parent.key : textOf(theirs)
  return (row) => parentTextIn(row, parent.owner) === text
}
