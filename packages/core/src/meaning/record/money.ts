import type { Random } from '../../base/random/random'
import type { Node } from '../../schema/node'
import { Context, numberOf } from '../context'
import type { FieldType, OpenRecord } from '../field'
import { numeric } from '../fit/number'
import type { Field, Guesser } from '../guesser'
import { perLocale } from '../../suggest/locale'
import { perOutline } from '../outline'
import { hasCurrency } from './amount-roles'
import { holdsAround } from './outer'
import { countryOf } from './town'

/** Works out an amount. `unit` is what a dollar comes to in the field's unit, such as 100 for cents. */
export type Compute = (context: Context, unit: number) => number | undefined

/** Prepares a field's `Compute`, given its usual range in dollars. */
export type PlanAmount = (field: Field, min: number, max: number) => Compute | undefined

/** Yen and won have no cents, and a unit of them buys far less. */
export const unitsPerDollar = perLocale(
  (locale) => ({ JPY: 100, KRW: 1000 })[countryOf(locale).currency] ?? 1,
)

/** Whether an object's whole amounts count cents: a key says so, or it names a currency, as payment APIs do. */
const hasCents = perOutline(
  (outline) => hasCurrency(outline) || outline.fieldsWhere(({ words }) => words.includes('cents')).length > 0,
)

/** Whether an amount counts cents. One whose bounds leave no room for `most` dollars in cents does not. */
export function countsCents(
  words: readonly string[],
  type: Node | FieldType,
  record: OpenRecord | undefined,
  most = 200,
): boolean {
  return words.includes('cents') || (mayCountCents(type, most) && holdsAround(record, hasCents))
}

/** A budget is in whole dollars even beside a currency. */
const mayCountCents = (type: Node | FieldType, most: number): boolean =>
  type.kind === 'number' && type.rules.integer && type.rules.max >= most * 100 && most < 1e5

export function mostlyLow(random: Random, min: number, max: number): number {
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
export function money(min: number, max: number, plan?: PlanAmount): Guesser {
  return (field) => {
    const compute = plan?.(field, min, max)
    const isCents =
      field.words.includes('cents') || (mayCountCents(field.type, max) && hasCents(field.outline))
    const twin = isCents ? inDollars(field) : undefined
    const usual = isCents ? { min: min * 100, max: max * 100, decimals: 0 } : { min, max, decimals: 2 }
    return numeric(usual, (context) => {
      const dollars = twin === undefined ? undefined : numberOf(context.value(twin))
      if (dollars !== undefined) return Math.round(dollars * 100)
      const local = unitsPerDollar(context.locale)
      const unit =
        local === 1 && (isCents || countsCents(field.words, field.type, context.record, max)) ? 100 : local
      const amount = compute?.(context, unit) ?? mostlyLow(context.random, min, max) * unit
      return unit > 1 ? Math.round(amount) : Math.round(amount * 100) / 100
    })(field)
  }
}
