/** A named string format. Names are Zod 4's on both majors: `email`, `uuid`, `ipv4`, `sha256_hex`. */
export interface TextFormat {
  readonly name: string
  /** Zod 4 only: the pattern that Zod attaches, or the user's own for `z.email({ pattern })`. */
  readonly pattern?: RegExp
  /** `v1` to `v8` for a UUID. Zod 3's `ip` and `cidr` with no version keep those names. */
  readonly version?: string
  /** Digits after the seconds; -1 means no seconds. */
  readonly precision?: number
  readonly offset?: boolean
  readonly local?: boolean
  readonly alg?: string
  readonly protocol?: RegExp
  readonly hostname?: RegExp
  readonly delimiter?: string
  readonly length?: number
}

/** Everything that a string must satisfy at once. */
export interface TextRules {
  readonly min: number
  /** `Infinity` when the schema states none. */
  readonly max: number
  readonly formats: readonly TextFormat[]
  readonly patterns: readonly RegExp[]
  readonly prefixes: readonly string[]
  readonly suffixes: readonly string[]
  readonly infixes: readonly { readonly text: string; readonly position: number }[]
  /** No `A-Z`. */
  readonly lowercase: boolean
  /** No `a-z`. */
  readonly uppercase: boolean
  /** How such text is usually written, where its pattern allows far stranger forms. It binds no value. */
  readonly usual?: RegExp | undefined
}

/** Bounds are infinite where the schema states none. */
export interface NumberRules {
  readonly min: number
  readonly max: number
  readonly minExclusive: boolean
  readonly maxExclusive: boolean
  readonly integer: boolean
  readonly steps: readonly number[]
  /** The range of a format such as `int32`: binding, but not a bound that the author chose. */
  readonly range: readonly [number, number]
}

/** Bounds are inclusive. */
export interface BigIntRules {
  readonly min: bigint | undefined
  readonly max: bigint | undefined
  readonly steps: readonly bigint[]
  /** The range of a format such as `int64`. */
  readonly range: readonly [bigint, bigint] | undefined
}

/** Inclusive bounds on a size, or on a date in epoch milliseconds. Infinite where none is stated. */
export interface Bounds {
  readonly min: number
  readonly max: number
}

export const ANY_TEXT: TextRules = {
  min: 0,
  max: Infinity,
  formats: [],
  patterns: [],
  prefixes: [],
  suffixes: [],
  infixes: [],
  lowercase: false,
  uppercase: false,
  usual: undefined,
}

export const ANY_NUMBER: NumberRules = {
  min: -Infinity,
  max: Infinity,
  minExclusive: false,
  maxExclusive: false,
  integer: false,
  steps: [],
  range: [-Number.MAX_VALUE, Number.MAX_VALUE],
}

export const ANY_BIGINT: BigIntRules = { min: undefined, max: undefined, steps: [], range: undefined }
export const ANY_SIZE: Bounds = { min: 0, max: Infinity }
export const ANY_DATE: Bounds = { min: -Infinity, max: Infinity }

const both = <T>(a: readonly T[], b: readonly T[] | undefined): readonly T[] => (b?.length ? [...a, ...b] : a)

/** The rules of text that satisfies both. */
export function bothTexts(a: TextRules, b: Partial<TextRules>): TextRules {
  const { min, max } = bothBounds(a, b)
  return {
    min,
    max,
    formats: both(a.formats, b.formats),
    patterns: both(a.patterns, b.patterns),
    prefixes: both(a.prefixes, b.prefixes),
    suffixes: both(a.suffixes, b.suffixes),
    infixes: both(a.infixes, b.infixes),
    lowercase: a.lowercase || b.lowercase === true,
    uppercase: a.uppercase || b.uppercase === true,
    usual: b.usual ?? a.usual,
  }
}

/** The rules of a number that satisfies both. */
export function bothNumbers(a: NumberRules, b: Partial<NumberRules>): NumberRules {
  const { min, max } = bothBounds(a, b)
  return {
    min,
    max,
    minExclusive: (a.min === min && a.minExclusive) || (b.min === min && b.minExclusive === true),
    maxExclusive: (a.max === max && a.maxExclusive) || (b.max === max && b.maxExclusive === true),
    integer: a.integer || b.integer === true,
    steps: both(a.steps, b.steps),
    range: b.range ? [Math.max(a.range[0], b.range[0]), Math.min(a.range[1], b.range[1])] : a.range,
  }
}

/** The rules of a bigint that satisfies both. */
export function bothBigInts(a: BigIntRules, b: Partial<BigIntRules>): BigIntRules {
  const larger = (x: bigint, y = x): bigint => (x > y ? x : y)
  const smaller = (x: bigint, y = x): bigint => (x < y ? x : y)
  return {
    min: a.min === undefined ? b.min : larger(a.min, b.min),
    max: a.max === undefined ? b.max : smaller(a.max, b.max),
    steps: [...a.steps, ...(b.steps ?? [])],
    range: a.range ? [larger(a.range[0], b.range?.[0]), smaller(a.range[1], b.range?.[1])] : b.range,
  }
}

/** The overlap of two bounds. */
export function bothBounds(a: Bounds, b: Partial<Bounds>): Bounds {
  return { min: Math.max(a.min, b.min ?? a.min), max: Math.min(a.max, b.max ?? a.max) }
}

export function isWithin(count: number, { min, max }: Bounds): boolean {
  return count >= min && count <= max
}
