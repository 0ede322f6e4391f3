// What the steps of reading hand to each other.
import type { Noun } from '../data/nouns'
import type { Key, Keys } from './keys'

/** A key while its meaning is looked up. */
export interface Field extends Key {
  readonly keys: Keys
  /** The words before the phrase that is being looked up: `billing` in `billingCity`. */
  readonly qualifier: readonly string[]
  /** Whether the locale has content of its own, which a subject's English prose gives way to. */
  readonly isAbroad: boolean
}

/** What the vocabulary says that a field is. */
export interface Meaning {
  readonly noun: Noun
  /** What the noun's maker needs to know: a range, a mask, a list of words. */
  readonly detail: string
  readonly qualifier: readonly string[]
  /** Whether it holds only in English. */
  readonly isEnglish?: boolean
}

/** Spelt out, because spreading takes several times as long and a wide schema has many fields. */
export function fieldOf(
  from: Key,
  keys: Keys,
  words: readonly string[],
  qualifier: readonly string[],
  isAbroad: boolean,
): Field {
  const { key, type, isItem, mayBeEmpty, description, schema } = from
  return { key, words, type, isItem, mayBeEmpty, description, schema, keys, qualifier, isAbroad }
}

export const qualified = (field: Field, qualifier: readonly string[]): Field =>
  fieldOf(field, field.keys, field.words, qualifier, field.isAbroad)

/** The field, as if its key had these words. */
export const respelt = (field: Field, words: readonly string[]): Field =>
  fieldOf(field, field.keys, words, [], field.isAbroad)

export const meaning = ({ qualifier }: Field, noun: Noun, detail = ''): Meaning => ({
  noun,
  detail,
  qualifier,
})

/** Another key of the same object, as `Keys.find` finds it. The items of a list have none. */
export function beside({ keys, key, isItem }: Field, phrases: string, prefix = ''): Key | undefined {
  return isItem ? undefined : keys.find(phrases, prefix, key)
}
