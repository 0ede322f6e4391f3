// A form is text with slots in angle brackets. docs/learning.md lists them.
import { memoized } from '../base/lazy'
import { textPlanOf } from '../generate/text/plan-cache'
import type { TextPlan } from '../generate/text/text-plan'
import { DIGITS, LOWER, UPPER } from '../generate/text/words'
import { ANY_TEXT } from '../schema/rules'

export type Part =
  | { readonly kind: 'text'; readonly text: string }
  /** Random characters. `classes` has a letter for each alphabet. */
  | { readonly kind: 'run'; readonly classes: string; readonly min: number; readonly max: number }
  | { readonly kind: 'field'; readonly path: string }
  | { readonly kind: 'date'; readonly layout: string }
  | { readonly kind: 'format'; readonly name: string }
  /** These two stand for something that was withheld. */
  | { readonly kind: 'word' | 'origin' }

export type Run = Extract<Part, { kind: 'run' }>

/** `9` is a number, and `0` one that is padded with zeros. */
export const ALPHABETS: Readonly<Record<string, string>> = {
  A: UPPER,
  a: LOWER,
  F: `${DIGITS}ABCDEF`,
  f: `${DIGITS}abcdef`,
  9: DIGITS,
  0: DIGITS,
  _: '_',
  '-': '-',
  '+': '+/',
}

export const FORMATS = [
  'uuid',
  'email',
  'ipv4',
  'ipv6',
  'mac',
  'jwt',
  'duration',
  'ulid',
  'hostname',
] as const

export const formatNamed = (name: string): TextPlan => textPlanOf({ ...ANY_TEXT, formats: [{ name }] })

/** Too much text would pass for these formats as they are defined. */
const NARROWER: Readonly<Record<string, RegExp>> = {
  uuid: /^[^A-Z]+$/,
  ulid: /^01/,
  hostname: /^[^A-Z]+\.(?:com|org|net|io|dev|app|co|edu|gov|test|uk|de)$/,
}

export const isOfFormat = (name: string, text: string): boolean =>
  (NARROWER[name]?.test(text) ?? true) && formatNamed(name).accepts(text)

const RUN = /^([AaFf90_+-]+):([1-9]\d{0,3})(?:-([1-9]\d{0,3}))?$/

/** `undefined` if a slot is of no known kind. */
export function parseForm(form: string): Part[] | undefined {
  const parts = form
    .split(/<([^<>]*)>/)
    .map((text, i) => (i % 2 ? slotOf(text) : ({ kind: 'text', text } as const)))
  if (parts.includes(undefined)) return undefined
  return (parts as Part[]).filter((part) => part.kind !== 'text' || part.text !== '')
}

export const parsedForms = memoized((forms: readonly string[]) =>
  forms.map((form) => parseForm(form) as Part[]),
)

function slotOf(text: string): Part | undefined {
  const [, classes, min, max = min] = RUN.exec(text) ?? []
  if (classes)
    return Number(min) <= Number(max)
      ? { kind: 'run', classes, min: Number(min), max: Number(max) }
      : undefined
  if (text.startsWith('=')) return { kind: 'field', path: text.slice(1) }
  if (text.startsWith('date:')) return { kind: 'date', layout: text.slice('date:'.length) }
  if (text === 'word' || text === 'origin') return { kind: text }
  return FORMATS.some((name) => name === text) ? { kind: 'format', name: text } : undefined
}

export function writeForm(parts: readonly Part[]): string {
  return parts.map((part) => (part.kind === 'text' ? part.text : `<${slotText(part)}>`)).join('')
}

function slotText(part: Part): string {
  if (part.kind === 'run') return `${part.classes}:${part.min}${part.max > part.min ? `-${part.max}` : ''}`
  if (part.kind === 'field') return `=${part.path}`
  if (part.kind === 'date') return `date:${part.layout}`
  return part.kind === 'format' ? part.name : part.kind
}
