import { getOwn, isPlain, show } from '@mocksmith/core/adapter'
import { badOption, refusal } from '../../errors'
import type { Plain } from '../../values/paths'
import { takenBy } from '../read/bodies'
import { viewIn } from '../read/envelopes'
import type { Owner } from '../read/owners'
import type { Resource } from '../read/resource'
import { parentTextIn } from './ownership'
import { pick, type Scope } from './row'
import type { Shelves } from './shelves'

/** What a user wrote for a row, by where it is stored. */
export interface StatedParts {
  /** Overrides for the record. An unknown key stays in them, to be reported. */
  readonly own: unknown
  /** Fields that only a summary or a request has, such as a password. */
  readonly others: Plain
  readonly hidden: Plain
}

export function statedParts(resource: Resource, stated: unknown): StatedParts {
  if (!isPlain(stated) || getOwn(stated, '~mocksmith')) return { own: stated, others: {}, hidden: {} }
  const { record, key, parents, dealtAmong, otherViews, collections } = resource
  const hiddenFields = [key.field, ...dealtAmong.map(({ field }) => field)].filter(
    (field) => !record.fields.has(field),
  )
  const isInScope = (name: string): boolean =>
    parents.some(({ field, isHidden }) => isHidden && field === name)
  const unknown = Object.keys(stated).filter(
    (name) => !record.fields.has(name) && !hiddenFields.includes(name) && !isInScope(name),
  )
  const bodies = unknown.length > 0 ? [...collections.map(({ create }) => create), ...resource.signUps] : []
  const views = [...otherViews, ...bodies.flatMap((each) => viewIn(takenBy(each), record)?.outline ?? [])]
  const others = unknown.filter((name) => {
    const fields = views.flatMap((view) => view.fields.get(name) ?? [])
    const value = getOwn(stated, name)
    if (fields.length === 0 || fields.some((field) => field.accepts(value))) return fields.length > 0
    throw refusal(
      'invalid',
      [name],
      `${show(value)} is rejected: ${fields[0]?.parse(value).faults?.[0]?.message}`,
    )
  })
  const isElsewhere = (name: string): boolean =>
    others.includes(name) || hiddenFields.includes(name) || isInScope(name)
  return {
    own: Object.keys(stated).some(isElsewhere) ? pick(stated, (name) => !isElsewhere(name)) : stated,
    others: pick(stated, (name) => others.includes(name)),
    hidden: pick(stated, (name) => hiddenFields.includes(name)),
  }
}

/** A stated row that names its parent is for that parent alone. */
export function isStatedFor({ parents }: Resource, scope: Scope, row: unknown): boolean {
  const isByKey = ({ link, to }: Owner): boolean => link?.field === undefined || link.field === to?.key.field
  const isOwn = (owner: Owner, i: number): boolean =>
    !isByKey(owner) ||
    typeof getOwn(row, owner.field) === 'function' ||
    (parentTextIn(row as Plain, owner) ?? scope[i]) === scope[i]
  return !isPlain(row) || parents.every(isOwn)
}

/** Makes each of the option `rows` once, which throws if it is wrong. */
export function expectStatedRows(shelves: Shelves, resource: Resource): void {
  const { name, options, parents } = resource
  for (const [position, row] of (options.rows ?? []).entries()) {
    const named = parents.map((owner) => (isPlain(row) ? parentTextIn(row, owner) : undefined))
    const isAnywhere = named.every((text) => text === undefined)
    const first = shelves.firstScope(resource, [])
    const scopes = isAnywhere ? [first] : shelves.scopes(resource, [])
    const isMadeOnUse = parents.every(({ to }, i) => named[i] === undefined || !to || to.isOpen)
    const scope =
      scopes.find((each) => isStatedFor(resource, each, row)) ??
      (isMadeOnUse ? first.map((text, i) => named[i] ?? text) : undefined)
    if (!scope)
      throw badOption(
        `Row ${position + 1} of the table "${name}" names a parent that does not exist: ${show(named.findLast((text) => text !== undefined))}.`,
      )
    shelves.seeds.expectStated(resource, scope)
  }
}
