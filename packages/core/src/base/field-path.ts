import { formatPath } from './path'

/** Stands for every item of a list. */
export const ANY_ITEM = Symbol('[]')
/** Stands for every key of a record, whose keys are data. */
export const ANY_KEY = Symbol('*')

/** A step in a schema, where a `Path` has a step in one value. A number is an item of a tuple. */
export type FieldStep = string | number | typeof ANY_ITEM | typeof ANY_KEY

/** `field` with one more step, written as `items[].sku` or `labels.*`. The root is the empty string. */
export function fieldBelow(field: string, step: FieldStep): string {
  if (step === ANY_ITEM) return `${field}[]`
  const text = step === ANY_KEY ? '*' : formatPath([step])
  return field === '' || text.startsWith('[') ? field + text : `${field}.${text}`
}

const STEP = /\[(\d*|"(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-f]{4})*")\]|([^.[\]]+)/gu

/** The steps that `fieldBelow` wrote. */
export function stepsOf(field: string): FieldStep[] {
  return [...field.matchAll(STEP)].map(([, inBrackets, key]) => {
    if (key !== undefined) return key === '*' ? ANY_KEY : key
    return inBrackets ? (JSON.parse(inBrackets.replace(/^0+\B/, '')) as string | number) : ANY_ITEM
  })
}
