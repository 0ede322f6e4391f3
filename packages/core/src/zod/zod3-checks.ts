import { createNode, refined, type Node } from '../schema/node'
import {
  ANY_BIGINT,
  ANY_DATE,
  ANY_NUMBER,
  ANY_TEXT,
  bothBigInts,
  bothBounds,
  bothNumbers,
  bothTexts,
  type BigIntRules,
  type NumberRules,
  type TextRules,
} from '../schema/rules'

/** The fields of a Zod 3 check. Each check has a few of them. */
export interface Check<Value = never> {
  readonly kind: string
  readonly value: Value
  readonly inclusive: boolean
  readonly regex: RegExp
  readonly position?: number
  readonly version?: string
  readonly precision?: number | null
  readonly offset?: boolean
  readonly local?: boolean
  readonly alg?: string
}

function format({ kind, version, precision, offset, local, alg }: Check): Partial<TextRules> {
  return {
    formats: [{ name: kind + (version ?? ''), precision: precision ?? undefined, offset, local, alg }],
  }
}

/** `undefined` marks a check that rewrites the text. */
export const STRING_CHECKS: Record<string, (check: Check) => Partial<TextRules> | undefined> = {
  min: ({ value }) => ({ min: value }),
  max: ({ value }) => ({ max: value }),
  length: ({ value }) => ({ min: value, max: value }),
  regex: ({ regex }) => ({ patterns: [regex] }),
  startsWith: ({ value }) => ({ prefixes: [value] }),
  endsWith: ({ value }) => ({ suffixes: [value] }),
  includes: ({ value, position = 0 }) => ({ infixes: [{ text: value, position }] }),
  trim: () => undefined,
  toLowerCase: () => undefined,
  toUpperCase: () => undefined,
  email: format,
  url: format,
  emoji: format,
  uuid: format,
  nanoid: format,
  cuid: format,
  cuid2: format,
  ulid: format,
  datetime: format,
  date: format,
  time: format,
  duration: format,
  ip: format,
  cidr: format,
  jwt: format,
  base64: format,
  base64url: format,
}

export const NUMBER_CHECKS: Record<string, (check: Check<number>) => Partial<NumberRules>> = {
  min: ({ value, inclusive }) => ({ min: value, minExclusive: !inclusive }),
  max: ({ value, inclusive }) => ({ max: value, maxExclusive: !inclusive }),
  int: () => ({ integer: true }),
  multipleOf: ({ value }) => ({ steps: [value] }),
  finite: () => ({}),
}

const BIGINT_CHECKS: Record<string, (check: Check<bigint>) => Partial<BigIntRules>> = {
  min: ({ value, inclusive }) => ({ min: BigInt(value) + (inclusive ? 0n : 1n) }),
  max: ({ value, inclusive }) => ({ max: BigInt(value) - (inclusive ? 0n : 1n) }),
  multipleOf: ({ value }) => ({ steps: [value] }),
}

export function readString(checks: readonly Check[]): Node {
  let rules = ANY_TEXT
  let rewritten = false
  let opaque = false
  for (const check of checks) {
    const more = STRING_CHECKS[check.kind]?.(check)
    if (more) rules = bothTexts(rules, more)
    // After `trim` or the like, a check sees another value than the one we drew.
    opaque ||= rewritten && more !== undefined
    rewritten ||= more === undefined
  }
  const node = createNode({ kind: 'string', rules })
  return opaque ? refined(node) : node
}

export function readNumber(checks: readonly Check[]): Node {
  const rules = checks.reduce(
    (all, check) => bothNumbers(all, NUMBER_CHECKS[check.kind]?.(check) ?? {}),
    ANY_NUMBER,
  )
  return createNode({ kind: 'number', rules })
}

export function readBigInt(checks: readonly Check[]): Node {
  const rules = checks.reduce(
    (all, check) => bothBigInts(all, BIGINT_CHECKS[check.kind]?.(check) ?? {}),
    ANY_BIGINT,
  )
  return createNode({ kind: 'bigint', rules })
}

export function readDate(checks: readonly Check[]): Node {
  const rules = checks.reduce((all, { kind, value }) => bothBounds(all, { [kind]: value }), ANY_DATE)
  return createNode({ kind: 'date', rules })
}
