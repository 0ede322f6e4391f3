import { describe, expect, test } from 'vitest'
import { derive, mock, mockAsync } from '../../src'
import { acrossSeeds, failure, majors } from '../support'

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0)
const mocks = (schema, overrides) => acrossSeeds((options) => mock(schema, overrides, options), 6)

describe.each(majors)('the search on $name', ({ z }) => {
  const Signup = z
    .object({
      name: z.string(),
      plan: z.string().default('free'),
      password: z.string().min(8),
      confirm: z.string(),
    })
    .refine((v) => v.password === v.confirm, { path: ['confirm'], message: 'Must match' })
  const Order = z
    .object({ lines: z.array(z.object({ cents: z.number().int().min(1) })).min(2), total: z.number().int() })
    .refine((v) => sum(v.lines.map(({ cents }) => cents)) === v.total)

  test.each(['password', 'confirm'])('makes the other field follow an overridden %s', (key) => {
    for (const signup of mocks(Signup, { [key]: 'open sesame' }))
      expect(signup).toMatchObject({ password: 'open sesame', confirm: 'open sesame' })
  })

  test('treats a value from a generator as fixed', () => {
    const signup = mock(Signup, undefined, { generators: [['confirm', () => 'open sesame']] })
    expect(signup.password).toBe('open sesame')
  })

  test('refuses overrides that contradict each other', () => {
    const error = failure(() => mock(Signup, { password: 'open sesame', confirm: 'shut sesame' }))
    expect(error).toMatchObject({ code: 'invalid-override', path: ['confirm'] })
    expect(error.message).toContain('Must match')
  })

  test('fits the parts to a fixed total, around a fixed part', () => {
    for (const { lines, total } of mocks(Order, { total: 1001, lines: [{ cents: 400 }, {}, {}] })) {
      expect([total, lines[0].cents, lines[1].cents + lines[2].cents]).toEqual([1001, 400, 601])
    }
  })

  test('puts the start before a fixed end', () => {
    const Stay = z.object({ a: z.date(), b: z.date() }).refine((v) => v.a < v.b)
    const end = new Date('1931-05-01')
    for (const { a, b } of mocks(Stay, { b: end })) expect([a < end, b]).toEqual([true, end])
  })

  test('derives a field again when it changes what the field is derived from', () => {
    const schema = z.object({ n: z.number().int(), label: z.string() }).refine((v) => v.n % 13 === 5)
    for (const { n, label } of mocks(schema, { label: derive((v) => `No. ${v.n}`) }))
      expect(label).toBe(`No. ${n}`)
  })

  test('lets derive meet a relation that it could not find', () => {
    const sign = (body) => [...body].reverse().join('~')
    const schema = z.object({ body: z.string(), seal: z.string() }).refine((v) => v.seal === sign(v.body))
    for (const { body, seal } of mocks(schema, { seal: derive((v) => sign(v.body)) }))
      expect(seal).toBe(sign(body))
  })

  test('keeps defaults and unrelated fields as they were drawn', () => {
    const plain = z.object({
      name: z.string(),
      plan: z.string().default('free'),
      password: z.string().min(8),
    })
    expect(mocks(Signup)).toMatchObject(mocks(plain))
  })

  test('gives up a default only where the refinement rejects it', () => {
    const schema = z
      .object({ on: z.boolean().default(false), size: z.number().default(3) })
      .refine((v) => v.on)
    for (const value of mocks(schema)) expect(value).toEqual({ on: true, size: 3 })
  })

  test('finds the same value for an async refinement as for its sync twin', async () => {
    const build = (as) =>
      z
        .object({
          n: z
            .number()
            .int()
            .refine(as((n) => n % 11 === 0)),
          a: z.string(),
          b: z.string(),
        })
        .refine(as((v) => v.a === v.b))
    const [sync, async] = [build((check) => check), build((check) => async (v) => check(v))]
    for (const seed of [1, 2, 3])
      expect(await mockAsync(async, { b: 'kept' }, { seed })).toEqual(mock(sync, { b: 'kept' }, { seed }))
  })

  test("reports a generator's value that a refinement rejects, even where the part is optional", () => {
    const holder = (check) => z.object({ part: z.object({ n: z.number() }).refine(check).optional() })
    const options = { generators: [['n', () => 1]] }
    expect(
      failure(() =>
        mock(
          holder(({ n }) => n > 5),
          {},
          options,
        ),
      ).code,
    ).toBe('invalid-override')
    expect(
      mock(
        holder(() => false),
        {},
        options,
      ),
    ).toEqual({})
  })
})
