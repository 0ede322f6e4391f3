import { addressWith } from './address'
import { fetchRows, keyOf, listPath, rowPath, type Row } from './data'
import { element, figure, link, searchBox, sheet, type Child } from './dom'
import { showValue, type Scope } from './value'

const PER_PAGE = 25

type Query = Record<string, string>

/** One page of a table. `query` holds the API's own parameters. */
export async function listView(scope: Scope, query: Query): Promise<Child[]> {
  const { table } = scope
  const page = Math.max(1, Math.floor(Number(query._page)) || 1)
  const { rows, total } = await fetchRows(
    listPath(table.name, { ...query, _page: String(page), _limit: String(PER_PAGE) }),
  )
  const filters = Object.entries(query)
    .filter(([name]) => !['q', '_page', '_sort', '_order'].includes(name))
    .map(([name, value]) =>
      element(
        'a',
        { className: 'filter', href: addressWith({ [name]: '' }), title: 'Remove this filter' },
        `${name} = ${value} ×`,
      ),
    )

  const fields = [...new Set([...table.key, ...table.fields, ...rows.flatMap(Object.keys)])]
  const headings = fields.map((field) => {
    const order = query._sort === field ? (query._order === 'desc' ? 'descending' : 'ascending') : null
    if (rows.some((row) => Object(row[field]) === row[field])) return element('th', {}, field)
    return element(
      'th',
      { ariaSort: order },
      link(addressWith({ _sort: field, _order: order === 'ascending' ? 'desc' : '' }), field),
    )
  })

  const first = (page - 1) * PER_PAGE
  // One that leads nowhere is still a link, so that it keeps the focus.
  const turn = (text: string, to: number, isPossible: boolean): Child =>
    isPossible
      ? link(addressWith({ _page: String(to) }), text)
      : element('a', { className: 'muted', role: 'link', ariaDisabled: 'true', tabIndex: -1 }, text)
  return [
    element('div', { className: 'tools' }, searchBox(table.name, query.q ?? ''), ...filters),
    sheet(
      headings,
      rows.map((row) => showRow(scope, row, fields)),
    ),
    element(
      'footer',
      {},
      element(
        'output',
        {},
        rows.length === 0
          ? 'No rows'
          : `${figure(first + 1)}–${figure(first + rows.length)} of ${figure(total)}`,
      ),
      turn('Previous', page - 1, page > 1),
      turn('Next', page + 1, first + PER_PAGE < total),
    ),
  ]
}

function showRow(scope: Scope, row: Row, fields: readonly string[]): HTMLElement {
  const { table } = scope
  const href = `#${rowPath(table.name, keyOf(table, row))}`
  const cells = fields.map((field) => {
    const opensRow = table.key.includes(field) && !table.references.some(({ path }) => path === field)
    const value = Object.hasOwn(row, field) ? row[field] : undefined
    return element(
      'td',
      {},
      element('div', {}, opensRow ? link(href, String(value)) : showValue(scope, value, field)),
    )
  })
  return element('tr', {}, ...cells)
}
