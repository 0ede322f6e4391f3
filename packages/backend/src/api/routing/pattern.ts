import { show, suggest } from '@mocksmith/core/adapter'
import { badOption } from '../../errors'
import { overlaps, shapeOf, type Shape } from './shape'

/** What a route is known by. Every operation is one. */
export interface Pattern {
  /** `*` for any. */
  readonly method: string
  readonly path: string
}

/** One of an API's routes, of any kind. */
export interface Known {
  readonly route: { readonly operation: Pattern }
  readonly shape: Shape
}

/** A test of a request's method, and of its path below the base. */
export type Matcher = (method: string, path: string) => boolean

/** Reads `'GET /orders/:id'`. */
export function patternOf(text: unknown, subject: string): Pattern {
  const [, method, path] =
    /^(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|\*) +(\*|\/[^\s?#]*)$/i.exec(String(text).trim()) ?? []
  if (method === undefined || path === undefined)
    throw badOption(`${subject} must be a method and a path, as in 'GET /orders/:id', but is ${show(text)}.`)
  return { method: method.toUpperCase(), path: withoutEndSlash(path) || '/' }
}

export function routeName({ method, path }: Pattern): string {
  return `${method} ${path}`
}

/** Whether a route of this method answers a request of that one. */
export function takesMethod(own: string, asked: string): boolean {
  return own === asked || own === '*' || (own === 'GET' && asked === 'HEAD')
}

/**
 * A test of a request's method and its path below the base, by a pattern such as `api.fail` takes.
 *
 * @example
 * routeMatcher('GET /customers*')('GET', '/customers/7') // true
 * @throws MockError if the pattern is not a method and a path.
 */
export function routeMatcher(pattern: string): Matcher {
  return matcherOf(patternOf(pattern, 'A route'))
}

/** A pattern that no route can match is a slip, and would make a test pass for the wrong reason. */
export function matcherAmong(routes: readonly Known[], text: unknown, subject: string): Matcher {
  const pattern = patternOf(text, subject)
  const shape = shapeOf(pattern.path)
  const isMet = ({ route: { operation }, shape: own }: Known): boolean =>
    (pattern.method === '*' || takesMethod(operation.method, pattern.method)) && overlaps(own, shape)
  if (routes.some(isMet)) return matcherOf(pattern)
  const hint = suggest(
    String(text),
    routes.map(({ route }) => routeName(route.operation)),
    'routes',
  )
  throw badOption(`The API has no route ${show(text)}. Write it without the base. ${hint}`)
}

function matcherOf({ method, path }: Pattern): Matcher {
  const shape = shapeOf(path)
  return (asked, at) => takesMethod(method, asked) && shape.match(withoutEndSlash(at)) !== undefined
}

export function withoutEndSlash(path: string): string {
  let end = path.length
  while (path[end - 1] === '/') end--
  return path.slice(0, end)
}
