/** Published packages whose exported schemas must mock with no hints, and the Zod major that each uses. */
export const PUBLISHED = [
  { name: '@modelcontextprotocol/sdk', major: 4, load: () => import('@modelcontextprotocol/sdk/types.js') },
  { name: 'zod-geojson', major: 4, load: () => import('zod-geojson') },
  { name: '@code-pushup/models', major: 4, load: () => import('@code-pushup/models') },
  { name: '@atproto/oauth-types', major: 3, load: () => import('@atproto/oauth-types') },
  { name: 'circuit-json', major: 3, load: () => import('circuit-json') },
  {
    name: '@scalar/openapi-types',
    major: 3,
    load: () => import('@scalar/openapi-types/schemas/3.1/processed'),
  },
]

export const majorOf = (value) => (value?._zod?.def?.type ? 4 : value?._def?.typeName ? 3 : undefined)

/** The distinct schemas that a module exports, directly or in a namespace, as [name, schema]. */
export function schemasIn(exports) {
  const top = Object.entries(exports)
  const nested = top
    .filter(([, value]) => typeof value === 'object' && value !== null && !majorOf(value))
    .flatMap(([outer, value]) => Object.entries(value).map(([key, inner]) => [`${outer}.${key}`, inner]))
  const names = new Map()
  for (const [name, value] of [...top, ...nested])
    if (majorOf(value) && !names.has(value)) names.set(value, name)
  return [...names].map(([schema, name]) => [name, schema])
}
