import type { Schema } from '@mocksmith/core'
import { getOwn, isPlain, outlineOf, schemaIn } from '@mocksmith/core/adapter'
import type { Contract, DeclaredResponse, Operation } from '../types/operation'
import type { TsRestRoutes } from '../types/ts-rest'
import type { Plain } from '../values/paths'
import { objectSchema } from './object-schema'
import { leavesOf } from './routers'

interface Route extends Plain {
  readonly method: string
  readonly path: string
  readonly responses: Plain
  readonly contentType?: string
}

const JSON_TYPE = 'application/json'
const OPTIONAL_PARAMETER = /\/:\w+\?/

/**
 * The operations of a ts-rest contract, for `mockApi`. What is given only as a type, with `c.type()`, has no
 * shape at run time: such a request is not checked, and such an answer is empty.
 *
 * @throws MockError if it holds anything but routes and routers.
 */
export function fromTsRest<Router extends object>(router: Router): Contract<TsRestRoutes<Router>> {
  const routes = leavesOf(router, isTsRestRoute, 'a ts-rest route').map(({ route }) => route)
  const operations = routes.flatMap((route) => pathsOf(route.path).map((path) => operationOf(route, path)))
  return { '~mocksmith': 'contract', operations }
}

export function isTsRestRoute(value: unknown): value is Route {
  return (
    isPlain(value) &&
    typeof value.method === 'string' &&
    typeof value.path === 'string' &&
    isPlain(value.responses)
  )
}

/** `/posts/:id?` is two paths. */
function pathsOf(path: string): string[] {
  if (!OPTIONAL_PARAMETER.test(path)) return [path.replace(/^\/?/, '/')]
  const kept = path.replace(OPTIONAL_PARAMETER, (parameter) => parameter.slice(0, -1))
  const [before = '', ...after] = path.split(OPTIONAL_PARAMETER)
  return [...pathsOf(before + after.join('')), ...pathsOf(kept)]
}

function operationOf(route: Route, path: string): Operation {
  const body = schemaIn(route.body)
  const responses = Object.entries(route.responses).map(
    ([status, given]) => [status, responseOf(given)] as const,
  )
  return {
    method: route.method,
    path,
    params: schemaIn(route.pathParams),
    query: schemaIn(route.query),
    headers: headersOf(route.headers),
    body:
      body || isPlainType(route.body)
        ? {
            required: !!body && !outlineOf(body).optional,
            content: { [route.contentType ?? JSON_TYPE]: body ?? null },
          }
        : undefined,
    responses: Object.fromEntries(responses),
  }
}

/** One object schema, or a schema for each header by name. */
function headersOf(given: unknown): Schema | undefined {
  if (schemaIn(given) || !isPlain(given)) return schemaIn(given)
  const fields = Object.entries(given).flatMap(([name, each]) => {
    const schema = schemaIn(each)
    return schema ? [[name.toLowerCase(), outlineOf(schema)] as const] : []
  })
  return fields.length > 0 ? objectSchema(fields) : undefined
}

function responseOf(given: unknown): DeclaredResponse {
  const type = schemaIn(given) ? undefined : getOwn(given, 'contentType')
  if (typeof type === 'string') return { content: { [type]: schemaIn(getOwn(given, 'body')) ?? null } }
  const schema = schemaIn(given)
  return { content: schema || isPlainType(given) ? { [JSON_TYPE]: schema ?? null } : {} }
}

function isPlainType(given: unknown): boolean {
  return typeof given === 'symbol' && given.description === 'ContractPlainType'
}
