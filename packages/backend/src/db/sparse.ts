import { getOwn, isPlain, replacing, type Outline, type RowOptions } from '@mocksmith/core/adapter'
import type { Layout } from '../layout/layout'
import { exactly, SPARSE } from '../rows/exact'
import { isEmpty, mapValues, outlineOfPart, type Plain } from '../values/paths'
import { isFreeForm } from './merge'

/** Overrides for a row that comes from outside: what it leaves out stays out, apart from its key and its times. */
export function sparse(row: Plain, { outline, route, key, times }: Layout): Plain {
  const overrides = withWholeValues(exactly(row, outline, route), outline) as Plain
  const defaultedTimes = [times.created, times.updated].flatMap((field) =>
    field?.outline.defaulted && field.path.length === 1 ? field.path : [],
  )
  for (const field of key) if (isEmpty(getOwn(row, field))) Reflect.deleteProperty(overrides, field)
  for (const field of defaultedTimes)
    if (getOwn(row, field) === undefined) Reflect.deleteProperty(overrides, field)
  return overrides
}

/** Keeps a factory's keys out of each record and free-form value. An array replaces the factory's anyway. */
function withWholeValues(value: unknown, outline: Outline): unknown {
  if (!isPlain(value)) return value
  return mapValues(value, (part, key) => {
    const inner = outlineOfPart(outline, value, key)
    if (!inner || !isPlain(part)) return part
    return isFreeForm(inner) || inner.types.has('record') ? replacing(part) : withWholeValues(part, inner)
  })
}

const WITHOUT_DEFAULTS: RowOptions = { ...SPARSE, defaults: false }

/** How to complete a row from outside. Core would merge a default into an object that is sent in its place. */
export function completing(row: Plain, { outline }: Layout): RowOptions {
  const replacesDefault = (value: unknown, at: Outline | undefined): boolean =>
    at !== undefined &&
    (isPlain(value) || Array.isArray(value)) &&
    (at.defaulted ||
      Object.entries(value).some(([key, part]) =>
        replacesDefault(part, at.item ?? outlineOfPart(at, value, key)),
      ))
  return replacesDefault(row, outline) ? WITHOUT_DEFAULTS : SPARSE
}
