import type { FieldName } from './field'
import { phraseOf } from './key-words'

/** Something worked out once for each object schema, from its keys. */
export function perRecord<T>(build: (keys: readonly string[]) => T): (name: FieldName) => T {
  const cache = new WeakMap<readonly string[], T>()
  return ({ siblings }) => {
    let built = cache.get(siblings)
    if (built === undefined) cache.set(siblings, (built = build(siblings)))
    return built
  }
}

const keysByPhrase = perRecord((keys) => {
  const found = new Map<string, string>()
  for (const key of keys) {
    const phrase = phraseOf(key)
    // The order of the keys never decides between two spellings of one phrase.
    if (key >= (found.get(phrase) ?? '')) found.set(phrase, key)
  }
  return found
})

const splitPhrases = new Map<string, readonly string[]>()

function split(phrases: string): readonly string[] {
  let list = splitPhrases.get(phrases)
  if (!list) splitPhrases.set(phrases, (list = phrases.split(' ')))
  return list
}

/**
 * The key of the first sibling that is spelt `prefix` plus one of `phrases`. A string of them has spaces
 * between them and is remembered, so phrases made from a user's keys come as a list.
 */
export function siblingKey(
  name: FieldName,
  phrases: string | readonly string[],
  prefix = '',
): string | undefined {
  if (name.item) return undefined
  const keys = keysByPhrase(name)
  for (const phrase of typeof phrases === 'string' ? split(phrases) : phrases) {
    const key = keys.get(prefix + phrase)
    if (key !== undefined && key !== name.key) return key
  }
  return undefined
}
