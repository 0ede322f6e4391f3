// Amounts and prices, in the locale's currency.
import type { Random } from '../../base/random/random'
import { type Locale, perLocale } from '../../suggest/locale'
import type { Sense } from '../read'
import { countsCents, hasPassed, isPaid, type Scene } from '../relate'
import { listedIn, type Usual } from './number'
import { symbolOf } from './standards'
import { productOf } from './things'
import { countryOf } from './town'

const [MARKUP, SCALE] = [0x70726f64, 0x7363616c]
const CENTS_OFF = [0.01, 0.01, 0.05, 0.5, 0]
/** Above this many dollars, an amount is in round hundreds. */
const DEAR = 9000

/** Yen and won have no cents, and a unit of them buys far less. */
const unitsPerDollar = perLocale((locale) => ({ JPY: 100, KRW: 1000 })[countryOf(locale).currency] ?? 1)

/** What a dollar comes to in a field's unit. */
const unitOf = (sense: Sense, locale: Locale): number =>
  Math.max(unitsPerDollar(locale), countsCents(sense) ? 100 : 1)

function inDollars(sense: Sense, min: number, max: number, draw: (scene: Scene) => number): Usual {
  const scale = countsCents(sense) ? 100 : 1
  return {
    min: min * scale,
    max: max * scale,
    decimals: scale > 1 ? 0 : 2,
    draw: (scene) => draw(scene) * Math.max(scale, unitsPerDollar(scene.locale)),
    isWhole: ({ locale, isWhole }) => isWhole || unitsPerDollar(locale) > 1,
  }
}

/** In realistic data nothing is owed on what is paid, and little is ever refunded. */
function isNothing({ marks, event }: Sense, { realistic, record }: Scene): boolean {
  if (!realistic || !record || marks.has('limit')) return false
  return marks.has('owed') && marks.has('balance')
    ? isPaid(record)
    : event !== undefined && !hasPassed(record, event)
}

/** One of some amounts, or mostly a low one of a range. The amounts of a realistic record are of one scale. */
export function money(sense: Sense, detail = sense.detail): Usual {
  const { min, max, listed } = listedIn(detail)
  return inDollars(sense, min, max, (scene) => {
    if (listed) return scene.identity().pick(listed)
    if (isNothing(sense, scene)) return 0
    const share =
      scene.realistic && !sense.half
        ? scene.shared(SCALE).float() * (0.8 + 0.2 * scene.random.float())
        : scene.random.float()
    const amount = min + (max - min) * share * share
    return min >= DEAR ? Math.round(amount / 100) * 100 : amount
  })
}

/** A price just below a round one. */
const justBelow = (dollars: number, locale: Locale, random: Random): number =>
  Math.round(dollars) - (unitsPerDollar(locale) > 1 ? 0.2 : random.pick(CENTS_OFF))

/** A shelf price: that of the record's product times the detail, or a small charge within it. */
export function price(sense: Sense): Usual {
  const { min, max, listed } = listedIn(sense.detail)
  const usual = listed
    ? inDollars(sense, 5, 200, (scene) => {
        const random = scene.shared(MARKUP)
        return justBelow(
          Number(productOf(scene)[3]) * (0.8 + 0.4 * random.float()) * min,
          scene.locale,
          random,
        )
      })
    : inDollars(sense, min - 1, max, ({ random, locale }) => justBelow(random.int(min, max), locale, random))
  const round = (value: number, scene: Scene): number => {
    const unit = unitOf(sense, scene.locale)
    return value < 10 * unit || !listed
      ? value
      : justBelow(value / unit, scene.locale, scene.shared(MARKUP)) * unit
  }
  return { ...usual, round }
}

/** An amount with the locale's currency sign. */
export function moneyShown(amount: number, sense: Sense, locale: Locale): string {
  const dollars = countsCents(sense) && unitsPerDollar(locale) === 1 ? amount / 100 : amount
  return symbolOf(countryOf(locale).currency) + dollars.toFixed(2).replace(/\B(?=(\d{3})+\.)/g, ',')
}
