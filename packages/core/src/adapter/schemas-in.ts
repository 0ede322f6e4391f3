import { lazy } from '../base/lazy'
import type { JsonSchema } from '../base/types/json-schema'
import { documentOf, schemaOf } from '../preset/documents'

/** Where a schema of a document is used. */
export interface SchemaPlace {
  /** A request need not have `readOnly` fields, and a response has no `writeOnly` ones. */
  readonly side?: 'request' | 'response' | undefined
  /** Where it stands in the document, for messages. */
  readonly pointer?: string | undefined
}

/** The schemas of one document. */
export interface DocumentSchemas {
  /**
   * The schema for a raw JSON Schema, in the document or built beside it, whose references lead into the document.
   * A schema of any library may stand in it as a subschema. Nothing is read until it is first used.
   */
  schema(raw: unknown, place?: SchemaPlace): JsonSchema
}

/**
 * Reads the schemas of an OpenAPI or JSON Schema document, leniently. A reference that leads nowhere allows any
 * value, and a broken pattern or type is passed over. `onFault` hears of each once, when it is first read.
 */
export function schemasIn(
  document: unknown,
  { onFault }: { readonly onFault?: (message: string) => void } = {},
): DocumentSchemas {
  const told = new Set<string>()
  const tell = (message: string): void => {
    if (told.size < told.add(message).size) onFault?.(message)
  }
  const on = (side?: SchemaPlace['side']): (() => ReturnType<typeof documentOf>) =>
    lazy(() => documentOf(document, { side, onFault: tell }))
  const sides = { request: on('request'), response: on('response'), both: on() }
  return {
    schema: (raw, { side, pointer = '#' } = {}) => schemaOf(sides[side ?? 'both']().schema(raw, pointer)),
  }
}
