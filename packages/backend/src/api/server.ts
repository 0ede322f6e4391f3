import { hashText, mix } from '@mocksmith/core/adapter'
import { Hono, type Context, type MiddlewareHandler } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { cors } from 'hono/cors'
import { TrieRouter } from 'hono/router/trie-router'
import { getPath } from 'hono/utils/url'
import { fromWire } from '../values/wire'
import { MAX_BYTES, readBody, tooLarge } from './body'
import { matcherOf, withoutEndSlash, type Endpoint } from './endpoint'
import { Failures } from './failures'
import type { Settings } from './options'
import { paramsOf } from './query'
import { errorResponse, json, rejection } from './responses'

/** The status that servers log for a client that has gone away. */
const ABORTED = 499

/** Routes requests to the endpoints, through CORS, the delay, the failures and the checks of a body. */
export class Server {
  readonly failures: Failures
  private readonly app: Hono
  private readonly isTablePath: (path: string) => boolean
  private readonly isOwnRoute: (method: string, path: string) => boolean
  private requests = 0

  constructor(
    private readonly settings: Settings,
    private readonly seed: string,
  ) {
    const { own, tables } = settings
    const [ownRoutes, tablePaths] = [own.map(matcherOf), new TrieRouter<true>()]
    for (const { path } of tables) tablePaths.add('ALL', path, true)
    this.isTablePath = (path) => tablePaths.match('GET', path)[0].length > 0
    this.isOwnRoute = (method, path) => ownRoutes.some((matches) => matches(method, path))
    this.failures = new Failures([...own, ...tables])

    this.app = new Hono({ router: new TrieRouter(), getPath: (request) => this.pathOf(request) })
    this.app.use(
      cors({
        origin: (origin) => origin || '*',
        credentials: true,
        exposeHeaders: ['X-Total-Count', 'Link', 'Location'],
      }),
    )
    this.app.use(this.holdUp)
    this.app.use(asStandardRequest)
    this.app.use(bodyLimit({ maxSize: MAX_BYTES, onError: () => errorResponse(tooLarge()) }))
    for (const endpoint of [...own, ...tables])
      this.app.on(endpoint.method, endpoint.path, (c) => this.answer(endpoint, c))
    this.app.notFound(({ req }) => {
      const allowed = new Set(
        tables
          .filter(({ path }) => matcherOf({ method: 'ALL', path })('GET', req.path))
          .map(({ method }) => method),
      )
      return json({ message: `${req.path} does not take ${req.method}.` }, 405, {
        Allow: [...allowed].join(', '),
      })
    })
    this.app.onError(errorResponse)
  }

  /** `undefined` for a request that is not this API's. */
  async handle(request: Request): Promise<Response | undefined> {
    const { origin, basePath } = this.settings
    const url = new URL(request.url)
    if ((origin !== undefined && url.origin !== origin) || !`${url.pathname}/`.startsWith(`${basePath}/`))
      return undefined
    const path = this.pathOf(request)
    const method =
      request.method === 'OPTIONS'
        ? (request.headers.get('Access-Control-Request-Method') ?? 'GET')
        : request.method
    return this.isTablePath(path) || this.isOwnRoute(method, path) ? this.app.fetch(request) : undefined
  }

  reset(): void {
    this.failures.clear()
    this.requests = 0
  }

  private pathOf(request: Request): string {
    const levels = this.settings.basePath.split('/').length
    return withoutEndSlash(`/${getPath(request).split('/').slice(levels).join('/')}`) || '/'
  }

  private readonly holdUp: MiddlewareHandler = async ({ req }, next) => {
    const { min, max } = this.settings.delay
    const { signal } = req.raw
    const chance = (mix(hashText(this.seed) + this.requests++) >>> 0) / 2 ** 32
    if (max > 0) await wait(min + (max - min) * chance, signal)
    if (signal.aborted) return json({ message: 'The request was aborted.' }, ABORTED)
    return this.failures.take(req.method, req.path) ?? next()
  }

  private async answer({ answer }: Endpoint, { req }: Context): Promise<Response> {
    const { renames, basePath: base, bodies } = this.settings
    try {
      const request = req.raw
      const body = req.method === 'GET' || req.method === 'HEAD' ? undefined : await readBody(request)
      const gate = bodies.find(([matches]) => matches(req.method, req.path))?.[1]
      const { faults, output: parsedBody } = gate?.parse(fromWire(body ?? {}, gate)) ?? { output: body }
      if (faults) throw rejection(faults)
      const url = new URL(request.url)
      const gated = [...(gate?.fields.keys() ?? [])]
      return await answer({
        request,
        url,
        base,
        params: req.param(),
        query: paramsOf(url, renames),
        renames,
        body,
        parsedBody,
        gated,
      })
    } catch (error) {
      return errorResponse(error)
    }
  }
}

/** The body limit copies a request of unknown length, which fails for one of a server's own class. */
const asStandardRequest: MiddlewareHandler = ({ req }, next) => {
  const { url, method, headers } = req.raw
  if (method !== 'GET' && method !== 'HEAD' && !headers.has('Content-Length') && req.raw.body) {
    const { body, signal } = req.raw
    req.raw = new Request(url, { method, headers, body, signal, duplex: 'half' } as RequestInit)
  }
  return next()
}

/** Ends early if the request is aborted. */
function wait(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer)
      signal.removeEventListener('abort', end)
      resolve()
    }
    const timer = setTimeout(end, milliseconds)
    if (signal.aborted) end()
    else signal.addEventListener('abort', end)
  })
}
