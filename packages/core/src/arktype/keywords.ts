import type { TextFormat } from '../schema/rules'
import type { Meta } from './schema'

/** What one of ArkType's keywords for text stands for: a format of ours, or else the usual look of such text. */
export interface Keyword {
  readonly format?: TextFormat
  readonly usual?: RegExp
}

const named = (name: string): Keyword => ({ format: { name } })

/** Each by the JSON Schema format that it states, or by its description, which is all that ArkType 2 keeps of it. */
const KEYWORDS: readonly (readonly [RegExp, Keyword])[] = [
  [/^email$|^an email address$/, named('email')],
  [/^uuid$|^a (?:versioned )?UUID/, named('uuid')],
  [/^uri$|^a URL string$/, named('url')],
  [/^ipv4$|^an IPv4 address$/, named('ipv4')],
  [/^ipv6$|^an IPv6 address$/, named('ipv6')],
  [/^an IP address$/, named('ip')],
  [/^date-time$|^an ISO 8601 |^a parsable date$/, named('datetime')],
  [/^a JSON string$/, named('json_string')],
  [/^hex characters only$/, named('hex')],
  [/^base64-encoded$/, named('base64')],
  [/^base64url-encoded$/, named('base64url')],
  [/^a credit card number$/, named('credit_card')],
  [/^a well-formed numeric string$/, { usual: /^[1-9]\d{0,2}\.\d\d$/ }],
  [/^a well-formed integer string$/, { usual: /^[1-9]\d{0,2}$/ }],
  [/^an integer string .* Unix timestamp$/, { usual: /^17[0-5]\d{7}000$/ }],
  [/^a semantic version/, { usual: /^\d\.1?\d\.\d$/ }],
]

/** The keyword that a pattern or a narrow came from, or else nothing. */
export function keywordOf({ format, description }: Meta): Keyword {
  const version = /^a UUID(v\d)$/.exec(String(description))?.[1]
  if (version) return { format: { name: 'uuid', version } }
  return KEYWORDS.find(([name]) => name.test(String(format ?? description)))?.[1] ?? {}
}

/** ArkType 2 adds these two to `string.uuid` as branches of their own. Neither would do for an id. */
export const isNilOrMaxUuid = (value: unknown): boolean =>
  typeof value === 'string' && /^([0f])\1{7}(?:-\1{4}){3}-\1{12}$/.test(value)
