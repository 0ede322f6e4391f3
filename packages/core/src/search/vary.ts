import { isDate } from '../base/plain'
import { DAY } from '../generate/date'
import { lookalike } from '../generate/text/lookalike'
import { judge } from '../run/judge'
import { changesBetween, type Change } from './changes'
import { applyEdits } from './edits'
import type { Problem } from './problem'

const MAX_CHANGES = 6
const MAX_OTHERS = 4
const MAX_FACTOR = 12
const YEARS = { min: 1900, max: 2200 }

/**
 * A value taken from a check's own words is the same in every mock: 1001 for "over 1000", or the
 * sample in its message. This moves each such value to another nearby, where the schema allows.
 */
export function vary(problem: Problem, found: unknown): unknown {
  const { task, root } = problem
  if (task.site.scope.wide || task.site.scope.keepsPreset) return found
  let value = found
  for (const change of changesBetween(root, root.with(found)).slice(0, MAX_CHANGES)) {
    for (const other of alternatives(problem, change)) {
      if (other === change.slot.value) break
      const edits = problem.set(change.slot, other)
      const candidate = edits && applyEdits(task, value, edits)
      if (!candidate) continue
      task.site.run.budget.spend(task.cost)
      if (!judge(task.plan, task.site, candidate.value, task.screen).ok) continue
      value = candidate.value
      break
    }
  }
  return value
}

function alternatives(problem: Problem, { slot: { value, core }, before }: Change): unknown[] {
  if (core.is('choice')) return []
  if (typeof value === 'number') return numbersNear(problem, value)
  if (typeof value === 'string') return textsLike(problem, value, before)
  // A drawn date has a time of day. One at midnight was stated.
  if (!isDate(value) || value.getTime() % DAY !== 0) return []
  const days = problem.random.int(1, 180)
  return [days, -days].map((step) => new Date(value.getTime() + step * DAY))
}

function numbersNear({ clues, random }: Problem, value: number): number[] {
  const isRound = value !== 0 && value % 1000 === 0
  if (!isRound && !clues.numbers.some((number) => Math.abs(number - value) <= 1)) return []
  const isYear = value >= YEARS.min && value <= YEARS.max
  const distance =
    random.float() * (isYear ? 10 : Math.max(Number.isInteger(value) ? 5 : 0, Math.abs(value) / 2))
  const round = (number: number): number =>
    Number.isInteger(value) ? Math.round(number) : Number(number.toFixed(2))
  // A number that the rule lets through is not to turn negative.
  const near = [value + distance, value - distance]
    .map(round)
    .filter((other) => other !== value && other * value > 0)
  const listed = clues.numbers.filter((number) => number !== 0)
  const isOneOfList = listed.length > 2 && listed.includes(value)
  return [
    ...near,
    // A number that others must be a multiple of.
    ...(isOneOfList || !listed.includes(value) ? [] : [value * random.int(1, MAX_FACTOR)]),
    ...(isOneOfList ? random.shuffle(listed.toSorted((a, b) => a - b)).slice(0, MAX_OTHERS) : []),
  ]
}

function textsLike({ clues, random }: Problem, value: string, before: unknown): unknown[] {
  if (clues.quoted.includes(value) && !/\d{4}|@/.test(value))
    return random.shuffle(clues.quoted.toSorted()).slice(0, 2 * MAX_OTHERS)
  if (!clues.prose.includes(value) && !clues.quoted.includes(value)) return []
  const [, user] = /^([\w.]+)/.exec(String(before)) ?? []
  if (/^[^@\s]+@/.test(value)) return user ? [value.replace(/^[^@]+/, user.toLowerCase())] : []
  const isSerial = /\d{4}|\w{8}/.test(value) && !/\b(?:19|20)\d\d\b/.test(value)
  return isSerial && /\d\w*$/.test(value) ? [lookalike(value, random, random.int(1, 999))] : []
}
