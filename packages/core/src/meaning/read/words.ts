// The words of a key, and what each says by itself.
import { lazy } from '../../base/lazy'
import { singular, wordsOf } from '../../base/words'
import { SHORT_FORMS, WORD_CLASSES, type WordClass } from '../data/word-classes'

const MOST_REMEMBERED = 2000

/** Remembers what was read from a key or a value, since rows repeat them. A full memory starts afresh. */
export function remembering<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>()
  return (text) => {
    const remembered = known.get(text)
    if (remembered !== undefined || known.has(text)) return remembered as T
    if (known.size >= MOST_REMEMBERED) known.clear()
    const found = read(text)
    known.set(text, found)
    return found
  }
}

const CLASSES = Object.keys(WORD_CLASSES) as WordClass[]
const NONE: readonly WordClass[] = []

// A first mock asks for too few words to be worth an index.
const spaced = lazy(() => CLASSES.map((name) => ` ${WORD_CLASSES[name]} `))
const classesOf = remembering((word) => {
  const lists = spaced()
  const sought = ` ${word} `
  return word.length > 1 && isNumeral(word) ? NONE : CLASSES.filter((_, i) => lists[i]?.includes(sought))
})

/** Whether a word is in any of these classes. */
export function is(word: string | undefined, ...classes: WordClass[]): boolean {
  const own = word ? classesOf(word) : NONE
  for (let i = 0; i < own.length; i++) if (classes.includes(own[i] as WordClass)) return true
  return false
}

/** The classes of all the words. */
export function marksOf(words: readonly string[]): ReadonlySet<WordClass> {
  const marks = new Set<WordClass>()
  for (const word of words) for (const each of classesOf(word)) marks.add(each)
  return marks
}

/** The words of a key, with numbers apart and short forms spelt out. */
export const keyWords: (key: string) => readonly string[] = remembering((key) => {
  const words: string[] = []
  for (const word of wordsOf(key))
    for (const part of word.match(/\d+|\D+/g) as string[]) words.push(SHORT_FORMS.get(part) ?? part)
  const last = words.pop()
  return last === undefined ? words : words.concat(pulledApart(last))
})

const joinable = lazy(() => WORD_CLASSES.joinable.split(' '))

/** Some APIs run words together: `duedate`, `productid`, `timecreated`. */
function pulledApart(word: string): string[] {
  if (word.length < 6 || is(word, 'unsplit')) return [word]
  const end = joinable().find((each) => word.length > each.length + 2 && word.endsWith(each))
  if (end) return [...pulledApart(word.slice(0, -end.length)), end]
  return (
    /^(time|date|last)(.{3,}ed)$|^(.+(?:er|se|ne|sk|ct|nt|ge|te|on|am|em|st|ry|up))(id)$/
      .exec(word)
      ?.slice(1)
      .filter(Boolean) ?? [word]
  )
}

/** The singular of a word of a key. `data` and `media` stay as they are. */
export const one: (word: string) => string = remembering((word) =>
  /(s|people|children)$/.test(word) && !/(ss|sis|status|^has|^.?s)$/.test(word) ? singular(word) : word,
)

export const isPlural = (word = ''): boolean => one(word) !== word

/** Some words, the last in the singular: `event`, `type` for `eventTypes`. */
export const asOne = (words: readonly string[]): string[] =>
  words.map((word, i) => (i === words.length - 1 ? one(word) : word))

/** What the forms of a word share: `cancel` for `canceled`, `cancelled` and `cancellation`. */
export function stemOf(word: string): string {
  return word
    .replace(/(?<=...)(ication|ation|ated?|ion|ment|ure|ied|ed|ing|(?<=[vwsr])al|es|[yes])$/, '')
    .replace(/(.)\1$/, '$1')
}

/** Whether a word is only digits, as the end of `column12`. */
export const isNumeral = (word: string): boolean => word.charCodeAt(0) <= 57

/** Whether a word is a verb's past participle, as far as its spelling tells. */
export function isParticiple(word = ''): boolean {
  return /^(.+[^e]ed|paid|sent|seen|read|done|won|lost|sold|spent|taken|withdrawn|frozen)$/.test(word)
}
