import { BUILT_INS } from '../../generate/instances'
import { offerEach } from '../moves'
import { WAIT, type Move, type Problem } from '../problem'
import type { Slot } from '../slot'
import { expectsUpload, uploadsFor } from '../uploads'

/** For `instanceof`, `custom` and uploads: offers built-in instances and files, first those that the check names. */
export function* builtIns(problem: Problem): Iterable<Move> {
  const slots = problem.slots.filter((slot) => slot.core.is('any') || slot.core.is('file'))
  if (slots.length === 0) return
  const uploads = slots.filter((slot) => expectsUpload(problem, slot))
  const offerFiles = (to: readonly Slot[]): Iterable<Move> =>
    offerEach(problem, to, (slot) => uploadsFor(problem, slot))
  const words = new Set(problem.clues.text.split(/\W+/))
  const isNamed = ([name]: (typeof BUILT_INS)[number]): boolean => words.has(name.toLowerCase())
  function* offerAll(classes: typeof BUILT_INS): Iterable<Move> {
    for (const [, draw] of classes) {
      const instance = draw(problem.root.site.random(), problem.refDate)
      if (instance !== undefined) yield* slots.map((slot) => problem.set(slot, instance))
    }
  }
  yield* offerAll(BUILT_INS.filter(isNamed))
  yield* offerFiles(uploads)
  // The others wait a turn, as plainer values usually serve.
  yield WAIT
  const others = slots.filter((slot) => !uploads.includes(slot))
  // A rule on `size` is likelier to mean a file than a Blob or a Set.
  for (const slot of others) {
    const [file] = uploadsFor(problem, slot)
    if (file) yield problem.set(slot, file)
  }
  yield* offerAll(BUILT_INS.filter((other) => !isNamed(other)))
  yield* offerFiles(others)
}
