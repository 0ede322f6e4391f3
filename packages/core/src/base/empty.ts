import { isMap, isPlain, isSet, keysOf } from './plain'

/** Whether a value holds nothing: `undefined`, `null`, `''`, or a collection or plain object with no members. */
export function isEmptyValue(value: unknown): boolean {
  if (typeof value !== 'object') return value === undefined || value === ''
  if (value === null) return true
  if (Array.isArray(value)) return value.length === 0
  if (isPlain(value)) return keysOf(value).length === 0
  return (isSet(value) || isMap(value)) && value.size === 0
}
