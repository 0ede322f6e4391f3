// The key of a row that is created without one.
import { wordsOf } from '@mocksmith/core/adapter'
import { impossible } from '../../errors'
import type { Table } from '../../store/table'
import { isEmpty, type Plain } from '../../values/paths'
import { Resource } from '../read/resource'
import { phrase } from '../read/words'
import { isCountedThroughout } from './batches'
import type { Creation } from './create'
import { countingIn, freeKey } from './keys'
import { noteName } from './row'
import { Shelves } from './shelves'

/** A number that no row has had, beneath this parent or any other that shares its count. */
export function nextNumber({ stock, seeds }: Shelves, resource: Resource, shelf: Table): unknown {
  const counting = countingIn(resource)
  if (!counting) return undefined
  const { first, step, last, cast } = counting
  const isShared = isCountedThroughout(resource)
  const sharing = isShared
    ? stock.scopes(resource, []).flatMap((scope) => stock.shelf(resource, scope) ?? [])
    : [shelf]
  // A shelf cannot count a key that the record has no field for.
  const given = Math.max(
    isShared ? seeds.batches.keysTakenBy(resource) : 0,
    resource.key.source === 'hidden' ? shelf.nextIndex : 0,
  )
  const highest = sharing.reduce((most, { lastKey }) => Math.max(most, lastKey), first + step * (given - 1))
  for (let number = (Math.floor(highest / step) + 1) * step; number <= last; number += step)
    if (!shelf.find(String(number))) return cast(number)
  return undefined
}

/** The key that was drawn, or another if that is taken. */
export function unusedKey(
  shelves: Shelves,
  { resource, scope, sent }: Creation,
  { index, drawn }: { index: number; drawn: unknown },
): unknown {
  const { field } = resource.key
  const shelf = shelves.open(resource, scope)
  const isTaken = (text: string): boolean =>
    shelf.find(text) !== undefined || shelves.note(noteName(resource, scope, text)) !== undefined
  const key = freeKey(
    shelves.seeds.drawer,
    resource,
    { index, drawn: withoutCounter(field, drawn, sent?.value ?? {}) },
    isTaken,
  )
  if (!isEmpty(key)) return key
  throw impossible('conflict', [field], 'every key that it allows is taken', 'Delete a row first.')
}

/** A drawn slug ends in a number that keeps it apart. That of a client's title needs one only if it is taken. */
function withoutCounter(field: string, key: unknown, sent: Plain): unknown {
  if (typeof key !== 'string' || !phrase(field).endsWith('slug')) return key
  const stem = key.replace(/-\d+$/, '')
  const isItsTitle = (text: unknown): boolean => typeof text === 'string' && wordsOf(text).join('-') === stem
  return Object.values(sent).some(isItsTitle) ? stem : key
}
