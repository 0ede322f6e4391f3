import { formsOf } from '../../base/forms'
import { ABSENT } from '../../base/path'
import { getOwn, isDate } from '../../base/plain'
import { notableValues } from '../../generate/spread'
import type { Issue } from '../../schema/issue'
import { interleave, offer, takesText, textWith } from '../moves'
import { NOTHING, type Move, type Problem } from '../problem'
import { neighbours } from '../quantities'
import { withKey, withSize } from '../resize'
import type { Slot } from '../slot'

const MAX_ISSUES = 8
const REDRAWS = 4
const OF_TYPE = {
  string: 'sample',
  number: 1,
  int: 1,
  bigint: 1n,
  boolean: true,
  array: [],
  object: {},
  record: {},
  null: null,
}

/** Goes to the path that each issue names, and offers the limit, value or format that it states. */
export function followIssues(problem: Problem): Iterable<Move> {
  return interleave(problem.issues.slice(0, MAX_ISSUES).map((issue) => movesFor(problem, issue)))
}

function* movesFor(problem: Problem, issue: Issue): Iterable<Move> {
  const slot = problem.slotAt(issue.path)
  const { withoutKeys, type } = issue.expected
  if (withoutKeys) {
    yield problem.setSome(
      slot.children.filter(({ key }) => withoutKeys.includes(key)).map((field) => [field, ABSENT]),
    )
  }
  const missing = issue.path[slot.path.length]
  if (missing !== undefined) yield problem.set(slot, withKey(problem, slot, missing))
  yield* offer(problem, slot, statedValues(problem, slot, issue))
  if (issue.code === 'type' && issue.path.length === 0 && problem.isFree(slot)) {
    // The check asks for another type than the schema declares, so the slot's own rules cannot screen it.
    const forms = formsOf(slot.value).filter((form) => (Array.isArray(form) ? 'array' : typeof form) === type)
    yield* forms.map((value) => [{ path: [], value }])
  }
  if (slot === problem.root) return

  for (let i = 0; i < REDRAWS; i++) yield problem.set(slot, problem.drawFor(slot))
  if (slot.core.is('choice')) yield* offer(problem, slot, notableValues(slot.core.node, problem.refDate))
}

function* statedValues(problem: Problem, slot: Slot, issue: Issue): Iterable<unknown> {
  const { values, type, min, max, multipleOf, format } = issue.expected
  if (values) yield* problem.random.shuffle(values)
  if (slot.core.is('any') && type !== undefined) yield getOwn(OF_TYPE, type) ?? NOTHING
  if (issue.code === 'type' && typeof slot.value === 'number') yield Math.round(slot.value)

  const limit = min ?? max
  if (limit !== undefined) {
    const inward = min === undefined ? -1 : 1
    const bound = isDate(slot.value) ? new Date(Number(limit)) : limit
    yield* [...neighbours(bound, inward), bound]
    yield* [0, inward].map((step) => withSize(problem, slot, Number(limit) + step))
  }
  if (multipleOf !== undefined && typeof slot.value === 'number')
    yield Math.ceil(slot.value / multipleOf) * multipleOf
  if (format !== undefined && takesText(slot)) yield textWith(problem, slot, { formats: [{ name: format }] })
}
