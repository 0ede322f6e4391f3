import type { Path } from '../base/types/options'
import type { Schema } from '../base/types/schema'
import type { InputType, WholeRange } from './input-forms'

/** What a schema made of a value: an output, or else what is wrong with it. */
export interface Parsed {
  readonly output?: unknown
  readonly faults?: readonly { readonly path: Path; readonly message: string }[]
}

/**
 * What a schema takes as input, alike in every library. Wrappers are looked through, and a union has
 * the types and the fields of all its branches. For authors of tools that store or send data.
 */
export interface Outline {
  readonly types: ReadonlySet<InputType>
  /** Whether an object may leave it out. */
  readonly optional: boolean
  readonly nullable: boolean
  readonly defaulted: boolean
  /** The default, if it has one. */
  readonly defaultValue: unknown
  /** Whether only a server writes it. */
  readonly readOnly: boolean
  /** Whether only a client sends it. */
  readonly writeOnly: boolean
  /** What its document or registry calls it, such as `Pet`. */
  readonly name: string | undefined
  /** The same object wherever one schema is used, whatever wraps it, and on either side of an exchange. */
  readonly identity: object
  /** The schema of its value, where it has one: to mock or validate this place alone. */
  readonly schema: Schema
  /** For a field that allows no value only because a closed part of its object forbids it: the field as described. */
  readonly intended: Outline | undefined
  /** Whether its output may differ from its input, other than by a default. */
  readonly rewrites: boolean
  /** Whether code that cannot be read, such as a refinement, judges the value as a whole. */
  readonly isRefined: boolean
  /** Whether it leads to a schema that holds itself. */
  readonly isRecursive: boolean
  /** For text: the name of its format, such as `datetime`. */
  readonly format: string | undefined
  /** For an enum, a literal or a boolean: all its values. */
  readonly choices: readonly unknown[] | undefined
  /** For a number or a bigint: the whole numbers that it allows. */
  readonly range: WholeRange | undefined
  readonly fields: ReadonlyMap<string, Outline>
  /** The values under other keys than `fields`, where they are kept. */
  readonly rest: Outline | undefined
  /** Whether other keys are an error. */
  readonly isStrict: boolean
  /** One outline for each object that it may be. */
  readonly branches: readonly Outline[]
  /** The keys by which its unions tell their branches apart, outermost first. */
  readonly discriminators: readonly string[]
  /** The items of an array, tuple or set, or the values of a map. */
  readonly item: Outline | undefined
  /** A tuple's items, one by one. */
  readonly positions: readonly Outline[]
  readonly mapKey: Outline | undefined
  readonly minItems: number
  readonly maxItems: number
  /** The branches that fit an object best, which may be partial. */
  branchFor(value: unknown): Outline
  /** Whether the two are one object schema, apart from wrappers, refinements and metadata. */
  isLike(other: Outline): boolean
  accepts(value: unknown): boolean
  parse(value: unknown): Parsed
  /** As `parse`, and also for a schema with async refinements or transforms. */
  parseAsync(value: unknown): Promise<Parsed>
  /** A valid input that comes from the checks alone, whatever the field is called. */
  sample(seed: string): unknown
}
