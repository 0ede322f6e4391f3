import type { Faker } from '@faker-js/faker'
import { lazy } from '../../base/lazy'
import type { Random } from '../../base/random/random'
import type { TextRules } from '../../schema/rules'
import { capitalized, slugOf } from '../ascii'
import { listOf, type Topic } from '../content'
import { Context } from '../context'
import type { FieldPlace, FieldType } from '../field'
import type { Field, Make, Guesser } from '../guesser'
import type { Locale } from '../../suggest/locale'
import { planChoice } from '../state/choices'

export type TextType = Extract<FieldType, { kind: 'string' }>

/** Returns the text, or a respelling of it, that satisfies a field's checks. */
export type Fit = (text: string | undefined) => string | undefined

const ATTEMPTS = 8
/** A pattern that rejects a few candidates in every spelling is unlikely to accept another. */
const ATTEMPTS_AT_PATTERN = 3

const RESPELLINGS: readonly ((text: string) => string)[] = [
  (text) => text.toLowerCase(),
  (text) => text.toUpperCase(),
  capitalized,
  (text) => slugOf(text),
  (text) => slugOf(text, '_'),
  (text) => slugOf(text, ''),
]

/** Whether the rules say what the text must contain, beyond its length and case. */
export function isShaped({ patterns, prefixes, suffixes, infixes }: TextRules): boolean {
  return patterns.length + prefixes.length + suffixes.length + infixes.length > 0
}

/** Prepares to fit text to a field. `respell` allows changes of punctuation, not only of case. */
export function planFit({ rules, text: plan }: TextType, respell: boolean): Fit {
  const { min, max, lowercase, uppercase } = rules
  if (!isShaped(rules) && !lowercase && !uppercase && rules.formats.length === 0) {
    return (text) => (text && text.length >= min && text.length <= max ? text : undefined)
  }
  const respellings = rules.patterns.length === 0 ? [] : respell ? RESPELLINGS : RESPELLINGS.slice(0, 2)
  return (candidate) => {
    if (!candidate) return undefined
    const text = lowercase ? candidate.toLowerCase() : uppercase ? candidate.toUpperCase() : candidate
    if (plan.accepts(text)) return text
    for (const respelling of respellings) {
      const other = respelling(text)
      if (other !== text && other !== '' && plan.accepts(other)) return other
    }
    return undefined
  }
}

function firstThatFits(
  field: Field,
  makers: Make<string | undefined>[],
  respell: boolean,
): ReturnType<Guesser> {
  if (field.type.kind !== 'string') return undefined
  const fit = planFit(field.type, respell)
  const attempts = isShaped(field.type.rules) ? ATTEMPTS_AT_PATTERN : ATTEMPTS
  return {
    distinct: false,
    guess: (place, options) => {
      const context = new Context(place, options, field.item)
      for (let attempt = 0; attempt < attempts; attempt++) {
        for (const make of makers) {
          const text = fit(make(context))
          if (text !== undefined) return text
        }
        context.alone = true
      }
      return undefined
    },
  }
}

/** A string with no format: the first of the makers' candidates that the checks accept. */
export function text(...makers: Make<string | undefined>[]): Guesser {
  return (field) => (field.format === undefined ? firstThatFits(field, makers, true) : undefined)
}

/** As `text`, for values whose punctuation matters. They also serve a string of the given format. */
export function exact(format: string | undefined, ...makers: Make<string | undefined>[]): Guesser {
  return (field) => ((field.format ?? format) === format ? firstThatFits(field, makers, false) : undefined)
}

/** One of a list. The items of a collection take turns, and are numbered once the list runs out. */
export function choice(listFor: (locale: Locale) => readonly string[]): Guesser {
  return (field) => {
    const { type, format, item, words } = field
    if (type.kind !== 'string' || format !== undefined) return undefined
    const fit = planFit(type, true)
    const isName = words.at(-1) === 'name' || words.at(-1) === 'title'
    const isCode = /^(status|state|type|priority)$/.test(field.outline.noun)
    const choosers = new WeakMap<Locale, (place: FieldPlace) => string>()
    const fitting = new WeakMap<Locale, readonly string[]>()
    return {
      distinct: false,
      guess: (place, { locale, realistic }) => {
        let list = fitting.get(locale)
        if (!list)
          fitting.set(locale, (list = [...new Set(listFor(locale).flatMap((entry) => fit(entry) ?? []))]))
        if (list.length === 0) return undefined
        // Codes are as uneven as an enum's values, where names and words are not.
        if (realistic && !item && /^[a-z]/.test(list[0] as string) && (!isName || isCode)) {
          if (!choosers.has(locale)) choosers.set(locale, planChoice(field, list, false))
          return choosers.get(locale)?.(place)
        }
        if (!item) return (isName ? place.distinctRandom() : place.random()).pick(list)
        const entry = place.distinctRandom().pick(list)
        const round = Math.floor((place.position ?? 0) / list.length)
        return round === 0 ? entry : fit(`${entry}-${round + 1}`)
      },
    }
  }
}

/** One of the `|`-separated entries, which are the same in every locale. */
export function oneOf(entries: string): Guesser {
  return choice(lazy(() => entries.split('|')))
}

/** One of the entries on a topic, in the locale's language. */
export function from(topic: Topic): Guesser {
  return choice((locale) => listOf(locale, topic))
}

/** Calls faker, which throws where a locale marks an entry as not applicable. */
export function viaFaker(use: (faker: Faker) => string): Make<string | undefined> {
  return ({ locale, random, refDate }) => {
    try {
      return locale.withFaker(random, refDate, use).trim()
    } catch {
      return undefined
    }
  }
}

/** A string just as faker writes it. */
export function faked(use: (faker: Faker) => string): Guesser {
  return exact(undefined, viaFaker(use))
}

const ALPHABETS: Partial<Record<string, string>> = {
  '#': '0123456789',
  '!': '23456789',
  '?': 'ABCDEFGHJKLMNPRSTUVWXYZ',
  '*': 'abcdefghijkmnpqrstuvwxyz23456789',
  '%': '0123456789abcdef',
}

/** Fills a mask: `#` is a digit, `!` 2 to 9, `?` a capital, `*` a letter or digit, `%` a hex digit. */
export function fillMask(random: Random, mask: string): string {
  let filled = ''
  for (const char of mask) {
    const alphabet = ALPHABETS[char]
    filled += alphabet ? random.pick(alphabet) : char
  }
  return filled
}

/** The first of the masks, filled, that the checks accept. */
export function masked(...masks: string[]): Guesser {
  return exact(undefined, ...masks.map((mask) => (context: Context) => fillMask(context.random, mask)))
}
