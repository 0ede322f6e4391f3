import { getOwn, isDate, isPlain, type Outline } from '@mocksmith/core/adapter'
import { isEmpty, type Plain } from '../../values/paths'
import { fieldNamed, hasFields } from '../read/fields'
import { roleOf } from '../read/links'
import type { Resource } from '../read/resource'
import { HANDLES, isIdName, phrase } from '../read/words'
import { fitted, NO_FIT, overlaid } from '../values/fit'
import { heldBy, type Spot } from './linking'
import { pick, type Scope } from './row'
import { reachOf } from './seeds'
import type { Shelves } from './shelves'
import { textOf } from '../../values/wire'

/** The record in a request's body. */
export interface Sent {
  readonly value: Plain
  readonly outline: Outline | undefined
}

export const NOTHING_SENT: Sent = { value: {}, outline: undefined }

interface SentParts {
  /** As overrides for the record. */
  readonly own: Plain
  /** Fields that the record lacks, such as a password. */
  readonly others: Plain
  readonly key: unknown
}

export function sentParts({ record, key, isSingle }: Resource, { value, outline }: Sent): SentParts {
  const isKey = (name: string): boolean => !isSingle && phrase(name) === phrase(key.field)
  const offered = (name: string): Outline | undefined => outline?.fields.get(name)
  // A server gives out ids, unless the request has a field for one.
  const isTaken = (name: string): boolean =>
    !name.startsWith('$hidden') &&
    !offered(name)?.readOnly &&
    !(hasFields(outline) && !offered(name) && !outline.rest)
  const taken = pick(value, isTaken)
  const own = fitted(taken, record)
  const others = pick(
    taken,
    (name) => hasFields(record) && !fieldNamed(record, name) && !isKey(name) && isData(taken[name]),
  )
  const sentKey = getOwn(own, key.field) ?? Object.entries(taken).find(([name]) => isKey(name))?.[1]
  // Typed clients send a zero or empty text for an id that they do not have yet.
  const isBlank =
    isEmpty(sentKey) ||
    sentKey === '' ||
    (sentKey === 0 && isIdName(key.field)) ||
    isPlain(sentKey) ||
    Array.isArray(sentKey)
  return { own: own === NO_FIT ? {} : (own as Plain), others, key: isBlank ? undefined : sentKey }
}

/** Whether a snapshot can hold it, which it cannot an upload. */
function isData(value: unknown): boolean {
  if (Array.isArray(value) || isPlain(value)) return Object.values(value).every(isData)
  return typeof value !== 'object' || value === null || isDate(value)
}

/**
 * What a write says of a link, in the link's own field or in another of its role, as `authorId` is of `author`.
 * `undefined` if it says nothing. A key that names no row stays as it was sent.
 */
export function namedTarget(
  shelves: Shelves,
  { resource, scope }: { readonly resource: Resource; readonly scope: Scope },
  { link, path, value }: Spot,
  said: Plain,
): { readonly target: Plain | null | undefined } | undefined {
  const { to } = link
  const own = Object.keys(said).find((name) => phrase(name) === phrase(link.path[0] as string))
  const name = own ?? Object.keys(said).find((each) => roleOf(each, to.key.field) === link.role)
  if (name === undefined) return undefined
  const whole = said[name]
  const isTop = link.path.length === 1 || (link.path.length === 2 && typeof path[1] === 'number')
  const given = !isTop ? value : typeof path[1] === 'number' && Array.isArray(whole) ? whole[path[1]] : whole
  if (isEmpty(given) || typeof given === 'function')
    return { target: given === null && own === undefined ? null : undefined }
  const prefix = reachOf(resource, to, scope)
  const fields = isPlain(given)
    ? [to.key.field, ...HANDLES].filter((field) => !isEmpty(getOwn(given, field)))
    : [
        (own === undefined ? fieldNamed(to.record, name.replace(/.*?(uu)?id$/i, '$1id')) : link.field) ??
          to.key.field,
        ...(link.field === undefined ? ['id', ...HANDLES] : []),
      ]
  for (const field of fields
    .filter((each) => to.record.fields.has(each) || each === to.key.field)
    .slice(0, isPlain(given) ? 1 : undefined)) {
    const text = textOf(isPlain(given) ? given[field] : given)
    const found = field === to.key.field ? undefined : shelves.find(to, prefix, text, field)
    const row = field === to.key.field ? shelves.rowOf(to, prefix, text) : found && shelves.current(found)
    // The rest of an embedded record is the target's, but what was sent is stored.
    if (row)
      return {
        target:
          isPlain(given) && own !== undefined && link.field === undefined
            ? (overlaid(row, fittedTo(given, to)) as Plain)
            : row,
      }
  }
  const stray = own === undefined && !isPlain(given) ? heldBy(link, given) : undefined
  return { target: stray && { [stray.field]: given } }
}

function fittedTo(given: Plain, { record }: Resource): Plain {
  const part = fitted(given, record)
  return isPlain(part) ? part : {}
}
