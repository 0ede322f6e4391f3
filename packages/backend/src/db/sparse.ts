import { getOwn } from '@mocksmith/core/adapter'
import type { Layout } from '../layout/layout'
import { exactly } from '../rows/exact'
import { isEmpty, type Plain } from '../values/paths'

/** Overrides for a row that comes from outside: what it leaves out stays out, apart from its key and its times. */
export function sparse(row: Plain, { outline, route, key, times }: Layout): Plain {
  const overrides = exactly(row, outline, route) as Plain
  const defaultedTimes = [times.created, times.updated].flatMap((field) =>
    field?.outline.defaulted && field.path.length === 1 ? field.path : [],
  )
  for (const field of key) if (isEmpty(getOwn(row, field))) Reflect.deleteProperty(overrides, field)
  for (const field of defaultedTimes)
    if (getOwn(row, field) === undefined) Reflect.deleteProperty(overrides, field)
  return overrides
}
