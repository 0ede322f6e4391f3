import type { Random } from '../../base/random/random'
import { Context, numberOf } from '../context'
import type { OpenRecord } from '../field'
import { numeric } from '../fit/number'
import type { Field, Guesser } from '../guesser'
import { perLocale } from '../locale'
import { perOutline } from '../outline'
import { hasPassed } from '../state/history'
import { STAGE } from '../state/milestones'
import { signsOf } from '../state/signs'
import { hasCurrency } from './amount-roles'
import { countryOf } from './town'

/** Works out an amount. `unit` is what a dollar comes to in the field's unit, such as 100 for cents. */
export type Compute = (context: Context, unit: number) => number | undefined

/** Yen and won have no cents, and a unit of them buys far less. */
export const unitsPerDollar = perLocale(
  (locale) => ({ JPY: 100, KRW: 1000 })[countryOf(locale).currency] ?? 1,
)

/** Whether an object's whole amounts count cents: a key says so, or it names a currency, as payment APIs do. */
const hasCents = perOutline(
  (outline) => hasCurrency(outline) || outline.fieldsWhere(({ words }) => words.includes('cents')).length > 0,
)

function countsCents(record: OpenRecord | undefined): boolean {
  return record !== undefined && (hasCents(record.outline) || countsCents(record.nesting?.outer))
}

function mostlyLow(random: Random, min: number, max: number): number {
  const share = random.float()
  return min + (max - min) * share * share
}

/** The key of `amount`, for an `amountCents` beside it. */
function inDollars({ words, outline }: Field): string | undefined {
  const rest = words.filter((word) => word !== 'cents' && word !== 'in').join()
  return words.includes('cents')
    ? outline.fieldsWhere((field) => field.words.join() === rest)[0]?.key
    : undefined
}

/** An amount of money, between `min` and `max` dollars unless `plan` knows better. */
export function money(min: number, max: number, plan?: (field: Field) => Compute | undefined): Guesser {
  return (field) => {
    const compute = plan?.(field)
    // A budget is in whole dollars even so, and so is an amount whose bounds leave no room for cents.
    const isInteger =
      field.type.kind === 'number' &&
      field.type.rules.integer &&
      field.type.rules.max >= max * 100 &&
      max < 1e5
    const isCents = field.words.includes('cents') || (isInteger && hasCents(field.outline))
    const isOwed =
      field.words.some((word) => word === 'balance' || word === 'outstanding') && field.words.length > 1
    const paid = isOwed
      ? [...signsOf(field.outline).values()].find(({ milestone }) => milestone.stage === STAGE.paid)
      : undefined
    const twin = isCents ? inDollars(field) : undefined
    const usual = isCents ? { min: min * 100, max: max * 100, decimals: 0 } : { min, max, decimals: 2 }
    return numeric(usual, (context) => {
      if (paid && context.realistic && context.record && hasPassed(context.record, paid.milestone)) return 0
      const dollars = twin === undefined ? undefined : numberOf(context.value(twin))
      if (dollars !== undefined) return Math.round(dollars * 100)
      const local = unitsPerDollar(context.locale)
      const unit = local === 1 && (isCents || (isInteger && countsCents(context.record))) ? 100 : local
      const amount = compute?.(context, unit) ?? mostlyLow(context.random, min, max) * unit
      return unit > 1 ? Math.round(amount) : Math.round(amount * 100) / 100
    })(field)
  }
}
