import { isDate } from '../../base/plain'
import { DAY } from '../../generate/date'
import { offerEach, takesText } from '../moves'
import type { Move, Problem } from '../problem'
import { tidy } from '../quantities'
import { withSize } from '../resize'
import type { Slot } from '../slot'
import { digits } from '../texts/codes'
import { withWords } from '../texts/longer'

const MAX_COUNT = 1000

/** Offers the numbers that a check states, and their neighbours: as values, years, sizes and counts. */
export function statedNumbers(problem: Problem): Iterable<Move> {
  const { numbers } = problem.clues
  const near = [
    ...numbers,
    ...numbers.flatMap((a, i) => numbers.slice(i + 1, i + 3).map((b) => tidy((a + b) / 2))),
    ...numbers.flatMap((number) => [number + 1, number - 1, number * 2, -number]),
  ]
  return offerEach(problem, problem.slots, (slot) => valuesFor(problem, slot, near))
}

function* valuesFor(problem: Problem, slot: Slot, near: readonly number[]): Iterable<unknown> {
  const { value, core } = slot
  if (typeof value === 'number')
    yield* problem.clues.numbers.flatMap((part) =>
      part > 0 && part < 1 ? [tidy(Math.floor(value) + part)] : [],
    )
  if (core.is('number') || core.is('any')) yield* near
  if (core.is('bigint')) yield* near.filter(Number.isInteger).map(BigInt)
  if (isDate(value)) yield* dates(problem, near)
  if (core.is('number') || core.is('choice')) return
  for (const number of near) {
    yield withSize(problem, slot, number)
    if (!takesText(slot)) continue
    yield String(number)
    if (!Number.isInteger(number) || number < 1 || number > MAX_COUNT) continue
    yield digits(problem.random, number)
    if (core.is('string')) yield withWords(problem, slot, number)
  }
}

function dates({ clues }: Problem, near: readonly number[]): Date[] {
  // 1000 is far more often a second than a year.
  const earliest = clues.text.includes('year') ? 1002 : 1900
  const years = near
    .filter((year) => year >= earliest && year < 3000 && year % 1 === 0)
    .map((year) => Date.UTC(year, 5, 15))
  const days = clues.literals
    .filter((text) => /^\d{4}-\d\d-\d\d/.test(text))
    .flatMap((text) => [DAY, 0, -DAY].map((step) => Date.parse(text.slice(0, 10)) + step))
  return [...years, ...days].map((time) => new Date(time))
}
