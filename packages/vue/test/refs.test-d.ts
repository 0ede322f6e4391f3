import { expectTypeOf, test } from 'vitest'
import { computed, createApp, reactive, ref, shallowRef, toRef } from 'vue'
import { z } from 'zod'
import { derive, list, mockPlugin, useMock, useMockMany, useMockQuery } from '../src'

const Line = z.object({ price: z.number(), total: z.number(), state: z.enum(['open', 'paid']) })
const Order = z.object({
  name: z.string(),
  note: z.string().optional(),
  at: z.date(),
  address: z.object({ city: z.string(), zip: z.string() }).nullable(),
  lines: z.array(Line),
  point: z.tuple([z.number(), z.number()]),
  counts: z.record(z.string(), z.number()),
  payment: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('card'), last4: z.string() }),
    z.object({ kind: z.literal('bank'), iban: z.string() }),
  ]),
})
const [text, count, state] = [ref('a'), ref(1), ref<'open' | 'paid'>('open')]

test('a ref may stand for any part of the overrides', () => {
  useMock(Order, { name: text, note: ref<string>(), at: shallowRef(new Date()) })
  useMock(Order, { name: computed(() => 'a'), address: { city: toRef(reactive({ city: 'a' }), 'city') } })
  useMock(Order, { address: ref({ city: 'a' }), lines: [{ state }, ref({ price: 1 })] })
  useMock(Order, { point: [count], counts: { a: count }, payment: { kind: 'card', last4: text } })
  useMock(Order, () => ({ name: text, lines: [{ state: 'open', price: ({ index }) => index }] }))
  useMock(Order, { lines: list(count, { state }) })
  useMockMany(Order, [{ name: text }, ref({ name: 'a' })])
  useMockMany(Order, 2, { name: text })
  useMockQuery(z.array(Line), list(count, { price: count }))
})

test('beside a ref, callbacks and markers keep their types', () => {
  useMock(Order, {
    name: text,
    note: ({ faker }) => faker.lorem.word(),
    address: { city: text, zip: derive((address) => address.city) },
    lines: list(2, {
      state,
      price: ({ index }) => index,
      total: derive((line) => expectTypeOf(line.price).toBeNumber() && 1),
    }),
  })
})

test('a ref is checked like its value', () => {
  // @ts-expect-error: a name is text
  useMock(Order, { name: count })
  // @ts-expect-error: a city is text
  useMock(Order, { address: { city: count } })
  // @ts-expect-error: not any text is a state
  useMock(Order, { lines: list(2, { state: text }) })
  // @ts-expect-error: no such key
  useMock(Order, { name: text, address: { town: text } })
  // @ts-expect-error: an object with a value is no ref
  useMock(Order, { name: { value: 'a' } })
  // @ts-expect-error: a card has no IBAN
  useMock(Order, { payment: { kind: 'card', iban: text } })
  // @ts-expect-error: what a callback returns is not unwrapped
  useMock(Order, { name: () => text })
})

test('a ref may stand for an option', () => {
  useMock(Order, {}, { key: text, seed: count, array: { max: count } })
  useMockMany(Order, 2, {}, { key: 1, start: count })
  useMockQuery(Order, {}, { key: count, delay: count, error: ref(false) })
  createApp({}).use(mockPlugin, { seed: count })
  // @ts-expect-error: a delay is a number
  useMockQuery(Order, {}, { delay: text })
})
