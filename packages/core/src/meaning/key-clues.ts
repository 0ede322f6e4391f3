import { anyOf, isNumeral } from './key-words'

/** Words that say nothing about a record: `isDraft` and `stargazers_count` are `draft` and `stargazers`. */
const isPadding = anyOf(
  'is has num total count id ids on at cents ms seconds minutes unix list url of to by for in',
)

/** What the keys of a record say about its subject: their words, and each key as a whole. A plural stays one, since a record with `orders` is no order. */
export function cluesIn(keys: readonly (readonly string[])[]): Set<string> {
  const clues = new Set<string>()
  for (const key of keys) {
    // A numbered key, such as `column12`, is one of many that are named for no reason.
    const words = key.some(isNumeral) ? [] : key.filter((word) => !isPadding(word))
    for (const word of words) clues.add(word)
    if (words.length > 1) clues.add(words.join(''))
  }
  return clues
}
