import { capitalized } from '../ascii'
import type { Meaning } from '../field'
import { exact } from '../fit/text'
import type { Field } from '../guesser'
import { anyOf, wordsOf } from '../key-words'
import type { Sibling } from '../outline'
import { isStatusWord } from './status'

/** After a status, these put it into words. */
const isExplanation = anyOf('text label name title formatted display message description detail details')
/** After a status, these hold it as a code. */
const CODES = ['', 'code', 'key', 'group', 'category', 'type']

/** The field whose status this one puts into words: `status` for `statusLabel`, and `status.type` for `status.name`. */
export function statusBehind({ words, outline, key }: Field): string | undefined {
  const isInside = isStatusWord(outline.noun) && words.length === 1
  const isExplained = isExplanation(words.at(-1))
  const status = isExplained ? words.slice(0, -1) : words
  if (isInside ? !isExplained : !isStatusWord(status.at(-1)) || outline.find('city')) return undefined
  const fields = (isInside ? [...CODES, 'status', 'value'] : CODES).map((code) =>
    outline.field(outline.find([code], status.join(''), key)),
  )
  const isCode = ({ node }: Sibling): boolean => node.kind === 'choice' && typeof node.values[0] === 'string'
  return (fields.find((each) => each && isCode(each)) ?? (isExplained ? fields[0] : undefined))?.key
}

/** The meaning of a string that puts a status into words. */
export function statusInWords(field: Field): Meaning | undefined {
  const source = statusBehind(field)
  if (source === undefined) return undefined
  return exact(undefined, (context) => {
    const status = context.value(source)
    return typeof status === 'string' ? capitalized(wordsOf(status).join(' ')) : undefined
  })(field)
}
