import type { Overview } from './overview'

/** No table's name starts with a `$`. */
export const OPERATIONS = '$operations'

/** What follows the `#` of the page's address. */
export function here(): URL {
  return new URL(location.origin + (location.hash.slice(1) || '/').replace(/^\/?/, '/'))
}

/** The table that an address names, or `OPERATIONS`. A contract opens on its operations, and a db on a table. */
export function sectionOf({ isContract, tables }: Overview, { pathname }: URL): string {
  const first = isContract ? undefined : tables[0]
  const name = pathname.split('/')[1]
  return name ? decoded(name) : (first?.name ?? OPERATIONS)
}

/** The present address with some parameters changed, on its first page unless they say. An empty one is left out. */
export function addressWith(changes: Record<string, string>): string {
  const { pathname, searchParams } = here()
  const query = { ...Object.fromEntries(searchParams), _page: '', ...changes }
  const search = String(new URLSearchParams(Object.entries(query).filter(([, value]) => value !== '')))
  return `#${pathname}${search && `?${search}`}`
}

/** An address that was typed may hold a stray `%`. */
export function decoded(part: string): string {
  try {
    return decodeURIComponent(part)
  } catch {
    return part
  }
}
