import type { ValueSummary } from '@mocksmith/core/adapter'
import { isBoolean } from './controls'

/** Storybook's notion of a type, by which it reads args back from a story's URL. */
export type ArgType = { required?: boolean } & (
  | { name: 'string' | 'number' | 'boolean' }
  | { name: 'enum'; value: (string | number)[] }
  | { name: 'array'; value: ArgType }
  | { name: 'object'; value: Record<string, ArgType> }
  | { name: 'other'; value: string }
)

export function typeOf(value: ValueSummary): ArgType {
  switch (value.kind) {
    case 'string':
    case 'number':
      return { name: value.kind }
    case 'choice':
      return isBoolean(value) ? { name: 'boolean' } : { name: 'enum', value: [...value.values] as string[] }
    case 'array':
      return { name: 'array', value: typeOf(value.item) }
    case 'object':
      return { name: 'object', value: {} }
    default:
      return { name: 'other', value: value.kind }
  }
}
