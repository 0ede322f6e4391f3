import { getOwn, isPlain, type Plain } from '../../base/plain'
import { carriersOf } from '../../generate/form-fields'
import { farSideOf, inputsFor } from '../../run/preimages'
import { offer } from '../moves'
import { NOTHING, type Move, type Problem } from '../problem'

const DRAWS = 40

/** For a pipe: draws what its far side wants, and offers that value and the ways of writing it. */
export function* farSide(problem: Problem): Iterable<Move> {
  const { root } = problem
  const pipe = root.plan
  const far = pipe.is('pipe') ? farSideOf(pipe) : undefined
  // An instance of the user's own class cannot be drawn, but the pipe's transform can make one from text.
  if (pipe.is('pipe') && far?.core.is('any') && far.core.isOpaque && !pipe.node.encode) return
  for (let i = 0; far && pipe.is('pipe') && i < DRAWS; i++) {
    const output = problem.drawAt(far, root.site, i > 2)
    if (output === NOTHING) return
    yield* offer(problem, root, inputsFor(pipe, output))
    if (!isPlain(output)) {
      // One field of a form or a query, whose name the code gives.
      const fields = Object.fromEntries(problem.clues.quoted.map((name) => [name, output]))
      if (/\.get/.test(problem.clues.text)) yield* offer(problem, root, carriersOf(fields, root.value))
      continue
    }
    yield* offer(problem, root, [...carriersOf(output, root.value), ...textFormsOf(output)])
    const shared = root.children.filter((field) => Object.hasOwn(output, field.key as PropertyKey))
    yield problem.setSome(shared.map((field) => [field, getOwn(output, field.key as PropertyKey)]))
  }
}

/** An object written as one line: `name:asc`, `1.2.3`, `q=shoes&page=2`. */
function textFormsOf(object: Plain): string[] {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined)
  if (entries.some(([, value]) => typeof value === 'object' || typeof value === 'symbol')) return []
  const values = entries.map(([, value]) => value)
  const pairs = entries.map(([key, value]) => `${key}=${value}`)
  return [
    ...[...':, ./-x@|_'].map((separator) => values.join(separator)),
    ...['&', ';', ',', '\n'].map((separator) => pairs.join(separator)),
  ]
}
