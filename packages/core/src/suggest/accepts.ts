import { isDate } from '../base/plain'
import { acceptsNumber } from '../generate/number'
import type { ScalarType } from './fields'

/** Whether a value is of a type, and meets its checks. */
export function accepts(type: ScalarType, value: unknown): boolean {
  switch (type.kind) {
    case 'string':
      return typeof value === 'string' && type.text.accepts(value)
    case 'number':
      return typeof value === 'number' && acceptsNumber(type.rules, value)
    case 'date':
      return isDate(value) && value.getTime() >= type.rules.min && value.getTime() <= type.rules.max
    case 'choice':
      return type.values.includes(value)
    case 'bigint': {
      if (typeof value !== 'bigint') return false
      const { min, max, steps, range } = type.rules
      const isWithin = (low = value, high = value): boolean => value >= low && value <= high
      return (
        isWithin(min, max) && isWithin(range?.[0], range?.[1]) && steps.every((step) => value % step === 0n)
      )
    }
  }
}
