import { z as z4 } from 'zod'
import { z as z3 } from 'zod3'
import { MockError } from '../src'

/** For `describe.each`. Zod 3 is typed as Zod 4, so use only what the two have in common. */
export const majors = [
  { name: 'Zod 4', z: z4 },
  { name: 'Zod 3', z: z3 as unknown as typeof z4 },
]

/** The `MockError` that `call` throws. Anything else fails the test. */
export function failure(call: () => unknown): MockError {
  try {
    call()
  } catch (error) {
    if (error instanceof MockError) return error
    throw error
  }
  throw new Error('Expected a MockError, but the call returned.')
}

export function range(count: number, start = 0): number[] {
  return Array.from({ length: count }, (_, index) => start + index)
}

/** The results of `make` for seeds 0 to `count - 1`, for what must hold whatever is drawn. */
export function acrossSeeds<T>(make: (options: { seed: number }) => T, count = 25): T[] {
  return range(count).map((seed) => make({ seed }))
}

export function take<T>(rows: Iterator<T>, count: number): T[] {
  return range(count).map(() => rows.next().value)
}

/** Every object and array that can be reached from `value`. */
export function objectsIn(value: unknown, found = new Set<object>()): Set<object> {
  if (typeof value !== 'object' || value === null || found.has(value)) return found
  found.add(value)
  for (const child of Object.values(value)) objectsIn(child, found)
  return found
}

export function deepFreeze<T>(value: T): T {
  for (const object of objectsIn(value)) Object.freeze(object)
  return value
}
