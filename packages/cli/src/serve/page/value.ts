import { keyOf, rowPath, type Row } from './data'
import { element, link, muted, type Child } from './dom'
import type { Overview, TableOverview } from './overview'

/** The table that a value is in. */
export interface Scope {
  readonly overview: Overview
  readonly table: TableOverview
}

/** Shows the value at `path` of a row, with each reference in it as a link. */
export function showValue(scope: Scope, value: unknown, path: string): Child {
  if (value === undefined) return ''
  if (value === null) return muted('null')
  if (Array.isArray(value)) {
    const items = value.map((item) => element('li', {}, showValue(scope, item, `${path}[]`)))
    return items.length === 0 ? muted('[]') : element('ul', {}, ...items)
  }
  const reference = scope.table.references.find((each) => each.path === path || `${each.path}[]` === path)
  const target = scope.overview.tables.find(({ name }) => name === reference?.table)
  if (typeof value !== 'object') {
    if (target) return linkTo(target, [value], String(value))
    return typeof value === 'string' ? value : element('span', { className: typeof value }, String(value))
  }
  const fields = showFields(scope, value as Row, `${path}.`)
  const key = target && keyOf(target, value as Row)
  if (!key || key.includes(undefined)) return fields
  return element('div', {}, linkTo(target, key, `${target.name} ${key.join(', ')}`), ' ', fields)
}

export function showFields(scope: Scope, object: Row, prefix = ''): HTMLElement {
  const fields = Object.entries(object).flatMap(([name, value]) => [
    element('dt', {}, name),
    element('dd', {}, showValue(scope, value, prefix + name)),
  ])
  return fields.length === 0 ? muted('{}') : element('dl', {}, ...fields)
}

function linkTo(table: TableOverview, key: readonly unknown[], text: string): HTMLElement {
  return Object.assign(link(`#${rowPath(table.name, key)}`, text), { title: `Open in ${table.name}` })
}
