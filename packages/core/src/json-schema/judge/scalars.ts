import { show } from '../../base/show'
import type { Bounds, NumberRules } from '../../schema/rules'
import { TEXT_FORMATS } from '../formats'
import type { Rules } from '../rules'
import { canonical } from '../types'
import type { Check, Complaint } from './trial'

const MAX_SHOWN = 12

/** A check of one rule, whose complaint is always the same. */
function rule<Value>(test: (value: Value) => boolean, complain: () => Complaint): Check<Value> {
  return (value, trial) => test(value) || trial.fail(complain)
}

export function valuesCheck(values: readonly unknown[]): Check {
  const singles = new Set(values)
  const others = new Set(values.filter((value) => Object(value) === value).map(canonical))
  return rule(
    (value) => singles.has(value) || (others.size > 0 && others.has(canonical(value))),
    () => notAmong(values),
  )
}

export function notAmong(values: readonly unknown[]): Complaint {
  const shown = values.slice(0, MAX_SHOWN).map(show).join(', ') + (values.length > MAX_SHOWN ? ', …' : '')
  return {
    keyword: 'enum',
    message: `Expected ${values.length === 1 ? '' : 'one of '}${shown}`,
    expected: { values },
  }
}

/** The checks of a length or a count. `keyword` is what follows `min` and `max`. */
export function sizeChecks<Value>(
  { min, max }: Bounds,
  keyword: string,
  unit: string,
  sizeOf: (value: Value) => number,
): Check<Value>[] {
  const complaint = (end: 'min' | 'max', size: number): Complaint => ({
    keyword: end + keyword,
    message: `Expected at ${end === 'min' ? 'least' : 'most'} ${size} ${unit}${size === 1 ? '' : 's'}`,
    expected: { [end]: size },
  })
  const checks: Check<Value>[] = []
  if (min > 0)
    checks.push(
      rule(
        (value) => sizeOf(value) >= min,
        () => complaint('min', min),
      ),
    )
  if (max < Infinity)
    checks.push(
      rule(
        (value) => sizeOf(value) <= max,
        () => complaint('max', max),
      ),
    )
  return checks
}

export function textChecks({ text, format }: Rules): Check<string>[] {
  const checks = text ? sizeChecks(text, 'Length', 'character', countCodePoints) : []
  const [pattern, test] = [text?.pattern, TEXT_FORMATS.get(format)?.test]
  if (pattern) {
    const message = `Expected text that matches /${pattern.source}/`
    checks.push(
      rule(
        (value) => pattern.test(value),
        () => ({ keyword: 'pattern', message }),
      ),
    )
  }
  if (test)
    checks.push(
      rule(test, () => ({ keyword: 'format', message: `Expected a valid ${format}`, expected: { format } })),
    )
  return checks
}

/** They take a bigint or a date too, which compare as numbers do. */
export function numberChecks(rules: NumberRules): Check<number>[] {
  const { min, max, minExclusive, maxExclusive, integer, steps, range } = rules
  const checks: Check<number>[] = []
  const add = (
    keyword: string,
    test: (value: number) => boolean,
    wanted: string,
    more: Partial<Complaint>,
  ): unknown => checks.push(rule(test, () => ({ keyword, message: `Expected ${wanted}`, ...more })))
  if (integer) add('type', Number.isInteger, 'an integer', { code: 'type', expected: { type: 'int' } })
  if (minExclusive) add('exclusiveMinimum', (value) => value > min, `more than ${min}`, { expected: { min } })
  else if (min > -Infinity) add('minimum', (value) => value >= min, `at least ${min}`, { expected: { min } })
  if (maxExclusive) add('exclusiveMaximum', (value) => value < max, `less than ${max}`, { expected: { max } })
  else if (max < Infinity) add('maximum', (value) => value <= max, `at most ${max}`, { expected: { max } })
  const [low, high] = range
  if (high < Number.MAX_VALUE)
    add('format', (value) => value >= low && value <= high, `${low} to ${high}`, {})
  for (const step of steps)
    add('multipleOf', (value) => isMultiple(Number(value), step), `a multiple of ${step}`, {
      expected: { multipleOf: step },
    })
  return checks
}

/** As people mean it: 19.99 is a multiple of 0.01, though the quotient of the two floats is not whole. */
function isMultiple(value: number, step: number): boolean {
  if (Number.isInteger(step)) return value % step === 0
  const ratio = value / step
  return Math.abs(ratio - Math.round(ratio)) <= 4 * Number.EPSILON * Math.abs(ratio)
}

function countCodePoints(text: string): number {
  return /[\ud800-\udbff]/.test(text) ? [...text].length : text.length
}
