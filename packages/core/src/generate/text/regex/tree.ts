import { clamp } from '../words'
import { CharSet } from './char-set'

/** Lengths count characters as the regex does: code points under `u` or `v`, else UTF-16 units. */
interface Sized {
  readonly min: number
  readonly max: number
  /** A natural length. */
  readonly usual: number
}

export type Tree = Sized &
  (
    | { readonly kind: 'text'; readonly text: string; readonly sets: readonly CharSet[] }
    | { readonly kind: 'set'; readonly set: CharSet }
    | { readonly kind: 'sequence'; readonly items: readonly Tree[] }
    | { readonly kind: 'choice'; readonly items: readonly Tree[] }
    | { readonly kind: 'repeat'; readonly body: Tree; readonly least: number; readonly most: number }
    | { readonly kind: 'capture'; readonly body: Tree; readonly group: number }
    | { readonly kind: 'reference'; readonly groups: readonly number[]; readonly flags: string }
    | { readonly kind: 'look'; readonly body: Tree; readonly behind: boolean; readonly negate: boolean }
    | { readonly kind: 'start' }
    | { readonly kind: 'end' }
  )

export type TreeOf<Kind extends Tree['kind']> = Extract<Tree, { kind: Kind }>

/** One top-level alternative, with its outer anchors taken off. */
export interface Branch {
  readonly body: Tree
  readonly atStart: boolean
  readonly atEnd: boolean
}

export interface Pattern {
  readonly branches: readonly Branch[]
  readonly unicode: boolean
  /** No assertion or backreference inside a branch, so every sample matches. */
  readonly plain: boolean
  /** False when the tree only approximates the regex. */
  readonly faithful: boolean
}

const NO_WIDTH: Sized = { min: 0, max: 0, usual: 0 }
export const START: Tree = { kind: 'start', min: 0, max: 0, usual: 0 }
export const END: Tree = { kind: 'end', min: 0, max: 0, usual: 0 }

export function text(sets: readonly CharSet[]): Tree {
  const size = sets.length
  return { kind: 'text', min: size, max: size, usual: size, text: sets.map((s) => s.literal).join(''), sets }
}

export function oneOf(set: CharSet): Tree {
  return { kind: 'set', min: 1, max: 1, usual: 1, set }
}

export function sequence(parts: readonly Tree[]): Tree {
  const items = parts.flatMap((part) => (part.kind === 'sequence' ? part.items : [part]))
  if (items.length === 1) return items[0] as Tree
  const sum = (key: keyof Sized): number => items.reduce((total, item) => total + item[key], 0)
  return { kind: 'sequence', min: sum('min'), max: sum('max'), usual: sum('usual'), items }
}

export function choice(parts: readonly Tree[]): Tree {
  const items = parts.flatMap((part) => (part.kind === 'choice' ? part.items : [part]))
  if (items.length === 1) return items[0] as Tree
  const min = items.reduce((least, item) => Math.min(least, item.min), Infinity)
  const max = items.reduce((most, item) => Math.max(most, item.max), 0)
  const usual = items.reduce((total, item) => total + item.usual, 0) / items.length
  return { kind: 'choice', min, max, usual, items }
}

export function repeat(body: Tree, least: number, most: number): Tree {
  if (most === 0) return sequence([])
  if (body.max === 0) return least > 0 ? body : sequence([])
  const usual = body.usual * clamp(body.kind === 'set' ? 6 : 2, least, most)
  return { kind: 'repeat', min: body.min * least, max: body.max * most, usual, body, least, most }
}

export function look(body: Tree, behind: boolean, negate: boolean): Tree {
  return { kind: 'look', ...NO_WIDTH, body, behind, negate }
}

export function anything(): Tree {
  return repeat(oneOf(new CharSet('[^]', 'u')), 0, Infinity)
}

/** Calls `visit` on every node, inner ones first. */
export function walk(tree: Tree, visit: (tree: Tree) => void): void {
  if ('items' in tree) for (const item of tree.items) walk(item, visit)
  else if ('body' in tree) walk(tree.body, visit)
  visit(tree)
}
