import { isDate } from '../base/plain'

/** JSON's types, then those that TypeBox and uploads add. An integer is a `number` with a rule. */
export type JsonType =
  | 'null'
  | 'boolean'
  | 'number'
  | 'string'
  | 'array'
  | 'object'
  | 'bytes'
  | 'Date'
  | 'bigint'
  | 'undefined'
  | 'other'

/** By the names that `type` takes. */
export const TYPES: ReadonlyMap<unknown, JsonType> = new Map<unknown, JsonType>([
  ['null', 'null'],
  // YAML reads an unquoted `null` as the value.
  [null, 'null'],
  ['boolean', 'boolean'],
  ['number', 'number'],
  ['integer', 'number'],
  ['string', 'string'],
  ['file', 'string'],
  ['array', 'array'],
  ['object', 'object'],
  ['Uint8Array', 'bytes'],
  ['Date', 'Date'],
  ['bigint', 'bigint'],
  ['undefined', 'undefined'],
  ['void', 'undefined'],
])

const BYTES = /^\[object (?:Blob|File|ArrayBuffer)\]$/

export function typeOf(value: unknown): JsonType {
  switch (typeof value) {
    case 'string':
      return 'string'
    case 'number':
      return Number.isFinite(value) ? 'number' : 'other'
    case 'boolean':
      return 'boolean'
    case 'object':
      if (value === null) return 'null'
      if (Array.isArray(value)) return 'array'
      return Object.getPrototypeOf(value) === Object.prototype ? 'object' : typeOfInstance(value)
    case 'bigint':
      return 'bigint'
    case 'undefined':
      return 'undefined'
    default:
      return 'other'
  }
}

function typeOfInstance(value: object): JsonType {
  if (isDate(value)) return Number.isNaN(value.getTime()) ? 'other' : 'Date'
  const tag = Object.prototype.toString.call(value)
  if (ArrayBuffer.isView(value) || BYTES.test(tag)) return 'bytes'
  return tag === '[object Object]' ? 'object' : 'other'
}

/** The keys that JSON would keep. */
export function presentKeys(object: object): string[] {
  return Object.keys(object).filter((key) => (object as Record<string, unknown>)[key] !== undefined)
}

/** Text that is the same for values that JSON Schema calls equal: the order of keys does not count, and 0 is -0. */
export function canonical(value: unknown): string {
  const type = typeOf(value)
  if (type === 'array') return `[${(value as unknown[]).map(canonical).join()}]`
  if (type === 'string' || type === 'Date') return type + JSON.stringify(value)
  if (type !== 'object') return type + String(value)
  const fields = presentKeys(value as object)
    .sort()
    .map((key) => JSON.stringify(key) + canonical((value as Record<string, unknown>)[key]))
  return `{${fields.join()}}`
}
