/** What `learn` found in real records: plain JSON, for the option `profile`. */
export interface Profile {
  /** Of the format. It is 1. */
  readonly version: number
  /** By the name of a schema or a table, and then by path, as in `items[].sku`. */
  readonly schemas: { readonly [name: string]: { readonly [path: string]: FieldProfile } }
}

/** What is known of the values at one path. A share is from 0 to 1. */
export interface FieldProfile {
  /** The share of records in which an optional or nullable field has a value. */
  readonly filled?: number
  /** Whether a field that may be either is `null` rather than left out. */
  readonly nulls?: boolean
  /** Where the schema allows several: `string`, `number`, `object` or `array`. */
  readonly type?: string
  /** The share of values that are `0`, `''` or an empty collection. The rest is about the others. */
  readonly empty?: number
  /** The least and the most items of a collection. */
  readonly length?: readonly number[]
  /** Round bounds on the size of a number, whatever its sign. */
  readonly range?: readonly number[]
  /** The share of numbers below zero. */
  readonly negative?: number
  readonly decimals?: number
  /** What every number is a multiple of. */
  readonly step?: number
  /** A layout such as `YYYY-MM-DD HH:mm`, or `seconds` or `milliseconds` since 1970. */
  readonly date?: string
  /** Patterns of ids, codes and links, such as `cus_<Aa9:14>` or `<origin>/<word>/<=id>`. */
  readonly forms?: readonly string[]
  /** How words are written: `snake_case`, `kebab-case`, `UPPER_CASE` or `UPPER-CASE`. */
  readonly case?: string
  /** The length of a code for a country, a region, a language or a currency. */
  readonly letters?: number
  /** The field that this one repeats: `id`, `owner.id`, or `../id` for one of the object above. */
  readonly same?: string
  /** Only with `keep`: each word, and its share. */
  readonly words?: { readonly [word: string]: number }
}

/** The options of `learn`. */
export interface LearnOptions {
  /**
   * The paths whose short words and link patterns may be stored, or `true` for all. Names, emails, phones, tokens
   * and long text never are. Default: none.
   */
  readonly keep?: boolean | readonly string[] | undefined
  /** What the records are called in the profile. A table of that name takes them. Default: the schema's title, or `record`. */
  readonly name?: string | undefined
}
