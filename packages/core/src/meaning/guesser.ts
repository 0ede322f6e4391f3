import { lazy } from '../base/lazy'
import type { Context } from './context'
import type { FieldName, FieldType, Meaning } from './field'
import { siblingKey } from './outline'

/** A field as a guesser sees it. */
export interface Field extends FieldName {
  readonly type: FieldType
  /** The name of a string's format, if it has one. */
  readonly format: string | undefined
  /** All the words of the key. */
  readonly words: readonly string[]
  /** The words before the phrase that matched: `billing` in `billingCity`. */
  readonly qualifier: readonly string[]
}

/** Spelt out, because spreading takes several times as long and a wide schema has many fields. */
export function fieldOf(
  name: FieldName,
  type: FieldType,
  words: readonly string[],
  qualifier: readonly string[],
): Field {
  const { key, outline, item } = name
  const format = type.kind === 'string' ? type.rules.formats[0]?.name : undefined
  return { key, outline, item, type, format, words, qualifier }
}

/** The word that says whose field it is: `billing` for both `billingCity` and `billing.city`. */
export function ownerWord({ qualifier, outline }: Field): string {
  return qualifier.at(-1) ?? outline.noun
}

/** Gives a field a meaning, or declines one whose type or surroundings do not suit it. */
export type Guesser = (field: Field) => Meaning | undefined

/** Rows of the key table: each guesser under a comma-separated list of phrases. */
export type Guessers = Record<string, Guesser>

/** Makes one candidate value. */
export type Make<T> = (context: Context) => T

/** The first of the guessers that suits the field. */
export function either(...guessers: Guesser[]): Guesser {
  return (field) => {
    for (const guesser of guessers) {
      const meaning = guesser(field)
      if (meaning) return meaning
    }
    return undefined
  }
}

/** A meaning, and wherever there is none or it has no value, the one that `otherwise` finds. */
export function orElse(
  meaning: Meaning | undefined,
  otherwise: () => Meaning | undefined,
): Meaning | undefined {
  if (!meaning?.guess) return meaning ?? otherwise()
  const { guess } = meaning
  const next = lazy(otherwise)
  return { ...meaning, guess: (place, options) => guess(place, options) ?? next()?.guess?.(place, options) }
}

/** A guesser that applies only where the test holds. */
export function when(test: (field: Field) => unknown, guesser: Guesser): Guesser {
  return (field) => (test(field) ? guesser(field) : undefined)
}

/** A guesser that applies only beside one of the space-separated keys. */
export function beside(keys: string, guesser: Guesser): Guesser {
  return when((field) => siblingKey(field, keys), guesser)
}

export const isNumber = ({ type }: Field): boolean => type.kind === 'number'
export const isText = ({ type }: Field): boolean => type.kind === 'string'

/** Marks a guesser whose values differ from item to item. */
export function distinct(guesser: Guesser): Guesser {
  return (field) => {
    const meaning = guesser(field)
    return meaning && { ...meaning, distinct: true }
  }
}

/** Marks a guesser whose values are mere placeholders. */
export function vague(guesser: Guesser): Guesser {
  return (field) => {
    const meaning = guesser(field)
    return meaning && { guess: meaning.guess, distinct: meaning.distinct, isVague: true }
  }
}
