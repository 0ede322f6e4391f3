import { isDate, isMap, isPlain, isSet } from '@mocksmith/core/adapter'
import { builtInOf } from './built-ins'
import { mapValues } from './paths'

/** A deep copy. An instance of a class that cannot be copied is kept, and `onShared` is told. */
export function clone(value: unknown, onShared?: () => void): unknown {
  if (typeof value !== 'object' || value === null) return value
  const inner = (part: unknown): unknown => clone(part, onShared)
  if (Array.isArray(value)) return value.map(inner)
  if (isPlain(value)) return mapValues(value, inner)
  if (isDate(value)) return new Date(value.getTime())
  if (isSet(value)) return new Set([...value].map(inner))
  if (isMap(value)) return new Map([...value].map(([key, part]) => [inner(key), inner(part)]))
  if (value instanceof Uint8Array) return Uint8Array.prototype.slice.call(value)
  const builtIn = builtInOf(value)
  if (builtIn) return builtIn.read(builtIn.write(value as never) as never)
  onShared?.()
  return value
}
