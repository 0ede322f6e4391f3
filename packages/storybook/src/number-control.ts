import type { ValueSummary } from '@mocksmith/core/adapter'

type NumberSummary = Extract<ValueSummary, { kind: 'number' }>

export interface NumberControl {
  type: 'range' | 'number'
  min?: number
  max?: number
  step?: number
}

/** Wider bounds, such as those of `.safe()`, would make a slider useless. */
const WIDEST_RANGE = 1e9

/** A slider for a bounded number, else a number field. Its ends and steps are values that the schema accepts. */
export function numberControl(number: NumberSummary): NumberControl {
  const span = number.max - number.min
  const isRange = span > 0 && span <= WIDEST_RANGE
  const step = number.step ?? (isRange ? tidy(10 ** (Math.floor(Math.log10(span)) - 2)) : undefined)
  const min = lowestStep(number.min, number.minExclusive, step)
  const max = 0 - lowestStep(-number.max, number.maxExclusive, step)
  return {
    type: isRange ? 'range' : 'number',
    ...(Number.isFinite(min) && { min }),
    ...(Number.isFinite(max) && { max }),
    ...(step !== undefined && { step }),
  }
}

/** An input counts its steps from `min`, so that has to be a multiple of the step. */
function lowestStep(bound: number, isExclusive: boolean, step: number | undefined): number {
  if (step === undefined) return bound
  const steps = tidy(bound / step)
  return tidy((isExclusive ? Math.floor(steps) + 1 : Math.ceil(steps)) * step)
}

/** Drops the noise of binary fractions: 3 × 0.1 is 0.3. */
function tidy(value: number): number {
  return Number.isInteger(value) ? value + 0 : Number(value.toPrecision(15))
}
