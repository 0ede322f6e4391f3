import type { BigIntRules, Bounds, NumberRules, TextRules } from './rules'
import type { Validator } from './verdict'

/** What sets each kind apart. The comment on a kind lists its children. */
export type Shape =
  /** The parts of a template literal, if it is one. */
  | { readonly kind: 'string'; readonly rules: TextRules }
  | { readonly kind: 'number'; readonly rules: NumberRules }
  | { readonly kind: 'bigint'; readonly rules: BigIntRules }
  | { readonly kind: 'date'; readonly rules: Bounds }
  /** Literals, enums, booleans, `null`, `undefined` and `NaN`. `never` has no values. */
  | {
      readonly kind: 'choice'
      readonly values: readonly unknown[]
      /** For a field that one part of an object describes and another forbids: the field as it is described. */
      readonly intended?: () => Node
    }
  | { readonly kind: 'symbol' }
  | { readonly kind: 'file'; readonly size: Bounds; readonly mimeTypes: readonly string[] | undefined }
  /** Also `custom` and `instanceof`, which are `any` with a refinement. */
  | { readonly kind: 'any' }
  /** The result. */
  | { readonly kind: 'function' }
  /** The resolved value. */
  | { readonly kind: 'promise' }
  /** One for each key, then the catchall if `unknownKeys` is `keep`. */
  | {
      readonly kind: 'object'
      readonly keys: readonly (string | symbol)[]
      readonly unknownKeys: 'strip' | 'reject' | 'keep'
      /** Whether other keys are kept only because the library keeps them all, with no word from the author. */
      readonly keepsUnasked?: boolean
    }
  /** The element. */
  | { readonly kind: 'array'; readonly size: Bounds }
  /** The member. */
  | { readonly kind: 'set'; readonly size: Bounds }
  /** The key and the value. */
  | { readonly kind: 'map'; readonly size: Bounds }
  /**
   * The key and the value. A record that requires every key is read as an object. `full` marks a
   * Zod 3 record, which gets every key of an enum as it would on Zod 4, but does not require them.
   */
  | { readonly kind: 'record'; readonly size: Bounds; readonly loose: boolean; readonly full: boolean }
  /** `length` items, then the rest if it has one. */
  | { readonly kind: 'tuple'; readonly length: number }
  /** The branches. If some are `usual`, another is taken only for an override, or to end a recursion. */
  | { readonly kind: 'union'; readonly discriminator: string | undefined; readonly usual?: readonly Node[] }
  /** The two sides. */
  | { readonly kind: 'intersection' }
  /** The inner schema. */
  | { readonly kind: 'nullable' | 'catch' }
  /** The inner schema. One that `isUnmade` is left out unless an override gives it. */
  | { readonly kind: 'optional'; readonly isUnmade?: boolean }
  /** The inner schema. `source` is the getter's text. */
  | { readonly kind: 'lazy'; readonly source: string }
  /**
   * The inner schema. A Zod 4 default is an output; a prefault or Zod 3 default is an input. One that `isNote`, as
   * JSON Schema's is, does not let the value be left out.
   */
  | {
      readonly kind: 'default'
      readonly value: () => unknown
      readonly side: Side
      readonly isNote?: boolean
    }
  /** The near side, then the far side if a schema states it. */
  | {
      readonly kind: 'pipe'
      readonly transforms: boolean
      readonly encode?: (output: unknown) => unknown
      /** The function between the sides: that of a `preprocess`, or a codec's `decode`. */
      readonly convert?: (input: unknown) => unknown
    }
  /** Something that stands where a schema should. */
  | { readonly kind: 'unreadable'; readonly reason: string }

export type Side = 'input' | 'output'
export type Kind = Shape['kind']

/** A schema, in terms that are the same for every library. */
export type Node<K extends Kind = Kind> = Shape & Traits & { readonly kind: K }

export interface Traits {
  /** Read on demand, since a recursive schema may build a new schema at each level. */
  readonly children: () => readonly Node[]
  /** Every one of these must accept a value. None, for a node that we made up. */
  readonly validators: readonly Validator[]
  /** The schemas that a generator may name to mean this node. */
  readonly aliases: readonly unknown[]
  /** Whether a value that fits the shape may still be rejected, by code that we cannot read. */
  readonly opaque: boolean
  /** That code, and its messages: text to take hints from, never to run. */
  readonly clues: readonly unknown[]
  /** Each runs one refinement on a value, only to see which parts it reads. */
  readonly refinements: readonly ((value: unknown) => unknown)[]
  /** For `custom` and `instanceof`: the first check, which says what type of value is meant. */
  readonly typeCheck: ((value: unknown) => unknown) | undefined
  readonly examples: readonly unknown[] | undefined
  readonly title: string | undefined
  readonly description: string | undefined
  /** What its document or registry calls it. */
  readonly name: string | undefined
  /** Only a server writes it. */
  readonly readOnly: boolean | undefined
  /** Only a client sends it. */
  readonly writeOnly: boolean | undefined
  /**
   * For a schema that is data: the place in its document that it stands for. Such a schema has a fixed number of
   * nodes, where one that is code may build new ones without end.
   */
  readonly origin: object | undefined
}

const NONE: readonly never[] = []
const noChildren = (): readonly Node[] => NONE

/** A node with `shape`. `children` is called at most once. */
export function createNode(shape: Shape, children?: () => readonly Node[]): Node {
  let read: readonly Node[] | undefined
  const traits: Traits = {
    children: children ? () => (read ??= children()) : noChildren,
    validators: NONE,
    aliases: NONE,
    opaque: false,
    clues: NONE,
    refinements: NONE,
    typeCheck: undefined,
    examples: undefined,
    title: undefined,
    description: undefined,
    name: undefined,
    readOnly: undefined,
    writeOnly: undefined,
    origin: undefined,
  }
  return Object.assign(traits, shape)
}

/** A copy of `node` with changes. Several times quicker than a spread, for objects of this many shapes. */
export function changed<N extends Node>(node: N, changes: Partial<N>): N {
  return Object.assign({}, node, changes)
}

/** The child that the node's kind guarantees. */
export function childOf(node: Node, index = 0): Node {
  return node.children()[index] as Node
}

/** `node`, with code added that may reject its values. */
export function refined(node: Node, ...clues: unknown[]): Node {
  return changed(node, { opaque: true, clues: [...node.clues, ...clues] })
}

/** As `refined`, for a refinement that `run` can call outside a parse. */
export function withRefinement(node: Node, clue: unknown, run: Traits['refinements'][number]): Node {
  return changed(refined(node, clue), { refinements: [...node.refinements, run] })
}

/** `node`, with `check` as its type check if it is an `any` that has had no check before. */
export function withTypeCheck(node: Node, check: Traits['typeCheck']): Node {
  return node.kind === 'any' && !node.opaque ? changed(node, { typeCheck: check }) : node
}

/** Whether the node only passes a value on to its one child. */
export function isWrapper(node: Node): boolean {
  const { kind } = node
  return (
    kind === 'optional' || kind === 'nullable' || kind === 'default' || kind === 'catch' || kind === 'lazy'
  )
}

export const ANY_NODE: Node = createNode({ kind: 'any' })
export const NEVER_NODE: Node = createNode({ kind: 'choice', values: NONE })
