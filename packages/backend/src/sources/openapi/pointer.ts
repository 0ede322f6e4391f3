import { getOwn, isPlain } from '@mocksmith/core/adapter'
import type { Plain } from '../../values/paths'

/** A part of a document, and the JSON pointer to it, which messages show. */
export interface Part {
  readonly value: Plain
  readonly pointer: string
}

const MOST_HOPS = 50

/** Documents are sloppy, so whatever should be an object and is not counts as an empty one. */
export function objectOf(value: unknown): Plain {
  return isPlain(value) ? value : {}
}

export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : []
}

export function pointerTo(parent: string, key: string | number): string {
  return `${parent}/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`
}

/** What a pointer such as `#/paths/~1pets` names in `root`, if anything. */
export function valueAt(root: unknown, pointer: string): unknown {
  return keysIn(pointer).reduce(getOwn, root)
}

export function keysIn(pointer: string): string[] {
  const keys = decoded(pointer).split('/').slice(1)
  return keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
}

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** The object under `key`, with any reference to it followed. One that leads nowhere gives an empty object. */
export function partOf(document: Plain, parent: Part, ...keys: (string | number)[]): Part {
  let value = objectOf(keys.reduce<unknown>(getOwn, parent.value))
  let pointer = keys.reduce<string>(pointerTo, parent.pointer)
  for (let hops = 0; typeof value.$ref === 'string' && hops < MOST_HOPS; hops++) {
    const { $ref, ...beside } = value
    value = { ...objectOf(valueAt(document, $ref)), ...beside }
    pointer = $ref
  }
  return { value, pointer }
}

/** The parts in the object or list under `key`, each with its name. */
export function partsIn(document: Plain, parent: Part, key: string): [string, Part][] {
  const holder = parent.value[key]
  if (Array.isArray(holder)) return holder.map((_, i) => [String(i), partOf(document, parent, key, i)])
  const map = partOf(document, parent, key)
  return Object.keys(map.value).map((name) => [name, partOf(document, map, name)])
}
