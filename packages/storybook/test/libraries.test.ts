import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { mockArgs, mockArgTypes, mockLoader } from '../src'

const InZod = z.object({
  due: z.date(),
  note: z.string().describe('For the courier').optional(),
  open: z.boolean(),
  size: z.enum(['large', 'small']).default('small'),
  stars: z.number().int().min(1).max(5),
})

describe.each(
  Object.entries({
    Valibot: v.object({
      due: v.date(),
      note: v.optional(v.pipe(v.string(), v.description('For the courier'))),
      open: v.boolean(),
      size: v.optional(v.picklist(['large', 'small']), 'small'),
      stars: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(5)),
    }),
    ArkType: type({
      due: 'Date',
      'note?': type('string').describe('For the courier'),
      open: 'boolean',
      size: "'large' | 'small' = 'small'",
      stars: '1 <= number.integer <= 5',
    }),
  }),
)('%s', (_, Review) => {
  test('has the controls that Zod has', () => {
    const comparable = (schema) => JSON.parse(JSON.stringify(mockArgTypes(schema)))
    expect(comparable(Review)).toEqual(comparable(InZod))
  })

  test('has the args that Zod has, from a loader too', async () => {
    expect(mockArgs(Review, { stars: 5 })).toEqual(mockArgs(InZod, { stars: 5 }))
    const load = (schema) => mockLoader(schema)({ id: 'review--plain', args: {} })
    expect(await load(Review)).toEqual(await load(InZod))
  })
})
