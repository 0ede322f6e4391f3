import { isContract } from '@mocksmith/backend'
import { jsonSchema } from '@mocksmith/core'
import { getOwn, isPlain } from '@mocksmith/core/adapter'
import type { Sources } from '../io/sources'
import { readDocument } from '../openapi/read-document'
import type { Project } from './project'

const TYPES = ['object', 'array', 'string', 'number', 'integer', 'boolean', 'null']
const SHAPES = ['properties', 'items', 'enum', 'const', 'allOf', 'anyOf', 'oneOf', '$ref']
const FOLDERS = ['$defs', 'definitions']

/** An OpenAPI or JSON Schema file, as if it exported each schema that it names. */
export function loadDocument(file: string, sources: Sources): Project {
  const document = readDocument(file, (path) => sources.add(path))
  if (isContract(document)) {
    let exports: Project['exports'] | undefined
    return {
      file,
      document: 'openapi',
      contract: document,
      // A server has no use for them, and there may be thousands.
      get exports() {
        return (exports ??= new Map(Object.entries(document.schemas ?? {})))
      },
    }
  }
  const exports = new Map(isPlain(document) ? schemasOf(document) : [])
  if (exports.size > 0) return { file, document: 'json-schema', exports }
  const advice = 'To serve the rows of a db.json, name the file with their schemas, and add --state db.json.'
  throw new Error(
    `${file} is no OpenAPI document, which has "openapi" or "swagger" at its top, and no JSON Schema. ${advice}`,
  )
}

function schemasOf(document: Record<string, unknown>): [string, unknown][] {
  const named = FOLDERS.flatMap((folder) =>
    Object.keys(isPlain(document[folder]) ? document[folder] : {}).map((name): [string, unknown] => {
      const step = encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))
      return [name, jsonSchema(document, `#/${folder}/${step}`)]
    }),
  )
  const hasType = [document.type].flat().some((type) => TYPES.includes(type as string))
  // A db.json may well have a table of `items` or `properties`.
  const hasShape =
    SHAPES.some((key) => getOwn(document, key) !== undefined) &&
    ![document.items, document.properties].some(Array.isArray)
  return hasType || hasShape ? [['default', jsonSchema(document)], ...named] : named
}
