import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { mock, mockInput } from '../../src'
import { majors } from '../support'

/** Keys that some rule relates to another, so that chance pairs them with types that no rule expects. */
const KEYS =
  `id name title slug url email firstName gender status state payment_status conclusion active deleted merged
  createdAt created updatedAt started_at finished_at closedAt paidAt dueDate expiresAt start end duration dateTime
  price quantity total subtotal tax discount shipping amount amount_due amount_paid amount_remaining limit count
  itemCount position number author authorId authorName profile user userId items tags tagIds product productId
  team teamId currency city links page minPrice maxPrice error errorMessage`.split(/\s+/)

describe.each(majors)('related keys of any type, on $name', ({ z }) => {
  const leaves = [
    z.string(),
    z.string().max(12),
    z.string().datetime(),
    z.string().datetime().nullable(),
    z.string().optional(),
    z.number(),
    z.number(),
    z.number().int().min(1).max(9),
    z.number().int().nullable(),
    z.date(),
    z.boolean(),
    z.enum(['open', 'paid', 'closed', 'failed']),
    z.array(z.number()),
  ]
  const { fields } = fc.letrec((tie) => ({
    field: fc.oneof(
      { maxDepth: 2 },
      { weight: 4, arbitrary: fc.constantFrom(...leaves).map((schema) => ({ schema })) },
      { weight: 1, arbitrary: fc.record({ fields: tie('fields'), isList: fc.boolean() }) },
    ),
    fields: fc.uniqueArray(fc.tuple(fc.constantFrom(...KEYS), tie('field')), {
      minLength: 5,
      maxLength: 16,
      selector: ([key]) => key,
    }),
  }))
  const schemaOf = (entries, order) =>
    z.object(
      Object.fromEntries(
        order(entries).map(([key, { schema, fields, isList }]) => {
          const object = fields && schemaOf(fields, order)
          return [key, schema ?? (isList ? z.array(object) : object)]
        }),
      ),
    )

  test('no two fields wait on each other, so the order of the keys changes nothing', () => {
    const property = fc.property(
      fields,
      fc.nat(),
      fc.boolean(),
      fc.nat(3),
      (entries, seed, realistic, given) => {
        const [schema, reversed] = [
          schemaOf(entries, (all) => all),
          schemaOf(entries, (all) => all.toReversed()),
        ]
        const overrides = Object.fromEntries(
          Object.entries(mockInput(schema, {}, { seed: 'other' })).slice(0, given),
        )
        const value = mock(schema, overrides, { seed, realistic })
        expect(value).toMatchObject(overrides)
        expect(mock(reversed, overrides, { seed, realistic })).toEqual(value)
      },
    )
    fc.assert(property, { seed: 1, numRuns: 80 })
  }, 60_000)
})
