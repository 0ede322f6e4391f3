import { decodedUri, getOwn, isPlain, keysOfPointer, pointerTo } from '@mocksmith/core/adapter'
import type { Plain } from '../../values/paths'

/** A part of a document, and the JSON pointer to it, which messages show. */
export interface Part {
  readonly value: Plain
  readonly pointer: string
}

export const METHOD = /^(get|post|put|patch|delete|head|options|trace|query)$/

const MOST_HOPS = 50

/** Documents are sloppy, so whatever should be an object and is not counts as an empty one. */
export function objectOf(value: unknown): Plain {
  return isPlain(value) ? value : {}
}

export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : []
}

/** What a pointer such as `#/paths/~1pets` names in `root`, if anything. */
export function valueAt(root: unknown, pointer: string): unknown {
  return keysIn(pointer).reduce(getOwn, root)
}

export function keysIn(pointer: string): string[] {
  return keysOfPointer(decodedUri(pointer))
}

/** The object under `key`, with any reference to it followed. One that leads nowhere gives an empty object. */
export function partOf(document: Plain, parent: Part, ...keys: (string | number)[]): Part {
  let value = objectOf(keys.reduce<unknown>(getOwn, parent.value))
  let pointer = keys.reduce<string>(pointerTo, parent.pointer)
  for (let hops = 0; typeof value.$ref === 'string' && hops < MOST_HOPS; hops++) {
    pointer = value.$ref
    value = inPlaceOf(value, objectOf(valueAt(document, pointer)))
  }
  return { value, pointer }
}

/** What a reference stands for. Only a path may add to it; OpenAPI ignores whatever else is beside one. */
export function inPlaceOf(reference: Plain, target: Plain): Plain {
  const added = Object.entries(reference).filter(
    ([key]) => METHOD.test(key) || key === 'parameters' || key === 'servers',
  )
  return added.length === 0 ? target : { ...target, ...Object.fromEntries(added) }
}

/** The parts in the object or list under `key`, each with its name. */
export function partsIn(document: Plain, parent: Part, key: string): [string, Part][] {
  const holder = parent.value[key]
  if (Array.isArray(holder)) return holder.map((_, i) => [String(i), partOf(document, parent, key, i)])
  const map = partOf(document, parent, key)
  return Object.keys(map.value).map((name) => [name, partOf(document, map, name)])
}
