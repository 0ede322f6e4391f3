import type { FieldSummary, ValueSummary } from '@mocksmith/core/adapter'
import { isBoolean } from './controls'

/** What the table of a docs page says about an arg. An interface would not fit Storybook's open type. */
export type Table = {
  type?: { summary: string }
  defaultValue?: { summary: string }
}

export function tableOf({ value, nullable, defaultValue }: FieldSummary): Table {
  const [type, shownDefault] = [typeText(value), literalText(defaultValue)]
  return {
    ...(type !== undefined && { type: { summary: nullable ? `${type} | null` : type } }),
    ...(shownDefault !== undefined && { defaultValue: { summary: shownDefault } }),
  }
}

/** `undefined` where the component's own types say more. */
function typeText(value: ValueSummary): string | undefined {
  if (value.kind === 'choice') return isBoolean(value) ? 'boolean' : value.values.map(literalText).join(' | ')
  if (value.kind === 'array') {
    const item = typeText(value.item)
    return item && (item.includes(' | ') ? `(${item})[]` : `${item}[]`)
  }
  if (value.kind === 'date') return 'Date'
  return value.kind === 'unknown' || value.kind === 'opaque' ? undefined : value.kind
}

/** Only primitives and empty lists are shown: a Date may well be "now". */
function literalText(value: unknown): string | undefined {
  if (typeof value === 'bigint') return `${value}n`
  const isShown = Array.isArray(value) ? value.length === 0 : value === null || typeof value !== 'object'
  return isShown ? JSON.stringify(value) : undefined
}
