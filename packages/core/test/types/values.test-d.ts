import { expectTypeOf, test } from 'vitest'
import { z as z4 } from 'zod'
import { z as z3 } from 'zod3'
import { mock } from '../../src'
import { Money, Order3, Order4 } from './schemas'

test('an object is partial at any depth, through optional and nullable parents', () => {
  mock(Order4, { customer: { address: { city: 'Oslo' } } })
  mock(Order3, { customer: { address: { city: 'Oslo' } } })
  // @ts-expect-error a city is a string
  mock(Order4, { customer: { address: { city: 1 } } })
  // @ts-expect-error a city is a string
  mock(Order3, { customer: { address: { city: 1 } } })
})

test('an override is an input, and the result an output', () => {
  expectTypeOf(mock(Order4, { total: '12' }).total).toEqualTypeOf<number>()
  expectTypeOf(mock(Order3, { total: '12' }).total).toEqualTypeOf<number>()
  // @ts-expect-error that is the output type
  mock(Order4, { total: 12 })
  // @ts-expect-error that is the output type
  mock(Order3, { total: 12 })
})

test('an array holds partial items', () => {
  mock(Order4, { items: [{ size: 'L' }, {}] })
  mock(Order3, { items: [{ size: 'L' }, {}] })
  mock(Order4, { items: [] })
  mock(Order3, { items: [] })
  mock(Order4, { items: [{ size: 'L' }] } as const)
  mock(Order3, { items: [{ size: 'L' }] } as const)
  // @ts-expect-error no such size
  mock(Order4, { items: [{ size: 'XL' }] })
  // @ts-expect-error no such size
  mock(Order3, { items: [{ size: 'XL' }] })
  // @ts-expect-error an item is no array
  mock(Order4, { items: { size: 'L' } })
  // @ts-expect-error an item is no array
  mock(Order3, { items: { size: 'L' } })
})

test('a tuple is checked by position', () => {
  mock(Order4, { position: [1, { size: 'L' }] })
  mock(Order3, { position: [1, { size: 'L' }] })
  // @ts-expect-error swapped
  mock(Order4, { position: [{ size: 'L' }, 1] })
  // @ts-expect-error swapped
  mock(Order3, { position: [{ size: 'L' }, 1] })
  // @ts-expect-error too long
  mock(Order4, { position: [1, {}, 2] })
  // @ts-expect-error too long
  mock(Order3, { position: [1, {}, 2] })
  mock(z4.tuple([z4.string()]).rest(z4.number()), ['a', 1, ({ index }) => index])
  mock(z3.tuple([z3.string()]).rest(z3.number()), ['a', 1, ({ index }) => index])
})

test('a record holds partial values', () => {
  mock(Order4, { stock: { north: { quantity: 1 }, south: {} } })
  mock(Order3, { stock: { north: { quantity: 1 }, south: {} } })
  // @ts-expect-error a quantity is a number
  mock(Order4, { stock: { north: { quantity: '1' } } })
  // @ts-expect-error a quantity is a number
  mock(Order3, { stock: { north: { quantity: '1' } } })
  // @ts-expect-error no such key
  mock(z4.record(z4.enum(['a', 'b']), z4.number()), { c: 1 })
  // @ts-expect-error no such key
  mock(z3.record(z3.enum(['a', 'b']), z3.number()), { c: 1 })
})

test('a discriminator admits only the keys of its branch', () => {
  mock(Order4, { payment: { type: 'card', last4: '4242' } })
  mock(Order3, { payment: { type: 'card', last4: '4242' } })
  mock(Order4, { payment: { iban: 'DE02' } })
  mock(Order3, { payment: { iban: 'DE02' } })
  // @ts-expect-error from the other branch
  mock(Order4, { payment: { type: 'card', iban: 'DE02' } })
  // @ts-expect-error from the other branch
  mock(Order3, { payment: { type: 'card', iban: 'DE02' } })
  // @ts-expect-error no such branch
  mock(Order4, { payment: { type: 'cash' } })
  // @ts-expect-error no such branch
  mock(Order3, { payment: { type: 'cash' } })
})

test('undefined and null go where the schema admits them', () => {
  mock(Order4, { note: undefined, status: () => undefined, customer: { address: null } })
  mock(Order3, { note: undefined, status: () => undefined, customer: { address: null } })
  // @ts-expect-error required
  mock(Order4, { id: () => undefined })
  // @ts-expect-error required
  mock(Order3, { id: () => undefined })
  // @ts-expect-error required
  mock(Order4, { items: [undefined] })
  // @ts-expect-error required
  mock(Order3, { items: [undefined] })
  // @ts-expect-error not nullable
  mock(Order4, { note: null })
  // @ts-expect-error not nullable
  mock(Order3, { note: null })
})

test('dates, maps, sets, files and class instances are taken whole', () => {
  mock(Order4, { placedAt: new Date(0), lookup: new Map(), flags: new Set(['a']), price: new Money(1) })
  mock(Order3, { placedAt: new Date(0), lookup: new Map(), flags: new Set(['a']), price: new Money(1) })
  mock(z4.object({ upload: z4.file() }), { upload: new File([], 'a.txt') })
  // @ts-expect-error half a date
  mock(Order4, { placedAt: {} })
  // @ts-expect-error half a date
  mock(Order3, { placedAt: {} })
  // @ts-expect-error half a map's value
  mock(Order4, { lookup: new Map([['a', { size: 'L' as const }]]) })
  // @ts-expect-error half a map's value
  mock(Order3, { lookup: new Map([['a', { size: 'L' as const }]]) })
  // @ts-expect-error an array is no set
  mock(Order4, { flags: ['a'] })
  // @ts-expect-error an array is no set
  mock(Order3, { flags: ['a'] })
  // @ts-expect-error half an instance
  mock(Order4, { price: { cents: 1 } })
  // @ts-expect-error half an instance
  mock(Order3, { price: { cents: 1 } })
  // @ts-expect-error half a file
  mock(z4.object({ upload: z4.file() }), { upload: { size: 1 } })
})

test('an unknown key fails, unless the object is loose or has a catchall', () => {
  // @ts-expect-error misspelt
  mock(Order4, { id: 1, stauts: 'open' })
  // @ts-expect-error misspelt
  mock(Order3, { id: 1, stauts: 'open' })
  // @ts-expect-error misspelt
  mock(Order4, { items: [{ sku: 'a', value: 1 }] })
  // @ts-expect-error misspelt
  mock(Order3, { items: [{ sku: 'a', value: 1 }] })
  mock(z4.object({ id: z4.number() }).passthrough(), { id: 1, extra: { any: 'thing' } })
  mock(z3.object({ id: z3.number() }).passthrough(), { id: 1, extra: { any: 'thing' } })
  // @ts-expect-error a named key keeps its type
  mock(z4.object({ id: z4.number() }).passthrough(), { id: 'one' })
  // @ts-expect-error a named key keeps its type
  mock(z3.object({ id: z3.number() }).passthrough(), { id: 'one' })
  mock(z4.object({ id: z4.string() }).catchall(z4.number()), { id: 'a', extra: 1 })
  mock(z3.object({ id: z3.string() }).catchall(z3.number()), { id: 'a', extra: 1 })
  // @ts-expect-error the catchall takes numbers
  mock(z4.object({ id: z4.string() }).catchall(z4.number()), { extra: true })
  // @ts-expect-error the catchall takes numbers
  mock(z3.object({ id: z3.string() }).catchall(z3.number()), { extra: true })
})
