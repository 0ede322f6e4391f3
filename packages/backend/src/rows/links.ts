import { getOwn, isEqual, isPlain, show } from '@mocksmith/core/adapter'
import { refusal } from '../errors'
import type { Reference } from '../layout/layout'
import { spotsOf, type Spot } from '../layout/spots'
import type { Store } from '../store/store'
import type { Link, Links, Row, Stray, Table } from '../store/table'
import { isEmpty, pathText, type Path } from '../values/paths'
import { textOf } from '../values/wire'
import { NO_FIT, valueNaming } from './fit'

/** Shared by the many rows that have none. */
const NO_STRAYS: readonly Stray[] = []

/** The row that holds a spot, as it is about to be stored. */
export interface Holding {
  readonly store: Store
  readonly table: Table
  readonly row: Row
  readonly input: unknown
}

/** The text of the key that a spot holds. `undefined` for an embedded object that has none. */
export function keyIn({ store }: Holding, { reference, value, outline }: Spot): string | undefined {
  if (!isPlain(value)) {
    // A field that coerces may hold '01' for the key 1.
    const isCoerced = typeof value === 'string' && !outline.types.has('string') && !outline.types.has('any')
    return textOf((isCoerced ? outline.parse(value).output : undefined) ?? value)
  }
  const hasKey = reference.to.key.every((field) => !isEmpty(getOwn(value, field)))
  return hasKey ? store.table(reference.to).keyOf(value) : undefined
}

export function rowWithKey(
  { store, table, row, input }: Holding,
  { to }: Reference,
  key: string,
): Row | undefined {
  if (to !== table.layout) return store.table(to).find(key)
  if (key === table.keyOf(input)) return row
  const found = table.find(key)
  return found === row && key === row.content.key ? undefined : found
}

/** Whether the parts of an embedded object that count are what `target` would put there. */
export function agrees(spot: Spot, target: Row, counts: (path: Path) => boolean): boolean {
  if (!target.content) return true
  const isSame = (own: unknown, theirs: unknown, path: Path): boolean =>
    isPlain(own) && isPlain(theirs)
      ? Object.keys(own).every((key) => isSame(own[key], getOwn(theirs, key), [...path, key]))
      : !counts(path) || isEqual(own, theirs)
  const value = valueNaming(spot.reference, target.content, spot.outline, spot.value)
  return value !== NO_FIT && isSame(spot.value, value, spot.path)
}

/** The row that a spot names. An object with no key is known by its fields, and `hints` are tried first. */
export function targetOf(holding: Holding, spot: Spot, hints: readonly Link[]): Row | undefined {
  const { reference, path } = spot
  const key = keyIn(holding, spot)
  if (key !== undefined) return rowWithKey(holding, reference, key)
  const isIt = (row: Row): boolean => agrees(spot, row, () => true)
  const own = hints.filter((link) => link.reference === reference)
  const likely = [...own.filter((link) => pathText(link.path) === pathText(path)), ...own]
  return (
    likely.find(({ target }) => isIt(target))?.target ?? holding.store.table(reference.to).rows.find(isIt)
  )
}

/** What the filled spots of a row name. Only a loose one may be given no target. */
export function linksIn(
  holding: Holding,
  targetAt: (spot: Spot) => Row | undefined,
  spots: readonly Spot[] = spotsOf(holding.table.layout, holding.input),
): Links {
  const links: Link[] = []
  const strays: Stray[] = []
  for (const spot of spots) {
    const { reference, path, value } = spot
    if (isEmpty(value)) continue
    const target = targetAt(spot)
    const key = target ? undefined : keyIn(holding, spot)
    if (target) links.push({ reference, path, target })
    else if (key !== undefined) strays.push({ reference, key })
  }
  return { links, strays: strays.length > 0 ? strays : NO_STRAYS }
}

export function dangling(holding: Holding, spot: Spot): Error {
  const { reference, path, value } = spot
  const key = keyIn(holding, spot)
  const what = key === undefined ? 'with these fields' : `with the key ${isPlain(value) ? key : show(value)}`
  return refusal(
    'invalid',
    path,
    `"${reference.to.name}" has no row ${what}`,
    `Name a row that exists, or leave the field out. If it is no reference, write refs: { '${reference.path}': false }.`,
  )
}

/** Whether naming `target` would make `row` its own ancestor. */
export function closesLoop(
  { table, row }: Pick<Holding, 'table' | 'row'>,
  reference: Reference,
  target: Row,
): boolean {
  if (!reference.isTree) return false
  if (target === row) return true
  if (table.holdersOf(reference, row).size === 0) return false
  const ancestors = new Set([target])
  for (const { content } of ancestors)
    for (const link of content.links) if (link.reference === reference) ancestors.add(link.target)
  return ancestors.has(row)
}
