// The value of a keyword, where it is of the right type.
import { isPlain } from '../base/plain'
import type { Bounds } from '../schema/rules'

export const number = (value: unknown): number | undefined =>
  typeof value === 'number' || typeof value === 'bigint' ? Number(value) : undefined
export const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)
export const texts = (value: unknown): string[] =>
  Array.isArray(value) ? value.filter((each) => typeof each === 'string') : []
export const entries = (value: unknown): [string, unknown][] => (isPlain(value) ? Object.entries(value) : [])
export const bounds = (min: unknown, max: unknown): Bounds => ({
  min: number(min) ?? 0,
  max: number(max) ?? Infinity,
})

/** `group`, unless it is empty. */
export function stated<T extends object>(group: T): T | undefined {
  for (const key in group) if (group[key] !== undefined) return group
  return undefined
}
