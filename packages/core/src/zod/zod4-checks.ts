import { bounded, stepped } from '../schema/narrowing'
import { changed, refined, withRefinement, withTypeCheck, type Node } from '../schema/node'
import {
  bothBigInts,
  bothNumbers,
  bothTexts,
  type NumberRules,
  type TextFormat,
  type TextRules,
} from '../schema/rules'
import { sized } from '../schema/shapes'
import { userCodeOf } from './user-code'

/** The fields of a Zod 4 check's definition. Each check has a few of them. */
export interface CheckDef extends Omit<TextFormat, 'name'> {
  readonly check: string
  readonly value: number | bigint | Date
  readonly inclusive: boolean
  readonly minimum: number
  readonly maximum: number
  readonly size: number
  readonly format: string
  readonly prefix: string
  readonly suffix: string
  readonly includes: string
  readonly position?: number
  readonly mime: readonly string[]
  readonly fn?: (value: unknown) => unknown
  readonly error?: unknown
}

export interface Check {
  readonly _zod: { readonly def: CheckDef; check?(payload: object): unknown }
}

const SAFE_INTEGERS = [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER] as const

export const NUMBER_FORMATS: Record<string, Partial<NumberRules>> = {
  safeint: { integer: true, range: SAFE_INTEGERS },
  int32: { integer: true, range: [-(2 ** 31), 2 ** 31 - 1] },
  uint32: { integer: true, range: [0, 2 ** 32 - 1] },
  float32: { range: [-3.4028234663852886e38, 3.4028234663852886e38] },
  float64: {},
}

export const BIGINT_FORMATS: Record<string, readonly [bigint, bigint]> = {
  int64: [-(2n ** 63n), 2n ** 63n - 1n],
  uint64: [0n, 2n ** 64n - 1n],
}

/** The "formats" that are plain rules of text. Every other one is a named format. */
export const TEXT_CHECKS: Record<string, (def: CheckDef) => Partial<TextRules>> = {
  regex: (def) => ({ patterns: def.pattern ? [def.pattern] : [] }),
  starts_with: (def) => ({ prefixes: [def.prefix] }),
  ends_with: (def) => ({ suffixes: [def.suffix] }),
  includes: (def) => ({ infixes: [{ text: def.includes, position: def.position ?? 0 }] }),
  lowercase: () => ({ lowercase: true }),
  uppercase: () => ({ uppercase: true }),
}

/** Each returns the narrowed node, or `undefined` if the check is one that only Zod can apply. */
export const CHECKS: Record<string, (node: Node, def: CheckDef) => Node | undefined> = {
  greater_than: (node, def) => bounded(node, 'min', def.value, def.inclusive),
  less_than: (node, def) => bounded(node, 'max', def.value, def.inclusive),
  multiple_of: (node, def) => stepped(node, def.value),
  number_format: (node, { format }) =>
    node.kind === 'number'
      ? changed(node, { rules: bothNumbers(node.rules, NUMBER_FORMATS[format] ?? {}) })
      : undefined,
  bigint_format: (node, { format }) =>
    node.kind === 'bigint'
      ? changed(node, { rules: bothBigInts(node.rules, { range: BIGINT_FORMATS[format] }) })
      : undefined,
  min_length: (node, def) => sized(node, { min: def.minimum }),
  max_length: (node, def) => sized(node, { max: def.maximum }),
  length_equals: (node, def) => sized(node, { min: def.length, max: def.length }),
  min_size: (node, def) => sized(node, { min: def.minimum }),
  max_size: (node, def) => sized(node, { max: def.maximum }),
  size_equals: (node, def) => sized(node, { min: def.size, max: def.size }),
  string_format: (node, def) => {
    if (node.kind !== 'string') return undefined
    // A format of the user's own has a function, and may have any name.
    const rules =
      !def.fn && Object.hasOwn(TEXT_CHECKS, def.format) ? TEXT_CHECKS[def.format]?.(def) : undefined
    const narrowed = changed(node, { rules: bothTexts(node.rules, rules ?? { formats: [formatOf(def)] }) })
    return def.fn && !def.pattern ? refined(narrowed, def.fn, def.format) : narrowed
  },
  mime_type: (node, { mime }) =>
    node.kind === 'file'
      ? changed(node, { mimeTypes: mime.filter((type) => node.mimeTypes?.includes(type) ?? true) })
      : undefined,
  describe: (node) => node,
  meta: (node) => node,
  // Its function gets the very object that was given, and may change it.
  overwrite: (node) => (node.kind === 'date' || node.kind === 'any' ? refined(node) : node),
  custom: () => undefined,
  property: () => undefined,
  properties: () => undefined,
}

/** Applies a schema's checks to its node, in order. */
export function withChecks(node: Node, checks: readonly Check[]): Node {
  let rewritten = false
  for (const { _zod: internals } of checks) {
    const { def } = internals
    const narrowed = CHECKS[def.check]?.(node, def)
    // After `trim` or the like, a check sees another value than the one we drew.
    if (narrowed) node = rewritten && narrowed !== node ? refined(narrowed) : narrowed
    else
      node = withRefinement(withTypeCheck(node, def.fn), userCodeOf(def.fn ?? internals.check), (value) =>
        internals.check?.({ value, issues: [] }),
      )
    rewritten ||= def.check === 'overwrite'
  }
  return node
}

function formatOf(def: CheckDef): TextFormat {
  const { format: name, pattern, version, offset, local, alg, protocol, hostname, delimiter, length } = def
  const precision = def.precision ?? undefined
  return { name, pattern, version, precision, offset, local, alg, protocol, hostname, delimiter, length }
}
