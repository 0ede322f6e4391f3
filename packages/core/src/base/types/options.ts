// Faker is ESM-only: the attribute lets the CommonJS declarations refer to it too.
import type { Faker } from '@faker-js/faker' with { 'resolution-mode': 'import' }
import type { Profile } from './profile'
import type { Schema } from './schema'

/** The same seed gives the same data, on every machine. */
export type Seed = number | string

/** The keys and indexes that lead from the root to a value, as in Zod's issues. */
export type Path = readonly PropertyKey[]

/** What a callback override or a generator is told about the value it makes. */
export interface MockContext {
  /** A faker seeded for this field. */
  readonly faker: Faker
  /** The index in the nearest enclosing array, else the index of the row or of the factory's build. */
  readonly index: number
  /** Where the value goes. */
  readonly path: Path
}

/** A class, also one whose constructor is private. */
interface AnyClass {
  readonly name: string
  readonly prototype: unknown
}

/** Makes the input of every field that has this schema, this class, this key, or a key that matches this pattern. */
export type FieldGenerator = readonly [
  match: Schema | AnyClass | string | RegExp,
  generate: (context: MockContext) => unknown,
]

/** A locale such as faker's `de`. It is typed by its shape, so that it may come from another faker than ours. */
export interface LocaleData {
  readonly [category: string]: { readonly [entry: string]: unknown } | undefined
}

/** Options reach every depth. An unknown or out-of-range option is an error. */
export interface MockOptions {
  /** Makes the call a pure function of its arguments. Default: the next seed of a fixed sequence. */
  readonly seed?: Seed | undefined
  /** Whether to use `.default()` and `.prefault()` values; `false` generates those fields too. Default: `true`. */
  readonly defaults?: boolean | undefined
  /** Whether a part with no valid content is an error, rather than left out, null or empty. Default: `false`. */
  readonly strict?: boolean | undefined
  /** The size of arrays, sets, maps and records. The schema's own bounds win. Default: 1 to 3. */
  readonly array?: { readonly min?: number | undefined; readonly max?: number | undefined } | undefined
  /** The chance, from 0 to 1, that an optional field is present. Default: 1. */
  readonly optional?: { readonly probability?: number | undefined } | undefined
  /** The chance, from 0 to 1, that a nullable field holds a value. Default: 1. */
  readonly nullable?: { readonly probability?: number | undefined } | undefined
  /** The levels of a recursive schema, below its root, before the shortest exit is taken. Default: 3. */
  readonly maxDepth?: number | undefined
  /**
   * Whether names and states decide which optional fields are filled and how often each enum value and flag
   * is met, as in real data. `optional`, `nullable` and overrides still win. Default: `false`.
   */
  readonly realistic?: boolean | undefined
  /**
   * `'inline'` makes each picture a small SVG in a data URL, which loads with no network, wherever the schema
   * allows one. Default: `'link'`, a link on a reserved domain.
   */
  readonly images?: 'link' | 'inline' | undefined
  /** What `learn` found in real records. It corrects the guesses from names, and yields to the schema's checks. */
  readonly profile?: Profile | undefined
  /** The "now" of generated dates. `'today'` is the start of the current UTC day. Default: a fixed date. */
  readonly refDate?: Date | string | number | undefined
  /** A locale of faker 9 or 10, or several in order of preference. Default: English. */
  readonly locale?: LocaleData | readonly LocaleData[] | undefined
  /** Your own generators, applied at any depth. Only an override outranks them. */
  readonly generators?: readonly FieldGenerator[] | undefined
}

/** The options of `mockMany`, `mockStream` and factories. */
export interface ListOptions extends MockOptions {
  /** The index of the first row. Earlier rows are never made, so any start costs the same. Default: 0. */
  readonly start?: number | undefined
}
