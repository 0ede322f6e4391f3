import { expectCount, expectKeys, show } from '@mocksmith/core/adapter'
import { badOption } from '../../errors'
import { toWire } from '../../values/wire'
import { HttpError, json } from '../responses'
import { matcherAmong, type Known, type Matcher } from '../routing/pattern'

interface Failure {
  readonly matches: Matcher
  readonly error: HttpError
  /** For a failure whose answer is stated. Any other gets the operation's own shape of error. */
  readonly response: (() => Response) | undefined
  left: number
}

const KEYS = ['status', 'times', 'body', 'headers', 'network']

/** The failures that `api.fail` has set up. Where several match, those with a count go first, in turn. */
export class Failures {
  constructor(
    private readonly routes: readonly Known[],
    private all: Failure[] = [],
  ) {}

  add(route: unknown, options: unknown = {}): void {
    const matches = matcherAmong(this.routes, route, "fail()'s first argument")
    const given = expectKeys("fail()'s second argument", options, KEYS)
    const { status = 500, times = Infinity, network = false } = given
    if (!Number.isInteger(status) || (status as number) < 400 || (status as number) > 599)
      throw badOption(`"status" must be from 400 to 599, but is ${show(status)}.`)
    if (typeof network !== 'boolean')
      throw badOption(`"network" must be true or false, but is ${show(network)}.`)
    const clash = ['status', 'body', 'headers'].find((key) => network && given[key] !== undefined)
    if (clash) throw badOption(`A lost connection has no "${clash}". Take out that or "network".`)
    const left = times === Infinity ? times : expectCount('"times"', times, Number.MAX_SAFE_INTEGER)
    const [headers, body] = [headersOf(given.headers), toWire(given.body)]
    const error = new HttpError(
      status as number,
      `${route as string} failed, as api.fail() asked.`,
      [],
      headers,
    )
    const stated = body === undefined ? undefined : () => json(body, error.status, headers)
    const failure = { matches, error, response: network ? () => Response.error() : stated, left }
    const counted = this.all.filter((each) => each.left > 0 && each.left < Infinity)
    this.all = [...counted, failure, ...this.all.filter((each) => each.left === Infinity)]
  }

  /** The failure that a request meets, which counts against its `times`. */
  take(method: string, path: string): Failure | undefined {
    const failure = this.all.find(({ matches, left }) => left > 0 && matches(method, path))
    if (failure) failure.left--
    return failure
  }

  clear(): void {
    this.all = []
  }

  fork(): Failures {
    return new Failures(
      this.routes,
      this.all.map((failure) => ({ ...failure })),
    )
  }
}

function headersOf(given: unknown): Record<string, string> {
  try {
    return given === undefined ? {} : Object.fromEntries(new Headers(given as HeadersInit))
  } catch {
    throw badOption(
      `"headers" must be names and their text, as in { 'Retry-After': '5' }, but is ${show(given)}.`,
    )
  }
}
