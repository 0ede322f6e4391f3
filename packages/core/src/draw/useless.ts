// A transform accepts much that it can make nothing of. Such a mock is valid, but nobody wants it.
import { isEmptyValue } from '../base/empty'
import { isDate, isPlain } from '../base/plain'
import { firstFileIn } from '../generate/files'
import type { Plan } from '../plan/plan'
import type { Screen } from '../run/judge'

/** Unlike the other complaints, this one is about a value that may be just what the schema asks for. */
export const UNLIKELY_DATE = 'Not a date of our time'
const YEARS = { min: 1900, max: 2200 }

/** The test of a pipe's output, if its input is one that a better guess could replace. */
export function screenFor(plan: Plan, input: unknown): Screen | undefined {
  if (plan.kind !== 'pipe' || (typeof input !== 'string' && !firstFileIn(input))) return undefined
  const ignoresInput = plan.node.clues.every((clue) => typeof clue !== 'function' || clue.length === 0)
  return ignoresInput || input === '' || plan.core.is('choice') ? isBroken : isBrokenOrEmpty
}

const isBrokenOrEmpty: Screen = (output) =>
  isEmptyValue(output) ? 'The transform gives nothing for it' : isBroken(output)

/** `transform(Number)` gives NaN for a word, and a date library gives an object that holds an invalid date. */
const isBroken: Screen = (output) => {
  if (typeof output !== 'object' || output === null || isDate(output)) return faultIn(output)
  if (ArrayBuffer.isView(output)) return undefined
  try {
    const fault = Object.values(output).map(faultIn).find(Boolean)
    if (fault || isPlain(output) || Array.isArray(output)) return fault
    return String(output.valueOf()) === 'NaN' ? 'Not a number or date' : undefined
  } catch {
    // Some classes refuse to be compared, and throw from `valueOf`.
    return undefined
  }
}

function faultIn(value: unknown): string | undefined {
  if (!isDate(value)) return Number.isNaN(value) ? 'Not a number' : undefined
  const year = value.getUTCFullYear()
  return Number.isNaN(year) ? 'Not a date' : year < YEARS.min || year > YEARS.max ? UNLIKELY_DATE : undefined
}
