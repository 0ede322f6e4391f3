import type { FieldSummary, ValueSummary } from '@mocksmith/core/adapter'
import { numberControl, type NumberControl } from './number-control'

/** How an arg is edited. Empty where Storybook is left to infer that from the value. */
export interface Editing {
  control?: false | NumberControl | { type: 'text' | 'boolean' | 'date' | 'select' | 'check' | 'object' }
  options?: unknown[]
  mapping?: Record<string, unknown>
}

const isTimestamp = (key: string | symbol): boolean => typeof key === 'string' && /^-?\d+$/.test(key)

/** Storybook's date control puts out a timestamp, which would break a component that expects a Date. */
const TIMESTAMPS_TO_DATES = new Proxy<Record<string, unknown>>(
  {},
  {
    has: (_, key) => isTimestamp(key),
    get: (target, key) => (isTimestamp(key) ? new Date(Number(key)) : Reflect.get(target, key)),
  },
)

export function isBoolean(value: ValueSummary): boolean {
  return (
    value.kind === 'choice' &&
    value.values.length === 2 &&
    value.values.every((each) => typeof each === 'boolean')
  )
}

/** The control that fits a field. */
export function editingOf({ value, nullable }: FieldSummary): Editing {
  switch (value.kind) {
    case 'string':
      return { control: { type: 'text' } }
    case 'number':
      return { control: numberControl(value) }
    case 'date':
      return { control: { type: 'date' }, mapping: TIMESTAMPS_TO_DATES }
    case 'choice':
      if (isBoolean(value) && !nullable) return { control: { type: 'boolean' } }
      return { control: { type: 'select' }, options: [...value.values, ...(nullable ? [null] : [])] }
    case 'array':
      return value.item.kind === 'choice' && !isBoolean(value.item)
        ? { control: { type: 'check' }, options: [...value.item.values] }
        : { control: { type: 'object' } }
    case 'object':
      return { control: { type: 'object' } }
    case 'bigint':
    case 'opaque':
      // No control keeps such a value's type.
      return { control: false }
    case 'unknown':
      return {}
  }
}
