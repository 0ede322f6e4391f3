import { isMap, isPlain, isSet } from '../../base/plain'
import { drawFile } from '../../generate/instances'
import { interleave, offer } from '../moves'
import type { Move, Problem } from '../problem'
import { withKey } from '../resize'
import type { Slot } from '../slot'

const MAX_FILE = 20_000_000
const MIME_TYPES = ['image/png', 'image/jpeg', 'application/pdf', 'text/csv', 'application/json', 'video/mp4']

/** Offers lists that hold a stated value, records and objects with a stated key, and files of a stated type. */
export function statedMembers(problem: Problem): Iterable<Move> {
  return interleave(problem.slots.map((slot) => offer(problem, slot, valuesFor(problem, slot))))
}

function* valuesFor(problem: Problem, slot: Slot): Iterable<unknown> {
  const { literals, properties, numbers } = problem.clues
  const { value, core } = slot
  const names = [...properties, ...literals]
  if (Array.isArray(value)) for (const item of [...literals, ...numbers]) yield [item, ...value.slice(1)]
  if (isPlain(value) || isSet(value) || isMap(value))
    for (const key of names) yield withKey(problem, slot, key)
  if (core.is('any'))
    for (const part of ['sample', 1, true]) yield Object.fromEntries(names.map((key) => [key, part]))
  if (core.is('file') || Object.prototype.toString.call(value) === '[object File]') yield* files(problem)
}

function* files({ clues, random, refDate }: Problem): Iterable<unknown> {
  const sizes = [1, ...clues.numbers.filter((size) => size > 1 && size < MAX_FILE && Number.isInteger(size))]
  const types = [...clues.literals.filter((text) => /^\w+\/[\w.+-]+$/.test(text)), ...MIME_TYPES]
  for (const min of sizes) {
    for (const type of min > 1 ? types.slice(0, 1) : types)
      yield drawFile(random, { min, max: Infinity }, type, refDate)
  }
}
