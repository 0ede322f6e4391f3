// The one way to take a name apart, for every package.
import pluralize from 'pluralize'

const isUpper = (char = ''): boolean => char !== char.toLowerCase()
const isLower = (char = ''): boolean => char !== char.toUpperCase()

/** Whether a capital starts a word: in `userId`, `line2Id` and `HTMLPage`, but not within `URLs`. */
function startsWord(text: string, at: number): boolean {
  if (!isUpper(text[at])) return false
  if (!isUpper(text[at - 1])) return true
  return isLower(text[at + 1]) && (text[at + 1] !== 's' || isLower(text[at + 2]))
}

/** The words of a name in any style, in lower case: `userIDs` and `user_ids` give `user` and `ids`. Digits stay with their word. */
export function wordsOf(name: string): string[] {
  const words: string[] = []
  for (const run of name.match(/[a-zA-Z\d\xc0-\u1fff\u3040-\uffff]+/g) ?? []) {
    let start = 0
    for (let at = 1; at <= run.length; at++) {
      if (at < run.length && !startsWord(run, at)) continue
      words.push(run.slice(start, at).toLowerCase())
      start = at
    }
  }
  return words
}

/** The singular of an English noun, in the same case. A singular stays as it is. */
export function singular(word: string): string {
  return pluralize.singular(word)
}

/** The plural of an English noun, in the same case. A plural stays as it is. */
export function plural(word: string): string {
  return pluralize.plural(word)
}
