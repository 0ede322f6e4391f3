import { extensionOf, mimeTypesIn } from '../../generate/files'
import { distinct, numbersIn, patternsIn, type Found } from './found'

export interface FoundInProse extends Found {
  /** Those that look like values come first. Of the rest, the last of a sentence is likeliest. */
  readonly words: readonly string[]
}

const QUOTED = /(?<![\p{L}\d])(?:"([^"]+)"|'([^']+)'|`([^`]+)`|“([^”]+)”)/gu
const PLAIN_WORD = /^\p{L}?\p{Ll}+$/u
const SAMPLES =
  /\b(?:e\.g\.|examples?\b|such as\b|like\b|one of\b|(?<!not |n't )\b(?:be|type|enter) (?=["']))[\s:,]*(.+)/gi

const following = (verb: string): RegExp =>
  new RegExp(`\\b(?:${verb})\\s+(?:an?\\s+|the\\s+\\w+\\s+)?(\\S+)`, 'gi')
const PREFIX = following('(?:start|begin)(?:s|ning|ing)? with|prefix(?:ed with)?')
const SUFFIX = following('end(?:s|ing)? (?:with|in)|suffix(?:ed with)?')
const INFIX = following('contains?|includes?|separated by')

/** Reads messages and descriptions. */
export function readProse(prose: string): FoundInProse {
  const strings = [...prose.matchAll(QUOTED)].map((match) => match.slice(1).join(''))
  const words = prose.split(/[\s|]+/).map(trimWord)
  const after = (verb: RegExp): string[] =>
    [...prose.matchAll(verb)].map((match) => trimWord(match[1] as string))
  return {
    text: prose.toLowerCase(),
    strings,
    words: [...words.filter((word) => !PLAIN_WORD.test(word)), ...words.toReversed()],
    numbers: numbersIn(prose),
    patterns: patternsIn(prose.match(/(?<!\S)\/\S+\/[a-z]*(?!\S)/g) ?? [], [
      ...strings,
      ...prose.split(/\s+/),
    ]),
    // `guides/` is a start, and `.edu` and `@acme.io` are endings, wherever they stand in the sentence.
    prefixes: [...after(PREFIX), ...words.filter((word) => /^[\w./-]*\w\/$/.test(word))],
    suffixes: [
      ...after(SUFFIX),
      ...words.filter((word) => /^(?:@[\w.-]+)?\.[a-z]\w*$/.test(word)),
      ...extensionsIn(prose),
    ],
    infixes: after(INFIX),
  }
}

/** The values that follow "e.g.", "like" or "one of", or that it "must be". */
export function samplesIn(prose: string): string[] {
  const lists = [...prose.matchAll(SAMPLES)].map((match) => match[1] as string)
  return distinct(
    lists.flatMap((list) => list.split(/,? or |, | ?\| ?/).map((item) => trimWord(item.trim()))),
  )
}

/** "A markdown file" ends in `.md`. */
function extensionsIn(prose: string): string[] {
  const isAboutFiles = /\b(?:files?|paths?|extensions?|documents?|images?)\b/i.test(prose)
  return isAboutFiles ? mimeTypesIn(prose).map((type) => `.${extensionOf(type)}`) : []
}

function trimWord(word: string): string {
  return word.replace(/^["'`“([]+(?=.)/, '').replace(/(?<=.)(?:["'`”)\]]+[.,;:]?|(?<=\w)[.,;])$/, '')
}
