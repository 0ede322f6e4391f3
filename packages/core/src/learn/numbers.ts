import type { FieldProfile } from '../base/types/profile'
import { wordsOf } from '../base/words'
import { epochUnitOf } from '../generate/dates/layouts'
import { isIdentifier } from '../profile/keys'
import { shareOf } from './shares'

/** With fewer values than this, a range is widened: the next record may well lie outside it. */
const FEW = 4
const MAX_DECIMALS = 8
/** Its range would say where someone lives, and be no guide to what is valid. */
const COORDINATE = /^(?:lat|latitude|lng|lon|long|longitude|coordinates|coords)$/
const YEAR = /year|vintage|founded|established|built|born|since|season/i

/** The size and roundness of numbers, given as they were written. No bound says more than "1, 2 or 5 of a power of ten". */
export function numberFacts(key: string, written: readonly (number | string)[]): FieldProfile {
  const all = written.map(Number).filter(Number.isFinite)
  if (all.length === 0 || COORDINATE.test(wordsOf(key).at(-1) ?? '')) return {}
  const sizes = [...new Set(all.map(Math.abs))].filter((size) => size > 0)
  const zeros = all.filter((number) => number === 0).length
  const isId = isIdentifier(key)
  const empty = isId ? undefined : shareOf(zeros, all.length) || undefined
  const decimals = Math.min(MAX_DECIMALS, most(written.map(decimalsOf))) || undefined
  // A range also says that text holds a number.
  if (sizes.length === 0)
    return { empty, decimals, range: typeof written[0] === 'string' ? [1, 10] : undefined }

  const units = new Set(sizes.map(epochUnitOf))
  const [unit] = units
  if (
    units.size === 1 &&
    unit &&
    !isId &&
    !decimals &&
    !sizes.every((size) => size % 1e6 === 0 && unit === 'seconds')
  )
    return { empty, date: unit }
  const range = (isId || decimals ? undefined : yearsOf(key, sizes)) ?? rangeOf(sizes, decimals !== undefined)
  const negative = shareOf(all.filter((number) => number < 0).length, all.length - zeros) || undefined
  return { empty, range, negative, decimals, step: isId ? undefined : stepOf(sizes, range, decimals ?? 0) }
}

const most = (numbers: readonly number[]): number => numbers.reduce((a, b) => Math.max(a, b))

function decimalsOf(written: number | string): number {
  const [, fraction = '', exponent = '0'] = /(?:\.(\d+))?(?:e([+-]\d+))?$/.exec(String(written)) ?? []
  return Math.max(0, fraction.length - Number(exponent))
}

/** 1, 2, 5, 10, 20 and so on, by their number from 1. */
const rung = (index: number): number => Number(`${[1, 2, 5].at(index % 3)}e${Math.floor(index / 3)}`)

function rangeOf(sizes: readonly number[], hasDecimals: boolean): [number, number] {
  const [min, max] = [-most(sizes.map((size) => -size)), most(sizes)].map((end) =>
    Math.min(Math.max(end, 1e-20), 1e300),
  ) as [number, number]
  let low = 3 * Math.ceil(Math.log10(min)) + 1
  while (rung(low) > min) low--
  let high = low
  while (rung(high) < max) high++
  if (sizes.length < FEW) {
    // Neither end crosses a power of ten, since shares end at 1 and percentages at 100.
    if (low % 3 !== 0 || (low === high && (low > 0 || hasDecimals))) low--
    if (((high % 3) + 3) % 3 === 1 || low === high) high++
  }
  return [rung(low), rung(high)]
}

/** From 1,000 to 5,000 would be no guide to a year. */
function yearsOf(key: string, sizes: readonly number[]): [number, number] | undefined {
  const isEvident = YEAR.test(key) || (sizes.length >= 3 && sizes.some((size) => size % 10 > 0))
  if (!isEvident || sizes.some((size) => size < 1800 || size >= 2100)) return undefined
  return [Math.floor(Math.min(...sizes) / 25) * 25, Math.ceil((Math.max(...sizes) + 1) / 25) * 25]
}

function stepOf(
  sizes: readonly number[],
  [min, max]: [number, number],
  decimals: number,
): number | undefined {
  const isMultiple = (size: number, step: number): boolean =>
    Math.abs(size / step - Math.round(size / step)) < 1e-7
  // A step leaves several values in the range. One value in ten ends in 0 by chance.
  for (let index = 3 * Math.ceil(Math.log10(max)); rung(index) > 10 ** -decimals; index--) {
    const step = rung(index)
    const isLikely = (step / 10 ** -decimals) ** sizes.length >= 50 && !String(step).includes('2')
    if (step <= (max - min) / 8 && isLikely && sizes.every((size) => isMultiple(size, step))) return step
  }
  return undefined
}
