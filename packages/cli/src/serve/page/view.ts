import { decoded, OPERATIONS, sectionOf } from './address'
import { listPath } from './data'
import { element, link, type Child } from './dom'
import { listView } from './list-view'
import { operationsView } from './operations-view'
import type { Overview } from './overview'
import { rowView } from './row-view'

/** What the page's main part holds for an address. */
export async function view(overview: Overview, address: URL): Promise<Child[]> {
  const { pathname, search, searchParams } = address
  const name = sectionOf(overview, address)
  if (name === OPERATIONS)
    return [
      heading('Operations', ['Operations']),
      ...(await operationsView(overview, searchParams.get('q') ?? '')),
    ]
  const table = overview.tables.find((each) => each.name === name)
  if (!table) throw new Error(`There is no table "${name}".`)

  const key = decoded(pathname.split('/')[2] ?? '')
  const list = listPath(name)
  const title = key ? [link(`#${list}`, name), ' / ', key] : [name]
  // A contract's tables are at whatever paths it gives them.
  const url = overview.isContract ? undefined : overview.base + (key ? pathname : list + search)
  const scope = { overview, table }
  return [
    heading(name, title, url),
    ...(await (key ? rowView(scope, pathname) : listView(scope, Object.fromEntries(searchParams)))),
  ]
}

function heading(name: string, title: Child[], url?: string): HTMLElement {
  document.title = `${name} · Mocksmith`
  const request = url === undefined ? '' : link(url, element('code', {}, `GET ${url}`))
  return element('header', {}, element('h1', {}, ...title), request)
}
