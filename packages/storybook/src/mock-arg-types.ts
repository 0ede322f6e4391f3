import type { MockSource, Output, Schema } from '@mocksmith/core'
import { describeFields, schemaOf, type FieldSummary } from '@mocksmith/core/adapter'
import { typeOf, type ArgType } from './arg-type'
import { editingOf, type Editing } from './controls'
import { tableOf, type Table } from './table'

/** One entry of Storybook's `argTypes`. */
export interface MockArgType extends Editing {
  description?: string
  type?: ArgType
  table: Table
}

/** An entry for each field of `Args`, in whichever branch of a union. */
export type MockArgTypes<Args> = Record<Args extends unknown ? keyof Args & string : never, MockArgType>

/**
 * Controls and docs for the fields of an object schema: a select for an enum, a slider for a bounded
 * number, a date picker that gives a `Date`, and each field's description and default.
 *
 * @example
 * export default { component: OrderCard, argTypes: mockArgTypes(Order) }
 * @throws MockError if the schema's output is not an object with named fields.
 */
export function mockArgTypes<S extends Schema>(schema: MockSource<S>): MockArgTypes<Output<S>> {
  const entries = describeFields(schemaOf(schema)).map((field) => [field.key, argTypeOf(field)])
  return Object.fromEntries(entries) as MockArgTypes<Output<S>>
}

function argTypeOf(field: FieldSummary): MockArgType {
  const { description, value, required } = field
  return {
    ...(description !== undefined && { description }),
    // With no type here, Storybook infers both type and control from the value.
    ...(value.kind !== 'unknown' && { type: { ...typeOf(value), required } }),
    ...editingOf(field),
    table: tableOf(field),
  }
}
