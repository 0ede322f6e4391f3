import { fetchOperations, listPath } from './data'
import { element, figure, link, searchBox, sheet, type Child } from './dom'
import type { OperationOverview, Overview } from './overview'

const COLUMNS = ['method', 'path', 'does', 'table', 'key', 'paging', 'filters'] as const

/** The operations that have all the words of `search`, with what was worked out for each. */
export async function operationsView({ base }: Overview, search: string): Promise<Child[]> {
  const all = await fetchOperations()
  const columns = COLUMNS.filter((column) => all.some((operation) => operation[column]))
  const words = search.toLowerCase().split(/\s+/)
  const found = all.filter((operation) => {
    const text = columns
      .map((column) => operation[column])
      .join(' ')
      .toLowerCase()
    return words.every((word) => text.includes(word))
  })
  const rows = found.map((operation) =>
    element('tr', {}, ...columns.map((column) => element('td', {}, cell(operation, column, base)))),
  )
  return [
    element('div', { className: 'tools' }, searchBox('operations', search)),
    sheet(
      columns.map((column) => element('th', {}, column)),
      rows,
    ),
    element('footer', {}, element('output', {}, `${figure(found.length)} of ${figure(all.length)}`)),
  ]
}

function cell(operation: OperationOverview, column: (typeof COLUMNS)[number], base: string): Child {
  const text = operation[column] ?? ''
  if (column === 'table') return text && link(`#${listPath(text)}`, text)
  if (column === 'method') return element('code', {}, element('strong', {}, text))
  if (column !== 'path') return text
  const path = element('code', {}, base + text)
  return operation.method === 'GET' && !/[:{*]/.test(text) ? link(location.origin + base + text, path) : path
}
