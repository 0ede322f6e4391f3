import { ABSENT } from '../../base/path'
import { isPlain, type Plain } from '../../base/plain'
import { interleave, offer } from '../moves'
import type { Move, Problem } from '../problem'
import { columnsOf } from '../quantities'
import { resized, withKey } from '../resize'
import type { Slot } from '../slot'

const MAX_SLOTS = 20

/** Makes a field one of a list's members, or one list's members those of another. */
export function membership(problem: Problem): Iterable<Move> {
  const lists = problem.all
    .filter((slot) => slot.core.is('array') || slot.core.is('record'))
    .slice(0, MAX_SLOTS)
  const isLoose = (slot: Slot): boolean =>
    slot.parent !== undefined && !slot.path.some((key) => typeof key === 'number')
  const fields = problem.all
    .filter((slot) => isLoose(slot) && slot.children.length === 0 && !slot.isEmpty)
    .slice(0, MAX_SLOTS)
  return interleave([
    ...lists.map((list) => fieldsIn(problem, list, fields)),
    ...lists.flatMap((list) => lists.map((other) => listsAgree(problem, list, other))),
  ])
}

function* fieldsIn(problem: Problem, list: Slot, fields: readonly Slot[]): Iterable<Move> {
  for (const field of fields) {
    if (isPlain(list.value)) yield* offer(problem, field, Object.keys(list.value).slice(0, 1))
    for (const column of columnsOf(list).filter(([first]) => first?.type === field.type)) {
      yield problem.set(field, problem.random.pick(column).value)
      yield problem.set(column[0] as Slot, field.value)
      yield problem.setAll(column.map((slot) => [slot, field.value]))
    }
    if (typeof field.value === 'string') yield problem.set(list, withKey(problem, list, field.value))
  }
}

/** Makes columns of `list` refer to a column of `other`, which may be the same list. */
function* listsAgree(problem: Problem, list: Slot, other: Slot): Iterable<Move> {
  if (list !== other) yield problem.set(list, resized(problem, list, other.children.length))
  const isSingle = ([first]: readonly Slot[]): boolean => first?.children.length === 0
  const keys = isPlain(other.value) && list !== other ? [Object.keys(other.value)] : []
  const own = columnsOf(list).filter(isSingle)
  const sources = [
    ...keys,
    ...columnsOf(other)
      .filter(isSingle)
      .map((column) => column.map((slot) => slot.value)),
  ]
  for (const values of sources) {
    if (list !== other && list.core.is('record') && list.children.length > 0)
      yield problem.set(list, rekeyed(list, values))
    const alike = own.filter(
      ([first]) => typeof first?.value === typeof values[0] && first?.value !== values[0],
    )
    const refer = (column: readonly Slot[], shift: number): [Slot, unknown][] =>
      column.map((slot, i) => [slot, values[(i + shift) % values.length]])
    for (const column of alike) yield problem.setSome(refer(column, list === other ? values.length - 1 : 0))
    // A tree: the first item has no parent, and the others have it for theirs.
    for (const column of list === other ? alike : [])
      yield problem.setAll(
        column.map((slot, i) => [slot, i > 0 ? values[0] : slot.isNullable ? null : ABSENT]),
      )
    if (alike.length < 2) continue
    yield problem.setSome(alike.flatMap(refer))
    for (const left of alike) yield problem.setSome(alike.filter((column) => column !== left).flatMap(refer))
  }
}

/** A record's values under other keys. They are dealt out again if there are more keys than values. */
function rekeyed({ children }: Slot, keys: readonly unknown[]): Plain {
  return Object.fromEntries(keys.map((key, i) => [String(key), children[i % children.length]?.value]))
}
