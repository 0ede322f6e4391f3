import { lazy } from '../base/lazy'
import { hasContent } from './content'
import type { Guess, Meaning } from './field'
import { type Field, type Guesser, type Guessers, orElse } from './guesser'
import { anyOf } from './key-words'
import type { Locale } from '../suggest/locale'
import { guesserOf } from './row-guesser'
import { generalRow, scopedRow } from './rows'
import { codes } from './topics/codes'
import { commerce } from './topics/commerce'
import { ids } from './topics/ids'
import { measures } from './topics/measures'
import { people } from './topics/people'
import { places } from './topics/places'
import { responses } from './topics/responses'
import { software } from './topics/software'
import { states } from './topics/states'
import { time } from './topics/time'
import { web } from './topics/web'
import { writing } from './topics/writing'

/** An earlier topic has the first say. Each is read only when those before it have no answer. */
const topics = (): (() => Guessers)[] => [
  responses,
  software,
  ids,
  people,
  writing,
  places,
  codes,
  commerce,
  web,
  time,
  states,
  measures,
]
let topicsRead = 0
const index = new Map<string, Guesser[]>()

function readTopic(): boolean {
  const topic = topics()[topicsRead]
  if (!topic) return false
  topicsRead++
  for (const [phrases, guesser] of Object.entries(topic())) {
    for (const phrase of phrases.replaceAll(' ', '').split(','))
      index.set(phrase, index.get(phrase)?.concat(guesser) ?? [guesser])
  }
  return true
}

/**
 * The meaning of a phrase, written without spaces. The first that suits the field is taken, from the rows of
 * its record's subject, then from the topics, then from the lexicon.
 */
export function lookUp(phrase: string, field: Field): Meaning | undefined {
  return byRow(scopedRow(phrase, field), field, () => inAnyRecord(phrase, field))
}

/** The meaning that a row gives, and wherever it gives none, that of `otherwise`. */
export function byRow(
  values: string | undefined,
  field: Field,
  otherwise: () => Meaning | undefined,
): Meaning | undefined {
  if (values === undefined) return otherwise()
  const own = guesserOf(values)(field)
  const isTag = /^[a-z]/.test(values) && [...field.words, field.outline.noun].some(isTagWord)
  const guess = isTag || values.startsWith('"') ? own?.guess : undefined
  if (!guess) return orElse(own, otherwise)
  // English prose and tags give way in a language that has content of its own.
  const translated = lazy(isTag ? () => guesserOf('@tags')(field) : otherwise)
  const inLocale: Guess = (place, options) =>
    (isTranslated(options.locale) ? translated()?.guess?.(place, options) : undefined) ??
    guess(place, options)
  return orElse({ distinct: false, guess: inLocale }, translated)
}

const isTagWord = anyOf('tag tags hashtag hashtags keyword keywords')
const isTranslated = (locale: Locale): boolean => locale.language !== 'en' && hasContent(locale)

function inAnyRecord(phrase: string, field: Field): Meaning | undefined {
  let tried = 0
  do {
    const guessers = index.get(phrase) ?? []
    while (tried < guessers.length) {
      const meaning = guessers[tried++]?.(field)
      if (meaning) return meaning
    }
  } while (readTopic())
  const values = generalRow(phrase)
  return values === undefined ? undefined : guesserOf(values)(field)
}
