import { isMap, isPlain, isSet } from '../../base/plain'
import { carriersOf } from '../../generate/form-fields'
import { word } from '../../generate/text/words'
import { interleave, offer } from '../moves'
import type { Move, Problem } from '../problem'
import { withKey } from '../resize'
import type { Slot } from '../slot'

/** Offers lists that hold a stated value, and records, objects, forms and links with a stated key. */
export function statedMembers(problem: Problem): Iterable<Move> {
  return interleave(problem.slots.map((slot) => offer(problem, slot, valuesFor(problem, slot))))
}

function* valuesFor(problem: Problem, slot: Slot): Iterable<unknown> {
  const { clues, random } = problem
  const { literals, properties, numbers } = clues
  const { value, core } = slot
  const names = [...properties, ...literals]
  if (Array.isArray(value)) for (const item of [...literals, ...numbers]) yield [item, ...value.slice(1)]
  if (isPlain(value) || isSet(value) || isMap(value))
    for (const key of names) yield withKey(problem, slot, key)
  if (core.is('any'))
    for (const part of ['sample', 1, true]) yield Object.fromEntries(names.map((key) => [key, part]))
  const isLink = typeof value === 'string' && value.includes('://')
  if (clues.quoted.length > 0 && (isLink || core.is('any')))
    yield* carriersOf(Object.fromEntries(clues.quoted.map((key) => [key, word(random)])), value)
}
