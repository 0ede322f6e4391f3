import { wordsOf, type Outline } from '@mocksmith/core/adapter'
import { fieldNamed, holdsScalar, intendedField } from './fields'
import { HANDLES, isIdName, noun, phrase } from './words'

/** The parameter of a path that stands for one row. */
export interface KeyParameter {
  readonly name: string
  readonly outline: Outline | undefined
  /** Whether a `GET` shows the row that it names. */
  readonly isRead: boolean
}

export interface Key {
  readonly field: string
  /** `stated` by the contract or an option, `guessed` among the record's names, or `hidden`, since the record has none. */
  readonly source: 'stated' | 'guessed' | 'hidden'
}

function scalarField(record: Outline, names: readonly string[]): string | undefined {
  return names
    .map((name) => fieldNamed(record, name))
    .find((key) => key !== undefined && holdsScalar(intendedField(record, key) as Outline))
}

/** The field that a parameter names: `username`, `number` for `issue_number`, or `petId` for the `id` of a pet. */
export function fieldNamedBy(parameter: string, record: Outline, thing: string): string | undefined {
  const endings = wordsOf(parameter).map((_, i, words) => words.slice(i).join(''))
  return scalarField(record, [parameter, ...endings, noun(thing) + phrase(parameter)])
}

export function idFieldOf(record: Outline, thing: string): string | undefined {
  const ids = ['id', 'uuid', 'guid', 'uid', 'sid', 'gid', 'pk']
  return scalarField(
    record,
    ids.flatMap((id) => [id, noun(thing) + id]),
  )
}

export function keyOf(record: Outline, thing: string, parameter: KeyParameter | undefined): Key {
  const named = parameter && fieldNamedBy(parameter.name, record, thing)
  if (named !== undefined) return { field: named, source: 'stated' }
  const id = idFieldOf(record, thing)
  const isText = (outline: Outline | undefined): boolean => outline?.types.has('string') === true
  // A parameter that is declared as text, and not called an id, is hardly the number of a row.
  const wantsName =
    parameter &&
    id &&
    isText(parameter.outline) &&
    !isIdName(parameter.name) &&
    !isText(record.fields.get(id))
  const isSure = !parameter || parameter.isRead || isIdName(parameter.name)
  if (id !== undefined && !wantsName) return { field: id, source: isSure ? 'stated' : 'guessed' }
  const handle =
    parameter && (isIdName(parameter.name) || /.(key|token|hash)$/.test(phrase(parameter.name)))
      ? undefined
      : scalarField(record, HANDLES)
  if (handle !== undefined) return { field: handle, source: 'guessed' }
  const field = parameter?.name ?? 'id'
  return { field: record.fields.has(field) ? `${field}Key` : field, source: 'hidden' }
}
