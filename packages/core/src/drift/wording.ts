import { lazyPattern } from '../base/lazy'
import { isDate } from '../base/plain'
import { show } from '../base/show'
import type { Drift } from '../base/types/drift'
import type { Node } from '../schema/node'
import type { Bounds } from '../schema/rules'
import { formsOf, hasTypeOf } from './forms'

export const NOTHING = 'nothing'

const MAX_ALTERNATIVES = 12
/** A few short words, as in `past_due` or `image/png`. Neither an email nor a long run of digits fits. */
const MEMBER = lazyPattern(String.raw`^(?:(?:\p{L}{1,24}\d{0,3}|\d{1,4}\p{L}?)(?:[ _.:/+-]|$)){0,6}$`)
const SECRET_KEY = /passw|passphrase|secret|token|credential|authorization|cookie|api.?key/i
const SORT_KEY = /(type|kind|status|state|method)$/i

/** What a node asks for, in a few words. */
export function expectedOf(nodes: readonly Node[]): string {
  const all = [...new Set(nodes.flatMap(formsOf).flatMap(alternativesOf))]
  const named = all.includes('true') && all.includes('false') ? withBoolean(all) : all
  const shown = named.length > MAX_ALTERNATIVES ? [...named.slice(0, MAX_ALTERNATIVES), '…'] : named
  return shown.join(' | ') || NOTHING
}

const withBoolean = (names: string[]): string[] =>
  names.flatMap((name) => (name === 'false' ? [] : name === 'true' ? 'boolean' : name))

function alternativesOf(node: Node): string[] {
  switch (node.kind) {
    case 'choice':
      return node.values.filter((value) => value !== undefined).map(show)
    case 'string': {
      const { formats, patterns, prefixes, suffixes } = node.rules
      return detailed('string', [
        ...formats.map(({ name }) => name),
        ...patterns.map(String),
        ...prefixes.map((text) => `starts with ${show(text)}`),
        ...suffixes.map((text) => `ends with ${show(text)}`),
        ...sizeOf('length', node.rules),
      ])
    }
    case 'number': {
      const { integer, min, max, minExclusive, maxExclusive, steps } = node.rules
      return detailed(integer ? 'integer' : 'number', [
        ...(min > -Infinity ? [`${minExclusive ? '>' : '>='} ${min}`] : []),
        ...(max < Infinity ? [`${maxExclusive ? '<' : '<='} ${max}`] : []),
        ...steps.map((step) => `multiple of ${step}`),
      ])
    }
    case 'array':
      return detailed('array', sizeOf('length', node.size))
    case 'tuple':
      return [`array (length ${node.children().length > node.length ? '>= ' : ''}${node.length})`]
    case 'record':
      return detailed('object', sizeOf('keys', node.size))
    case 'any':
    case 'unreadable':
      return ['a value']
    default:
      return [node.kind]
  }
}

const detailed = (type: string, details: readonly string[]): string[] => [
  details.length > 0 ? `${type} (${details.join(', ')})` : type,
]

const sizeOf = (what: string, { min, max }: Bounds): string[] =>
  min === max
    ? [`${what} ${min}`]
    : [...(min > 0 ? [`${what} >= ${min}`] : []), ...(max < Infinity ? [`${what} <= ${max}`] : [])]

/** The type of a value, and nothing of the value itself. */
function typeOf(value: unknown): string {
  if (value === undefined) return NOTHING
  if (value === null) return 'null'
  return Array.isArray(value) ? 'array' : isDate(value) ? 'date' : typeof value
}

/** Why none of `nodes` takes `value`. */
export function reasonOf(nodes: readonly Node[], value: unknown): NonNullable<Drift['reason']> {
  const forms = nodes.flatMap(formsOf)
  if (forms.some((form) => hasTypeOf(form, value))) return isFraction(forms, value) ? 'type' : 'rule'
  const isAlike = (member: unknown): boolean => typeOf(member) === typeOf(value)
  return forms.some((form) => form.kind === 'choice' && form.values.some(isAlike)) ? 'enum' : 'type'
}

/** What came where one of `nodes` was expected: a new member of an enum as it is, and else only its type. */
export function receivedOf(nodes: readonly Node[], value: unknown, key: PropertyKey | undefined): string {
  const isSecret = typeof key === 'string' && SECRET_KEY.test(key) && !SORT_KEY.test(key)
  if (reasonOf(nodes, value) === 'enum' && !isSecret && readsAsMember(value)) return show(value)
  return isFraction(nodes.flatMap(formsOf), value) ? 'fraction' : typeOf(value)
}

function isFraction(forms: readonly Node[], value: unknown): boolean {
  const wantsWhole = forms.some((form) => form.kind === 'number' && form.rules.integer)
  return wantsWhole && typeof value === 'number' && !Number.isInteger(value)
}

function readsAsMember(value: unknown): boolean {
  if (typeof value === 'number') return Math.abs(value) < 10_000
  if (typeof value !== 'string') return typeof value === 'boolean'
  return value.length <= 48 && value.replace(/\D/g, '').length <= 8 && MEMBER().test(value)
}
