import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { jsonSchema, mock, useMock, useMockMany } from '../src'
import { watchHook } from './support'

const text = { type: 'string' }

describe.each(
  Object.entries({
    Valibot: () => v.object({ name: v.string(), city: v.string() }),
    ArkType: () => type({ name: 'string', city: 'string' }),
    'JSON Schema': () => jsonSchema({ required: ['name', 'city'], properties: { name: text, city: text } }),
  }),
)('%s', (_, makeUser) => {
  const User = makeUser()

  test('a hook gives what mock gives, and follows its overrides', () => {
    const { result, rerender } = watchHook(({ city }) => useMock(User, { city }, { seed: 1 }), {
      initialProps: { city: 'Oslo' },
    })
    rerender({ city: 'Lima' })
    expect(result.current).toEqual(mock(User, { city: 'Lima' }, { seed: 1 }))
  })

  test('an effect sees one value of an inline schema', () => {
    const { seen, rerender } = watchHook(() => useMockMany(makeUser(), 2))
    rerender()
    expect(seen).toHaveLength(1)
  })
})

test('a Valibot schema that names a generator is compared by identity, and not walked', () => {
  const reads = vi.fn(() => v.string())
  const City = v.string()
  const Unused = Object.defineProperty(v.number(), 'spare', { get: reads, enumerable: true })
  const generators = [
    [City, () => 'Oslo'],
    [Unused, () => 1],
  ]
  const { result } = watchHook(() => useMock(v.object({ city: City }), {}, { generators }))
  expect(result.current).toEqual({ city: 'Oslo' })
  expect(reads).not.toHaveBeenCalled()
})
