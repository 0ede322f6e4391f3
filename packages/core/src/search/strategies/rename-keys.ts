import { getOwn, isPlain, type Plain } from '../../base/plain'
import { interleave, offer } from '../moves'
import type { Move, Problem } from '../problem'
import type { Slot } from '../slot'
import { restyled } from '../texts/makers'

/** Renames all the keys of a record alike: after a field of their values, in another style, or with a prefix. */
export function renameKeys(problem: Problem): Iterable<Move> {
  const records = problem.slots.filter(
    ({ core, value, children }) => core.is('record') && isPlain(value) && children.length > 0,
  )
  return interleave(records.map((slot) => offer(problem, slot, renamings(problem, slot))))
}

function* renamings({ clues, random }: Problem, record: Slot): Iterable<Plain> {
  const entries = Object.entries(record.value as Plain)
  const fields =
    record.children[0]?.children.filter(({ type }) => type === 'string' || type === 'number') ?? []
  const names = entries.map(([key, item], i) => [
    ...fields.map((field) => String(getOwn(item, field.key as PropertyKey))),
    ...restyled({ current: key, random }),
    ...clues.prefixes.map((prefix) => prefix + key),
    String(i + 1),
  ])
  for (const style of names[0]?.keys() ?? [])
    yield Object.fromEntries(entries.map(([, item], i) => [names[i]?.[style], item]))
}
