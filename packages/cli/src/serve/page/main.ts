import { fetchOverview, listPath } from './data'
import { element, figure, link, muted, type Child } from './dom'
import { listView } from './list-view'
import type { Overview } from './overview'
import { rowView } from './row-view'

const [nav, main] = ['nav', 'main'].map((tag) => document.querySelector(tag)) as [HTMLElement, HTMLElement]
let latest = 0

/** Shows what the address names: `#/orders?status=paid` or `#/orders/7`. */
async function show(): Promise<void> {
  const turn = ++latest
  const content = await view(new URL(location.hash.slice(1) || '/', location.origin)).catch(
    (error: Error) => [element('p', { role: 'alert' }, error.message)],
  )
  if (turn !== latest) return
  const typing = document.activeElement instanceof HTMLInputElement ? document.activeElement : undefined
  const tools = content.find((part) => part instanceof HTMLElement && part.className === 'tools')
  if (!typing || !tools) return main.replaceChildren(...content)
  // Replacing the search box would cut into the person's typing.
  for (const [i, part] of [...main.children].entries())
    if (!part.contains(typing)) part.replaceWith(content[i] ?? '')
}

async function view({ pathname, search, searchParams }: URL): Promise<Child[]> {
  const overview = await fetchOverview()
  const [, name, key] = pathname.split('/').map(decodeURIComponent)
  const table = name ? overview.tables.find((each) => each.name === name) : overview.tables[0]
  nav.replaceChildren(...menu(overview, table?.name))
  if (!table) throw new Error(name ? `There is no table "${name}".` : 'There are no tables.')
  document.title = `${table.name} · Mocksmith`

  const list = listPath(table.name)
  const url = overview.base + (key ? pathname : list + search)
  const title = key ? [link(`#${list}`, table.name), ' / ', key] : [table.name]
  const heading = element(
    'header',
    {},
    element('h1', {}, ...title),
    link(url, element('code', {}, `GET ${url}`)),
  )
  const scope = { overview, table }
  return [
    heading,
    ...(await (key ? rowView(scope, pathname) : listView(scope, Object.fromEntries(searchParams)))),
  ]
}

function menu({ file, tables }: Overview, current: string | undefined): Child[] {
  const items = tables.map(({ name, count }) =>
    element(
      'a',
      { href: `#${listPath(name)}`, ariaCurrent: name === current ? 'page' : null },
      element('span', {}, name),
      ' ',
      muted(figure(count)),
    ),
  )
  return [element('strong', {}, 'Mocksmith'), element('code', { className: 'muted' }, file), ...items]
}

addEventListener('hashchange', show)
await show()
