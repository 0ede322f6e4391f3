import { MockError } from '@mocksmith/core'
import type { Plain } from '../../values/paths'
import { textOf } from '../../values/wire'
import { selectionOf, type Filter } from '../read/filters'
import type { Resource } from '../read/resource'
import { keyTextIn, noteName, type Scope } from '../rows/row'
import { contentOf, place, PROVIDED } from '../rows/stock'
import { fitted, nested, NO_FIT, overlaid } from '../values/fit'
import type { Call } from './call'
import { testOf, valueOf } from './select'

const ROWS_FOR_EACH = 3

/** A filter that a list cannot do without is a parent in the query, so each of its values has some rows. */
export function provide({ request, shelves }: Call, resource: Resource, scope: Scope): void {
  const isParent = ({ parameter, operator }: Filter): boolean =>
    operator === 'is' && !parameter.outline.optional && parameter.path.length === 1
  const filters = selectionOf(resource)(request.operation).filters.filter(isParent)
  const values = filters.map(({ parameter }) => [valueOf(request, parameter)].flat()[0])
  if (filters.length === 0 || resource.options.count !== undefined || resource.options.rows) return
  const name = noteName(resource, scope, `?${values.map(textOf).join('&')}`)
  if (shelves.note(name) ?? shelves.note(resource.name)) return

  const { seeds, stock } = shelves
  const shelf = shelves.open(resource, scope)
  const tests = filters.flatMap((filter) => testOf(filter, request) ?? [])
  const rows = [
    ...seeds.rowsOf(seeds.batches.first(resource, scope)),
    ...shelf.rows.map(({ content }) => content.input),
  ]
  const namesNewRow = ({ column }: Filter, i: number): boolean => {
    const to = resource.links.find(({ text }) => text === column.path[0])?.to
    return (
      to !== undefined &&
      shelves.knows(to, scope, textOf(values[i])) &&
      shelves.isCreated(to, scope, textOf(values[i]))
    )
  }
  if (rows.some((row) => tests.every((test) => test(row))) || filters.some(namesNewRow)) return

  const stated = filters.reduce<unknown>((all, { column: { path, outline } }, i) => {
    const value = outline ? fitted(outline.item ? [values[i]] : values[i], outline) : values[i]
    return value === NO_FIT ? all : overlaid(all, nested(path, value))
  }, {})
  const made = attempted(() =>
    seeds.rowsOf(seeds.batches.further(resource, scope, name, Array(ROWS_FOR_EACH).fill(stated))),
  )
  const noted = (about: string): unknown =>
    place(stock.notes(), contentOf({ name: about, is: PROVIDED }, about))
  noted(name)
  for (const row of made) {
    const key = keyTextIn(resource, row)
    if (shelf.find(key) ?? shelves.note(noteName(resource, scope, key))) continue
    place(shelf, contentOf(row, key))
    if (!resource.isOpen) noted(noteName(resource, scope, key))
  }
}

/** A value that no valid row can have matches none. */
function attempted(make: () => Plain[]): Plain[] {
  try {
    return make()
  } catch (error) {
    if (error instanceof MockError) return []
    throw error
  }
}
