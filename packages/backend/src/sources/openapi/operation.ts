import type { Operation } from '../../types/operation'
import { requestBodyOf, responsesOf } from './bodies'
import { parametersOf, placesOf } from './parameters'
import type { Part } from './pointer'
import type { Reading } from './reading'
import { securityOf } from './security'

type Request = Omit<Operation, 'method' | 'path' | 'responses'>

const REQUEST_KEYS = ['params', 'query', 'headers', 'cookies', 'styles', 'body', 'security'] as const

/** Each half is read when it is first asked for, since most operations of a large document are never called. */
export function operationOf(reading: Reading, method: string, path: string, item: Part): Operation {
  const part = reading.part(item, method)
  let request: Request | undefined
  let responses: Operation['responses'] | undefined
  const operation = {
    method: method.toUpperCase(),
    path,
    get responses() {
      return (responses ??= responsesOf(reading, part))
    },
  }
  for (const key of REQUEST_KEYS) {
    const get = (): unknown => (request ??= requestOf(reading, path, item, part))[key]
    Object.defineProperty(operation, key, { get, enumerable: true })
  }
  return operation
}

function requestOf(reading: Reading, path: string, item: Part, operation: Part): Request {
  const parameters = parametersOf(reading, item, operation)
  const places = placesOf(reading, path, operation, parameters)
  const { body, styles } = requestBodyOf(reading, operation, parameters)
  return {
    ...places,
    styles: { ...places.styles, body: styles },
    body,
    security: securityOf(reading, operation),
  }
}
