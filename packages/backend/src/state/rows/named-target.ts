import { getOwn, isPlain, wordsOf } from '@mocksmith/core/adapter'
import { isEmpty, type Plain } from '../../values/paths'
import { textOf } from '../../values/wire'
import { fieldNamed } from '../read/fields'
import { relationOf, type Link } from '../read/links'
import type { Resource } from '../read/resource'
import { HANDLES, noun, phrase } from '../read/words'
import { fitted, overlaid } from '../values/fit'
import type { Spot } from './linking'

/** The row of a table that has this text in a field. */
export type LookUp = (to: Resource, field: string, text: string) => Plain | undefined

/**
 * What a write says of a link, in the link's own field or in another of its role, as `authorId` is of `author`.
 * `undefined` if it says nothing. A key that names no row stays as it was written.
 */
export function namedTarget(
  { link, path, value }: Spot,
  said: Plain,
  lookUp: LookUp,
): { readonly target: Plain | null | undefined } | undefined {
  const { to } = link
  const own = Object.keys(said).find((name) => phrase(name) === phrase(link.path[0] as string))
  const name = own ?? Object.keys(said).find((each) => relationOf(each, to.key.field) === link.role)
  if (name === undefined) return undefined
  const [, item] = path
  const whole = said[name]
  const written =
    path.length === 1
      ? whole
      : path.length === 2 && Array.isArray(whole)
        ? (whole[item as number] as unknown)
        : value
  // What a callback or a factory gave is known only from the row.
  const given = typeof written === 'function' || getOwn(written, '~mocksmith') ? own && value : written
  if (isEmpty(given)) return { target: given === null && own === undefined ? null : undefined }

  if (isPlain(given)) {
    const field = [to.key.field, ...HANDLES].find((each) => !isEmpty(getOwn(given, each)))
    const row = field === undefined ? undefined : lookUp(to, field, textOf(given[field]))
    // The rest of an embedded record is the target's, but what was written is stored.
    const part = row && own !== undefined && link.field === undefined ? fitted(given, to.record) : undefined
    return { target: isPlain(part) ? (overlaid(row, part) as Plain) : row }
  }
  const fields = fieldsHeldBy(link, name, own !== undefined)
  for (const field of fields) {
    const row = lookUp(to, field, textOf(given))
    if (row) return { target: row }
  }
  return { target: own === undefined ? { [fields[0] as string]: given } : undefined }
}

/** The fields of the target that a plain value may be, the likeliest first. */
function fieldsHeldBy({ to, field }: Link, name: string, isOwn: boolean): string[] {
  if (isOwn && field !== undefined) return [field]
  const names = [noun(wordsOf(name).at(-1) ?? ''), to.key.field, 'id', ...HANDLES]
  return [...new Set([...names.flatMap((each) => fieldNamed(to.record, each) ?? []), to.key.field])]
}
