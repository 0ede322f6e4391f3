// Fits a number to what its relations demand, and to its field's checks.
import { lazy } from '../../base/lazy'
import { acceptsNumber, type NumberRange, planNumber } from '../../generate/number'
import { ANY_NUMBER, bothNumbers, type NumberRules } from '../../schema/rules'
import type { Sense } from '../read'
import { type Demand, mainStatus, numberOf, planDemand, type Scene } from '../relate'
import { type Draw, firstFit, planFit, rulesOf } from './text'

/** What a number is where nothing else decides it. */
export interface Usual extends NumberRange {
  /** Offers a first candidate. Without one, or if it fails the checks, any number in the range will do. */
  readonly draw?: (scene: Scene) => number | undefined
  /** Makes a value that a relation suggests look like the others. */
  readonly round?: (value: number, scene: Scene) => number
}

/** Reads `1..5`, `0.5..2.0` or `10|20|50`. */
export function listedIn(detail: string): NumberRange & { readonly listed: readonly number[] | undefined } {
  const written = detail.split(/\||\.\./)
  const values = written.map(Number)
  const decimals = Math.max(...written.map((each) => each.split('.')[1]?.length ?? 0))
  return {
    min: Math.min(...values),
    max: Math.max(...values),
    decimals,
    listed: detail.includes('..') ? undefined : values,
  }
}

export const numberRulesOf = ({ type }: Sense): NumberRules =>
  type.kind === 'number' ? type.rules : ANY_NUMBER

/** Moves a range that the bounds all but exclude, so that the field does not get one value every time. */
function withRoom({ min, max }: NumberRules, usual: NumberRange): NumberRange {
  const span = usual.max - usual.min
  const overlap = Math.min(max, usual.max) - Math.max(min, usual.min)
  const decimals = max - min <= 1 && max > min ? Math.max(2, usual.decimals) : usual.decimals
  if (overlap >= Math.min(span / 10, max - min)) return { min: usual.min, max: usual.max, decimals }
  if (min > usual.min) return { min, max: min + Math.max(span, Math.abs(min)), decimals }
  return { min: max > 0 ? Math.max(0, max - span) : max - span, max, decimals }
}

const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6]

const rounded = (value: number, decimals: number): number =>
  Math.round(value * (POWERS[decimals] as number) + Math.sign(value) * 1e-6) / (POWERS[decimals] as number) +
  0

export function isWithin(value: number, { min, max, isStrict }: Demand): boolean {
  return isStrict ? value > min && value < max : value >= min - 1e-9 && value <= max + 1e-9
}

/** A number, or a string that spells one. With no `usual`, the field's own bounds say what is usual. */
export function numeric(sense: Sense, usual: Usual | undefined, isWhole?: (scene: Scene) => boolean): Draw {
  const rules = numberRulesOf(sense)
  const planned = lazy(() => planNumber(rules, usual && withRoom(rules, usual)))
  const isCash = sense.isMoney || sense.roles.some((role) => role.isMoney)
  const isFraction = sense.unit !== 'percent' && sense.roles.some((role) => role.isShare)
  const demandOn = planDemand(sense)
  const usualDecimals = usual?.decimals ?? 0
  const accepted = (value: number | undefined, decimals: number, scene: Scene): number | undefined => {
    const own = value === undefined ? NaN : rounded(value, rules.integer || isWhole?.(scene) ? 0 : decimals)
    return acceptsNumber(rules, own) ? own : undefined
  }
  const natural = (scene: Scene): number | undefined => {
    // Nobody has seen a realistic draft.
    const isUnseen =
      scene.realistic && sense.marks.has('reaction') && mainStatus(scene.record)?.milestone.name === 'draft'
    return (
      accepted(isUnseen ? 0 : usual?.draw?.(scene), rules.max <= 1 ? 4 : usualDecimals, scene) ??
      planned()?.(scene.random)
    )
  }

  function related(scene: Scene): number | undefined {
    let drawn: number | undefined
    const draw = (): number | undefined => (drawn ??= natural(scene))
    const demand = demandOn(scene, draw)
    if (!demand) return draw()
    const { value, strength, min, max } = demand
    if (strength === 'exact' && value !== undefined) {
      const decimals = isFraction ? 4 : isCash || sense.unit === 'percent' ? 2 : Math.max(2, usualDecimals)
      return accepted(Math.min(rules.max, Math.max(rules.min, value)), decimals, scene) ?? draw()
    }
    const suggested =
      value === undefined ? undefined : accepted(usual?.round?.(value, scene) ?? value, usualDecimals, scene)
    const candidate = suggested ?? draw()
    if (candidate === undefined || isWithin(candidate, demand)) return candidate
    // What a relation suggests stays as near to that as it may.
    const nearest =
      suggested === undefined || demand.isStrict
        ? undefined
        : accepted(Math.min(max, Math.max(min, suggested)), 2, scene)
    if (nearest !== undefined && isWithin(nearest, demand)) return nearest
    const within = (isStrict: boolean): number | undefined => {
      const floor = min === -Infinity && max >= 0 && rules.max >= 0
      const side = bothNumbers(rules, {
        min: floor ? 0 : rounded(min, 6),
        max: rounded(max, 6),
        minExclusive: isStrict && !floor,
        maxExclusive: isStrict,
      })
      return planNumber(side, withRoom(side, usual ?? { min: 1, max: 50, decimals: 0 }))?.(scene.random)
    }
    return (demand.isStrict ? within(true) : undefined) ?? within(false) ?? candidate
  }

  if (sense.type.kind === 'number') return related
  const fit = planFit(rulesOf(sense), false)
  const spell = (scene: Scene): string | undefined => {
    const value = related(scene)
    const text = value?.toFixed(isWhole?.(scene) ? 0 : usualDecimals)
    return fit(numberOf(text) === value ? text : value?.toString()) ?? value?.toFixed(0)
  }
  return firstFit(sense, [spell], fit)
}
