import { lazy } from '../base/lazy'
import { textPlanOf } from '../generate/text/plan-cache'
import { phrasesIn, valuesIn } from './description'
import type { FieldName, FieldType, Guess, Meaning, ScalarType } from './field'
import { fitCopy } from './fit/copy'
import { isInstantFormat } from './fit/instant'
import { plainWords } from './fit/prose'
import { choice, isShaped } from './fit/text'
import { type Field, fieldOf, vague } from './guesser'
import { anyOf, wordsOf } from './key-words'
import { byWords } from './look-up'
import type { Outline, Sibling } from './outline'
import { planCopy } from './record/copies'
import { email } from './record/handles'
import { asRendering } from './record/renderings'
import { url } from './record/urls'
import { asOuterField } from './record/value-objects'
import { planChoice } from './state/choices'
import { isEpoch, moment, namesPastEvent } from './time/timeline'
import { localCodeAmong } from './topics/codes'
import { identifier, namesIdentity } from './topics/ids'
import { plainNumber } from './topics/measures'
import { phone } from './topics/places'
import { namedThing, unknownText } from './topics/titles'
import { hostname } from './topics/web'

const isUniqueFormat = anyOf('email uuid guid ulid cuid cuid2 nanoid xid ksuid')

/** What a field's name, type and description say about its value. */
export function meaningOf(name: FieldName, type: ScalarType, description?: string): Meaning {
  const own = ownMeaning(name, type, description)
  const findCopy = type.kind === 'date' ? undefined : planCopy(name)
  if (!findCopy) return own
  const { guess, distinct } = own
  return {
    distinct,
    guess: (place, options) => {
      const copy = findCopy(place)
      return (copy === undefined ? undefined : fitCopy(type, copy)) ?? guess?.(place, options)
    },
  }
}

function ownMeaning(name: FieldName, type: ScalarType, ownDescription: string | undefined): Meaning {
  const sibling = name.outline.field(name.key)
  const words = sibling?.words ?? wordsOf(name.key)
  if (type.kind === 'bigint') return { distinct: namesIdentity(words) }
  if (type.kind === 'choice') return choiceMeaning(name, words, type.values)

  const field = fieldOf(name, type, words, [])
  const own = fieldMeaning(field, ownDescription ?? sibling?.description)
  return asOuterField(field, own, (outer) => (holdsInstant(outer) ? moment(outer) : byName(outer, undefined)))
}

const holdsInstant = ({ type, format }: Field): boolean => type.kind === 'date' || isInstantFormat(format)

function fieldMeaning(field: Field, description: string | undefined): Meaning {
  if (holdsInstant(field)) return moment(field) ?? { distinct: false }
  const { format, words, type, item } = field
  const named = byName(field, description)
  const meaning = !named?.distinct && namesIdentity(words) ? identifier(field) : (named ?? byType(field))
  const distinct = (meaning?.distinct ?? false) || isUniqueFormat(format)
  const guess = distinct || !named ? meaning?.guess : orWords(named, field)
  return { guess, distinct: distinct || (item && type.kind === 'string'), isVague: meaning?.isVague ?? false }
}

/** An enum or a flag is drawn evenly, unless the data is to be realistic. */
function choiceMeaning(name: FieldName, words: readonly string[], values: readonly unknown[]): Meaning {
  if ((name.item && values.length > 2) || namesIdentity(words)) return { distinct: true }
  const choose = lazy(() => planChoice(name, values))
  const isLocal = /^(currency|country|language|locale)$/.test(words.findLast((word) => word !== 'code') ?? '')
  return {
    distinct: false,
    guess: (place, { realistic, locale }) =>
      realistic ? ((isLocal ? localCodeAmong(values, locale) : undefined) ?? choose()(place)) : undefined,
  }
}

function byName(field: Field, description: string | undefined): Meaning | undefined {
  if (field.format === 'email') return emailUnder(field)
  if (field.format === 'url') return linkUnder(field)
  return (
    (description === undefined ? undefined : byQuotedValues(field, description)) ??
    (field.type.kind === 'number' && isEpoch(field) ? moment(field) : undefined) ??
    asRendering(field, byWords) ??
    byWords(field) ??
    (description === undefined ? undefined : byDescription(field, description)) ??
    namedThing(field)
  )
}

function linkUnder(field: Field): Meaning | undefined {
  const named = byWords(field)
  return named?.guess ? named : url(field)
}

/** Whatever the key, the words before `email` say whose address it is. */
function emailUnder(field: Field): Meaning | undefined {
  const at = field.words.findIndex((word) => /^e?mails?(address)?$/.test(word))
  const owner = at < 0 ? field.words : field.words.slice(0, at)
  return email({ ...field, qualifier: owner.filter((word) => word !== 'e') })
}

/** Several values that a description quotes say more than any key does. */
function byQuotedValues(field: Field, description: string): Meaning | undefined {
  const values = valuesIn(description)
  return values.length > 1 && !namesIdentity(field.words) ? choice(() => values)(field) : undefined
}

/** The description's first phrase stands in for the key: "The city where it was issued" is a `city`. */
function byDescription(field: Field, description: string): Meaning | undefined {
  const [first = [], second = []] = phrasesIn(description)
  const as = (words: readonly string[]): Field => fieldOf(field, field.type, words, [])
  if (/^(when|(the )?(date|time|timestamp|moment)\b.* (when|which|was))/i.test(description.slice(0, 80)))
    return moment(
      as([
        ...wordsOf(description.slice(0, 80))
          .filter((word) => word.endsWith('ed'))
          .slice(-1),
        'at',
      ]),
    )
  // In "The name of the company", the second phrase says whose.
  if (/^(number|count)$/.test(first.join())) return byWords(as([...second, 'count']))
  const words = /^(name|title|id|identifier|code|type)$/.test(first.join()) ? [...second, ...first] : first
  const examples = valuesIn(description)
  return (
    (words.length > 0 ? byWords(as(words)) : undefined) ??
    (examples.length > 0 ? choice(() => examples)(field) : undefined)
  )
}

function byType(field: Field): Meaning | undefined {
  if (field.type.kind === 'number') return vague(plainNumber)(field)
  if (field.format === 'hostname') return hostname(field)
  if (field.format === 'e164') return phone(field)
  return namesPastEvent(field) ? moment(field) : unknownText(field)
}

/** A string whose length rules its meaning out still reads as words. */
function orWords({ guess }: Meaning, field: Field): Guess | undefined {
  const type: FieldType = field.type
  const limited =
    type.kind === 'string' && !isShaped(type.rules) && (type.rules.min > 1 || type.rules.max < 64)
  const words = limited && !field.item ? plainWords(field)?.guess : undefined
  return guess && words ? (place, options) => guess(place, options) ?? words(place, options) : guess
}

/** Whether a string or a number could only be given a placeholder. */
export function isVagueField({ key, node }: Sibling, outline: Outline): boolean {
  const type = node.kind === 'string' ? { ...node, text: textPlanOf(node.rules) } : node
  if (type.kind !== 'string' && type.kind !== 'number') return false
  return ownMeaning({ key, outline, item: false }, type, undefined).isVague === true
}
