import { show } from '@mocksmith/core/adapter'
import { TrieRouter } from 'hono/router/trie-router'
import { badOption } from '../errors'
import type { Params } from './query'

/** A request, as far as it is read before its route answers. */
export interface Call {
  readonly request: Request
  readonly url: URL
  /** The path of the API's base. */
  readonly base: string
  readonly params: Readonly<Record<string, string>>
  readonly query: Params
  readonly renames: ReadonlyMap<string, string | false>
  /** The body as JSON. */
  readonly body: unknown
  /** What the body's schema in `bodies` made of it, or else the body. */
  readonly parsedBody: unknown
  /** The fields that this schema names. */
  readonly gated: readonly string[]
}

export interface Pattern {
  /** `ALL` for any. */
  readonly method: string
  readonly path: string
}

export interface Endpoint extends Pattern {
  readonly answer: (call: Call) => Response | Promise<Response>
}

/** Reads `'GET /orders/:id'`. */
export function patternOf(text: unknown, subject: string): Pattern {
  const [, method, path] =
    /^(GET|POST|PUT|PATCH|DELETE|\*) +(\*|\/[^\s?#]*)$/i.exec(String(text).trim()) ?? []
  if (method === undefined || path === undefined)
    throw badOption(`${subject} must be a method and a path, as in 'GET /orders/:id', but is ${show(text)}.`)
  return { method: method === '*' ? 'ALL' : method.toUpperCase(), path: withoutEndSlash(path) || '/' }
}

/** A test of a request's method and its path below the base. */
export function matcherOf({ method, path }: Pattern): (method: string, path: string) => boolean {
  const router = new TrieRouter<true>()
  router.add(method, path, true)
  return (asked, at) => router.match(asked === 'HEAD' ? 'GET' : asked, at)[0].length > 0
}

/** Whether some request could match both. */
export function overlaps(a: Pattern, b: Pattern): boolean {
  if (a.method !== b.method && a.method !== 'ALL' && b.method !== 'ALL') return false
  const [left, right] = [a.path.split('/'), b.path.split('/')]
  for (let i = 0; i < Math.max(left.length, right.length); i++) {
    const pair = [left[i], right[i]]
    if (pair.some((part) => part?.includes('*'))) return true
    if (pair.includes(undefined) || (pair[0] !== pair[1] && !pair.some((part) => part?.startsWith(':'))))
      return false
  }
  return true
}

export function withoutEndSlash(path: string): string {
  let end = path.length
  while (path[end - 1] === '/') end--
  return path.slice(0, end)
}
