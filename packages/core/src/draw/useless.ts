// A transform accepts much that it can make nothing of. Such a mock is valid, but nobody wants it.
import { isEmptyValue } from '../base/empty'
import { isDate, isPlain } from '../base/plain'
import { firstFileIn } from '../generate/files'
import type { Plan } from '../plan/plan'
import type { Screen } from '../run/judge'
import { farSideOf } from '../run/preimages'
import type { Site } from '../run/site'

/** Unlike the other complaints, this one is about a value that may be just what the schema asks for. */
export const UNLIKELY_DATE = 'Not a date of our time'
const WRITTEN_DATE = /\d{4}|\d[-/:]\d/
const YEARS = { min: 1900, max: 2200 }

/** The test of a pipe's output, if its input is one that a better guess could replace. */
export function screenFor(plan: Plan, site: Site, input: unknown): Screen | undefined {
  if (plan.kind !== 'pipe' || (typeof input !== 'string' && !firstFileIn(input))) return undefined
  const ignoresInput = plan.node.clues.every((clue) => typeof clue !== 'function' || clue.length === 0)
  const mayBeEmpty =
    input === '' ||
    plan.core.is('choice') ||
    site.scope.piped === plan ||
    (ignoresInput && !farSideOf(plan as Plan<'pipe'>))
  return (output, tried) =>
    !mayBeEmpty && isEmptyValue(output) ? 'The transform gives nothing for it' : faultWithin(output, tried)
}

/** `transform(Number)` gives NaN for a word, and a date library gives an object that holds an invalid date. */
function faultWithin(output: unknown, input: unknown): string | undefined {
  const faultOf = (value: unknown): string | undefined => faultIn(value, input)
  if (typeof output !== 'object' || output === null || isDate(output)) return faultOf(output)
  if (ArrayBuffer.isView(output)) return undefined
  try {
    const fault = Object.values(output).map(faultOf).find(Boolean)
    if (fault || isPlain(output) || Array.isArray(output)) return fault
    return String(output.valueOf()) === 'NaN' ? 'Not a number or date' : undefined
  } catch {
    // Some classes refuse to be compared, and throw from `valueOf`.
    return undefined
  }
}

function faultIn(value: unknown, input: unknown): string | undefined {
  if (!isDate(value)) return Number.isNaN(value) ? 'Not a number' : undefined
  const year = value.getUTCFullYear()
  if (Number.isNaN(year)) return 'Not a date'
  // `new Date('57')` and `new Date('Room 12')` are valid, by accident and in local time.
  const isAccident =
    typeof input === 'string' && !WRITTEN_DATE.test(input) && Date.parse(input) === value.getTime()
  return isAccident || year < YEARS.min || year > YEARS.max ? UNLIKELY_DATE : undefined
}
