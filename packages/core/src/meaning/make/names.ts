import { lazy } from '../../base/lazy'
import { hashText } from '../../base/random/hash'
import { toAscii } from './spelling'
import { stringsOf } from './content'
import { JAPANESE_READINGS } from '../data/japanese'
import { type Locale, localeOf, perLocale } from '../../suggest/locale'

type BySex = Readonly<Record<'female' | 'male', readonly string[]>>

/** A locale's names, and how it writes them. */
export interface Names {
  readonly first: BySex
  readonly last: BySex
  readonly familyFirst: boolean
  readonly separator: string
  /** Remembers `handleOf` for names from the tables. */
  readonly handles: Map<string, string>
}

const EAST_ASIAN = /[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]/
const PLAIN = /^[a-zA-Z]{1,24}$/
const REMEMBERED_HANDLES = 10_000
const AFFIX = /^(mr|mrs|ms|miss|mx|dr|prof|sir|herr|frau|jr|sr|ii|iii|iv|phd|md)$/i
const PARTICLE = /^(van|von|de|der|den|del|della|di|da|la|le|zu|bin|al)$/

const readings = lazy(
  () => new Map(JAPANESE_READINGS.split(/\s+/).map((entry) => entry.split(':') as [string, string])),
)

/** One of the locale's tables that are split by sex, such as `first_name` or `prefix`. */
export function bySex(locale: Locale, name: string): BySex {
  const tableIn = (source: Locale, sex: keyof BySex): readonly string[] | undefined => {
    const entry = source.entry('person', name) as Record<string, unknown> | undefined
    return (
      stringsOf(entry?.[sex]) ??
      stringsOf(entry?.generic) ??
      Object.values(entry ?? {})
        .map(stringsOf)
        .find(Boolean)
    )
  }
  const table = (sex: keyof BySex): readonly string[] => {
    const all = tableIn(locale, sex) ?? tableIn(localeOf(undefined), sex) ?? []
    // Kanji do not tell their reading, so only names whose reading we know can match an email.
    const readable = locale.language === 'ja' ? all.filter((each) => readings().has(each)) : []
    return readable.length > 0 ? readable : all
  }
  return { female: table('female'), male: table('male') }
}

export const namesOf = perLocale((locale): Names => {
  const patterns = locale.entry('person', 'name') as readonly { value: string; weight: number }[]
  const usual = patterns.toSorted((a, b) => b.weight - a.weight)[0]?.value ?? ''
  return {
    first: bySex(locale, 'first_name'),
    last: bySex(locale, 'last_name'),
    familyFirst: /last_?name.*first_?name/i.test(usual),
    separator: usual.includes('}}{{') && !usual.includes(' ') ? '' : ' ',
    handles: new Map(),
  }
})

function isFamilyFirst(locale: Locale, name: string): boolean {
  return (
    EAST_ASIAN.test(name) ||
    (namesOf(locale).familyFirst && (locale.script === 'Latn' || /[^ -~]/.test(name)))
  )
}

/** A full name in the locale's order. */
export function joinName(locale: Locale, first: string, last: string): string {
  const { familyFirst, separator } = namesOf(locale)
  if (!familyFirst || !isFamilyFirst(locale, last)) return `${first} ${last}`
  return last + separator + first
}

/** The first and last name in a full name, without titles. A single word is a first name. */
export function splitName(locale: Locale, name: string): { first?: string; last?: string } {
  const partsOf = (text: string): string[] =>
    text.split(/[\s,]+/).filter((part) => part && !AFFIX.test(part.replaceAll('.', '')))
  const parts = partsOf(name)
  if (parts.length < 2) return { first: parts[0] }
  const beforeComma = partsOf(name.split(',')[0] ?? '').length
  const family = beforeComma < parts.length ? beforeComma : isFamilyFirst(locale, name) ? 1 : 0
  if (family > 0) return { first: parts[family], last: parts.slice(0, family).join(' ') }
  const particle = parts.findIndex((part, index) => index > 0 && PARTICLE.test(part))
  return { first: parts[0], last: parts.slice(particle).join(' ') }
}

/** A name in the letters a to z. One that cannot be spelt so gets an English stand-in, always the same. */
export function handleOf(locale: Locale, name: string): string {
  if (PLAIN.test(name)) return name.toLowerCase()
  const { handles } = namesOf(locale)
  let handle = handles.get(name)
  if (handle !== undefined) return handle
  const spell = (text: string): string =>
    toAscii(text)
      .replace(/[^a-z]/g, '')
      .slice(0, 24)
  const standIns = namesOf(localeOf(undefined)).last.male
  handle =
    readings().get(name) ?? (spell(name) || spell(standIns[(hashText(name) >>> 0) % standIns.length] ?? ''))
  if (handles.size < REMEMBERED_HANDLES) handles.set(name, handle)
  return handle
}
