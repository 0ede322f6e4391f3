// What one schema says, in terms that are the same for every dialect.
import type { Node } from '../schema/node'
import type { Bounds, NumberRules } from '../schema/rules'
import type { Subschema } from './subschema'
import type { JsonType } from './types'

export interface Keywords {
  /** What it says by itself. `undefined` if it only refers to other schemas. */
  readonly rules?: Rules | undefined
  /** From `$ref` and `allOf`. */
  readonly all?: readonly Subschema[] | undefined
  readonly choices?: readonly Choice[] | undefined
  /** OpenAPI's: `null` is allowed, whatever else is said. */
  readonly nullable?: boolean | undefined
  readonly notes?: Notes | undefined
}

export interface Rules {
  readonly types?: readonly JsonType[] | undefined
  readonly values?: readonly unknown[] | undefined
  readonly format?: string | undefined
  readonly text?: (Bounds & { readonly pattern?: RegExp | undefined }) | undefined
  /** Also the bounds of a bigint, or of a date in epoch milliseconds. */
  readonly number?: NumberRules | undefined
  readonly array?: ArrayRules | undefined
  readonly object?: ObjectRules | undefined
  readonly not?: Subschema | undefined
  /** A schema of another library. */
  readonly foreign?: Node | undefined
  /** Why the schema cannot be read. */
  readonly fault?: Error | undefined
}

export interface ArrayRules extends Bounds {
  readonly prefix: readonly Subschema[]
  readonly rest?: Subschema | undefined
  readonly unevaluated?: Subschema | undefined
  readonly contains?: (Bounds & { readonly schema: Subschema }) | undefined
  readonly unique: boolean
}

export interface ObjectRules extends Bounds {
  readonly properties?: ReadonlyMap<string, Subschema> | undefined
  readonly required: readonly string[]
  readonly patterns: readonly (readonly [RegExp, Subschema])[]
  readonly additional?: Subschema | undefined
  readonly unevaluated?: Subschema | undefined
  readonly names?: Subschema | undefined
}

export type Choice = Union | Condition

export interface Union {
  readonly kind: 'anyOf' | 'oneOf'
  readonly branches: readonly Subschema[]
  readonly discriminator?: Discriminator | undefined
  /** The branch that mocks take unless they are told otherwise. */
  readonly preferred?: Subschema
}

/** `if`, or a dependency, whose test is that a key is present. */
export interface Condition {
  readonly kind: 'if'
  /** The test, then what follows if it passes, then what follows if it fails. */
  readonly branches: readonly [Subschema, Subschema, Subschema]
}

export interface Discriminator {
  readonly key: string
  /** The tags that are stated. Any other schema's tag is its name. */
  readonly mapping: () => ReadonlyMap<string, Subschema | undefined>
}

/** What describes a value and rejects none. */
export interface Notes {
  readonly title?: string | undefined
  readonly description?: string | undefined
  readonly examples?: readonly unknown[] | undefined
  readonly default?: unknown
  readonly readOnly?: true | undefined
  readonly writeOnly?: true | undefined
  /** Whether this side of an exchange does without it. */
  readonly absence?: 'unasked' | 'withheld' | undefined
  readonly discriminator?: Discriminator | undefined
}

export const ANY_OBJECT: ObjectRules = { min: 0, max: Infinity, required: [], patterns: [] }

/** The schemas that the value under `key` must satisfy, leaving `unevaluatedProperties` aside. */
export function schemasOfKey({ properties, patterns, additional }: ObjectRules, key: string): Subschema[] {
  const named = properties?.get(key)
  const schemas = named ? [named] : []
  for (const [pattern, schema] of patterns) if (pattern.test(key)) schemas.push(schema)
  return schemas.length === 0 && additional ? [additional] : schemas
}
