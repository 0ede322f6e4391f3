// A query as text, where no schema speaks of it.

/** Each parameter's values. */
export type Params = ReadonlyMap<string, readonly string[]>

/** An app's own names for parameters. `false` ignores one. */
export type Renames = ReadonlyMap<string, string | false>

/** A URL's parameters, under the names that `renames` gives them. `_` is a client's way to get round a cache. */
export function paramsOf({ searchParams }: URL, renames: Renames): Params {
  const params = new Map<string, string[]>()
  for (const [given, value] of searchParams) {
    const bare = given.replace(/\[\d*\]$/, '')
    const name = renames.get(given) ?? renames.get(bare) ?? bare
    if (name === false || name === '_' || params.get(name)?.push(value)) continue
    params.set(name, [value])
  }
  return params
}

/** As a handler gets it. A parameter that is repeated has an array. */
export function queryTexts(url: URL): Record<string, string | readonly string[] | undefined> {
  return Object.fromEntries(
    [...paramsOf(url, new Map())].map(([name, all]) => [name, all.length > 1 ? all : all[0]]),
  )
}
