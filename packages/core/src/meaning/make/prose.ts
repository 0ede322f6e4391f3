// Free text: titles, descriptions and plain words.
import type { Random } from '../../base/random/random'
import { ANY_TEXT } from '../../schema/rules'
import type { OpenRecord } from '../../suggest/fields'
import { formatOf, isA, isShaped, type Reading, type Sense } from '../read'
import { numberOf, outermost, type Scene, statedAt, valueAt } from '../relate'
import { compose, composeFrom } from './compose'
import { isTabular, listOf, tableOf, type Topic, type Vocabulary, vocabularyOf } from './content'
import { resize } from './resize'
import { serialOf } from './serial'
import { capitalized, titleCased } from './spelling'
import { type Draw, type Maker, oneOf, planFit, rulesOf } from './text'

type Say = (scene: Scene) => string

/** Below this length, two words of the vocabulary may not fit. */
const TWO_WORDS = 24

const twoWords = ({ first, second, space }: Vocabulary, random: Random): string =>
  random.pick(first) + space + random.pick(second)
const phrase: Say = ({ locale, random }) => twoWords(vocabularyOf(locale), random)
const anyOn =
  (topic: Topic): Say =>
  (scene) =>
    compose(scene, topic, scene.random)

/** Text that is extended with `more`, or cut, to suit the field's length. */
export function prose(sense: Sense, say: Say, more: Say = anyOn('sentences')): Draw | undefined {
  const rules = rulesOf(sense)
  const [fit, before, after] = [planFit(rules, true), rules.prefixes[0] ?? '', rules.suffixes[0] ?? '']
  const bounds = {
    min: rules.min - before.length - after.length,
    max: rules.max - before.length - after.length,
  }
  if (bounds.max < Math.max(1, bounds.min)) return undefined
  return (scene) => {
    const text = say(scene)
    const fits = text.length >= bounds.min && text.length <= bounds.max
    return fit(
      before + (fits ? text : resize(text, bounds, scene.locale, scene.random, () => more(scene))) + after,
    )
  }
}

/** An expense's `category`, a visit's `browser` and an article's `seo` are about the record above. */
const isAspect = ({ words, subject, marks }: Reading, { index }: OpenRecord): boolean =>
  index === undefined &&
  words.length > 0 &&
  (!subject || isA(subject, 'category', 'device') || marks.has('variety'))

/** A column of the record's entry on a topic, so that a title and its description belong together. */
function column(sense: Sense, topic: Topic, index: number): Say {
  // Either of a job and its department, or a make and its model, follows the other where the user gave that.
  const other = sense.reading.senses.find(
    ({ noun, detail }) => noun === 'topic' && detail === `${topic}.${1 - index}`,
  )
  return (scene) => {
    const stated = other && statedAt(scene.record, other)
    const suited = stated ? tableOf(scene.locale, topic).filter((row) => row[1 - index] === stated) : []
    if (suited.length > 0) return scene.identity().pick(suited)[index] ?? ''
    return compose(scene, topic, scene.identity(scene.record && outermost(scene.record, isAspect)), index)
  }
}

/** An entry on a topic, or columns of the record's own entry: `jobs`, `cars.0 cars.1`. */
export const onTopic: Maker = (sense) => {
  const [topic, index] = sense.detail.split(/[. ]/) as [Topic, string?]
  if (index === undefined) return oneOf(sense, (locale) => listOf(locale, topic))
  // Neighbours in a list say different things.
  if (!isTabular(topic))
    return prose(sense, (scene) => compose(scene, topic, scene.place.distinctRandom()), anyOn(topic))
  const columns = sense.detail.split(' ').map((each) => column(sense, topic, Number(each.split('.')[1])))
  return prose(
    sense,
    (scene) => columns.map((say) => say(scene)).join(' '),
    index === '0' ? phrase : undefined,
  )
}

/** The steps of a build or a recipe come in their usual order. */
export const step: Maker = (sense) =>
  prose(sense, ({ locale, place, record }) => {
    const steps = listOf(locale, sense.detail as Topic)
    return steps[(sense.isItem ? (place.position ?? 0) : (record?.index ?? 0)) % steps.length] as string
  })

export const fromPatterns: Maker = (sense) => {
  const patterns = sense.detail.split('|')
  return prose(sense, (scene) => composeFrom(scene, patterns))
}

/** What a thing is called, and a number: "Sprint 14". */
export const label: Maker = (sense) =>
  prose(
    sense,
    ({ place, record }) => {
      const index = record?.nesting && sense.owner === '' ? record.index : undefined
      return `${titleCased(sense.detail)} ${index === undefined ? serialOf(place, 3) : index + 1}`
    },
    phrase,
  )

/** A sentence about a thing that we know only by what it is called. */
export const remark: Maker = (sense) =>
  prose(sense, (scene) =>
    compose(scene, 'remarks', scene.place.distinctRandom()).replace('*', () => sense.detail),
  )

/** The record's summary, then paragraphs that carry on from it. */
export const article: Maker = (sense) => {
  const summary = column(sense, 'articles', 1)
  return prose(sense, (scene) => {
    const [sentences, { space }, { random }] = [
      listOf(scene.locale, 'sentences'),
      vocabularyOf(scene.locale),
      scene,
    ]
    return `${[summary(scene), ...sentences.slice(0, random.int(2, 5))].join(space)}\n\n${sentences.slice(-random.int(3, 7)).join(space)}`
  })
}

/** A review's title or its text, which is a complaint beside a low rating. */
export const review: Maker = (sense) => {
  const rating = sense.reading.senses.find(({ noun }) => noun === 'rating')
  const [praise, complaint] = (['reviews', 'complaints'] as const).map((topic) =>
    column(sense, topic, Number(sense.detail)),
  ) as [Say, Say]
  return prose(sense, (scene) =>
    ((numberOf(valueAt(scene.record, rating)) ?? 5) < 3 ? complaint : praise)(scene),
  )
}

/** Words for an item, numbered once the pairs of words run out. */
const itemPhrase: Say = (scene) => {
  const { first, second } = vocabularyOf(scene.locale)
  const round = Math.floor((scene.place.position ?? 0) / (first.length * second.length))
  return round === 0 ? phrase(scene) : `${round + 1} ${phrase(scene)}`
}

/** Readable words, for a string that nothing more is known about. */
export const plainWords: Maker = (sense) => {
  const rules = rulesOf(sense)
  // Cutting would make items alike, and so would a pattern that accepts only a few of the words.
  if (formatOf(sense.type) !== undefined || (sense.isItem && isShaped(rules))) return undefined
  if (!sense.isItem) return rules === ANY_TEXT ? phrase : prose(sense, phrase, phrase)
  return rules.max < TWO_WORDS
    ? oneOf(sense, (locale) => vocabularyOf(locale).second)
    : prose(sense, itemPhrase, phrase)
}

/** For realistic data: in English the key itself, as in "Tenancy 4". */
export const unknownText: Maker = (sense) => {
  const words = plainWords(sense)
  const labelled = ({ place }: Scene): string | undefined => {
    const own = sense.topic.length === 0 ? sense.reading.words : sense.isItem ? sense.topic : sense.words
    const noun = capitalized(own.join(' '))
    return /^[a-z]{3}[a-z\d ]*$/i.test(noun)
      ? planFit(rulesOf(sense), false)(`${noun} ${serialOf(place, 3)}`)
      : undefined
  }
  return words && ((scene) => (scene.locale.language === 'en' ? labelled(scene) : undefined) ?? words(scene))
}
