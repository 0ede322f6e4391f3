import { isDate } from '../../base/plain'
import { YEAR } from '../../generate/date'
import { notableValues } from '../../generate/spread'
import { interleave, offerEach } from '../moves'
import type { Move, Problem } from '../problem'
import { tidy } from '../quantities'
import { withSize } from '../resize'
import type { Slot } from '../slot'
import { withWords } from '../texts/longer'

const TEXT_LENGTHS = [8, 1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 12, 13, 14, 15, 16, 20, 24, 32, 0, 64, 120, 300]
const WORD_COUNTS = [3, 12, 40]
const PARTS_FIRST = 16
/** The formats whose length is not set by the format itself. */
const ELASTIC_FORMATS = ['email', 'url']
const SHORTEST_FORMATTED = 12
const SIZES = [1, 2, 3, 4, 5, 0, 6, 8, 10]
const STEPS = [10, -10, 30, -30, 100, -100]
const FAR_YEARS = [20, -30]
const ROUND_TIMES = [900_000, 3_600_000, 86_400_000]

/** Offers bounds, zero, round numbers, past and future dates, other branches and sizes, then draws at large. */
export function widerSpread(problem: Problem): Iterable<Move> {
  const notable = offerEach(problem, problem.slots, (slot) => valuesFor(problem, slot))
  return interleave([notable, atLarge(problem)])
}

function* valuesFor(problem: Problem, slot: Slot): Iterable<unknown> {
  const { value, core } = slot
  const union = slot.plan.core
  if (union.is('union'))
    for (const branch of problem.random.shuffle(union.children)) yield problem.drawAt(branch, slot.site)
  if (typeof value === 'number')
    yield* [Math.round(value), -value, ...[10, 100].map((unit) => Math.ceil(value / unit) * unit)]
  // Nearby comes before far off, so that a year stays a year.
  if (typeof value === 'number' && value >= 0)
    yield* STEPS.map((step) => tidy(value + step)).filter((near) => near >= 0)
  if (core.is('any')) yield problem.random.int(2, 99)
  if (isDate(value)) yield* ROUND_TIMES.map((unit) => new Date(Math.floor(value.getTime() / unit) * unit))
  // The value moved on comes before any fixed date, so that mocks still differ from each other.
  if (isDate(value)) yield* FAR_YEARS.map((years) => new Date(value.getTime() + years * YEAR))
  yield* notableValues(core.node, problem.refDate)
  if (core.is('set') || core.is('map')) for (const size of SIZES) yield withSize(problem, slot, size)
  if (!core.is('string')) return
  const [format] = core.node.rules.formats
  if (format && !ELASTIC_FORMATS.includes(format.name)) return
  for (const count of format ? [] : WORD_COUNTS) yield withWords(problem, slot, count)
  for (const length of TEXT_LENGTHS)
    if (!format || length >= SHORTEST_FORMATTED) yield withSize(problem, slot, length)
}

function* atLarge(problem: Problem): Iterable<Move> {
  const { slots, random, root } = problem
  const parts = slots.filter((slot) => slot !== root)
  // A number at large is seldom believable, so it waits until the nearby ones have been tried.
  if (slots.some(({ type }) => type === 'number')) yield* Array.from<undefined>({ length: 2 * STEPS.length })
  // A whole at large is dear, as it repeats every search inside it, so the parts go first.
  for (let i = parts.length > 0 ? -PARTS_FIRST : 0; ; i++) {
    if (i >= 0) yield problem.redraw(true)
    // The slots that the issues name come first in the list, and are picked most often.
    const slot = parts[Math.min(random.below(parts.length), random.below(parts.length))]
    if (slot) yield problem.set(slot, problem.drawFor(slot, true))
  }
}
