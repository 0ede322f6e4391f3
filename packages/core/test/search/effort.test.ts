import { describe, expect, test, vi } from 'vitest'
import { mock, mockAsync, mockMany } from '../../src'
import { failure, majors, range } from '../support'

/** Budgets count attempts, so the calls of a check stand in for time. */
const MAX_CALLS = 10_000

describe.each(majors)('on $name', ({ z }) => {
  const fields = (count, make) => z.object(Object.fromEntries(range(count).map((i) => [`f${i}`, make()])))
  const fiveDeep = (schema) =>
    range(5).reduce((inner) => z.object({ list: z.array(inner).min(1) }).refine(() => true), schema)

  test('forty refined fields cost forty small searches', () => {
    const check = vi.fn((n) => n % 5 === 0)
    mock(
      fields(40, () =>
        z
          .number()
          .int()
          .refine((n) => check(n)),
      ),
      undefined,
      { seed: 1 },
    )
    expect(check.mock.calls.length).toBeLessThan(40 * 10)
  })

  test('a schema with no refinement is parsed once, at the root', () => {
    const [inner, schema] = [z.string().email(), z.object({ id: z.string().uuid() })]
    const whole = z.object({ users: z.array(schema.extend({ email: inner })).min(3) })
    const parses = [whole, inner].map((each) => vi.spyOn(each, 'safeParse'))
    mock(whole)
    expect(parses.map((spy) => spy.mock.calls.length)).toEqual([1, 0])
  })

  test('a refinement that passes at once is called once', () => {
    const check = vi.fn(() => true)
    mock(fields(3, () => z.string()).refine(() => check()))
    expect(check).toHaveBeenCalledOnce()
  })

  test('a sample in the message is tried within a few attempts', () => {
    const check = vi.fn((s) => s === 'qx7')
    mock(z.string().refine((s) => check(s), 'Write a code such as qx7'))
    expect(check.mock.calls.length).toBeLessThan(10)
  })

  describe('an impossible schema is refused after a bounded number of calls', () => {
    const counted = () => {
      const counter = { calls: 0, check: () => ++counter.calls < 0 }
      return counter
    }

    test.each([
      ['alone', (check) => mock(z.string().refine(check)), MAX_CALLS],
      ['five deep', (check) => mock(fiveDeep(z.string().refine(check))), MAX_CALLS],
      ['in a long list', (check) => mockMany(z.number().refine(check), 1000), MAX_CALLS],
      ['with many items', (check) => mock(z.array(z.number()).min(20_000).refine(check)), 50],
      ['with long text', (check) => mock(z.string().min(1_000_000).refine(check)), 100],
    ])('%s', (_, make, limit) => {
      const counter = counted()
      expect(failure(() => make(counter.check)).code).toBe('unsatisfiable')
      expect(counter.calls).toBeLessThan(limit)
    })

    test('async', async () => {
      const counter = counted()
      const schema = fiveDeep(z.string().refine(async () => counter.check()))
      await expect(mockAsync(schema)).rejects.toMatchObject({ code: 'unsatisfiable' })
      expect(counter.calls).toBeLessThan(MAX_CALLS)
    })
  })

  test("a refusal gives the path, the check's message and lines that work when pasted", () => {
    const secret = 'zq81-Kv'
    const schema = z.object({
      items: z.array(z.object({ sku: z.string().refine((s) => s === secret, 'Unknown SKU') })).min(1),
    })
    const error = failure(() => mock(schema, undefined, { seed: 7 }))
    expect(error).toMatchObject({ path: ['items', 0, 'sku'], seed: 7 })
    expect(error.message).toContain('items[0].sku: Unknown SKU')
    expect(error.message).toContain('mock(schema, { items: [{ sku: value }] })')
    expect(error.message).toContain('mock(schema, undefined, { generators: [["sku", () => value]] })')

    expect(mock(schema, { items: [{ sku: secret }] }).items).toEqual([{ sku: secret }])
    expect(mock(schema, undefined, { generators: [['sku', () => secret]] }).items[0].sku).toBe(secret)
  })
})
