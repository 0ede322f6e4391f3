import type { MockSource, Schema } from '@mocksmith/core'

/** The schema itself, or that of a factory. Anything else is passed on, for core to refuse. */
export function schemaOf(source: MockSource<Schema>): Schema {
  return '~mocksmith' in Object(source) ? (source as { schema: Schema }).schema : (source as Schema)
}
