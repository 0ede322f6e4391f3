import { z } from 'zod'
import { learn, mockMany } from '../../src'

/** A schema with nothing but the types of a record. */
export function schemaOf(value) {
  if (Array.isArray(value)) return z.array(schemaOf(value[0]))
  if (typeof value !== 'object') return z[typeof value]()
  return z.object(Object.fromEntries(Object.entries(value).map(([key, each]) => [key, schemaOf(each)])))
}

/** A profile of the records after a trip through JSON, and mocks made from it. */
export function learnt(
  records,
  { keep = false as boolean | string[], schema = schemaOf(records[0]), count = 40 } = {},
) {
  const profile = JSON.parse(JSON.stringify(learn(schema, records, { keep })))
  const rows = mockMany(schema, count, undefined, { seed: 1, profile })
  return { profile, facts: profile.schemas.record, rows, schema }
}

/** The mocked values of one field, given its real ones. */
export const valuesOf = (key, real, options?) =>
  learnt(
    real.map((value) => ({ [key]: value })),
    options,
  ).rows.map((row) => row[key])
