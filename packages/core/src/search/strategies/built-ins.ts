import { BUILT_INS } from '../../generate/instances'
import { WAIT, type Move, type Problem } from '../problem'

/** For `instanceof` and `custom`: offers an instance of each built-in class, first those that the issue names. */
export function* builtIns(problem: Problem): Iterable<Move> {
  const slots = problem.slots.filter((slot) => slot.core.is('any'))
  if (slots.length === 0) return
  const words = new Set(problem.clues.text.split(/\W+/))
  const isNamed = ([name]: (typeof BUILT_INS)[number]): boolean => words.has(name.toLowerCase())
  function* offerAll(classes: typeof BUILT_INS): Iterable<Move> {
    for (const [, draw] of classes) {
      const instance = draw(problem.root.site.random(), problem.refDate)
      if (instance !== undefined) yield* slots.map((slot) => problem.set(slot, instance))
    }
  }
  yield* offerAll(BUILT_INS.filter(isNamed))
  // The others wait a turn, as plainer values usually serve.
  yield WAIT
  yield* offerAll(BUILT_INS.filter((other) => !isNamed(other)))
}
