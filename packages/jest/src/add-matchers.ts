import * as matchers from './schema-matchers'
import type { MatcherContext, MatcherResult } from './types'

type Matcher = (this: MatcherContext, received: unknown, ...args: unknown[]) => MatcherResult

/** What both runners make of a matcher when it is called on `expect` itself. */
interface AsymmetricMatcher {
  readonly sample: readonly unknown[]
  /** Says why the last comparison failed. A function, since the runners deep-copy what they print. */
  explain?: (() => string) | undefined
  getMatcherContext(expect: unknown): MatcherContext
  asymmetricMatch(received: unknown, ...rest: unknown[]): boolean
  toAsymmetricMatcher(): string
}

/**
 * Extends a runner's `expect` with the matchers. A runner prints a failed asymmetric matcher as its arguments,
 * which says nothing for a schema, so ours are taught to print where and why they failed.
 */
export function addMatchers(expect: { extend(added: typeof matchers): void }): void {
  expect.extend({ ...matchers })
  for (const [name, matcher] of Object.entries<Matcher>(matchers)) {
    // Each name has a class of its own, which `expect.not` shares.
    const create = Reflect.get(expect, name) as () => AsymmetricMatcher
    const prototype = Object.getPrototypeOf(create()) as AsymmetricMatcher
    const match = prototype.asymmetricMatch
    prototype.asymmetricMatch = function (received, ...rest) {
      const pass = match.call(this, received, ...rest)
      const explain = (): string =>
        matcher.call(this.getMatcherContext(expect), received, ...this.sample).summary()
      // Unlike an assignment, this lets a frozen matcher work.
      Reflect.set(this, 'explain', pass ? undefined : explain)
      return pass
    }
    prototype.toAsymmetricMatcher = function () {
      return `${String(this)}<${this.explain?.() ?? 'schema'}>`
    }
  }
}
