import type { Schema } from '@mocksmith/core'
import { expectKeys, isPlain, pointerTo, show } from '@mocksmith/core/adapter'
import { badOption } from '../../errors'
import type { Contract } from '../../types/operation'
import type { Plain } from '../../values/paths'
import { basePathsOf } from './base-paths'
import { bundled, type ReadFile } from './bundle'
import { operationOf } from './operation'
import { parametersOf } from './parameters'
import { METHOD } from './pointer'
import { readingOf, type Reading } from './reading'

/** The options of `fromOpenApi`. */
export interface OpenApiOptions {
  /**
   * For a document in several files: gives the parsed contents of one, by its path from the document's folder.
   * It must give the same object each time that it is asked for the same file.
   */
  readonly read?: ReadFile | undefined
}

/**
 * The operations of an OpenAPI 2.0, 3.0 or 3.1 document, for `mockApi`. A sloppy document is read as well as it
 * can be. It is never changed, and no URL in it is ever called.
 *
 * @example
 * const api = mockApi(fromOpenApi(document))
 * @throws MockError if it is no such document, or refers to a URL.
 */
export function fromOpenApi(document: unknown, options: OpenApiOptions = {}): Contract {
  const { read } = expectKeys('The options of fromOpenApi', options, ['read']) as OpenApiOptions
  const reading = readingOf(bundled(expectDocument(document), read))
  const routes = reading
    .parts(reading.root, 'paths')
    .filter(([path]) => !path.startsWith('x-'))
    .flatMap(([path, item]) =>
      Object.keys(item.value)
        .filter((method) => METHOD.test(method))
        .map((method) => ({ method, path, item, operation: reading.part(item, method) })),
    )
  const holders = routes.flatMap(({ item, operation }) => [item.value, operation.value])
  return {
    '~mocksmith': 'contract',
    operations: routes.map(({ method, path, item, operation }) =>
      operationOf(
        reading,
        method,
        templateFor(path, () => parametersOf(reading, item, operation)),
        item,
      ),
    ),
    basePaths: basePathsOf([reading.root.value, ...holders]),
    schemas: namedSchemasOf(reading),
  }
}

/** Whether `value` says that it is an OpenAPI document. */
export function isOpenApi(value: unknown): value is Plain {
  return isPlain(value) && ['string', 'number'].includes(typeof (value.openapi ?? value.swagger))
}

function expectDocument(document: unknown): Plain {
  if (typeof document === 'string')
    throw badOption('fromOpenApi takes a parsed document, but got text. Parse the JSON or YAML first.')
  if (!isOpenApi(document))
    throw badOption(`An OpenAPI document has an "openapi" or a "swagger" version, but got ${show(document)}.`)
  const version = String(document.openapi ?? document.swagger)
  if (!/^v?[23](\.|$)/.test(version))
    throw badOption(`OpenAPI ${show(version)} is not supported. Convert the document to 2.0, 3.0 or 3.1.`)
  return document
}

/**
 * Some documents tell operations apart by a query or a fragment. A colon and a star are text in all of them.
 * OpenAPI has no word for a last parameter that takes slashes, so documents use extensions for that.
 */
function templateFor(path: string, parameters: () => readonly Plain[]): string {
  const [route = ''] = path.split(/\{?[?#]/)
  const takesSlashes = (name: string): boolean =>
    parameters().some(
      (each) =>
        each.name === name &&
        (each['x-multi-segment'] ?? each.allowReserved ?? each['x-ms-skip-url-encoding']) === true,
    )
  return route
    .replace(/^\/?/, '/')
    .replace(/\{[^}]*\}|[:*\\]/g, (part) => (part.length > 1 ? part : `\\${part}`))
    .replace(/\{([^}+]+)\}$/, (part, name: string) => (takesSlashes(name) ? `{${name}+}` : part))
}

function namedSchemasOf(reading: Reading): Record<string, Schema> {
  const { value, pointer } = reading.part(
    reading.root,
    ...(reading.isVersion2 ? ['definitions'] : ['components', 'schemas']),
  )
  return Object.fromEntries(
    Object.keys(value).map((name) => {
      const $ref = pointerTo(pointer, name)
      return [name, reading.schema({ $ref }, $ref)]
    }),
  )
}
