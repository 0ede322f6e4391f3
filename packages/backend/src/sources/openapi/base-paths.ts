import type { Plain } from '../../values/paths'
import { listOf, objectOf } from './pointer'

const ORIGIN = /^([^/]*\/\/[^/]*|[^/]*)/

/** The path of each server that these parts of a document name. Its host is of no use, and is never called. */
export function basePathsOf(holders: readonly Plain[]): string[] {
  const urls = holders.flatMap(({ basePath, servers }) =>
    typeof basePath === 'string' ? [`/${basePath.replace(/^\/+/, '')}`] : listOf(servers).flatMap(urlsOf),
  )
  const paths = urls.map((url) => pathOf(url).replace(/\/*([?#].*)?$/, ''))
  return [...new Set(paths)].filter((path) => path !== '' && !path.includes('{'))
}

/** With every variable at its default, and then with each other choice of one variable. */
function urlsOf(server: unknown): string[] {
  const { url, variables } = objectOf(server)
  if (typeof url !== 'string') return []
  const filled = (chosen: Plain): string =>
    url.replace(/\{([^}]+)\}/g, (whole, name: string) =>
      String(chosen[name] ?? objectOf(objectOf(variables)[name]).default ?? whole),
    )
  const choices = Object.entries(objectOf(variables)).flatMap(([name, variable]) =>
    listOf(objectOf(variable).enum).map((choice) => ({ [name]: choice })),
  )
  return [{}, ...choices].map(filled)
}

/** `api.example.com/v1` has a host though it has no scheme, while `v1` and `./v1` are paths. */
function pathOf(url: string): string {
  const hasHost = /^([^/]*\/\/|[^/]*[:{]|[^/.]+\.[a-z]|localhost)/i.test(url)
  return hasHost ? url.replace(ORIGIN, '') : url.replace(/^\.?\/?/, '/')
}
