import type { Schema } from '@mocksmith/core'
import { pointerTo, schemaIn, schemasIn } from '@mocksmith/core/adapter'
import type { Plain } from '../../values/paths'
import { partOf, partsIn, type Part } from './pointer'

export type Side = 'request' | 'response'

/** What the readers of a document's operations share. */
export interface Reading {
  readonly root: Part
  /** OpenAPI 2.0 has bodies among its parameters, and a parameter is its own schema. */
  readonly isVersion2: boolean
  part(parent: Part, ...keys: (string | number)[]): Part
  parts(parent: Part, key: string): [string, Part][]
  /** Raw JSON Schema may refer into the document. A schema of a library is given back. */
  schema(raw: unknown, pointer: string, side?: Side): Schema
  /** The schema under the key `schema`, or `null` where there is none. */
  schemaUnder(holder: Part, side: Side): Schema | null
}

export function readingOf(document: Plain): Reading {
  const schemas = schemasIn(document, { onFault: (message) => console.warn(`mocksmith: ${message}`) })
  const schema: Reading['schema'] = (raw, pointer, side) =>
    schemaIn(raw) ?? schemas.schema(raw, side ? { pointer, side } : { pointer })
  return {
    root: { value: document, pointer: '#' },
    isVersion2: 'swagger' in document,
    part: (parent, ...keys) => partOf(document, parent, ...keys),
    parts: (parent, key) => partsIn(document, parent, key),
    schema,
    schemaUnder: ({ value, pointer }, side) =>
      value.schema ? schema(value.schema, pointerTo(pointer, 'schema'), side) : null,
  }
}
