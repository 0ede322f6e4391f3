// Fits text to a field's checks.
import type { Faker } from '@faker-js/faker'
import type { Random } from '../../base/random/random'
import { textPlanOf } from '../../generate/text/plan-cache'
import { ANY_TEXT, type TextRules } from '../../schema/rules'
import type { Locale } from '../../suggest/locale'
import { isShaped, type Sense } from '../read'
import { planChoice, type Scene } from '../relate'
import { capitalized, slugOf } from './spelling'

/** Makes a value that passes the field's checks, or `undefined` to yield to them. */
export type Draw = (scene: Scene) => unknown
/** Prepares to draw the values of one field. */
export type Maker = (sense: Sense) => Draw | undefined
/** Writes one candidate. */
export type Write = (scene: Scene) => string | undefined
/** Returns the text, or a respelling of it, that passes the checks. */
export type Fit = (text: string | undefined) => string | undefined

const ATTEMPTS = 8
/** A pattern that rejects a few candidates in every spelling is unlikely to accept another. */
const ATTEMPTS_AT_PATTERN = 3

const CASES = [(text: string) => text.toLowerCase(), (text: string) => text.toUpperCase()]
const RESPELLINGS = [
  ...CASES,
  capitalized,
  ...['-', '_', ''].map((separator) => (text: string) => slugOf(text, separator)),
]

export const rulesOf = ({ type }: Sense): TextRules => (type.kind === 'string' ? type.rules : ANY_TEXT)

/** `respell` allows changes of punctuation, not only of case. */
export function planFit(rules: TextRules, respell: boolean): Fit {
  const { min, max, lowercase, uppercase } = rules
  if (!isShaped(rules) && !lowercase && !uppercase && rules.formats.length === 0)
    return (text) => (text && text.length >= min && text.length <= max ? text : undefined)
  const plan = textPlanOf(rules)
  const respellings = rules.patterns.length === 0 ? [] : respell ? RESPELLINGS : CASES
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

/** The first of the candidates that fits. After one round, they no longer keep to the record's person or town. */
export function firstFit(sense: Sense, writers: readonly Write[], fit: Fit): Draw {
  const attempts = isShaped(rulesOf(sense)) ? ATTEMPTS_AT_PATTERN : ATTEMPTS
  return (scene) => {
    for (let attempt = 0; attempt < attempts; attempt++, scene.alone = true) {
      for (const write of writers) {
        const text = fit(write(scene))
        if (text !== undefined) return text
      }
    }
    return undefined
  }
}

/** Words, which may be respelt to suit a pattern. */
export const text = (sense: Sense, ...writers: Write[]): Draw =>
  firstFit(sense, writers, planFit(rulesOf(sense), true))

/** A value whose punctuation matters. */
export const exact = (sense: Sense, ...writers: Write[]): Draw =>
  firstFit(sense, writers, planFit(rulesOf(sense), false))

/** One of a list. The items of a collection take turns, and are numbered once the list runs out. */
export function oneOf(sense: Sense, listFor: (locale: Locale) => readonly string[]): Draw {
  const { isItem, marks, reading } = sense
  const fit = planFit(rulesOf(sense), true)
  const isName = marks.has('label') || (reading.around.isItem && marks.has('identity'))
  const planned = new WeakMap<Locale, { list: readonly string[]; choose?: Draw }>()
  return (scene) => {
    const { locale, place } = scene
    let plan = planned.get(locale)
    if (!plan)
      planned.set(
        locale,
        (plan = { list: [...new Set(listFor(locale).flatMap((entry) => fit(entry) ?? []))] }),
      )
    const { list } = plan
    if (list.length === 0) return undefined
    // Codes are as uneven as an enum's values, where names and words are not.
    if (scene.realistic && !isItem && !isName && /^[a-z]/.test(list[0] as string))
      return (plan.choose ??= planChoice(sense, list))(scene)
    const entry = (isItem || isName ? place.distinctRandom() : place.random()).pick(list)
    const round = isItem ? Math.floor((place.position ?? 0) / list.length) : 0
    return round === 0 ? entry : fit(`${entry}-${round + 1}`)
  }
}

/** Calls faker, which throws where a locale marks an entry as not applicable. */
export function viaFaker(use: (faker: Faker) => string): Write {
  return ({ locale, random, refDate }) => {
    try {
      return locale.withFaker(random, refDate, use).trim()
    } catch {
      return undefined
    }
  }
}

const ALPHABETS: Partial<Record<string, string>> = {
  '#': '0123456789',
  '!': '23456789',
  '?': 'ABCDEFGHJKLMNPRSTUVWXYZ',
  '*': 'abcdefghijkmnpqrstuvwxyz23456789',
  '%': '0123456789abcdef',
}

/** Fills a mask: `#` is a digit, `!` 2 to 9, `?` a capital, `*` a letter or digit, `%` a hex digit. `\#` is itself. */
export function fillMask(random: Random, mask: string): string {
  let filled = ''
  for (let i = 0; i < mask.length; i++) {
    const alphabet = ALPHABETS[mask.charAt(i)]
    filled += alphabet ? random.pick(alphabet) : mask.charAt(mask[i] === '\\' ? ++i : i)
  }
  return filled
}

/** Fills the gaps of a template, such as `{domain}`. */
export function fillGaps(template: string, fill: (gap: string) => Write): Write {
  const pieces = template.split(/\{(\w+)\}/).map((piece, i): Write => (i % 2 ? fill(piece) : () => piece))
  return (scene) => pieces.reduce((text, piece) => text + piece(scene), '')
}
