import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { z as z3 } from 'zod3'
import { mock, mockMany } from '../../src'
import { failure, majors } from '../support'

const CLASSES = [
  Date,
  RegExp,
  Map,
  Set,
  Error,
  URL,
  URLSearchParams,
  ArrayBuffer,
  Uint8Array,
  Float64Array,
  Blob,
  File,
  FormData,
  Headers,
]

describe.each(majors)('on $name', ({ z }) => {
  test.each(CLASSES.map((Class) => [Class.name, Class]))('instanceof %s gives one', (_, Class) => {
    expect(mock(z.object({ value: z.instanceof(Class) })).value).toBeInstanceOf(Class)
  })

  test("a user's class is refused until a generator makes one", () => {
    class Money {}
    const schema = z.object({ price: z.instanceof(Money) })
    expect(failure(() => mock(schema)).path).toEqual(['price'])
    expect(mock(schema, undefined, { generators: [['price', () => new Money()]] }).price).toBeInstanceOf(
      Money,
    )
  })

  test.each(['g', 'y'])('a regex with the %s flag is met, and keeps its state', (flag) => {
    const pattern = new RegExp('^[a-c]{3}\\d$', flag)
    pattern.lastIndex = 2
    const rows = mockMany(z.object({ codes: z.array(z.string().regex(pattern)).min(2) }), 5)
    expect(pattern.lastIndex).toBe(2)
    for (const code of rows.flatMap(({ codes }) => codes)) expect(code).toMatch(/^[a-c]{3}\d$/)
  })
})

test('a file has the stated size and type', () => {
  const file = mock(z4.file().min(5000).max(5001).mime(['application/pdf']))
  expect([5000, 5001]).toContain(file.size)
  expect([file.type, file.name]).toEqual(['application/pdf', expect.stringMatching(/\.pdf$/)])
})

test.each([
  ['Zod 4', z4.function({ input: [z4.string()], output: z4.number().min(7).max(7) })],
  ['Zod 3', z3.function().args(z3.string()).returns(z3.number().min(7).max(7))],
])('a function on %s returns a mock of its result', (_, schema) => {
  expect(mock(schema)('text')).toBe(7)
})
