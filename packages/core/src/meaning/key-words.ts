import { lazy } from '../base/lazy'

const WORD = /[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+|[^\0-\x7f]+/g

/** The lower-case words and numbers of a camelCase, snake_case or kebab-case key. */
export function wordsOf(key: string | undefined): string[] {
  return key?.match(WORD)?.map((word) => word.toLowerCase()) ?? []
}

/** The words of a key, run together. */
export function phraseOf(key: string): string {
  return key.toLowerCase().replace(/[^a-z\d\x80-\uffff]/g, '')
}

/** The singular of an English noun, by rule of thumb. */
export function singular(word: string): string {
  if (word === 'people') return 'person'
  if (word === 'children') return 'child'
  if (word.length < 3 || !word.endsWith('s') || /(ss|status|[^r]is|bonus|radius|^alias)$/.test(word))
    return word
  if (word.endsWith('ies') && !/(movie|cookie|calorie)s$/.test(word)) return `${word.slice(0, -3)}y`
  return word.slice(0, /(ss|x|ch|sh|status|alias|bonus)es$/.test(word) ? -2 : -1)
}

/** Whether a word is only digits, as the end of `column12`. */
export function isNumeral(word: string): boolean {
  const code = word.charCodeAt(0)
  return code >= 48 && code <= 57
}

/** A test for membership in a list of words with spaces between them. */
export function anyOf(words: string): (word: string | undefined) => boolean {
  const set = lazy(() => new Set<string | undefined>(words.split(/\s+/)))
  return (word) => set().has(word)
}

/** Finds a row by any of the comma-separated phrases in its key. Phrases are looked up without spaces. */
export function byPhrase<T>(rows: () => readonly Record<string, T>[]): (phrase: string) => T | undefined {
  const index = lazy(() => {
    const found = new Map<string, T>()
    for (const [phrases, value] of rows().flatMap(Object.entries<T>)) {
      for (const phrase of phrases.replaceAll(' ', '').split(',')) found.set(phrase, value)
    }
    return found
  })
  return (phrase) => index().get(phrase)
}
