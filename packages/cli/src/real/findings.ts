import { fromWire, responseFor, type DeclaredResponse, type Operation } from '@mocksmith/backend'
import { findDrift, type Drift } from '@mocksmith/core'
import { outlineOf } from '@mocksmith/core/adapter'

/** What the real API answered. */
export interface Answer {
  readonly status: number
  /** In lower case, without parameters. */
  readonly mediaType: string
  /** `undefined` where it was not read. */
  readonly body: string | undefined
}

/** One way in which a real answer breaks the contract. It holds no data, apart from a new value of an enum. */
export interface Finding {
  /** As in `GET /customers/:id`. */
  readonly operation: string
  readonly status: number
  readonly kind: Drift['kind'] | 'status'
  /** Where in the body, as in `items[].sku`. Empty for the answer as a whole. */
  readonly path: string
  readonly expected: string
  readonly received: string
}

type Difference = Pick<Finding, 'kind' | 'path' | 'expected' | 'received'>

/** In bytes. A larger answer is not checked. */
export const LARGEST_BODY = 50_000_000

export function nameOf({ method, path }: Operation): string {
  return `${method} ${path.replace(/\\(.)/g, '$1')}`
}

export function isJson(mediaType: string): boolean {
  return /[/+]json\b/i.test(mediaType)
}

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300
}

/** Findings, each kept once however many answers and rows show it. */
export class Findings {
  readonly #found = new Map<string, Finding>()

  get all(): Finding[] {
    return [...this.#found.values()]
  }

  /** Holds an answer against its operation, and returns what is new. */
  check(operation: Operation, answer: Answer): Finding[] {
    const found = differencesOf(operation, answer).map((difference) => ({
      operation: nameOf(operation),
      status: answer.status,
      ...difference,
    }))
    return found.filter((finding) => {
      const key = JSON.stringify(finding)
      return !this.#found.has(key) && this.#found.set(key, finding)
    })
  }
}

function differencesOf(operation: Operation, answer: Answer): Difference[] {
  const declared = responseFor(operation, answer.status)
  if (declared) return bodyDifferences(declared, answer)
  const statuses = Object.keys(operation.responses)
  // To be secured is to declare a 401.
  if (statuses.length === 0 || (answer.status === 401 && operation.security?.length)) return []
  return [{ kind: 'status', path: '', expected: statuses.join(', '), received: String(answer.status) }]
}

function bodyDifferences({ content }: DeclaredResponse, { mediaType, body }: Answer): Difference[] {
  const types = Object.keys(content)
  const type = types.find((each) => each.split(';')[0] === mediaType) ?? types.find(isJson) ?? '*/*'
  const schema = content[type]
  const wantsJson = isJson(type) || (type === '*/*' && isJson(mediaType))
  if (!schema || !wantsJson) return []
  const invalid = (received: string, expected = 'JSON'): Difference[] => [
    { kind: 'invalid', path: '', expected, received },
  ]
  if (body === '') return outlineOf(schema).optional ? [] : invalid('an empty body')
  if (body === undefined) return isJson(mediaType) || mediaType === '' ? [] : invalid(mediaType)
  const json = jsonIn(body)
  if (json === undefined)
    return invalid(isJson(mediaType) || mediaType === '' ? 'text that is not JSON' : mediaType)
  const drifts = findDrift(schema, fromWire(json, outlineOf(schema)))
  return drifts.map(({ kind, field, expected, received }) => ({ kind, path: field, expected, received }))
}

/** `undefined` for text that is not JSON. */
export function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
