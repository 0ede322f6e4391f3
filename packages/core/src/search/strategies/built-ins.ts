import { BUILT_INS } from '../../scalar/instances'
import type { Move, Problem } from '../problem'

/** For `instanceof` and `custom`: offers an instance of each built-in class, first those that the issue names. */
export function* builtIns(problem: Problem): Iterable<Move> {
  const slots = problem.slots.filter((slot) => slot.core.is('any'))
  if (slots.length === 0) return
  const words = new Set(problem.clues.text.split(/\W+/))
  const isNamed = ([name]: (typeof BUILT_INS)[number]): boolean => words.has(name.toLowerCase())
  // A named class is offered at once. The others wait a turn, as plainer values usually serve.
  const pause = Array.from<undefined>({ length: 140 })
  for (const entry of [
    ...BUILT_INS.filter(isNamed),
    ...pause,
    ...BUILT_INS.filter((other) => !isNamed(other)),
  ]) {
    const instance = entry?.[1](problem.root.site.random(), problem.refDate)
    for (const slot of slots) yield instance === undefined ? undefined : problem.set(slot, instance)
  }
}
