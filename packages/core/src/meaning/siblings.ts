import type { FieldName } from './field'
import { wordsOf } from './key-words'

/** Something worked out once for each object schema, from its keys. */
export function perRecord<T>(build: (keys: readonly string[]) => T): (name: FieldName) => T {
  const cache = new WeakMap<readonly string[], T>()
  return ({ siblings }) => {
    if (!cache.has(siblings)) cache.set(siblings, build(siblings))
    return cache.get(siblings) as T
  }
}

// Sorted, so that the order of the keys never decides between two spellings of one phrase.
const keysByPhrase = perRecord((keys) => new Map(keys.toSorted().map((key) => [wordsOf(key).join(''), key])))

/** The key of the first sibling that is spelt `prefix` plus one of the space-separated `phrases`. */
export function siblingKey(name: FieldName, phrases: string, prefix = ''): string | undefined {
  if (name.item) return undefined
  const keys = keysByPhrase(name)
  for (const phrase of phrases.split(' ')) {
    const key = keys.get(prefix + phrase)
    if (key !== undefined && key !== name.key) return key
  }
  return undefined
}
