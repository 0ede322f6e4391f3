import { getOwn } from '../base/plain'

/** Where the dialects disagree. Everywhere else, the keywords of all of them are read side by side. */
export interface Dialect {
  /** The keyword that gives a schema a URI of its own, if there is one. */
  readonly idKeyword: 'id' | '$id' | undefined
  /** Whether rules that stand beside a `$ref` count. */
  readonly readsBesideRef: boolean
}

const LATEST: Dialect = { idKeyword: '$id', readsBesideRef: true }

/** The dialect that a document declares. One that declares none, as TypeBox's do, is read as 2020-12. */
export function dialectOf(document: unknown): Dialect {
  const openapi = getOwn(document, 'openapi') ?? getOwn(document, 'swagger')
  if (typeof openapi === 'string' || typeof openapi === 'number')
    return /^3\.[1-9]/.test(String(openapi)) ? LATEST : { idKeyword: undefined, readsBesideRef: false }
  const draft = /draft-0(\d)/.exec(String(getOwn(document, '$schema')))?.[1]
  return draft ? { idKeyword: Number(draft) <= 4 ? 'id' : '$id', readsBesideRef: false } : LATEST
}
