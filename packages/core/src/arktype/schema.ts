import type { Annotations } from '../schema/annotations'
import type { Class } from '../standard/instances'
import { isStandard, type Standard, type StandardIssue } from '../standard/validator'

export interface ArkIssue extends StandardIssue {
  readonly code: string
  readonly rule?: unknown
  readonly domain?: string
  readonly cases?: readonly unknown[]
  readonly discriminantKind?: string
  readonly expected?: string
  readonly input?: { readonly meta?: Meta; readonly predicate?: unknown }
}

export interface Meta extends Annotations {
  readonly format?: string
}

/** A bound, a pattern or a narrow. */
export interface Constraint {
  readonly rule: unknown
  readonly exclusive?: boolean
  readonly flags?: string
  readonly predicate: (value: unknown, context: object) => unknown
  readonly meta: Meta
}

export interface Property {
  readonly key: string | symbol
  readonly value: Ark
  readonly inner: { readonly default?: unknown }
}

export interface Sequence {
  readonly prefix?: readonly Ark[]
  readonly defaultables?: readonly (readonly [Ark, unknown])[]
  readonly optionals?: readonly Ark[]
  readonly variadic?: Ark
  readonly postfix?: readonly Ark[]
}

export interface Structure {
  readonly required?: readonly Property[]
  readonly optional?: readonly Property[]
  /** The keys as they were written, where that is not their sorted order. */
  readonly order?: readonly PropertyKey[]
  readonly index?: readonly { readonly signature: Ark; readonly value: Ark }[]
  readonly sequence?: { readonly inner: Sequence }
  readonly undeclared?: 'ignore' | 'reject' | 'delete'
}

/** A type, which is also a node of ArkType's own tree. Each kind has a few of the fields of `inner`. */
export interface Ark extends Standard<ArkIssue> {
  readonly kind: string
  readonly meta: Meta
  readonly inner: {
    readonly unit?: unknown
    readonly domain?: string | Ark
    readonly proto?: Class | Ark
    readonly structure?: { readonly inner: Structure }
    readonly branches: readonly Ark[]
    readonly morphs: readonly (Ark | ((value: unknown) => unknown))[]
    /** ArkType 3 has the input as the first of `morphs` instead. */
    readonly in?: Ark
    readonly declaredIn?: Ark
  }
  readonly discriminant?: { readonly kind: string; readonly path: readonly PropertyKey[] } | null
  /** What an alias stands for. */
  readonly resolution?: Ark
}

/** A precompiled type has no tree, and is read as any other Standard Schema. */
export function isArk(value: unknown): value is Ark {
  return (
    typeof value === 'function' &&
    'inner' in value &&
    isStandard(value) &&
    value['~standard'].vendor === 'arktype'
  )
}
