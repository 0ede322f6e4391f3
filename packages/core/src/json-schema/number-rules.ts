import type { Plain } from '../base/plain'
import { ANY_NUMBER, bothNumbers, type NumberRules } from '../schema/rules'
import { NUMBER_FORMATS } from './formats'
import { number } from './raw'

/** The rules that a schema states for a number, if any. */
export function readNumberRules(raw: Plain, format: string | undefined): NumberRules | undefined {
  const { type, exclusiveMinimum, exclusiveMaximum } = raw
  let rules: NumberRules | undefined
  const add = (more: Partial<NumberRules>): unknown => (rules = bothNumbers(rules ?? ANY_NUMBER, more))
  const [min, max] = [
    number(raw.minimum ?? raw.minimumTimestamp),
    number(raw.maximum ?? raw.maximumTimestamp),
  ]
  const [above, below, step] = [number(exclusiveMinimum), number(exclusiveMaximum), number(raw.multipleOf)]
  // In draft 4, `exclusiveMinimum` is a flag on `minimum`.
  if (min !== undefined) add({ min, minExclusive: exclusiveMinimum === true })
  if (max !== undefined) add({ max, maxExclusive: exclusiveMaximum === true })
  if (above !== undefined) add({ min: above, minExclusive: true })
  if (below !== undefined) add({ max: below, maxExclusive: true })
  if (step !== undefined && step > 0) add({ steps: [step] })
  if (Array.isArray(type) ? type.includes('integer') && !type.includes('number') : type === 'integer')
    add({ integer: true })
  const ofFormat = NUMBER_FORMATS.get(format)
  if (ofFormat) add(ofFormat)
  return rules
}
