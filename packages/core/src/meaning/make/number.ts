// Fits a number to what its relations demand, and to its field's checks.
import { lazy } from '../../base/lazy'
import type { Random } from '../../base/random/random'
import { acceptsNumber, type NumberRange, planNumber } from '../../generate/number'
import { ANY_NUMBER, bothNumbers, type NumberRules } from '../../schema/rules'
import type { Sense } from '../read'
import { type Demand, mainStatus, numberOf, planDemand, type Scene } from '../relate'
import { type Draw, firstFit, planFit, rulesOf } from './text'

/** What a number is where nothing else decides it. */
export interface Usual extends NumberRange {
  /** Offers a first candidate. Without one, or if it fails the checks, any number in the range will do. */
  readonly draw?: (scene: Scene) => number | undefined
  /** Whether it has no decimals here, as an amount in yen has none. */
  readonly isWhole?: (scene: Scene) => boolean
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

function rounded(value: number, decimals: number): number {
  const steps = decimals === 0 ? 1 : decimals === 2 ? 100 : 10 ** decimals
  // Adding zero turns -0 into 0.
  return Math.round(value * steps + Math.sign(value) * 1e-6) / steps + 0
}

export function isWithin(value: number, { min, max, isStrict }: Demand): boolean {
  return isStrict ? value > min && value < max : value >= min - 1e-9 && value <= max + 1e-9
}

type DrawNumber = (scene: Scene) => number | undefined

/** The decimals that an exact value needs for its relation to hold. */
function exactDecimals({ isMoney, roles, unit }: Sense, usual: number): number {
  if (isMoney || unit === 'percent' || roles.some((role) => role.isMoney)) return 2
  return roles.some((role) => role.isShare) ? 4 : Math.max(2, usual)
}

/** Any number between a demand's bounds, as near to the usual ones as they allow. */
function drawWithin(
  rules: NumberRules,
  usual: NumberRange,
  { min, max, isStrict }: Demand,
  random: Random,
): number | undefined {
  const isFloored = min === -Infinity && max >= 0 && rules.max >= 0
  const within = (excludes: boolean): number | undefined => {
    const side = {
      min: isFloored ? 0 : rounded(min, 6),
      max: rounded(max, 6),
      minExclusive: excludes && !isFloored,
      maxExclusive: excludes,
    }
    return planNumber(bothNumbers(rules, side), withRoom(bothNumbers(rules, side), usual))?.(random)
  }
  return (isStrict ? within(true) : undefined) ?? within(false)
}

/** A number, or a string that spells one. With no `usual`, the field's own bounds say what is usual. */
export function numeric(sense: Sense, usual: Usual | undefined, realistic: boolean): Draw {
  const rules = numberRulesOf(sense)
  const planned = lazy(() => planNumber(rules, usual && withRoom(rules, usual)))
  const decimals = usual?.decimals ?? 0
  const accepted = (value: number | undefined, most: number, scene: Scene): number | undefined => {
    if (value === undefined) return undefined
    const own = rounded(value, rules.integer || usual?.isWhole?.(scene) ? 0 : most)
    return acceptsNumber(rules, own) ? own : undefined
  }
  // Nobody has seen a realistic draft.
  const isReaction = realistic && sense.marks.has('reaction')
  const natural: DrawNumber = (scene) => {
    const offered =
      isReaction && mainStatus(scene.record)?.milestone.name === 'draft' ? 0 : usual?.draw?.(scene)
    return accepted(offered, rules.max <= 1 ? 4 : decimals, scene) ?? planned()?.(scene.random)
  }
  const demandOn = planDemand(sense, realistic)
  const related: DrawNumber = (scene) => {
    let drawn: number | undefined
    const draw = (): number | undefined => (drawn ??= natural(scene))
    const demand = demandOn?.(scene, draw)
    if (!demand) return draw()
    const { value, strength, min, max } = demand
    if (strength === 'exact' && value !== undefined)
      return (
        accepted(Math.min(rules.max, Math.max(rules.min, value)), exactDecimals(sense, decimals), scene) ??
        draw()
      )
    const suggested = accepted(value && (usual?.round?.(value, scene) ?? value), decimals, scene)
    const candidate = suggested ?? draw()
    if (candidate === undefined || isWithin(candidate, demand)) return candidate
    // What a relation suggests stays as near to that as it may.
    const nearest =
      suggested === undefined ? undefined : accepted(Math.min(max, Math.max(min, suggested)), 2, scene)
    if (nearest !== undefined && isWithin(nearest, demand)) return nearest
    return drawWithin(rules, usual ?? { min: 1, max: 50, decimals: 0 }, demand, scene.random) ?? candidate
  }
  const draw = demandOn ? related : natural
  if (sense.type.kind === 'number') return draw
  const fit = planFit(rulesOf(sense), false)
  const spell = (scene: Scene): string | undefined => {
    const value = draw(scene)
    const text = value?.toFixed(usual?.isWhole?.(scene) ? 0 : decimals)
    return fit(numberOf(text) === value ? text : value?.toString()) ?? value?.toFixed(0)
  }
  return firstFit(sense, [spell], fit)
}
