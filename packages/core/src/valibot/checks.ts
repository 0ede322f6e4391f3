import { bounded, stepped, withNumberRules, withTextRules } from '../schema/narrowing'
import { changed, refined, type Node } from '../schema/node'
import type { Bounds, TextFormat, TextRules } from '../schema/rules'
import { choiceOf, sized } from '../schema/shapes'

/** Gives the narrowed node, or `undefined` if the check is not about such a node. */
type Check = (node: Node, requirement: unknown) => Node | undefined

/** For a check that the rules only approach, so that Valibot must still judge each value. */
const roughly =
  (check: Check): Check =>
  (node, requirement) => {
    const narrowed = check(node, requirement)
    return narrowed && refined(narrowed)
  }

const text =
  (rulesOf: (requirement: never) => Partial<TextRules>): Check =>
  (node, requirement) =>
    withTextRules(node, rulesOf(requirement as never))

const format = (name: string, details?: Omit<TextFormat, 'name'>): Check =>
  text((requirement: unknown) => ({
    formats: [{ name, ...details, ...(requirement instanceof RegExp && { pattern: requirement }) }],
  }))

const size =
  (boundsOf: (count: number) => Partial<Bounds>): Check =>
  (node, count) =>
    sized(node, boundsOf(count as number))

const atLeast = size((min) => ({ min }))
const atMost = size((max) => ({ max }))
const exactly = size((count) => ({ min: count, max: count }))

/** `usual` narrows what is drawn, and not what is accepted. */
const usually = (usual: RegExp): Check =>
  text((requirement: unknown) => ({ usual, patterns: requirement instanceof RegExp ? [requirement] : [] }))

const words = (orMore: '' | ','): Check =>
  roughly(
    text((count: number) => {
      const gaps = Math.max(count - 1, 0)
      return {
        patterns: count > 0 ? [new RegExp(`^\\S+(?:\\s+\\S+){${gaps}${orMore}}$`)] : [],
        usual: new RegExp(`^[a-z]{3,8}(?: [a-z]{3,8}){${gaps}}$`),
      }
    }),
  )

/** The checks before it may rule some of the values out. */
const oneOf = (values: readonly unknown[]): Node => refined(choiceOf(...values))

/** Any other check whose requirement is a regex. */
export const matching: Check = text((pattern: RegExp) => ({ patterns: [pattern] }))

/** The checks that only text can pass, by `type`. */
export const TEXT_CHECKS: Record<string, Check> = {
  starts_with: text((prefix: string) => ({ prefixes: [prefix] })),
  ends_with: text((suffix: string) => ({ suffixes: [suffix] })),
  email: format('email'),
  rfc_email: format('email'),
  url: format('url'),
  domain: format('hostname'),
  emoji: format('emoji'),
  uuid: format('uuid'),
  ulid: format('ulid'),
  ksuid: format('ksuid'),
  nanoid: format('nanoid'),
  cuid2: format('cuid2'),
  ip: format('ip'),
  ipv4: format('ipv4'),
  ipv6: format('ipv6'),
  mac: format('mac'),
  mac48: format('mac'),
  base64: format('base64'),
  hexadecimal: format('hex'),
  jws_compact: format('jwt'),
  credit_card: roughly(format('credit_card')),
  iso_date: format('date'),
  iso_time: format('time', { precision: -1 }),
  iso_time_second: format('time', { precision: 0 }),
  iso_date_time: format('datetime', { precision: -1, local: true }),
  iso_date_time_second: format('datetime', { precision: 0, local: true }),
  iso_timestamp: format('datetime', { offset: true }),
  iso_week: usually(/^202[0-5]-W[0-4]\d$/),
  decimal: usually(/^[1-9]\d{0,2}\.\d\d$/),
  hex_color: usually(/^#[\da-f]{6}$/),
  trimmed: text(() => ({ patterns: [/^(?:\S(?:[^]*\S)?)?$/] })),
  non_trimmed: text(() => ({ patterns: [/^\s|\s$/], usual: / $/ })),
  // One in ten has the right check digit.
  imei: roughly(usually(/^35\d{13}$/)),
  isbn: roughly(usually(/^978\d{10}$/)),
  min_bytes: atLeast,
  max_bytes: roughly(atMost),
  bytes: roughly(exactly),
  min_graphemes: roughly(atLeast),
  max_graphemes: atMost,
  graphemes: roughly(exactly),
  min_code_points: roughly(atLeast),
  max_code_points: atMost,
  code_points: roughly(exactly),
  min_words: words(','),
  words: words(''),
}

/** The checks that only a number can pass. */
export const NUMBER_CHECKS: Record<string, Check> = {
  finite: (node) => withNumberRules(node, {}),
  integer: (node) => withNumberRules(node, { integer: true }),
  safe_integer: (node) =>
    withNumberRules(node, { integer: true, range: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER] }),
}

/** The checks whose requirement has the type of the value. */
export const VALUE_CHECKS: Record<string, Check> = {
  min_value: (node, value) => bounded(node, 'min', value),
  max_value: (node, value) => bounded(node, 'max', value),
  gt_value: (node, value) => bounded(node, 'min', value, false),
  lt_value: (node, value) => bounded(node, 'max', value, false),
  value: (_, value) => oneOf([value]),
  // Valibot takes the remainder as floats give it, so 0.03 is no multiple of 0.01.
  multiple_of: (node, step) => (Number.isInteger(Number(step)) ? stepped : roughly(stepped))(node, step),
}

export const CHECKS: Record<string, Check> = {
  ...TEXT_CHECKS,
  ...NUMBER_CHECKS,
  ...VALUE_CHECKS,
  values: (_, values) => oneOf(values as unknown[]),
  includes: text((part: string) => ({ infixes: [{ text: part, position: 0 }] })),
  min_length: atLeast,
  max_length: atMost,
  length: exactly,
  min_size: atLeast,
  max_size: atMost,
  size: exactly,
  min_entries: atLeast,
  max_entries: atMost,
  entries: exactly,
  non_empty: size(() => ({ min: 1 })),
  empty: size(() => ({ max: 0 })),
  mime_type: (node, types) =>
    node.kind === 'file'
      ? changed(node, {
          mimeTypes: (types as string[]).filter((type) => node.mimeTypes?.includes(type) ?? true),
        })
      : undefined,
}

/** Valibot's Nano ID has any length: the usual one, unless another check says otherwise. */
export function withNanoidLength(node: Node): Node {
  if (node.kind !== 'string' || !node.rules.formats.some(({ name }) => name === 'nanoid')) return node
  const length = Math.min(Math.max(21, node.rules.min), node.rules.max)
  const formats = node.rules.formats.map((each) => (each.name === 'nanoid' ? { ...each, length } : each))
  return changed(node, { rules: { ...node.rules, formats } })
}
