import type { FieldProfile } from '../base/types/profile'
import { allowsAbsence, allowsNull, formsOf } from '../drift/forms'
import { CASES } from '../profile/cases'
import { isIdentifier } from '../profile/keys'
import { TYPES } from '../profile/read'
import { dateLayoutOf } from './dates'
import { formsIn } from './forms'
import { misfitsOf } from './misfits'
import { numberFacts } from './numbers'
import type { Column, Sample } from './observe'
import { isCategory, isPrivate, isProse, type Leave, type Privacy } from './privacy'
import { sameAs } from './repeats'
import { isRandom } from './runs'
import { isMost, shareOf, spread, tally } from './shares'

/** More words than this are no vocabulary. */
const MAX_WORDS = 40
/** The forms of texts are read from this many, evenly spread. */
const MAX_TEXTS = 500
const HAS_CODES = /country|nationality|state|province|region|lang|locale|currency/i
const NUMERIC = /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/

/** All that a profile says of one column. */
export function factsOf(column: Column, leave: Leave, privacy: Privacy): FieldProfile {
  const { samples } = column
  const typeOf = ({ form, value }: Sample): string => (form.kind === 'any' ? typeof value : form.kind)
  const [[type] = []] = tally(samples.map(typeOf))
  const usual = samples.filter((sample) => typeOf(sample) === type)
  const own = ((): FieldProfile => {
    if (type === 'array' || type === 'record') return lengthFacts(usual)
    if (type === 'choice') return leave === 'none' ? {} : { words: memberShares(usual, privacy) }
    if (type === 'string') return textFacts(column, usual, leave, privacy)
    return type === 'number' || type === 'bigint'
      ? numberFacts(
          column.key,
          usual.map(({ value }) => Number(value)),
        )
      : {}
  })()
  const same = type === 'string' || type === 'number' ? sameAs(usual, own.date !== undefined) : undefined
  // Values that the schema rejects teach nothing that a mock could follow.
  const misfits = misfitsOf(own, [...new Set(usual.map(({ form }) => form))])
  const facts = Object.entries({
    ...presenceFacts(column),
    type: typeAmong(column, usual[0]),
    same,
    ...(misfits.length === 0 && own),
  })
  return Object.fromEntries(facts.filter(([, fact]) => fact !== undefined))
}

/** Worth saying only where the schema allows several, as in an id or its record. */
function typeAmong({ nodes }: Column, usual: Sample | undefined): string | undefined {
  const allowed = new Set([...nodes].flatMap(formsOf).flatMap(({ kind }) => TYPES[kind] ?? []))
  return usual && allowed.size > 1 ? TYPES[usual.form.kind] : undefined
}

function presenceFacts({ nodes, absent, nulls, samples }: Column): FieldProfile {
  const [mayBeAbsent, mayBeNull] = [[...nodes].some(allowsAbsence), [...nodes].some(allowsNull)]
  const total = absent + nulls + samples.length
  if (total === 0 || (!mayBeAbsent && !mayBeNull)) return {}
  return {
    filled: shareOf(samples.length, total),
    nulls: (mayBeAbsent && mayBeNull && nulls > absent) || undefined,
  }
}

function lengthFacts(samples: readonly Sample[]): FieldProfile {
  const lengths = samples.map(({ value }) => Object.keys(value as object).length)
  const filled = lengths.filter(Boolean).sort((a, b) => a - b)
  return {
    empty: shareOf(lengths.length - filled.length, lengths.length) || undefined,
    length: filled.length > 0 ? [filled[0] as number, filled.at(-1) as number] : undefined,
  }
}

/** The members of an enum are in the schema already, unless it lists people. */
function memberShares(samples: readonly Sample[], privacy: Privacy): FieldProfile['words'] {
  const members = samples.map(({ value }) => String(value))
  return members.some((member) => member.includes('@') || privacy.namesSomeone(member))
    ? undefined
    : sharesOf(members)
}

function sharesOf(words: readonly string[]): FieldProfile['words'] {
  const counts = tally(words).sort(([a], [b]) => (a < b ? -1 : 1))
  return counts.length > MAX_WORDS
    ? undefined
    : Object.fromEntries(counts.map(([word, count]) => [word, shareOf(count, words.length)]))
}

function textFacts(column: Column, all: readonly Sample[], leave: Leave, privacy: Privacy): FieldProfile {
  const filled = all.filter(({ value }) => value !== '')
  const empty = shareOf(all.length - filled.length, all.length) || undefined
  const samples = spread(filled, MAX_TEXTS)
  const texts = samples.map(({ value }) => value as string)
  if (texts.length === 0) return { empty }

  const isCode = isIdentifier(column.key) || isPrivate(column) || /code$|version$/i.test(column.key)
  const date = dateLayoutOf(texts)
  if (date && !(isCode && date === 'YYYYMMDD')) return { empty, date }
  if (!isCode && texts.every((text) => NUMERIC.test(text))) return numberFacts(column.key, texts)

  const allowed = texts
    .map((text) => text.trim().normalize())
    .filter((text) => privacy.allowsWord(column, leave, text) && !(text.length > 5 && isRandom(text)))
  // Where some values may be names, so may the rest, unless the key says that they are kinds.
  const words =
    allowed.length >= (isCategory(column) ? 0.5 : 0.9) * texts.length ? sharesOf(allowed) : undefined
  if (words) return { empty, words }
  const forms =
    isProse(column) && texts.some((text) => text.includes(' '))
      ? undefined
      : formsIn(column, samples, leave, privacy)
  if (forms) return { empty, forms }
  const fits = (name: string): number => texts.filter((text) => CASES[name]?.pattern.test(text)).length
  const [best] = Object.keys(CASES).sort((a, b) => fits(b) - fits(a)) as [string]
  if (!isMost(fits(best), texts.length) || isProse(column)) return { empty }
  const letters = [2, 3].find((count) => texts.every(({ length }) => length === count))
  // `state: 'new'` is a word.
  const isShortCode = HAS_CODES.test(column.key) && (letters === 2 || best.startsWith('UPPER'))
  return { empty, case: best, letters: isShortCode ? letters : undefined }
}
