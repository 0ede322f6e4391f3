import type { Random } from '../../base/random/random'
import type { TextRules } from '../../schema/rules'
import { compose } from '../compose'
import { type Topic, type Vocabulary, vocabularyOf } from '../content'
import { Context } from '../context'
import { type Make, type Guesser } from '../guesser'
import { resize } from './resize'
import { choice, isShaped, planFit } from './text'

/** Below this length, two words of the vocabulary may not fit. */
const TWO_WORDS = 24

function twoWords({ first, second, space }: Vocabulary, random: Random): string {
  return random.pick(first) + space + random.pick(second)
}

/** Two words in the locale. */
export const phrase: Make<string> = ({ locale, random }) => twoWords(vocabularyOf(locale), random)

/** Any entry on a topic. */
function anyFrom(topic: Topic): Make<string> {
  return (context) => compose(context, topic, context.random)
}

/** Free text, which is extended with `more` or cut to suit the field's length. */
export function prose(make: Make<string>, more: Make<string> = anyFrom('sentences')): Guesser {
  return ({ type, format, item }) => {
    if (type.kind !== 'string' || format !== undefined || type.rules.max < 1) return undefined
    const fit = planFit(type, true)
    const [before, after] = affixesOf(type.rules)
    const taken = before.length + after.length
    const bounds = { min: type.rules.min - taken, max: type.rules.max - taken }
    if (bounds.max < Math.max(1, bounds.min)) return undefined
    return {
      distinct: false,
      guess: (place, options) => {
        const context = new Context(place, options, item)
        const text = make(context)
        const fits = text.length >= bounds.min && text.length <= bounds.max
        return fit(
          before +
            (fits ? text : resize(text, bounds, context.locale, context.random, () => more(context))) +
            after,
        )
      },
    }
  }
}

/** Free text on a topic. Neighbours in a list say different things. */
export function proseFrom(topic: Topic): Guesser {
  return prose((context) => compose(context, topic, context.place.distinctRandom()), anyFrom(topic))
}

function affixesOf({ prefixes, suffixes }: TextRules): [string, string] {
  return [prefixes[0] ?? '', suffixes[0] ?? '']
}

/** Words for an item, numbered once the pairs of words run out. */
const itemPhrase: Make<string> = (context) => {
  const { first, second } = vocabularyOf(context.locale)
  const round = Math.floor((context.place.position ?? 0) / (first.length * second.length))
  return round === 0 ? phrase(context) : `${round + 1} ${phrase(context)}`
}

/** Readable words, for a string that nothing more is known about. */
export const plainWords: Guesser = (field) => {
  if (field.type.kind !== 'string' || field.format !== undefined) return undefined
  const { rules } = field.type
  if (field.item) {
    // Cutting would make items alike, and so would a pattern that accepts only a few of the words.
    if (isShaped(rules)) return undefined
    return (
      rules.max < TWO_WORDS ? choice((locale) => vocabularyOf(locale).second) : prose(itemPhrase, phrase)
    )(field)
  }
  if (rules.min > 2 || rules.max < Infinity || rules.lowercase || rules.uppercase || isShaped(rules)) {
    return prose(phrase, phrase)(field)
  }
  return { distinct: false, guess: (place, { locale }) => twoWords(vocabularyOf(locale), place.random()) }
}
