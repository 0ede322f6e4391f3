import { dirname, resolve } from 'node:path'
import { fromOpenApi } from '@mocksmith/backend'
import { isPlain } from '@mocksmith/core/adapter'
import { reasonOf } from '../io/failure'
import { readText } from '../io/read-text'
import { shortPath } from '../io/terminal'
import { parseDocument } from './parse'

/** Whether a file is data, which is read, and not code, which is run. */
export function isDocumentFile(path: string): boolean {
  return /\.(json|ya?ml)$/i.test(path)
}

/**
 * The contract of an OpenAPI file, or the contents of any other JSON or YAML file. `onRead` is told of each
 * file before it is read, so that a broken or missing one can be watched too.
 */
export function readDocument(file: string, onRead: (path: string) => void = () => {}): unknown {
  const documents = new Map<string, unknown>()
  const read = (path: string): unknown => {
    if (!documents.has(path)) {
      onRead(path)
      documents.set(path, contentsOf(path))
    }
    return documents.get(path)
  }
  const document = read(resolve(file))
  if (!isPlain(document) || !('openapi' in document || 'swagger' in document)) return document
  return fromOpenApi(document, { read: (path) => read(resolve(dirname(file), path)) })
}

function contentsOf(path: string): unknown {
  try {
    return parseDocument(readText(path), path)
  } catch (error) {
    throw new Error(`Cannot read ${shortPath(path)}: ${reasonOf(error)}.`, { cause: error })
  }
}
