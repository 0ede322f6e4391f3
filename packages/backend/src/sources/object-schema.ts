import { jsonSchema, type Schema } from '@mocksmith/core'
import type { Outline } from '@mocksmith/core/adapter'

/** An object schema of these fields, whichever library they come from. */
export function objectSchema(fields: readonly (readonly [string, Outline])[]): Schema {
  return jsonSchema({
    type: 'object',
    properties: Object.fromEntries(fields.map(([key, field]) => [key, field.schema])),
    required: fields.filter(([, field]) => !field.optional).map(([key]) => key),
  })
}
