import { lazy } from '../base/lazy'

const WORD = /[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+|[^\0-\x7f]+/g
/** Some APIs run words together: `duedate`, `fileurl`, `lastmodifieddate`, `timecreated`. */
const RUN_TOGETHER =
  /^(?:(last(?=.{8}))?(.{3,})(date|name|type|stage|status|text|count|number|url|phone|image|(?<=.{5})time|(?<=er|se|ne|sk|ct|nt|ge|te|on|am|em|st|ry|up|ob)id)|(time|date|last|total(?=.{4,}s$))(.{3,}(?:ed|s))|(max|min|avg)(temp|wind|humidity|price|length|size|value))$/
const IS_ONE_WORD =
  /^(candi|(in)?vali|man|accommo|consoli|birthd|(user|file|host|nick|sur|fore|path)name|proto|arche|back|context|rich|datetime|(dis|ac)count|(tele|head|micro|smart)phone|pyramid)/
const IN_CENTS = /^(base units|minor units?)$/
const SHORT_FORMS = new Map([
  ['amt', 'amount'],
  ['txn', 'transaction'],
  ['addr', 'address'],
  ['val', 'value'],
  ['pos', 'position'],
  ['cnt', 'count'],
  ['fname', 'firstname'],
  ['lname', 'lastname'],
])

/** The lower-case words and numbers of a camelCase, snake_case or kebab-case key. */
export function wordsOf(key: string | undefined): string[] {
  const words = key?.match(WORD)?.map((word) => spelt(word.toLowerCase())) ?? []
  if (words.length > 2 && IN_CENTS.test(words.slice(-2).join(' '))) words.splice(-2, 2, 'cents')
  const last = words[words.length - 1] ?? ''
  const parts = last.length > 5 ? RUN_TOGETHER.exec(last) : null
  if (parts && !IS_ONE_WORD.test(last)) words.splice(-1, 1, ...parts.slice(1).filter(Boolean))
  return words
}

const spelt = (word: string): string => SHORT_FORMS.get(word) ?? word

/** The words of a key, run together. */
export function phraseOf(key: string): string {
  return spelt(key.toLowerCase().replace(/[^a-z\d\x80-\uffff]/g, ''))
}

/** The singular of an English noun, by rule of thumb. */
export function singular(word: string): string {
  if (word === 'people') return 'person'
  if (word === 'children') return 'child'
  if (
    word.length < 3 ||
    !word.endsWith('s') ||
    /(ss|status|[^r]is|bonus|radius|^alias|ous|^news|^series|^sms)$/.test(word)
  )
    return word
  if (word.endsWith('ies') && !/(movie|cookie|calorie)s$/.test(word)) return `${word.slice(0, -3)}y`
  return word.slice(0, /(ss|x|ch|sh|status|alias|bonus)es$/.test(word) ? -2 : -1)
}

export function isPlural(word = ''): boolean {
  return singular(word) !== word
}

/** The plural of an English noun, by rule of thumb. */
export function plural(word: string): string {
  if (word === 'person') return 'people'
  return /[^aeiou]y$/.test(word) ? `${word.slice(0, -1)}ies` : word + (/(s|x|ch|sh)$/.test(word) ? 'es' : 's')
}

/** What the forms of a word share: `cancel` for `canceled`, `cancelled` and `cancellation`. */
export function stemOf(word: string): string {
  return word
    .replace(/(?<=...)(ication|ation|ated?|ion|ment|ure|ied|ed|ing|(?<=[vwsr])al|es|[yes])$/, '')
    .replace(/(.)\1$/, '$1')
}

/** Whether a word is only digits, as the end of `column12`. */
export function isNumeral(word: string): boolean {
  const code = word.charCodeAt(0)
  return code >= 48 && code <= 57
}

const MOST_REMEMBERED = 2000

/** Remembers what was read from a key or a value, since rows repeat them. A full memory starts afresh. */
export function remembering<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>()
  return (text) => {
    if (known.has(text)) return known.get(text) as T
    if (known.size >= MOST_REMEMBERED) known.clear()
    const found = read(text)
    known.set(text, found)
    return found
  }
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
    for (const table of rows())
      for (const phrases in table)
        for (const phrase of phrases.replaceAll(' ', '').split(',')) found.set(phrase, table[phrases] as T)
    return found
  })
  return (phrase) => index().get(phrase)
}
