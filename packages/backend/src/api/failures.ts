import { expectCount, expectKeys, show } from '@mocksmith/core/adapter'
import { badOption } from '../errors'
import { toWire } from '../values/wire'
import type { Pattern } from './endpoint'
import { matcherAmong, type Matcher } from './options'
import { json } from './responses'

interface Failure {
  readonly matches: Matcher
  readonly status: number
  readonly body: unknown
  left: number
}

/** The failures that `api.fail` has set up. Where several match, those with a count go first, in turn. */
export class Failures {
  private all: Failure[] = []

  constructor(private readonly routes: readonly Pattern[]) {}

  add(route: unknown, options: unknown = {}): void {
    const matches = matcherAmong(this.routes, route, "fail()'s first argument")
    const {
      status = 500,
      times = Infinity,
      body,
    } = expectKeys("fail()'s second argument", options, ['status', 'times', 'body'])
    if (!Number.isInteger(status) || (status as number) < 400 || (status as number) > 599)
      throw badOption(`"status" must be from 400 to 599, but is ${show(status)}.`)
    const left = times === Infinity ? times : expectCount('"times"', times, Number.MAX_SAFE_INTEGER)
    const message = `${route as string} failed, as api.fail() asked.`
    const failure = {
      matches,
      status: status as number,
      body: body === undefined ? { message } : toWire(body),
      left,
    }
    const counted = this.all.filter((each) => each.left < Infinity)
    this.all = [...counted, failure, ...this.all.filter((each) => each.left === Infinity)]
  }

  /** The answer of the failure that a request meets, which counts against its `times`. */
  take(method: string, path: string): Response | undefined {
    const failure = this.all.find(({ matches, left }) => left > 0 && matches(method, path))
    if (failure) failure.left--
    return failure && json(failure.body, failure.status)
  }

  clear(): void {
    this.all = []
  }
}
