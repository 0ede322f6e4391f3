import { keysOfPointer } from '../base/pointer'
import { memoized } from '../base/lazy'
import { getOwn, isPlain } from '../base/plain'
import { show } from '../base/show'
import type { JsonSchema } from '../base/types/json-schema'
import { MockError } from '../errors/mock-error'
import { suggest } from '../errors/nearest'
import type { JsonDocument } from '../json-schema/document'
import { documentOf, schemaOf } from './documents'

const documents = memoized((raw: object) => documentOf(raw))

/** Reads a TypeBox schema, and takes its type. */
export function jsonSchema<S extends { readonly static: unknown; readonly params: unknown[] }>(
  schema: S,
): JsonSchema<S['static']>
/**
 * Reads a JSON Schema of draft 4 to 2020-12, or one in an OpenAPI document. References are followed within the
 * document, and never fetched. A document is read once, part by part as needed, so do not change it afterwards.
 *
 * @param pointer Where the schema is in the document, such as `#/components/schemas/User`.
 * @throws MockError if there is no schema at `pointer`.
 * @example
 * const User = jsonSchema<User>(openapi, '#/components/schemas/User')
 * mock(User, { name: 'Ada' })
 */
export function jsonSchema<T = unknown>(document: object | boolean, pointer?: string): JsonSchema<T>
export function jsonSchema(raw: unknown, pointer?: string): JsonSchema {
  if (typeof raw === 'boolean') return schemaOf(documentOf(raw).root)
  if (typeof raw !== 'object' || raw === null || Array.isArray(raw)) {
    const advice = typeof raw === 'string' ? ' Parse the JSON or YAML first.' : ''
    throw invalid(
      `jsonSchema() takes a schema or an OpenAPI document as an object, but got ${show(raw)}.${advice}`,
    )
  }
  if (pointer !== undefined) return schemaAt(documents(raw), raw, pointer)
  if (getOwn(raw, 'openapi') ?? getOwn(raw, 'swagger')) {
    const folder = getOwn(raw, 'openapi') ? '#/components/schemas' : '#/definitions'
    const name = namesIn(raw, folder)[0] ?? 'User'
    throw invalid(`This is an OpenAPI document. Say which schema: jsonSchema(document, '${folder}/${name}').`)
  }
  return schemaOf(documents(raw).root)
}

function schemaAt(document: JsonDocument, raw: object, pointer: string): JsonSchema {
  if (typeof pointer !== 'string')
    throw invalid(`A pointer is text, such as '#/$defs/User', but got ${show(pointer)}.`)
  const schema = document.resolve(pointer.startsWith('/') ? `#${pointer}` : pointer)
  if (schema) return schemaOf(schema)
  const pointers = ['#/components/schemas', '#/definitions', '#/$defs'].flatMap((folder) =>
    namesIn(raw, folder).map((name) => `${folder}/${name}`),
  )
  const sameName = pointers.find((each) => each.endsWith(`/${pointer.split('/').at(-1)}`))
  const advice = sameName ? `Did you mean "${sameName}"?` : suggest(pointer, pointers, 'named schemas')
  throw invalid(`The document has no schema at "${pointer}". ${advice}`)
}

function namesIn(raw: object, folder: string): string[] {
  const schemas = keysOfPointer(folder).reduce<unknown>(getOwn, raw)
  return isPlain(schemas) ? Object.keys(schemas) : []
}

function invalid(message: string): MockError {
  return new MockError(message, { code: 'invalid-schema' })
}
