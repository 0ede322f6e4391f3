import { describeApi, findOperation, type MockApi, type Operation } from '@mocksmith/backend'
import { NOT_MODIFIED } from '../io/http'
import type { Exchange } from '../io/har'
import { isJson } from './findings'

/** The exchanges of a recording that belong to an API. */
export interface Recorded {
  /** The origin and the path under which the API was found. */
  readonly root: string | undefined
  readonly calls: readonly { readonly operation: Operation; readonly exchange: Exchange }[]
}

const DEEPEST_ROOT = 4

/**
 * A browser's recording also holds pages, pictures and other sites, and the API may lie below a path that the
 * contract does not name. Its root is the one under which the most answers in JSON have an operation.
 */
export function callsIn(api: MockApi, exchanges: readonly Exchange[]): Recorded {
  const { bases } = describeApi(api)
  const roots = new Map<string, Recorded['calls'][number][]>()
  for (const exchange of exchanges.filter(isAnswer)) {
    const segments = exchange.url.pathname.split('/')
    for (let depth = 1; depth <= Math.min(DEEPEST_ROOT + 1, segments.length); depth++) {
      const path = `/${segments.slice(depth).join('/')}`
      const operation = ['', ...bases]
        .map(
          (base) =>
            findOperation(api, exchange.method, new URL(exchange.url.origin + base + path))?.operation,
        )
        .find(Boolean)
      const root = exchange.url.origin + segments.slice(0, depth).join('/')
      if (operation) (roots.get(root) ?? roots.set(root, []).get(root))?.push({ operation, exchange })
    }
  }
  const score = (calls: Recorded['calls']): number =>
    calls.filter(({ exchange }) => isJson(exchange.mediaType)).length * exchanges.length + calls.length
  const [best] = [...roots].sort(([, a], [, b]) => score(b) - score(a))
  return { root: best?.[0], calls: best?.[1] ?? [] }
}

/** A preflight and a cached answer say nothing of the contract. */
function isAnswer({ method, status }: Exchange): boolean {
  return method !== 'OPTIONS' && status !== NOT_MODIFIED
}
