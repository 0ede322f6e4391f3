// Finds the rows of the vocabulary for a phrase, and reads their values.
import { lazy } from '../../base/lazy'
import { CODE_NOUNS, type Noun, NUMBER_NOUNS, TEXT_NOUNS } from '../data/nouns'
import { SUBJECT_FIELDS } from '../data/subject-fields'
import type { Subject } from '../data/subjects'
import { VOCABULARY } from '../data/vocabulary'
import { meets } from './conditions'
import { type Field, type Meaning, meaning } from './field'
import { formatOf } from './keys'
import { OPEN_NOUNS } from './open-nouns'
import { scopesOf, thingOf } from './subject'
import { inherited } from './subject-nouns'
import { is, remembering } from './words'

export interface Row {
  readonly conditions: string | undefined
  readonly values: string
}

/** The rows of a table for each phrase, which is written without spaces. */
export function rowsIn(table: string): (phrase: string) => readonly Row[] {
  // A first mock asks for too few phrases to be worth an index, so they are searched for.
  const lines = table.split('\n')
  const heads = `\n,${table
    .replace(/ (?:if|=) .*/g, '')
    .replaceAll(' ', '')
    .replaceAll('\n', ',\n,')},`
  const starts = lazy(() => [...heads.matchAll(/\n/g)].map(({ index }) => index))
  return remembering((phrase) => {
    const rows: Row[] = []
    for (
      let at = heads.indexOf(`,${phrase},`);
      at >= 0 && phrase;
      at = heads.indexOf(`,${phrase},`, at + 1)
    ) {
      const line = lines[starts().indexOf(heads.lastIndexOf('\n', at))] as string
      const divide = line.indexOf(' = ')
      rows.push({ conditions: line.slice(0, divide).split(' if ')[1], values: line.slice(divide + 3) })
    }
    return rows
  })
}

const general = lazy(() => rowsIn(VOCABULARY))
const bySubject = remembering((subject) => rowsIn(SUBJECT_FIELDS[subject as Subject] ?? ''))

function firstMeaning(rows: readonly Row[], field: Field, isScoped: boolean): Meaning | undefined {
  for (const { conditions, values } of rows) {
    const isEnglish = isScoped && (values[0] === '"' || (/^[a-z]/.test(values) && isTag(field)))
    if ((conditions && !meets(field, conditions)) || (isEnglish && field.isAbroad)) continue
    for (const each of values.split(' ; ')) {
      const found = readValues(each)(field)
      if (found) return isEnglish ? { ...found, isEnglish } : found
    }
  }
  return undefined
}

const isTag = ({ words, keys }: Field): boolean =>
  is(keys.noun, 'tag') || words.some((word) => is(word, 'tag'))

/** What a phrase means in any record. */
export function inAnyRecord(phrase: string, field: Field): Meaning | undefined {
  return firstMeaning(general()(phrase), field, false)
}

/** What a phrase means in a record of one subject, or of the subject that it is a kind of. */
export function inSubject(subject: Subject | undefined, phrase: string, field: Field): Meaning | undefined {
  return inherited(subject, (each) => firstMeaning(bySubject(each)(phrase), field, true))
}

function inOwnRecord(phrase: string, field: Field): Meaning | undefined {
  const { qualifier, keys, isItem } = field
  // A `label` is a record's own name, where `labels` are its tags. An error is an error in any record.
  if ((phrase === 'label' && !isItem) || is(qualifier.at(-1) ?? keys.noun, 'error')) return undefined
  if (is(phrase, 'ownOnly')) return inSubject(thingOf(keys, qualifier).subject, phrase, field)
  const [own, setting] = scopesOf(keys)
  return inSubject(own, phrase, field) ?? inSubject(setting, phrase, field)
}

/** What a phrase means: by the rows of the record's subject, then of the record around it, then of any record. */
export function lookUp(phrase: string, field: Field): Meaning | undefined {
  return inOwnRecord(phrase, field) ?? inAnyRecord(phrase, field)
}

const SIGNS: Partial<Record<string, Noun>> = {
  '"': 'prose',
  '~': 'mask',
  '^': 'token',
  '@': 'topic',
  $: 'money',
}
const NUMBERS = /^-?\d[\d.]*((\||\.\.)-?\d[\d.]*)*$/

/** Reads some values, and gives the meaning that they have for a field, if its type can hold them. */
const readValues = remembering((values): ((field: Field) => Meaning | undefined) => {
  const sign = values.charAt(0)
  const rest = values.slice(1)
  if (sign === '>') return (field) => inAnyRecord(rest.replaceAll(' ', ''), field)
  if (sign === ':') {
    const [name = ''] = [...Object.keys(OPEN_NOUNS), ...TEXT_NOUNS, ...NUMBER_NOUNS, ...CODE_NOUNS]
      .filter((each) => `${rest} `.startsWith(`${each} `))
      .sort((a, b) => b.length - a.length)
    const detail = rest.slice(name.length + 1)
    const settle = OPEN_NOUNS[name]
    return (field) => (settle ? settle(field, detail) : ifHeld(field, name as Noun, detail))
  }
  const signed = sign === '$' && !NUMBERS.test(rest) ? undefined : SIGNS[sign]
  const noun = signed ?? (NUMBERS.test(values) ? 'number' : 'word')
  return (field) => ifHeld(field, noun, signed ? rest : values)
})

const isAmong = (list: readonly string[], noun: Noun): boolean => list.includes(noun)

/** A meaning, if the field's type can hold that noun. */
export function ifHeld(field: Field, noun: Noun, detail = ''): Meaning | undefined {
  const { type, isItem, words } = field
  if (type.kind === 'number') return isAmong(TEXT_NOUNS, noun) ? undefined : meaning(field, noun, detail)
  if (type.kind !== 'string') return undefined
  const format = formatOf(type)
  if (format !== undefined && noun !== 'id' && noun !== (format === 'e164' ? 'phone' : 'link'))
    return undefined
  // As a number `guests` is how many there are, but a list of strings holds who they are.
  return isItem && words.length === 1 && isAmong(NUMBER_NOUNS, noun)
    ? undefined
    : meaning(field, noun, detail)
}
