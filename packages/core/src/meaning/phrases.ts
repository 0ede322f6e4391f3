import type { Meaning } from './field'
import { type Field, fieldOf } from './guesser'
import { singular } from './key-words'
import { lookUp } from './table'

const LONGEST_PHRASE = 3

/** The longest phrase at the end of `words` that the table has a meaning for. */
export function byEnding(field: Field, words: readonly string[]): Meaning | undefined {
  for (let length = Math.min(words.length, LONGEST_PHRASE); length > 0; length--) {
    const meaning = byPhrase(field, words, length)
    if (meaning) return meaning
  }
  return undefined
}

/** The meaning of the last `length` of some words. */
export function byPhrase(field: Field, words: readonly string[], length: number): Meaning | undefined {
  const phrase = words.slice(-length).join('')
  const one = singular(phrase)
  // A number under a plural is a count of those things: `emails`, `ratings`.
  const onlyAsWritten = one === phrase || (field.type.kind === 'number' && !field.item)
  const matched = fieldOf(field, field.type, field.words, words.slice(0, -length))
  return (onlyAsWritten ? undefined : lookUp(one, matched)) ?? lookUp(phrase, matched)
}
