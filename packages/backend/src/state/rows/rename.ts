import type { Changes } from '../../store/store'
import { newRow } from '../../store/table'
import type { Plain } from '../../values/paths'
import type { Owner } from '../read/owners'
import { stepsFrom } from '../read/tree'
import { overlaid } from '../values/fit'
import { parentFields } from './ownership'
import { Shelves, type Found } from './shelves'
import { contentOf } from './stock'

/** The rows beneath a row follow it to its new name. */
export function moveChildren(
  shelves: Shelves,
  { resource, scope, row }: Found,
  name: string,
  changes: Changes,
): void {
  const { catalog, home, depth } = resource
  const prefix = [...scope, row.content.key]
  const steps = home.step.item ? stepsFrom(home.step.item) : []
  // Beneath a key that no list tells, the children that nobody has seen are as good under any name.
  const children = resource.isOpen
    ? shelves.stock.tableNames.map((each) => catalog.named(each))
    : steps.map((step) => catalog.resourceAt(step))
  for (const child of new Set(children)) {
    if (child?.parentTables[depth] !== resource) continue
    const field = parentFields(child, [
      { owner: child.parents[depth] as Owner, key: name, row: () => undefined },
    ])
    for (const old of resource.isOpen ? shelves.stock.scopes(child, prefix) : shelves.scopes(child, prefix)) {
      const [from, at] = [shelves.open(child, old), old.with(depth, name)]
      const to = shelves.stock.shelf(child, at) ?? shelves.stock.add(child, at)
      for (const [i, each] of from.rows.entries()) {
        const content = contentOf(overlaid(each.content.input, field) as Plain, each.content.key)
        changes.set(each, { table: from, content: undefined })
        changes.set(to.find(content.key) ?? newRow(to.nextIndex + i), { table: to, content })
      }
    }
  }
}
