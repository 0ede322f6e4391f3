import { ENGLISH } from '../data/english'
import { ENGLISH_PARTS, ENGLISH_PATTERNS } from '../data/english-patterns'
import { GERMAN, GERMAN_PARTS, GERMAN_PATTERNS } from '../data/german'
import { JAPANESE, JAPANESE_PARTS, JAPANESE_PATTERNS } from '../data/japanese'
import { type Locale, localeOf, perLocale } from '../../suggest/locale'

export type Topic = keyof typeof ENGLISH | keyof typeof ENGLISH_PATTERNS

type Lists = Partial<Record<string, string>>
type Table = readonly (readonly string[])[]

interface Content {
  readonly entries: Lists
  readonly patterns: Lists
  readonly parts: Lists
}

const IN_ENGLISH: Content = { entries: ENGLISH, patterns: ENGLISH_PATTERNS, parts: ENGLISH_PARTS }

const CONTENT = new Map<string, Content>([
  ['en', IN_ENGLISH],
  ['de', { entries: GERMAN, patterns: GERMAN_PATTERNS, parts: GERMAN_PARTS }],
  ['ja', { entries: JAPANESE, patterns: JAPANESE_PATTERNS, parts: JAPANESE_PARTS }],
])

/** A language with nothing on one of these topics uses its content on the other, rather than English. */
const ALIKE: Lists = { issues: 'tasks', tickets: 'tasks', documents: 'things' }

/** Whether we have written content in the locale's language. */
export function hasContent(locale: Locale): boolean {
  return CONTENT.has(locale.language)
}

function textOn(locale: Locale, topic: string, kind: 'entries' | 'patterns'): string | undefined {
  const own = CONTENT.get(locale.language)
  const covered = [topic, ALIKE[topic] ?? topic].find((each) => own?.entries[each] ?? own?.patterns[each])
  return own && covered ? own[kind][covered] : IN_ENGLISH[kind][topic]
}

function perTopic<T>(build: (locale: Locale, topic: string) => T): (locale: Locale, topic: string) => T {
  const built = perLocale(() => ({}) as Partial<Record<string, T>>)
  return (locale, topic) => (built(locale)[topic] ??= build(locale, topic))
}

const entriesIn = (text: string | undefined): string[] => text?.split(/\||\n\s*/) ?? []
const inColumns = (entries: readonly string[]): Table => entries.map((entry) => entry.split(' :: '))

/** The fixed entries on a topic in the locale's language, or else in English. */
export const listOf: (locale: Locale, topic: Topic) => readonly string[] = perTopic((locale, topic) =>
  entriesIn(textOn(locale, topic, 'entries')),
)

/** As `listOf`, for entries with several columns. */
export const tableOf: (locale: Locale, topic: Topic) => Table = perTopic((locale, topic) =>
  inColumns(listOf(locale, topic as Topic)),
)

/** The patterns on a topic, in the language of its fixed entries. */
export const patternsOf: (locale: Locale, topic: Topic) => Table = perTopic((locale, topic) =>
  inColumns(entriesIn(textOn(locale, topic, 'patterns'))),
)

/** The fixed entries and the patterns. A pattern stands for many entries, so it is there four times. */
export const mixtureOf: (locale: Locale, topic: Topic) => Table = perTopic((locale, topic) => {
  const patterns = patternsOf(locale, topic as Topic)
  const fixed = tableOf(locale, topic as Topic)
  return fixed.length > 0 ? fixed.concat(patterns, patterns, patterns, patterns) : patterns
})

/** Whether the entries on a topic have several columns. */
export function isTabular(topic: Topic): boolean {
  return (IN_ENGLISH.entries[topic] ?? IN_ENGLISH.patterns[topic] ?? '').includes(' :: ')
}

/** What may fill a gap such as `{feature}` in a pattern. No two languages use the same name for a gap. */
export const partsOf = perTopic((locale, gap): readonly string[] => {
  const own = CONTENT.get(locale.language)?.parts[gap]
  return entriesIn(own ?? IN_ENGLISH.parts[gap] ?? IN_ENGLISH.entries[`${gap}s`])
})

/** English entries, for URLs, file names and other text that must be ASCII. */
export function englishList(topic: Topic): readonly string[] {
  return listOf(localeOf(undefined), topic)
}

/** A faker entry as a list of strings, or `undefined` if it is empty or something else. */
export function stringsOf(entry: unknown): readonly string[] | undefined {
  return Array.isArray(entry) && typeof entry[0] === 'string' ? (entry as string[]) : undefined
}

/** The words that free text is made of. */
export interface Vocabulary {
  readonly first: readonly string[]
  readonly second: readonly string[]
  /** Empty in scripts that put no space between words. */
  readonly space: string
}

export const vocabularyOf = perLocale((locale): Vocabulary => {
  const tidy = (entry: unknown): string[] | undefined =>
    stringsOf(entry)?.filter((word) => /^\S+$/.test(word))
  const lorem = locale.script === 'Latn' ? undefined : tidy(locale.ownEntry('lorem', 'word'))
  const own = hasContent(locale) ? undefined : (tidy(locale.ownEntry('word', 'noun')) ?? lorem)
  if (own?.length) return { first: own, second: own, space: locale.language === 'zh' ? '' : ' ' }
  const space = locale.language === 'ja' ? '' : ' '
  return { first: listOf(locale, 'adjectives'), second: listOf(locale, 'nouns'), space }
})
