import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { mock, mockInput, mockMany } from '../../src'
import { acrossSeeds, majors } from '../support'

describe.each(majors)('defaults on $name', ({ z }) => {
  const Address = z.object({
    city: z.string().default('Oslo'),
    zip: z.string(),
    floor: z.number().optional(),
  })

  test('are used, and spelt out in the input', () => {
    const User = z.object({ role: z.string().default('guest'), tags: z.array(z.string()).default([]) })
    expect(mock(User)).toEqual({ role: 'guest', tags: [] })
    expect(mockInput(User)).toEqual({ role: 'guest', tags: [] })
  })

  test('a partial one is completed from the nested defaults, then by generation', () => {
    expect(mock(z.object({ address: Address.default({}) })).address).toStrictEqual({
      city: 'Oslo',
      zip: expect.any(String),
    })
  })

  test('the outer one wins over the nested one', () => {
    const Customer = z.object({ address: Address.default({ city: 'Bergen', zip: '1' }) })
    expect(mock(Customer.default({ address: { city: 'Rome' } })).address).toEqual({ city: 'Rome', zip: '1' })
    expect(mock(Customer.default({})).address).toEqual({ city: 'Bergen', zip: '1' })
    expect(mock(z.string().default('inner').default('outer'))).toBe('outer')
  })

  test('the items of one are completed', () => {
    expect(mock(z.array(Address).default([{ zip: '1' }, { city: 'Rome', zip: '2' }]))).toStrictEqual([
      { city: 'Oslo', zip: '1' },
      { city: 'Rome', zip: '2' },
    ])
  })

  test('an optional key that one leaves out stays out, until it is overridden', () => {
    const Home = Address.default({ zip: '1' })
    expect(mock(Home, { city: 'Rome' })).toStrictEqual({ city: 'Rome', zip: '1' })
    expect(mock(Home, { floor: 2 }).floor).toBe(2)
  })

  test('one that throws is generated instead', () => {
    const Token = z.object({
      token: z.string().default(() => {
        throw new Error('no environment')
      }),
    })
    expect(mock(Token).token).toBeTypeOf('string')
  })

  test('one that its own schema rejects is generated instead', () => {
    const Form = z.object({
      email: z.string().email().default(''),
      tags: z.array(z.string()).min(1).default([]),
      even: z
        .number()
        .int()
        .refine((n) => n % 2 === 0)
        .default(1),
      address: Address.default({ zip: 5 }),
    })
    const form = mock(Form)
    expect(form.email).toMatch(/@/)
    expect(form.tags).not.toEqual([])
    expect(Math.abs(form.even % 2)).toBe(0)
    expect(form.address.zip).toBeTypeOf('string')
  })

  test("one that the parent's refinement rejects gives way", () => {
    const Terms = z.object({ accepted: z.boolean().default(false) }).refine(({ accepted }) => accepted)
    expect(mock(Terms)).toEqual({ accepted: true })
  })

  test('one stays where a refinement can be met without changing it', () => {
    const Line = z
      .object({ price: z.number().int().min(1).max(99), quantity: z.number().default(2) })
      .refine(({ price }) => price % 10 === 7)
    expect(new Set(acrossSeeds((options) => mock(Line, {}, options).quantity, 100))).toEqual(new Set([2]))
  })

  test('a function is called for each mock', () => {
    let next = 0
    const rows = mockMany(z.object({ id: z.number().default(() => next++) }), 3)
    expect(new Set(rows.map(({ id }) => id)).size).toBe(3)
  })

  test('one that is a function is a value, not a callback', () => {
    const handler = () => 'called'
    expect(mock(z.object({ onClick: z.any().default(() => handler) })).onClick).toBe(handler)
  })

  test('defaults: false generates those fields too, at any depth', () => {
    const Deep = z.object({ rows: z.array(z.object({ address: Address.default({ zip: 'fixed' }) })) })
    const { address } = mock(Deep, {}, { defaults: false, seed: 1 }).rows[0]
    expect(address.city).not.toBe('Oslo')
    expect(address.zip).not.toBe('fixed')
    expect(address.floor).toBeTypeOf('number')
  })

  test('a defaulted field is not optional', () => {
    const User = z.object({ role: z.string().optional().default('guest') })
    expect(mock(User, {}, { optional: { probability: 0 } })).toEqual({ role: 'guest' })
  })

  test('a catch gets a real value, not its fallback', () => {
    const Page = z.object({
      size: z
        .number()
        .int()
        .min(1)
        .max(50)
        .refine((n) => n % 5 === 0)
        .catch(-1),
    })
    for (const { size } of acrossSeeds((options) => mock(Page, {}, options))) expect(size % 5).toBe(0)
  })

  test('a default before a transform is transformed once', () => {
    expect(
      mock(
        z.object({
          n: z
            .number()
            .default(2)
            .transform((n) => n * 10),
        }),
      ),
    ).toEqual({ n: 20 })
  })

  test('a default after a transform gives what Zod gives', () => {
    const Scaled = z.object({
      n: z
        .number()
        .transform((n) => n * 10)
        .default(2),
    })
    expect(mock(Scaled)).toEqual(Scaled.parse({}))
    expect(Scaled.parse(mockInput(Scaled))).toEqual(Scaled.parse({}))
  })
})

describe("Zod 4's defaults", () => {
  const Length = z4.string().transform((text) => text.length)

  test('one of the output type is left out of the input', () => {
    const Sized = z4.object({ size: Length.default(7) })
    expect(mock(Sized)).toEqual({ size: 7 })
    expect(mockInput(Sized)).toStrictEqual({})
  })

  test('one with a transformed field keeps it beside an override', () => {
    const Box = z4.object({ size: Length, label: z4.string() }).default({ size: 7, label: 'a' })
    expect(mock(Box)).toEqual({ size: 7, label: 'a' })
    expect(mock(Box, { size: 'abc' })).toEqual({ size: 3, label: 'a' })
  })

  test('a prefault is an input', () => {
    const Sized = z4.object({ size: Length.prefault('abc') })
    expect(mock(Sized)).toEqual({ size: 3 })
    expect(mockInput(Sized)).toEqual({ size: 'abc' })
    expect(mockInput(Sized, {}, { defaults: false }).size).not.toBe('abc')
  })
})
