import { schemaIn } from '@mocksmith/core/adapter'
import { isContainer, ownKeys, type Container } from './containers'

/** A value laid flat. Unlike the value, it cannot be mutated later. */
export type Print = readonly unknown[]

/** The content of `value` as a list of tokens. What cannot be seen through is a token itself. */
export function fingerprint(value: unknown): Print {
  const tokens: unknown[] = []
  const positions = new Map<object, number>()
  const add = (item: unknown): void => {
    if (typeof item !== 'object' || item === null) return void tokens.push('value', item)
    if (positions.has(item)) return void tokens.push('again', positions.get(item))
    const parts = partsOf(item)
    if (!parts) return void tokens.push('value', item)
    positions.set(item, tokens.length)
    const kind: unknown = Array.isArray(item)
      ? 'array'
      : isContainer(item)
        ? 'plain'
        : Object.getPrototypeOf(item)
    tokens.push(kind, parts.length)
    parts.forEach(add)
  }
  add(value)
  return tokens
}

export function isSamePrint(a: Print, b: Print): boolean {
  return a.length === b.length && a.every((token, i) => Object.is(token, b[i]))
}

/** Whether a token is equal only to itself, however alike another may be. */
export function isOpaque(token: unknown): boolean {
  return typeof token === 'symbol' || Object(token) === token
}

function partsOf(value: object): unknown[] | undefined {
  const fields = (): unknown[] => ownKeys(value).flatMap((key) => [key, (value as Container)[key]])
  if (Array.isArray(value)) return [...value]
  if (isContainer(value)) return fields()
  if ('$$typeof' in value) return 'props' in value ? pick(value, 'type', 'key', 'props') : undefined
  if (schemaIn(value) === value) return undefined
  const tag = Object.prototype.toString.call(value).slice(8, -1)
  if (tag === 'Map' || tag === 'Set' || tag === 'Headers' || tag === 'FormData')
    return [...(value as Iterable<unknown>), ...fields()]
  if (tag === 'ArrayBuffer') return [new Uint8Array(value as ArrayBuffer).join()]
  if (ArrayBuffer.isView(value))
    return [new Uint8Array(value.buffer, value.byteOffset, value.byteLength).join()]
  // Its content can only be read later, and its date is the clock's unless stated.
  if (tag === 'File') return pick(value, 'name', 'size', 'type')
  if (tag === 'Object' && !hidesState(value)) return fields()
  const text = ownText(value)
  return text === undefined ? undefined : [text, ...(tag === 'Error' || tag === 'Object' ? fields() : [])]
}

function pick(value: object, ...keys: string[]): unknown[] {
  return keys.map((key) => (value as Container)[key])
}

/** Private fields, as written or as compilers rewrite them. */
const PRIVATE_FIELD = /\.#|__private|PrivateField/
const hidingClasses = new WeakMap<object, boolean>()

function hidesState(instance: object): boolean {
  const prototype = Object.getPrototypeOf(instance) as object | null
  if (!prototype) return false
  const hides =
    hidingClasses.get(prototype) ??
    (PRIVATE_FIELD.test(String(prototype.constructor)) || hidesState(prototype))
  hidingClasses.set(prototype, hides)
  return hides
}

/** How an instance describes itself, if its class says: a Date, URL, RegExp or Error does. */
function ownText(value: { toJSON?: unknown }): unknown {
  try {
    const text = typeof value.toJSON === 'function' ? value.toJSON() : String(value)
    return typeof text === 'string' && text.startsWith('[object ') ? undefined : text
  } catch {
    return undefined
  }
}
