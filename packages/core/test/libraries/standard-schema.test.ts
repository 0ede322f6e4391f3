import { expect, test } from 'vitest'
import { z } from 'zod'
import { jsonSchema, mock, mockAsync } from '../../src'
import { findFaults } from '../../src/adapter'
import { acrossSeeds, failure } from '../support'

const standard = (validate, input) => ({
  '~standard': { version: 1, vendor: 'homespun', validate, ...(input && { jsonSchema: { input } }) },
})

const SPAN = {
  type: 'object',
  required: ['from', 'to'],
  properties: { from: { type: 'integer' }, to: { type: 'integer' } },
}
const parseSpan = ({ from, to }) =>
  from < to
    ? { value: { from, to, length: to - from } }
    : { issues: [{ message: 'to must be after from', path: [{ key: 'to' }] }] }

test('it is drawn from its JSON Schema, and judged and parsed by its own validate', () => {
  const Span = standard(parseSpan, () => SPAN)
  for (const { from, to, length } of acrossSeeds((options) => mock(Span, { from: 900 }, options))) {
    expect([from, length]).toEqual([900, to - 900])
    expect(length).toBeGreaterThan(0)
  }
  expect(failure(() => mock(Span, { from: 2, to: 1 })).message).toContain('to must be after from')
})

test('a library that writes only draft 7 is asked for that', () => {
  const input = ({ target }) => {
    if (target !== 'draft-07') throw new Error('Unsupported target')
    return SPAN
  }
  expect(mock(standard(parseSpan, input)).length).toBeGreaterThan(0)
})

test('an async validate needs mockAsync', async () => {
  const Span = standard(
    async (value) => parseSpan(value),
    () => SPAN,
  )
  expect(failure(() => mock(Span)).code).toBe('async-schema')
  expect((await mockAsync(Span)).length).toBeGreaterThan(0)
})

test('one with no structure is refused by name, though it can still judge a value', () => {
  const Span = standard(parseSpan)
  const { code, message } = failure(() => mock(Span))
  expect(code).toBe('invalid-schema')
  expect(message).toMatch(/homespun schema .* no ~standard\.jsonSchema.*jsonSchema\(document\)/s)
  expect(findFaults(Span, { from: 2, to: 1 })).toMatchObject([{ path: ['to'], received: 1 }])
})

test('the error of a converter is passed on', () => {
  const Span = standard(parseSpan, () => {
    throw new Error('Dates have no JSON Schema')
  })
  expect(failure(() => mock(Span)).message).toContain('Dates have no JSON Schema')
})

test('jsonSchema() reads what z.toJSONSchema() gives as the data that it is', () => {
  const Length = z
    .string()
    .transform((text) => text.length)
    .pipe(z.number())
  expect(mock(jsonSchema(z.toJSONSchema(Length, { io: 'input' })))).toBeTypeOf('string')
})
