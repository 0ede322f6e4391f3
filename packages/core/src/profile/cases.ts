import { wordsOf } from '../base/words'

/** The ways of writing a word that a profile can name. */
export const CASES: Readonly<Record<string, { readonly pattern: RegExp; readonly separator: string }>> = {
  snake_case: { pattern: /^[a-z]+(?:_[a-z]+)*$/, separator: '_' },
  'kebab-case': { pattern: /^[a-z]+(?:-[a-z]+)*$/, separator: '-' },
  UPPER_CASE: { pattern: /^[A-Z]+(?:_[A-Z]+)*$/, separator: '_' },
  'UPPER-CASE': { pattern: /^[A-Z]+(?:-[A-Z]+)*$/, separator: '-' },
}

const MAX_WORDS = 3

/** `text` in a case. Of a sentence, only the longest word is left. */
export function inCase(name: string, text: string): string | undefined {
  const words = wordsOf(text)
  const short = words.length > MAX_WORDS ? words.toSorted((a, b) => b.length - a.length).slice(0, 1) : words
  const joined = short.join(CASES[name]?.separator)
  return (name.startsWith('UPPER') ? joined.toUpperCase() : joined) || undefined
}
