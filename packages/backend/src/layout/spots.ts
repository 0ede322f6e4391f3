import { getOwn, isPlain, type Outline } from '@mocksmith/core/adapter'
import { isEmpty, itemsOf, outlineOfPart, partOf, REMOVED } from '../values/paths'
import type { Edit, Path, Plain } from '../values/paths'
import type { Layout, Reference, Route } from './layout'

/** One place in one row where a reference stands, or could: its value may be empty. */
export interface Spot {
  readonly reference: Reference
  readonly path: Path
  readonly value: unknown
  readonly outline: Outline
  /** The object that it is a field of, and that object's outline. `undefined` for an item of a list. */
  readonly holder: Holder | undefined
  /** The nearest list above it. */
  readonly list: unknown
}

interface Holder {
  readonly value: Plain
  readonly outline: Outline
}

/** Every spot of a row, in the order of the schema. */
export function spotsOf({ route, outline }: Layout, row: unknown): Spot[] {
  const spots: Spot[] = []
  const visit = (
    at: Route,
    outline: Outline,
    value: unknown,
    path: Path,
    list: unknown,
    holder?: Holder,
  ): void => {
    if (at.reference) spots.push({ reference: at.reference, path, value, outline, holder, list })
    if (isEmpty(value)) return
    if (at.item) {
      const inner = isPlain(value) ? outline.rest : outline.item
      const entries = isPlain(value) ? Object.entries(value) : (itemsOf(value)?.entries() ?? [])
      if (inner) for (const [key, item] of entries) visit(at.item, inner, item, [...path, key], value)
    } else if (at.fields.size > 0 && isPlain(value)) {
      const object = { value, outline: outline.branchFor(value) }
      for (const [key, next] of at.fields) {
        const field = object.outline.fields.get(key)
        if (field) visit(next, field, getOwn(value, key), [...path, key], list, object)
      }
    }
  }
  visit(route, outline, row, [], undefined)
  return spots
}

/** The empty values that a field accepts. Leaving out one that has a default would not empty it. */
export function emptyValuesOf({ nullable, optional, defaulted }: Outline): (null | undefined)[] {
  return [...(nullable ? [null] : []), ...(optional && !defaulted ? [undefined] : [])]
}

/** The edits that would each rid a row of what lies at `path`, starting with the one that loses least. */
export function waysToEmpty(
  root: Outline,
  row: unknown,
  path: Path,
): (Edit & { readonly within: Outline })[] {
  const ways: ReturnType<typeof waysToEmpty> = []
  let [within, value] = [root, row]
  for (const [i, key] of path.entries()) {
    const outline = outlineOfPart(within, value, key)
    if (!outline) break
    const isItem = typeof key === 'number' || !within.fields.has(key)
    const values = [...(isItem ? [REMOVED] : []), ...emptyValuesOf(outline)]
    ways.unshift(...values.map((empty) => ({ path: path.slice(0, i + 1), value: empty, within })))
    ;[within, value] = [outline, partOf(value, key)]
  }
  return ways
}
