import { ENGLISH, type Topic } from './data/english'
import { GERMAN } from './data/german'
import { JAPANESE } from './data/japanese'
import { type Locale, localeOf, perLocale } from './locale'

export type { Topic }

const CONTENT = new Map<string, Partial<Record<Topic, string>>>([
  ['en', ENGLISH],
  ['de', GERMAN],
  ['ja', JAPANESE],
])

const lists = perLocale(() => ({}) as Partial<Record<Topic, readonly string[]>>)
const tables = perLocale(() => ({}) as Partial<Record<Topic, readonly (readonly string[])[]>>)

/** Whether we have written content in the locale's language. */
export function hasContent(locale: Locale): boolean {
  return CONTENT.has(locale.language)
}

/** The entries on a topic in the locale's language, or else in English. */
export function listOf(locale: Locale, topic: Topic): readonly string[] {
  return (lists(locale)[topic] ??= (CONTENT.get(locale.language)?.[topic] ?? ENGLISH[topic]).split(
    /\||\n\s*/,
  ))
}

/** As `listOf`, for entries with several columns. */
export function tableOf(locale: Locale, topic: Topic): readonly (readonly string[])[] {
  return (tables(locale)[topic] ??= listOf(locale, topic).map((entry) => entry.split(' :: ')))
}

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
