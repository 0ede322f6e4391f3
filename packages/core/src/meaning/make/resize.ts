import type { Random } from '../../base/random/random'
import type { Bounds } from '../../schema/rules'
import { listOf, vocabularyOf } from './content'
import { type Locale, perLocale } from '../../suggest/locale'

/** Beyond this many characters, a long text repeats itself. */
const FRESH_TEXT = 4000

const DANGLING =
  /(?:[ ,:;]+(?:a|an|and|the|of|to|in|on|for|with|from|at|by|is|your|our|und|der|die|das|mit|für))*[ ,:;]*$/

const wordsByLength = perLocale((locale) => {
  const { first, second } = vocabularyOf(locale)
  const byLength: string[][] = []
  for (const word of [...first, ...second, ...listOf(locale, 'fillers')])
    (byLength[word.length] ??= []).push(word)
  return byLength
})

/** Brings text within `bounds`: extends it with `more`, and cuts it at a sentence or a word. */
export function resize(
  text: string,
  bounds: Bounds,
  locale: Locale,
  random: Random,
  more: () => string,
): string {
  const { min, max } = bounds
  const { space } = vocabularyOf(locale)
  while (text.length < Math.min(min, FRESH_TEXT)) {
    const next = more()
    text += space + (text.endsWith(next) ? more() : next)
  }
  if (text.length < min) {
    const block = text + space
    // Only the last block is cut, so that searching for a word's end stays cheap.
    const repeats = Math.max(0, Math.floor(min / block.length) - 1)
    const used = repeats * block.length
    return (
      block.repeat(repeats) +
      cut(block + block + text, min - used, Math.min(max, min + 200) - used, locale, random)
    )
  }
  return text.length > max ? cut(text, min, max, locale, random) : text
}

function cut(text: string, min: number, max: number, locale: Locale, random: Random): string {
  const least = Math.max(min, 1)
  const head = text.slice(0, max + 1)
  const sentence = Math.max(head.lastIndexOf('. '), head.lastIndexOf('。', max - 1)) + 1
  if (sentence >= least) return head.slice(0, sentence)
  const words = head.slice(0, Math.max(0, head.lastIndexOf(' ')))
  const tidy = words.replace(DANGLING, '')
  if (tidy.length >= least) return tidy
  if (words.length >= least) return words
  const filled = vocabularyOf(locale).space ? fill(head, least, max, locale, random) : undefined
  return filled ?? head.slice(0, max).replace(/ $/, '.')
}

/** Keeps as many whole words as it can, and ends on a word of just the length that is missing. */
function fill(text: string, min: number, max: number, locale: Locale, random: Random): string | undefined {
  const byLength = wordsByLength(locale)
  const kept = text.slice(0, max < 4 ? 0 : text.lastIndexOf(' ', max - 4) + 1)
  const room = max - kept.length
  for (let length = room; length >= Math.max(1, min - kept.length); length--) {
    const words = byLength[length]
    if (words) return kept + random.pick(words)
  }
  const short = room > 8 && byLength[5]
  return short ? fill(`${kept}${random.pick(short)} `, min, max, locale, random) : undefined
}
