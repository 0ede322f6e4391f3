import { expectKeys, hashText, isPlain, mix, show } from '@mocksmith/core/adapter'
import { badOption } from '../../errors'
import { matcherAmong, type Known, type Matcher } from '../routing/pattern'

/** A longer wait makes a timer fire at once. */
const MAX_DELAY = 2 ** 31 - 1

/** In milliseconds. */
export interface Span {
  readonly min: number
  readonly max: number
}

interface Delay {
  readonly route: unknown
  readonly matches: Matcher
  readonly span: Span
}

/** How long requests wait: as the latest `api.delay` that matches says, or else as the option does. */
export class Delays {
  private requests = 0

  constructor(
    private readonly routes: readonly Known[],
    private readonly usual: Span,
    private readonly seed: string,
    private all: readonly Delay[] = [],
  ) {}

  add(route: unknown, time: unknown): void {
    const matches = matcherAmong(this.routes, route, "delay()'s first argument")
    const span = spanOf("delay()'s second argument", time ?? null)
    this.all = [{ route, matches, span }, ...this.all.filter((each) => each.route !== route)]
  }

  /** `undefined` if the request need not wait. The wait ends early if it is aborted. */
  wait(method: string, path: string, signal: AbortSignal): Promise<void> | undefined {
    const { min, max } = this.all.find(({ matches }) => matches(method, path))?.span ?? this.usual
    const turn = this.requests++
    if (max === 0 || signal.aborted) return undefined
    const chance = (mix(hashText(this.seed) + turn) >>> 0) / 2 ** 32
    return new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(timer)
        signal.removeEventListener('abort', end)
        resolve()
      }
      // With no timer, an endless wait does not keep the process alive.
      const timer = min === Infinity ? undefined : setTimeout(end, min + (max - min) * chance)
      signal.addEventListener('abort', end)
    })
  }

  clear(): void {
    this.all = []
    this.requests = 0
  }

  fork(): Delays {
    return new Delays(this.routes, this.usual, this.seed, this.all)
  }
}

export function spanOf(subject: string, delay: unknown = 0): Span {
  if (delay === Infinity) return { min: delay, max: delay }
  const { min = 0, max = min } = isPlain(delay) ? expectKeys(subject, delay, ['min', 'max']) : { min: delay }
  const isTime = (value: unknown): value is number =>
    typeof value === 'number' && value >= 0 && value <= MAX_DELAY
  if (isTime(min) && isTime(max) && min <= max) return { min, max }
  throw badOption(
    `${subject} must be milliseconds, or { min, max } with min not above max, but is ${show(delay)}.`,
  )
}
