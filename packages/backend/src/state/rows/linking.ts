// Makes the links of a row name real rows.
import { getOwn, hashText, isEqual, isPlain, mix } from '@mocksmith/core/adapter'
import { popularPosition } from '../../rows/chance'
import { edited, isEmpty, REMOVED, valueAt, type Edit, type Path, type Plain } from '../../values/paths'
import { textOf } from '../../values/wire'
import { EACH, type Link } from '../read/links'
import type { Resource } from '../read/resource'
import { phrase } from '../read/words'
import type { Drawer } from '../values/drawer'
import { fitted, NO_FIT } from '../values/fit'
import { declaredPart, fieldOf } from './row'
import { retotalled } from './totals'
import { shown } from './views'

/** One place in one row where a link stands. */
export interface Spot {
  readonly link: Link
  readonly path: Path
  readonly value: unknown
}

/** The row that a spot is to name. `null` empties the spot where it may be empty, and `undefined` leaves it. */
export type Chooser = (spot: Spot) => Plain | null | undefined

export function spotsOf(links: readonly Link[], row: Plain): Spot[] {
  const beneath = (link: Link, value: unknown, path: Path): Spot[] => {
    const key = link.path[path.length]
    if (key === undefined) return [{ link, path, value }]
    if (key === EACH)
      return Array.isArray(value) ? value.flatMap((item, i) => beneath(link, item, [...path, i])) : []
    return isPlain(value) ? beneath(link, getOwn(value, key), [...path, key]) : []
  }
  return links.flatMap((link) => beneath(link, row, []))
}

/** The field of the target that a value holds, and its text. */
export function heldBy(
  { to, field = to.key.field }: Link,
  value: unknown,
): { field: string; text: string } | undefined {
  const held = isPlain(value) ? getOwn(value, field) : value
  return isEmpty(held) ? undefined : { field, text: textOf(held) }
}

/** One of `count` rows, some more often than others. The items of a list get different ones while they last. */
export function positionFor({ link, path }: Spot, seed: string, count: number): number | undefined {
  const chance = (mix(hashText(`${seed} ${link.role}`)) >>> 0) / 2 ** 32
  const item = path.findLast((key) => typeof key === 'number') ?? 0
  if (count === 0 || (item >= count && path.at(-1) === item)) return undefined
  return (popularPosition(count, link.to.options.rows?.length ?? 0, chance) + item) % count
}

/** Whether a write has a value for a field, in any style. */
export function isSaidIn(said: Plain, field: string): boolean {
  return Object.keys(said).some((key) => phrase(key) === phrase(field))
}

/** The row with the chosen targets in its links, and their fields in its copies, unless those were `said`. */
export function withTargets(
  drawer: Drawer,
  resource: Resource,
  row: Plain,
  choose: Chooser,
  { links = resource.links, said = {} }: { readonly links?: readonly Link[]; readonly said?: Plain } = {},
): Plain {
  const edits = spotsOf(links, row).flatMap((spot): Edit[] => {
    const target = choose(spot)
    if (target === undefined) return []
    return target === null
      ? emptied(spot)
      : [
          ...naming(drawer, spot, target),
          ...copies(spot, target).filter(
            ({ path }) =>
              valueAt(said, path) === undefined && (path.length > 1 || !isSaidIn(said, path[0] as string)),
          ),
        ]
  })
  const changes = edits.filter(({ path, value }) => !isEqual(valueAt(row, path), value))
  if (changes.length === 0) return row
  const isValid = (each: unknown): boolean =>
    resource.record.accepts(declaredPart(each as Plain, resource.record))
  const result = edited(row, changes) as Plain
  const hasNewPrice = changes.some(({ path }) => path.length > 1 && /price/i.test(String(path.at(-1))))
  if (hasNewPrice) return retotalled(drawer, resource, result, said)
  if (isValid(result) || !isValid(row)) return result
  // A rule of the record objects to some target, so each edit is made only if it can be.
  return changes.reduce((kept, edit) => {
    const next = edit.value === REMOVED ? kept : (edited(kept, [edit]) as Plain)
    return isValid(next) ? next : kept
  }, row)
}

function naming(drawer: Drawer, { link: { to, field, outline }, path }: Spot, target: Plain): Edit[] {
  const value =
    field === undefined ? shown(drawer, to, target, outline) : fitted(fieldOf(target, field), outline)
  return value === NO_FIT || isEmpty(value) ? [] : [{ path, value }]
}

function emptied({ link: { outline }, path, value }: Spot): Edit[] {
  if (isEmpty(value)) return []
  if (typeof path.at(-1) === 'number') return [{ path, value: REMOVED }]
  return outline.nullable ? [{ path, value: null }] : outline.optional ? [{ path, value: undefined }] : []
}

function copies({ link, path }: Spot, target: Plain): Edit[] {
  return link.copies.flatMap(({ field, theirs, outline }) => {
    const value = fitted(target[theirs], outline)
    return value === NO_FIT || isEmpty(value) ? [] : [{ path: [...path.slice(0, -1), field], value }]
  })
}
