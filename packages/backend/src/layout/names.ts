import { plural, singular, wordsOf } from '@mocksmith/core/adapter'

export { wordsOf }

/** A name without its style: `orderItem` and `order_item` both give `orderitem`. */
export function phraseOf(name: string): string {
  return wordsOf(name).join('')
}

/** What these words are one of: `order`, `items` gives `orderitem`. */
export function nounOf(words: readonly string[]): string {
  return words.slice(0, -1).join('') + singular(words.at(-1) ?? '')
}

/** `name` with its last word in the plural or the singular, and its style kept. */
export function inflected(name: string, form: 'plural' | 'singular'): string {
  return name.replace(/\p{Lu}?\p{Ll}+$/u, (word) => (form === 'plural' ? plural(word) : singular(word)))
}

/** The name of the table for an exported schema or factory: `User` and `userSchema` both give `users`. */
export function tableNameOf(exportName: string): string {
  const words = wordsOf(exportName)
  if (words.length > 1 && ['schema', 'factory'].includes(words.at(-1) as string)) words.pop()
  if (words.length > 1 && words[0] === 'z') words.shift()
  words.push(plural(words.pop() ?? ''))
  return words.map((word, i) => (i === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join('')
}

/** A test for one of some words, written with spaces between them. */
/* @__NO_SIDE_EFFECTS__ */
export function oneOf(words: string): (word: string | undefined) => boolean {
  const known = new Set<string | undefined>(words.split(' '))
  return (word) => known.has(word)
}
