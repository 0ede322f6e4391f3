import type { Kind } from './node'

const SINGLE_KINDS = [
  'string',
  'number',
  'bigint',
  'date',
  'choice',
  'symbol',
  'file',
  'any',
  'function',
] as const satisfies readonly Kind[]

/** A value with no parts to draw. */
export type SingleKind = (typeof SINGLE_KINDS)[number]
/** Any number of members, within bounds on its size. */
export type CollectionKind = 'array' | 'set' | 'map' | 'record'
/** A value that holds other values. */
export type HolderKind = CollectionKind | 'object' | 'tuple' | 'promise'
/** A node with no value of its own: it wraps other nodes, chooses among them, or could not be read. */
export type IndirectKind =
  'optional' | 'nullable' | 'default' | 'catch' | 'lazy' | 'union' | 'intersection' | 'pipe' | 'unreadable'

const singles: ReadonlySet<Kind> = new Set(SINGLE_KINDS)

export function isSingle(kind: Kind): kind is SingleKind {
  return singles.has(kind)
}

/** For the `default` of a switch: names the kinds that it is meant for, so that any other fails to compile. */
export function expectKind<Meant extends Kind = never>(kind: NoInfer<Meant>): void {
  void kind
}
