// Fits a value that is repeated from elsewhere to the field that repeats it.
import { textPlanOf } from '../../generate/text/plan-cache'
import { accepts } from '../../suggest/accepts'
import { type FieldType, keyWords, type Sense } from '../read'
import { numberOf, type Scene, valueAt } from '../relate'
import { moneyShown } from './money'
import { capitalized } from './spelling'

/** Another field's value as this field's type holds it, or `undefined` if its checks reject it. */
export function fitCopy(type: FieldType, value: unknown): unknown {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return undefined
  if (type.kind === 'string') return textPlanOf(type.rules).accepts(String(value)) ? String(value) : undefined
  if (type.kind !== 'number' && type.kind !== 'bigint' && type.kind !== 'choice') return undefined
  const own =
    type.kind === 'number'
      ? numberOf(value)
      : type.kind === 'bigint' && /^-?\d+$/.test(String(value))
        ? BigInt(value)
        : value
  return accepts(type, own) ? own : undefined
}

export const asHtml = (text: string): string =>
  `<p>${text.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`).replaceAll('\n\n', '</p><p>')}</p>`

/** The field that a string shows, in the string's own form. */
export function shownBy({ shows, reading }: Sense, { record, locale }: Scene): unknown {
  const source = reading.sense(shows?.of)
  const value = valueAt(record, source)
  const amount = source && source.isMoney && shows?.form === 'formatted' ? numberOf(value) : undefined
  if (amount !== undefined) return moneyShown(amount, source as Sense, locale)
  if (typeof value !== 'string') return value
  if (shows?.form === 'in words') return capitalized(keyWords(value).join(' '))
  return shows?.form === 'html' ? asHtml(value) : shows?.form === 'lower case' ? value.toLowerCase() : value
}
