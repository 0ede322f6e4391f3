import { getPath } from 'hono/utils/url'
import type { Route } from '../call'
import type { OwnRoute } from '../own-routes'
import { withoutEndSlash, type Known } from './pattern'
import { Router, type Match } from './router'
import { byExactness } from './shape'

/** What an API has at one URL. */
export interface Destination {
  /** The base that the URL lies below, as the URL spells it. */
  readonly base: string
  /** Below the base, and decoded as far as that changes no meaning. */
  readonly path: string
  /** The user's routes that match, in the order in which they run. */
  readonly own: readonly Match<OwnRoute>[]
  /** The best match among the contract's or the tables' routes, and any that are just as exact. */
  readonly served: readonly Match<Route>[]
}

/** All the routes of an API, and where they are. Its forks share it. */
export class Site {
  readonly own: Router<OwnRoute>
  readonly served: Router<Route>
  readonly routes: readonly Known[]

  /** `bases` are tried in turn, and have no slash at their end. */
  constructor(
    readonly bases: readonly string[],
    own: readonly OwnRoute[],
    served: readonly Route[],
  ) {
    this.own = new Router(own)
    this.served = new Router(served)
    this.routes = [...this.own.entries, ...this.served.entries]
  }

  /** `undefined` if the URL is not the API's. A path that is served, but not by this method, has no matches. */
  locate(method: string, url: URL): Destination | undefined {
    const found = this.bases
      .filter((base) => `${url.pathname}/`.startsWith(`${base}/`))
      .map((base) => this.below(base, method, url))
    const best = found.find(({ served }) => served.length > 0) ?? found.find(({ own }) => own.length > 0)
    return best ?? found.find(({ path }) => this.methodsAt(path).length > 0)
  }

  /** The methods that the contract or the tables take at a path. */
  methodsAt(path: string): string[] {
    const matches = this.served.match(undefined, withoutEndSlash(path))
    return [...new Set(matches.map(({ route }) => route.operation.method))]
  }

  private below(base: string, method: string, { pathname }: URL): Destination {
    const rest = pathname.slice(base.length).replace(/^\/+/, '/')
    const path = withoutEndSlash(rest.includes('%') ? getPath({ url: rest } as Request) : rest)
    const all = this.served.match(method, path).sort((a, b) => byExactness(a.shape, b.shape))
    const served = all.filter(({ shape }) => byExactness(shape, (all[0] as Match<Route>).shape) === 0)
    return { base, path: path || '/', own: this.own.match(method, path), served }
  }
}
