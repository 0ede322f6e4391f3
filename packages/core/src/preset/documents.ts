import { isPlain } from '../base/plain'
import { memoized } from '../base/lazy'
import type { JsonSchema } from '../base/types/json-schema'
import { MockError } from '../errors/mock-error'
import { JsonDocument, type DocumentOptions } from '../json-schema/document'
import { JsonValidator } from '../json-schema/judge/validator'
import { nodeOf } from '../json-schema/node-of'
import type { Subschema } from '../json-schema/subschema'
import { schemaOfNode } from '../schema/own'
import { READERS } from './index'

/** A document in which the schemas of any library may stand. */
export function documentOf(raw: unknown, options?: Pick<DocumentOptions, 'side' | 'onFault'>): JsonDocument {
  return new JsonDocument(raw, {
    ...options,
    isSchema: (value) => READERS.isSchema(value) && !isExported(value),
    read: READERS.read,
    errorOf: (message) => new MockError(message, { code: 'invalid-schema' }),
  })
}

/** The same object each time, so that a hook sees no change. Validating makes no nodes. */
export const schemaOf: (schema: Subschema) => JsonSchema = memoized((schema) => {
  const validators = [new JsonValidator(schema)]
  return schemaOfNode(
    () => nodeOf(schema),
    () => validators,
  )
})

/** `z.toJSONSchema` gives plain JSON Schema, with the Zod schema's `~standard` hidden on it. */
function isExported(value: object): boolean {
  return isPlain(value) && Object.getOwnPropertyDescriptor(value, '~standard')?.enumerable === false
}
