import { fetchRow, fetchRows, keyOf, listPath } from './data'
import { element, figure, link, muted, type Child } from './dom'
import { showFields, type Scope } from './value'

/** One row, and links to the rows that refer to it. */
export async function rowView(scope: Scope, path: string): Promise<Child[]> {
  const row = await fetchRow(path)
  const referrers = await Promise.all(referrersOf(scope, String(keyOf(scope.table, row))))
  const list =
    referrers.length === 0
      ? []
      : [element('h2', {}, 'Referred to by'), element('ul', { className: 'referrers' }, ...referrers)]
  return [element('article', {}, showFields(scope, row), ...list)]
}

function referrersOf({ overview, table: target }: Scope, key: string): Promise<HTMLElement>[] {
  return overview.tables.flatMap(({ name, references }) =>
    references
      .filter(({ table }) => table === target.name)
      .map(async ({ path, embedded }) => {
        const filter = { [path.replaceAll('[]', '') + (embedded ? `.${target.key[0]}` : '')]: key }
        // A copy of a row may leave its key out, and then cannot be searched for.
        const found = await fetchRows(listPath(name, { ...filter, _limit: '1' })).catch(() => undefined)
        const label = found ? link(`#${listPath(name, filter)}`, `${name} (${figure(found.total)})`) : name
        return element('li', {}, label, ' ', muted(`by ${path}`))
      }),
  )
}
