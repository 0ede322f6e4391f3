import type { Path } from '@mocksmith/core'
import { mockForHook, type HookCall } from '@mocksmith/core/adapter'
import { seedFingerprint, statedAt } from './call-fingerprint'
import { valueAt } from './containers'
import { fingerprint, isOpaque, isSamePrint, type Print } from './fingerprint'

/** Whether two unequal values at `path` differ only because the mock was made again. */
export type NoiseTest = (before: unknown, after: unknown, path: Path) => boolean

/**
 * Tells a real change from noise, such as a default of `() => new Date()` or a new `Promise`, by experiment:
 * it repeats both calls and sees what differs even then. Each repeat is made only once it is needed.
 */
export function noiseTest(previous: HookCall, call: HookCall): NoiseTest {
  if (!isSamePrint(seedFingerprint(previous), seedFingerprint(call))) return () => false
  const previousAgain = once(() => mockForHook(previous))
  const callAgain = once(() => mockForHook(call))
  // The previous call runs in the middle, so a clock that ticks cannot pass for a change.
  const inputs = once(() => [call, previous, call].map((each) => mockForHook(each, 'input')))
  const isSameInput = once(() => {
    const [after = [], before = [], again = []] = inputs().map(fingerprint)
    const isKept = (token: unknown, i: number): boolean =>
      Object.is(token, before[i]) || !Object.is(token, again[i])
    return after.length === before.length && after.every(isKept)
  })

  const isStatedAlike = (path: Path, read: (token: unknown) => unknown): boolean => {
    const printOf = (each: HookCall): Print => fingerprint(statedAt(each, path)).map(read)
    return isSamePrint(printOf(previous), printOf(call))
  }

  /** What cannot be compared is unchanged if what it was made from is. */
  const hasSameOrigin = (path: Path): boolean => {
    const [input = [], , again = []] = inputs().map((each) => fingerprint(valueAt(each, path)))
    const isRemade = input.some((token, i) => isOpaque(token) && token !== again[i])
    // A callback that makes it may have closed over anything.
    if (isRemade && !isStatedAlike(path, (token) => token)) return false
    const isGeneratedWhole = isRemade && isOpaque(input[1])
    return isGeneratedWhole || isSameInput()
  }

  const isNoise: NoiseTest = (before, after, path) => {
    const [old, fresh] = [fingerprint(before), fingerprint(after)]
    if (old.length !== fresh.length) return false
    const oldAgain = once(() => fingerprint(valueAt(previousAgain(), path)))
    const freshAgain = once(() => fingerprint(valueAt(callAgain(), path)))
    return fresh.every((token, i) => {
      if (Object.is(token, old[i])) return true
      if (isOpaque(token)) return kindOf(token) === kindOf(old[i]) && hasSameOrigin(path)
      if (Object.is(oldAgain()[i], old[i]) || !isStatedAlike(path, sourceText)) return false
      // Two readings of a clock are often equal, and yet a later render gets another.
      return !Object.is(freshAgain()[i], token) || (isTime(token) && Object.is(oldAgain()[i], token))
    })
  }

  return (before, after, path) => {
    try {
      return isNoise(before, after, path)
    } catch {
      // The previous call no longer works, so something has changed.
      return false
    }
  }
}

function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined
  return () => (result ??= { value: compute() }).value
}

function sourceText(token: unknown): unknown {
  return typeof token === 'function' ? String(token) : isOpaque(token) ? kindOf(token) : token
}

function kindOf(token: unknown): string {
  return `${typeof token} ${(token as object | null | undefined)?.constructor?.name}`
}

/** ISO text, which is also the print of a Date, or seconds or milliseconds since 1970. */
function isTime(token: unknown): boolean {
  if (typeof token === 'number') return /^[12]\d{9}(\d{3})?$/.test(String(token))
  return typeof token === 'string' && /^\d{4}-\d\d-\d\dT\d\d:\d\d/.test(token)
}
