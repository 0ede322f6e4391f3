import { is, keyWords } from './words'

/** No more of a description is read, so that a long one costs no more than a short one. */
const READ = 400

const EPOCH = /\b(epoch|unix|posix)\b/i
const MILLISECONDS = /\b(milliseconds?|millis|ms)\b/i
const CENTS = /\b(cents|pence|(smallest|minor|lowest) (\w+ )?(units?|denomination))\b/i
const UNIT =
  /(?:\bin |\bnumber of |\(|^)(milliseconds|ms|seconds|minutes|hours|days|bytes|grams|kg|km|meters|percent)\b/i

/** The unit that a number's description states, as the words that a key would state it in. */
export function unitWordsIn(description: string, words: readonly string[]): string[] {
  const text = description.slice(0, READ)
  if (EPOCH.test(text)) return MILLISECONDS.test(text) ? ['epoch', 'ms'] : ['unix']
  const unit = CENTS.test(text) ? 'cents' : UNIT.exec(text)?.[1]?.toLowerCase()
  return unit === undefined || words.includes(unit) ? [] : [unit]
}

/**
 * The phrases of a description's first sentence, each as the words of a key.
 * "The email address of the buyer" gives `email address` and `buyer`.
 */
export function phrasesIn(description: string): string[][] {
  const sentence = description.slice(0, READ).split(/[.;:,(]\s|\s[(-]|\n/)[0] ?? ''
  const phrases: string[][] = [[]]
  for (const word of keyWords(sentence)) {
    const phrase = phrases.at(-1) as string[]
    if (is(word, 'connective') && phrase.length > 0) phrases.push([])
    else if (!is(word, 'opener', 'connective')) phrase.push(word)
  }
  return phrases.filter((phrase) => phrase.length > 0)
}

const LIST = /\b(?:one of|either|can be|(?:possible|valid|allowed) values|e\.g\.|such as|for example)(.*)/is
const QUOTED = /[`"']([^`"'\n]{1,40})[`"']/g

/** The values that a description quotes, as in "One of `credit`, `debit` or `prepaid`". */
export function valuesIn(description: string): string[] {
  const sentence = LIST.exec(description.slice(0, READ))?.[1]?.split(/\.\s/)[0] ?? ''
  return [...sentence.matchAll(QUOTED)].map((match) => match[1] as string)
}
