import { getOwn, isDate, isPlain, type Outline } from '@mocksmith/core/adapter'
import { clone } from '../../values/clone'
import { isEmpty, type Plain } from '../../values/paths'
import { fieldNamed, hasFields } from '../read/fields'
import { EACH, relationOf } from '../read/links'
import type { Resource } from '../read/resource'
import { isIdName, phrase } from '../read/words'
import { fitted, NO_FIT } from '../values/fit'
import { HIDDEN, pick } from './row'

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

export function sentParts({ record, key, isSingle, links }: Resource, { value, outline }: Sent): SentParts {
  const isKey = (name: string): boolean => !isSingle && phrase(name) === phrase(key.field)
  const offered = (name: string): Outline | undefined => outline?.fields.get(name)
  // A server gives out ids, unless the request has a field for one.
  const isTaken = (name: string): boolean =>
    name !== HIDDEN && !offered(name)?.readOnly && !(hasFields(outline) && !offered(name) && !outline.rest)
  const taken = clone(pick(value, isTaken)) as Plain
  // `tagIds` says how many `tags` there are, and which.
  const lists = links.flatMap(({ path: [field = '', item, ...deeper], role }) => {
    const twin =
      item === EACH && deeper.length === 0
        ? Object.keys(taken).find((name) => relationOf(name) === role)
        : undefined
    return twin === undefined ? [] : [[field, taken[twin]] as const]
  })
  const own = fitted({ ...Object.fromEntries(lists), ...taken }, record)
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
