import { readFile } from 'node:fs/promises'
import { describeDb, mockApi, type MockApi } from '@mocksmith/backend'
import { outlineOf } from '@mocksmith/core/adapter'
import { DATA_PATH, OVERVIEW_PATH, PAGE_PATH, type Overview } from './page/overview'
import { problem, type Handler } from './responses'

/** The built page, which lies beside the built command. */
const FILES = new Map([
  ['/', ['page.html', 'text/html']],
  [`${PAGE_PATH}/`, ['page.html', 'text/html']],
  [`${PAGE_PATH}/page.js`, ['page.js', 'text/javascript']],
  [`${PAGE_PATH}/page.css`, ['page.css', 'text/css']],
])

/** The page runs no script but its own and loads nothing from elsewhere, whatever the rows hold. */
const POLICY = "default-src 'self'; img-src data:; base-uri 'none'; form-action 'none'"

/** Serves the page at `/` and its data. The page has an API of its own, free of the user's delay, envelope and routes. */
export function browserOf(api: MockApi, file: string): Handler {
  const data = mockApi(api.db, { base: DATA_PATH })
  return async (request) => {
    const { pathname } = new URL(request.url)
    if (pathname === OVERVIEW_PATH) return Response.json(overviewOf(api, file))
    const [name, type] = FILES.get(pathname) ?? []
    if (!name) return (await data.handle(request)) ?? problem(404, `There is nothing at ${pathname}.`)
    const headers = {
      'content-type': `${type}; charset=utf-8`,
      'content-security-policy': POLICY,
      'cache-control': 'no-cache',
    }
    return new Response(await readFile(new URL(name, import.meta.url), 'utf8'), { headers })
  }
}

function overviewOf(api: MockApi, file: string): Overview {
  const tables = describeDb(api.db).map(({ name, count, key, schema, references }) => ({
    name,
    count,
    key,
    fields: [...outlineOf(schema).fields.keys()],
    references,
  }))
  return { file, base: api.base, tables: tables.sort((a, b) => a.name.localeCompare(b.name, 'en')) }
}
