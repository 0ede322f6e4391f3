import { describe, expect, test } from 'vitest'
import { mock, mockInput } from '../../src'
import { acrossSeeds, failure, majors } from '../support'

describe.each(majors)('object overrides on $name', ({ z }) => {
  const Address = z.object({ city: z.string(), zip: z.string().length(5) })
  const Customer = z.object({ name: z.string(), address: Address })

  test('merge at any depth', () => {
    const order = mock(z.object({ customer: Customer }), { customer: { address: { city: 'Oslo' } } })
    expect(order).toEqual({
      customer: { name: expect.any(String), address: { city: 'Oslo', zip: expect.stringMatching(/^.{5}$/) } },
    })
  })

  test('merge over a default', () => {
    const Order = z.object({
      customer: Customer.default({ name: 'Ada', address: { city: 'London', zip: '12345' } }),
    })
    expect(mock(Order, { customer: { address: { city: 'Oslo' } } })).toEqual({
      customer: { name: 'Ada', address: { city: 'Oslo', zip: '12345' } },
    })
  })

  test.each(['optional', 'nullable', 'nullish'] as const)('bring a %s parent into being', (wrapper) => {
    const Order = z.object({ address: Address[wrapper]() })
    const never = { optional: { probability: 0 }, nullable: { probability: 0 } }
    expect(mock(Order, { address: { city: 'Oslo' } }, never).address).toEqual({
      city: 'Oslo',
      zip: expect.any(String),
    })
    expect(mock(Order, { address: {} }, never).address).toHaveProperty('zip')
  })

  test('bring a parent whose default is null into being', () => {
    const Order = z.object({ address: Address.nullable().default(null) })
    expect(mock(Order).address).toBeNull()
    expect(mock(Order, { address: { city: 'Oslo' } }).address).toEqual({
      city: 'Oslo',
      zip: expect.any(String),
    })
  })

  test('keep falsy values', () => {
    const Flags = z.object({
      count: z.number().default(5),
      label: z.string().default('a'),
      on: z.boolean().default(true),
      big: z.bigint(),
      parent: z.string().nullable().default('a'),
    })
    const falsy = { count: 0, label: '', on: false, big: 0n, parent: null }
    expect(mock(Flags, falsy)).toEqual(falsy)
  })

  test('the root may be a single value', () => {
    expect(mock(z.string(), '')).toBe('')
    expect(mock(z.number(), 0)).toBe(0)
    expect(mock(z.string().nullable(), null)).toBeNull()
  })

  test('an object with no prototype is an ordinary override', () => {
    expect(mock(Address, Object.assign(Object.create(null), { city: 'Oslo' })).city).toBe('Oslo')
  })

  describe('undefined', () => {
    test('removes an optional key', () => {
      const Note = z.object({ id: z.number(), text: z.string().optional() })
      expect(mock(Note, { id: 1, text: undefined })).toStrictEqual({ id: 1 })
      expect(mockInput(Note, { id: 1, text: () => undefined })).toStrictEqual({ id: 1 })
    })

    test("removes an optional key from its parent's default", () => {
      const Post = z.object({
        note: z.object({ id: z.number(), text: z.string().optional() }).default({ id: 1, text: 'a' }),
      })
      expect(mock(Post, { note: { text: undefined } })).toStrictEqual({ note: { id: 1 } })
    })

    test('gives a defaulted key its default, even where defaults are off or a generator matches', () => {
      const User = z.object({ role: z.string().default('guest') })
      expect(mock(User, { role: undefined }).role).toBe('guest')
      expect(mock(User, { role: undefined }, { defaults: false }).role).toBe('guest')
      expect(mock(User, { role: undefined }, { generators: [['role', () => 'admin']] }).role).toBe('guest')
    })

    test('is an error on a required key, also a nullable one', () => {
      const error = failure(() => mock(Customer, { address: { city: undefined } }))
      expect(error).toMatchObject({ code: 'invalid-override', path: ['address', 'city'] })
      expect(failure(() => mock(z.object({ a: z.string().nullable() }), { a: undefined })).path).toEqual([
        'a',
      ])
    })

    test('as the whole argument means no overrides', () => {
      for (const value of acrossSeeds((options) => mock(z.string().optional(), undefined, options)))
        expect(value).toBeTypeOf('string')
    })
  })

  describe('an unknown key', () => {
    test.each([Customer, Customer.strict()])('is an error that suggests the nearest key (%#)', (schema) => {
      const error = failure(() => mock(z.object({ customer: schema }), { customer: { adress: {} } }))
      expect(error.code).toBe('unknown-key')
      expect(error.message).toMatch(/adress/)
      expect(error.message).toMatch(/\baddress\b/)
      expect(error.path[0]).toBe('customer')
    })

    test('is an error inside an array item, a record value and a default', () => {
      expect(failure(() => mock(z.array(Address), [{}, { ctiy: 'a' }])).code).toBe('unknown-key')
      expect(failure(() => mock(z.record(z.string(), Address), { home: { ctiy: 'a' } })).code).toBe(
        'unknown-key',
      )
      expect(failure(() => mock(Address.default({ city: 'a', zip: '12345' }), { ctiy: 'a' })).code).toBe(
        'unknown-key',
      )
    })

    test('is an error when it is a name from Object.prototype', () => {
      expect(failure(() => mock(Address, { toString: 'a' })).code).toBe('unknown-key')
    })

    test('is kept by a loose object', () => {
      expect(mock(Address.passthrough(), { extra: { deep: [1] } }).extra).toEqual({ deep: [1] })
    })

    test('is completed and checked by a catchall', () => {
      const Book = z.object({ id: z.number() }).catchall(Address)
      expect(mock(Book, { home: { city: 'Oslo' } }).home).toEqual({ city: 'Oslo', zip: expect.any(String) })
      expect(failure(() => mock(Book, { home: { zip: '1' } }))).toMatchObject({
        code: 'invalid-override',
        path: ['home', 'zip'],
      })
    })
  })
})
