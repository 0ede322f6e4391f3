import { outlineOf, pointerTo, schemaIn } from '@mocksmith/core/adapter'
import type { Contract, Operation } from '../types/operation'
import type { Plain } from '../values/paths'
import { operationOf } from './openapi/operation'
import { objectOf } from './openapi/pointer'
import { readingOf } from './openapi/reading'

/** An `OpenAPIHono`. Its routes are OpenAPI's operations, with Zod schemas where JSON Schema would be. */
interface App {
  readonly _basePath?: string
  readonly openAPIRegistry: { readonly definitions: readonly Plain[] }
}

export function isHonoApp(value: unknown): value is App {
  return Array.isArray((Object(value) as Partial<App>).openAPIRegistry?.definitions)
}

/** The app's own handlers are never run. Its schemas are kept, since a document made from them loses refinements. */
export function fromHono({ _basePath = '', openAPIRegistry: { definitions } }: App): Contract {
  const components: Record<string, Plain> = {}
  for (const { type, componentType, name, component } of definitions)
    if (type === 'component') (components[String(componentType)] ??= {})[String(name)] = component
  const reading = readingOf({ components })
  const routes = definitions.filter(({ type }) => type === 'route').map(({ route }) => objectOf(route))
  const operations = routes.map(({ method, path, request, responses, ...rest }): Operation => {
    const { params, query, headers, cookies, body } = objectOf(request)
    const byStatus = Object.entries(objectOf(responses)).map(([status, each]) => [
      status,
      withHeaders(objectOf(each)),
    ])
    const value = {
      [String(method)]: { ...rest, requestBody: body, responses: Object.fromEntries(byStatus) as Plain },
    }
    const fullPath = `${_basePath.replace(/\/$/, '')}${String(path)}`
    const operation = operationOf(reading, String(method), fullPath, {
      value,
      pointer: pointerTo('#/paths', fullPath),
    })
    return {
      ...operation,
      params: schemaIn(params) ?? operation.params,
      query: schemaIn(query) ?? operation.query,
      headers: schemaIn(headers) ?? operation.headers,
      cookies: schemaIn(cookies) ?? operation.cookies,
    }
  })
  return { '~mocksmith': 'contract', operations }
}

/** A response may give all its headers as one object schema. */
function withHeaders(response: Plain): Plain {
  const all = schemaIn(response.headers)
  if (!all) return response
  const headers = [...outlineOf(all).fields].map(([name, { schema }]) => [name, { schema }])
  return { ...response, headers: Object.fromEntries(headers) as Plain }
}
