/** The names that Prism takes in a query, for a client that cannot set a header. */
export const PREFER_PARAMETERS = ['__code', '__example', '__dynamic']

/** Which of its declared answers a request asks an operation for. */
export interface Preference {
  readonly code: string | undefined
  readonly example: string | undefined
  readonly dynamic: string | undefined
}

/** Reads `Prefer: code=404, example="sold out"`. */
export function preferenceOf({ headers }: Request, { searchParams }: URL): Preference {
  const stated = [...(headers.get('Prefer') ?? '').matchAll(/([\w-]+)\s*=\s*(?:"([^"]*)"|([^,;]*))/g)]
  const valueOf = (name: string): string | undefined => {
    const [, , quoted, bare] = stated.find(([, key]) => key?.toLowerCase() === name) ?? []
    return quoted ?? bare?.trim() ?? searchParams.get(`__${name}`) ?? undefined
  }
  return { code: valueOf('code'), example: valueOf('example'), dynamic: valueOf('dynamic') }
}
