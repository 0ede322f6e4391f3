import { lazy } from '../base/lazy'
import { LEXICON } from './data/lexicon'
import { SUBJECT_FIELDS } from './data/subject-fields'
import { anyOf } from './key-words'
import { type QualifiedField, scopesOf, type Subject, subjectOf } from './subject'
import { inherited } from './subject-nouns'

type Rows = ReadonlyMap<string, string>

function rowsIn(text = ''): Rows {
  const rows = new Map<string, string>()
  for (const line of text.split('\n')) {
    const at = line.indexOf(' = ')
    for (const phrase of line.slice(0, at).replaceAll(' ', '').split(','))
      rows.set(phrase, line.slice(at + 3))
  }
  return rows
}

const lexicon = lazy(() => rowsIn(LEXICON))
const rowsBySubject: Partial<Record<Subject, Rows>> = {}

/** What a phrase holds in any record. */
export function generalRow(phrase: string): string | undefined {
  return lexicon().get(phrase)
}

/** What a phrase holds in a record of one subject. */
export function rowOf(subject: Subject | undefined, phrase: string): string | undefined {
  return inherited(subject, (each) => (rowsBySubject[each] ??= rowsIn(SUBJECT_FIELDS[each])).get(phrase))
}

/** Every kind of thing has these, so a deal's `status` says nothing about its `paymentStatus` or its `owner.status`. */
const isOwnOnly = anyOf(
  'title name label description subject type status body content text value key code count',
)

/** A word before these changes their sense: a `responseRate` is no pay, and a build's `cancelReason` no trigger. */
const isOnlyBare = anyOf('rate message reason')
/** An error is an error in any record. */
const isErrorWord = anyOf('error failure decline')

/** What a phrase holds in the field's record: by its own subject, or else by that of the record around it. */
export function scopedRow(phrase: string, field: QualifiedField): string | undefined {
  const { qualifier, outline, item } = field
  // A `label` is a record's own name, where `labels` are its tags.
  if (phrase === 'label' && !item) return undefined
  if ((qualifier.length > 0 && isOnlyBare(phrase)) || isErrorWord(qualifier.at(-1) ?? outline.noun))
    return undefined
  if (isOwnOnly(phrase)) return rowOf(subjectOf(field), phrase)
  for (const subject of scopesOf(field.outline)) {
    const row = rowOf(subject, phrase)
    if (row !== undefined) return row
  }
  return undefined
}
