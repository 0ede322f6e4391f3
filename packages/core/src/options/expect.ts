import { LIMITS } from '../base/limits'
import { isPlain, type Plain } from '../base/plain'
import { show, showCount } from '../base/show'
import type { Seed } from '../base/types/options'
import { invalidOption, MockError } from '../errors/mock-error'
import { suggest } from '../errors/nearest'

export function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0
}

/** `value`, if it is a whole number from 0 to `max`. */
export function expectCount(subject: string, value: unknown, max: number): number {
  if (isCount(value) && value <= max) return value
  const range = max < Number.MAX_SAFE_INTEGER ? `from 0 to ${showCount(max)}` : 'of 0 or more'
  throw invalidOption(`${subject} must be a whole number ${range}, but is ${show(value)}.`)
}

/** `value`, if that many rows may be held at once. */
export function expectRowCount(value: unknown): number {
  if (typeof value === 'number' && value > LIMITS.items) {
    const message = `Cannot make ${showCount(value)} mocks at once: the limit is ${showCount(LIMITS.items)}.`
    throw new MockError(`${message} Take them one at a time from mockStream(schema).`, { code: 'limit' })
  }
  return expectCount('The count', value, LIMITS.items)
}

export function expectSeed(value: unknown): Seed {
  if (typeof value === 'string' || (typeof value === 'number' && Number.isFinite(value))) return value
  throw invalidOption(`A seed must be a finite number or a string, but is ${show(value)}.`)
}

/** `value`, if it is an object with no other keys than `keys`. */
export function expectKeys(subject: string, value: unknown, keys: readonly string[]): Plain {
  if (!isPlain(value))
    throw invalidOption(`${subject} must be an object { ${keys.join(', ')} }, but is ${show(value)}.`)
  const unknown = Object.keys(value).find((key) => !keys.includes(key))
  if (unknown !== undefined)
    throw invalidOption(`${subject} has no key "${unknown}". ${suggest(unknown, keys, 'keys')}`)
  return value
}
