import { takesMethod, type Pattern } from './pattern'
import { byExactness, shapeOf, type PathParams, type Shape } from './shape'

export interface Entry<Route> {
  readonly route: Route
  readonly shape: Shape
}

export interface Match<Route> extends Entry<Route> {
  readonly params: PathParams
}

/** Finds the routes of a request. A path is compiled only once a request has come close to it. */
export class Router<Route extends { readonly operation: Pattern }> {
  readonly entries: readonly Entry<Route>[]

  constructor(routes: readonly Route[]) {
    this.entries = routes.map((route) => ({ route, shape: shapeOf(route.operation.path) }))
  }

  /**
   * The routes that match, or those of every method if none is given. The most exact comes first, but one with a
   * wildcard keeps its place, so that it can be a guard or a fallback.
   */
  match(method: string | undefined, path: string): Match<Route>[] {
    const parts = path.split('/')
    const found: Match<Route>[] = []
    for (const { route, shape } of this.entries) {
      if (method !== undefined && !takesMethod(route.operation.method, method)) continue
      const isClose = shape.literals.every((text, i) => text === undefined || text === parts[i + 1])
      const params = isClose ? shape.match(path) : undefined
      if (params) found.push({ route, shape, params })
    }
    const isHead = ({ route }: Match<Route>): number => Number(route.operation.method === 'HEAD')
    const ranked = found
      .filter(({ shape }) => !shape.hasWildcard)
      .sort((a, b) => byExactness(a.shape, b.shape) || isHead(b) - isHead(a))
    return found.map((match) => (match.shape.hasWildcard ? match : (ranked.shift() as Match<Route>)))
  }
}
