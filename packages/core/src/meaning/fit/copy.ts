import { acceptsNumber } from '../../generate/number'
import { numberOf } from '../context'
import type { ScalarType } from '../field'

/** Another field's value as this field's type holds it, or `undefined` if its checks reject it. */
export function fitCopy(type: ScalarType, value: unknown): unknown {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return undefined
  switch (type.kind) {
    case 'string':
      return type.text.accepts(String(value)) ? String(value) : undefined
    case 'number': {
      const number = numberOf(value)
      return number !== undefined && acceptsNumber(type.rules, number) ? number : undefined
    }
    case 'bigint': {
      if (!/^-?\d+$/.test(String(value))) return undefined
      const [whole, { min, max, steps, range }] = [BigInt(value), type.rules]
      const isWithin = (low = whole, high = whole): boolean => whole >= low && whole <= high
      return isWithin(min, max) && isWithin(range?.[0], range?.[1]) && steps.length === 0 ? whole : undefined
    }
    case 'choice':
      return type.values.includes(value) ? value : undefined
    default:
      return undefined
  }
}
