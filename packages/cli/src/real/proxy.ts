import {
  describeApi,
  fillPath,
  findOperation,
  routeMatcher,
  templateOf,
  type MockApi,
  type Operation,
} from '@mocksmith/backend'
import { mediaTypeOf, NOT_MODIFIED } from '../io/http'
import type { ServeFlags } from '../arguments'
import { messageOf, UsageError } from '../io/failure'
import { say } from '../io/terminal'
import { problem, type Handler } from '../serve/responses'
import { Findings, isJson, nameOf } from './findings'
import { forward } from './forward'
import { lineOf } from './report'
import { tapped } from './tap'
import { causeOf, targetOf, type Target } from './target'

type Matcher = ReturnType<typeof routeMatcher>

/** `--proxy`: sends the `--real` routes to the real API, and any that the mock lacks, and logs their drift. */
export class RealRoutes {
  readonly #target: Target
  readonly #matchers: ReadonlyMap<string, Matcher>
  readonly #findings = new Findings()
  readonly #forwarded = new WeakSet<Request>()

  constructor({ proxy, real = [] }: Pick<ServeFlags, 'proxy' | 'real'>) {
    if (proxy === undefined) throw new UsageError('--real needs --proxy, with the URL of the real API.')
    this.#target = targetOf('--proxy', proxy)
    this.#matchers = new Map(real.map((pattern) => [pattern, matcherOf(pattern)]))
  }

  /** Whether the real API answers this route, given as an operation writes it. */
  readonly isReal = (route: Pick<Operation, 'method' | 'path'>): boolean =>
    [...this.#matchers.values()].some((matches) => matches(route.method, samplePathOf(route.path)))

  hasForwarded(request: Request): boolean {
    return this.#forwarded.has(request)
  }

  summary(api: MockApi): string {
    const { operations, bases } = describeApi(api)
    const isOf = (matches: Matcher, { method, path }: Operation): boolean =>
      ['', ...bases].some((base) => matches(method, base + samplePathOf(path)))
    const real = operations.filter((operation) =>
      [...this.#matchers.values()].some((each) => isOf(each, operation)),
    )
    const idle = [...this.#matchers].filter(([, matches]) => !operations.some((each) => isOf(matches, each)))
    return [
      `${this.#target.origin}${this.#target.path} answers any route that the mock lacks${real.length > 0 ? ', and:' : '.'}`,
      ...real.map((operation) => `  ${nameOf(operation)}`),
      ...idle.map(
        ([pattern]) => `warning: --real '${pattern}' covers no whole route of the mock. Check its spelling.`,
      ),
    ].join('\n')
  }

  before(mock: Handler, currentApi: () => MockApi): Handler {
    return async (request) => {
      const url = new URL(request.url)
      const found = findOperation(currentApi(), request.method, url)
      const isNamed = (matches: Matcher): boolean =>
        [url.pathname, found?.path].some((path) => path && matches(request.method, path))
      if (found && ![...this.#matchers.values()].some(isNamed)) return mock(request)
      try {
        const response = await forward(request, this.#target)
        this.#forwarded.add(request)
        return found && request.method !== 'HEAD' ? this.#watched(found.operation, response) : response
      } catch (error) {
        return problem(502, `The real API at ${this.#target.origin} did not answer: ${causeOf(error)}.`)
      }
    }
  }

  #watched(operation: Operation, response: Response): Response {
    const { status, headers } = response
    const mediaType = mediaTypeOf(headers.get('content-type'))
    const check = (body: string | undefined): void => {
      for (const finding of this.#findings.check(operation, { status, mediaType, body }))
        say(this.#target.hide(`drift: ${finding.operation}  ${lineOf(finding)}`))
    }
    if (isJson(mediaType) && response.body) return tapped(response, check)
    if (status !== NOT_MODIFIED) check(undefined)
    return response
  }
}

/** A path alone stands for every method. */
function matcherOf(pattern: string): Matcher {
  try {
    return routeMatcher(/^(\/|\*$)/.test(pattern) ? `* ${pattern}` : pattern)
  } catch (error) {
    throw new UsageError(`--real: ${messageOf(error)}`)
  }
}

function samplePathOf(path: string): string {
  const template = templateOf(path)
  return fillPath(template, Object.fromEntries(template.names.map((name) => [name, 0])))
}
