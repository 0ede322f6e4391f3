import type { Meaning } from './field'
import type { Field } from './guesser'
import { anyOf } from './key-words'
import { byEnding, byPhrase } from './phrases'
import { holdsNames } from './row-guesser'
import { generalRow, rowOf } from './rows'
import { identityOf, isVariety, scopesOf } from './subject'
import { isAmbiguous, namesAsPair, subjectNamed } from './subject-nouns'
import { byRow } from './table'

const isLabel = anyOf('name title label')
/** Values that are their own names, as those of the lexicon's words are. An `invoice` or an `address` is not. */
const isItsOwnName = anyOf(
  'city town color language locale currency country region state branch domain timezone tz material',
)

/** The name of a priority or a country is a priority or a country, in `priority.name` as in `priorityName`. */
export function byLabelled(field: Field): Meaning | undefined {
  const { words, outline, type } = field
  if (!isLabel(words.at(-1)) || type.kind !== 'string') return undefined
  const own = words.slice(0, -1).filter((word) => !isVariety(word))
  const labelled = own.length > 0 ? own : outline.nounWords
  const last = labelled.at(-1)
  if (last === undefined || (own.length === 0 && namesAsPair(labelled))) return undefined
  const phrases = [`${last}name`, labelled.slice(-2).join(''), last]
  const rowIn = (read: (phrase: string) => string | undefined): string | undefined =>
    phrases.map(read).find(holdsNames)
  const scopes = own.length > 0 ? scopesOf(outline) : [outline.setting]
  const scoped = scopes.map((subject) => rowIn((phrase) => rowOf(subject, phrase))).find(Boolean)
  const asOne = { ...field, qualifier: [] }
  return byRow(scoped, asOne, () => {
    const subject = own.length > 0 ? !isAmbiguous(last) && subjectNamed(own) : identityOf(outline).subject
    if (subject && subject !== 'thing') return undefined
    const general = rowIn(generalRow)
    if (!general && !isItsOwnName(last)) return undefined
    const named = byPhrase(field, [last, 'name'], 2)
    return named ?? (isItsOwnName(last) ? byEnding(field, labelled) : byRow(general, asOne, () => undefined))
  })
}
