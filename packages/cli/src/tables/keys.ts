import type { Outline } from '@mocksmith/core/adapter'
import { alwaysHas, type Candidate } from './candidates'
import { nounOf, wordsBeforeId } from './names'

/** `id`, or else `_id`, `uuid` or the `userId` of a user. */
export function keyOf({ outline, name }: Candidate): string | undefined {
  const isOwn = (field: string): boolean => name.rank < 2 && nounOf(wordsBeforeId(field)) === name.thing
  // The `orderId` of an `OrderDetail` names its parent.
  const own = name.own[0] === name.shared ? [...outline.fields.keys()].filter(isOwn) : []
  const key = ['id', '_id', 'uuid', ...own].find((field) => alwaysHas(outline, field))
  return key !== undefined && holdsKey(outline.fields.get(key) as Outline) ? key : undefined
}

/** The `id` of a schema that says what to select, filter or sort by holds none. */
export function holdsKey({ types, choices }: Outline): boolean {
  const isFilter = types.has('object') && types.size > 1
  return !isFilter && !types.has('boolean') && !types.has('array') && !choices?.includes('desc')
}
