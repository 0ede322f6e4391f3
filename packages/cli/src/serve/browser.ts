import { readFile } from 'node:fs/promises'
import { describeApi, describeDb, explainContract, mockApi, type MockApi } from '@mocksmith/backend'
import { outlineOf } from '@mocksmith/core/adapter'
import { contractRows } from './contract-rows'
import { DATA_PATH, OPERATIONS_PATH, OVERVIEW_PATH, PAGE_PATH, STATUS_PATH } from './page/overview'
import type { OperationOverview, Overview, Status } from './page/overview'
import { problem } from './responses'

/** The built page, which lies beside the built command. */
const FILES = new Map([
  ['/', ['page.html', 'text/html']],
  [`${PAGE_PATH}/`, ['page.html', 'text/html']],
  [`${PAGE_PATH}/page.js`, ['page.js', 'text/javascript']],
  [`${PAGE_PATH}/page.css`, ['page.css', 'text/css']],
])

/** The page runs no script but its own and loads nothing from elsewhere, whatever the rows hold. */
const POLICY = "default-src 'self'; img-src data:; base-uri 'none'; form-action 'none'"

/** Serves the page at `/` and its data, which is free of the user's delays, failures, envelopes and routes. */
export function browserOf(
  api: MockApi,
  file: string,
): (request: Request, status: Status) => Promise<Response> {
  const rows = api.contract ? contractRows(api.db) : mockApi(api.db, { base: DATA_PATH }).handle
  return async (request, status) => {
    const { pathname } = new URL(request.url)
    if (pathname === STATUS_PATH) return Response.json(status)
    if (pathname === OVERVIEW_PATH) return Response.json(overviewOf(api, file))
    if (pathname === OPERATIONS_PATH) return Response.json(operationsOf(api))
    const [name, type] = FILES.get(pathname) ?? []
    if (!name) return (await rows(request)) ?? problem(404, `There is nothing at ${pathname}.`)
    const headers = {
      'content-type': `${type}; charset=utf-8`,
      'content-security-policy': POLICY,
      'cache-control': 'no-cache',
    }
    return new Response(await readFile(new URL(name, import.meta.url), 'utf8'), { headers })
  }
}

function overviewOf({ db, base, contract, routes, scenarios }: MockApi, file: string): Overview {
  const tables = describeDb(db).map((table) => ({
    name: table.name,
    // To count a contract's rows would be to make them all.
    count: contract ? undefined : table.count,
    key: table.key,
    fields: [...outlineOf(table.schema).fields.keys()],
    references: table.references,
  }))
  tables.sort((a, b) => a.name.localeCompare(b.name, 'en'))
  return { file, base, isContract: contract !== undefined, operations: routes.length, scenarios, tables }
}

function operationsOf(api: MockApi): OperationOverview[] {
  const explained = api.contract ? explainContract(api) : []
  const byRoute = new Map(explained.map((each) => [`${each.method} ${each.path}`, each]))
  return describeApi(api).operations.map(
    ({ method, path }) => byRoute.get(`${method} ${path}`) ?? { method, path },
  )
}
