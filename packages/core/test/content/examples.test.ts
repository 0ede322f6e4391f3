import { expect, test } from 'vitest'
import { z } from 'zod'
import { defineFactory, mock, mockMany } from '../../src'

const column = (key, schema, count = 150) =>
  mockMany(z.object({ [key]: schema }), count, {}, { seed: 1 }).map((row) => row[key])

test.each([
  ['email', z.email().meta({ example: 'ada@example.com' }), /@/],
  [
    'email',
    z
      .string()
      .refine((v) => v.endsWith('@corp.test'))
      .meta({ example: 'ada@corp.test' }),
    /@corp\.test$/,
  ],
  ['id', z.int().meta({ example: 42 }), /^\d+$/],
  ['id', z.string().meta({ examples: ['cus_9s6XKzkNRiz8i3'] }), /^cus_\w{14}$/],
  [
    'id',
    z
      .string()
      .optional()
      .meta({ examples: ['INV-0042', 'INV-0043'] }),
    /^INV-\d{4}$/,
  ],
  [
    '_id',
    z
      .string()
      .regex(/^[\da-f]{24}$/)
      .meta({ example: '507f1f77bcf86cd799439011' }),
    /^507f/,
  ],
  ['username', z.string().meta({ example: 'ada' }), /^\S+$/],
])('an example of %s opens the rows, and no other row repeats it', (key, schema, pattern) => {
  const values = column(key, schema)
  expect(values[0]).toBe(schema.meta().example ?? schema.meta().examples[0])
  expect(new Set(values).size).toBe(values.length)
  for (const value of values) expect(String(value)).toMatch(pattern)
})

test("an object's example keeps all but its id and email", () => {
  const example = { id: 7, email: 'ada@example.com', plan: 'Pro' }
  const User = z.object({ id: z.int(), email: z.email(), plan: z.string() }).meta({ example })
  const factory = defineFactory(User)
  for (const rows of [
    mockMany(User, 20),
    Array.from({ length: 20 }, () => factory.build()),
    mock(z.array(User).length(20)),
  ])
    expect(Object.keys(example).map((key) => new Set(rows.map((row) => row[key])).size)).toEqual([20, 20, 1])
  expect(mock(User)).toEqual(example)
})

test('other fields keep their example in every row', () => {
  expect(new Set(column('city', z.string().meta({ example: 'Oslo' })))).toEqual(new Set(['Oslo']))
  expect(new Set(column('tags', z.array(z.string().meta({ example: 'new' }))).flat())).toEqual(
    new Set(['new']),
  )
})

test('an example that is the only way past a rule is kept', () => {
  const known = new Set(['WH-7'])
  const Id = z
    .string()
    .refine((id) => known.has(id))
    .meta({ example: 'WH-7' })
  expect(new Set(column('warehouseId', Id, 5))).toEqual(new Set(['WH-7']))
})

test('a singular example may be falsy, and is passed over if it is invalid', () => {
  const schema = z.object({
    count: z.int().meta({ example: 0 }),
    code: z.string().length(2).meta({ example: 'long' }),
  })
  expect(mock(schema)).toEqual({ count: 0, code: expect.stringMatching(/^..$/) })
})
