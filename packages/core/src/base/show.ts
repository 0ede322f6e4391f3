import { markerKind } from './markers'
import { isDate, isPlain } from './plain'

const MAX_TEXT = 60
const MAX_KEYS = 4

/** A short description of a value, for a message. */
export function show(value: unknown): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > MAX_TEXT ? `${value.slice(0, MAX_TEXT)}…` : value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  const marker = markerKind(value)
  if (marker) return marker === 'factory' ? 'a factory' : `${marker}()`
  if (Array.isArray(value)) return `an array of ${value.length}`
  if (isDate(value))
    return Number.isNaN(value.getTime()) ? 'an invalid Date' : `the Date ${value.toISOString()}`
  if (!isPlain(value)) return `an instance of ${value.constructor?.name || 'a class'}`
  const keys = Object.keys(value)
  if (keys.length === 0) return 'an empty object'
  return `an object { ${keys.slice(0, MAX_KEYS).join(', ')}${keys.length > MAX_KEYS ? ', …' : ''} }`
}

/** A count with thousands separators, whatever the system's locale. */
export function showCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',')
}
