import { isEqual, isPlain } from '@mocksmith/core/adapter'
import type { Plain } from './paths'

/** Whether `value` has all that `wanted` does. A nested object matches by the fields that are given. */
export function matches(value: unknown, wanted: unknown): boolean {
  if (!isPlain(wanted) || typeof value !== 'object' || value === null) return isEqual(value, wanted)
  return Object.keys(wanted).every((key) => matches((value as Plain)[key], wanted[key]))
}
