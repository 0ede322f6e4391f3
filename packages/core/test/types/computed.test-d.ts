import { expectTypeOf, test } from 'vitest'
import { z as z4 } from 'zod'
import { z as z3 } from 'zod3'
import { defineFactory, derive, list, mock, unchecked, type MockContext } from '../../src'
import { Item3, Item4, Order3, Order4, type Item } from './schemas'

test('a callback gets a typed context and returns an override', () => {
  mock(Order4, { id: (context) => (expectTypeOf(context).toEqualTypeOf<MockContext>(), 1) })
  mock(Order3, { id: (context) => (expectTypeOf(context).toEqualTypeOf<MockContext>(), 1) })
  mock(Order4, { status: () => 'shipped', customer: ({ faker }) => ({ name: faker.person.fullName() }) })
  mock(Order3, { status: () => 'shipped', customer: ({ faker }) => ({ name: faker.person.fullName() }) })
  mock(Order4, ({ index }) => ({ id: index, items: list(index, { size: 'L' }) }))
  mock(Order3, ({ index }) => ({ id: index, items: list(index, { size: 'L' }) }))
  // @ts-expect-error an id is a number
  mock(Order4, { id: () => 'one' })
  // @ts-expect-error an id is a number
  mock(Order3, { id: () => 'one' })
})

test('a field whose input is unknown takes anything, and still types a callback', () => {
  mock(Order4, { page: '2', trimmed: null })
  mock(Order4, { page: ({ index }) => index, trimmed: ({ path }) => path.length })
  mock(Order3, { page: ({ index }) => index, trimmed: ({ path }) => path.length })
})

test('where the schema accepts a function, the function is the value', () => {
  mock(Order4, { onShip: (carrier) => carrier.length })
  mock(Order3, { onShip: (carrier) => carrier.length })
  // @ts-expect-error it must return a number
  mock(Order4, { onShip: () => 'soon' })
  // @ts-expect-error it must return a number
  mock(Order3, { onShip: () => 'soon' })
})

test('list is checked against the item type', () => {
  mock(Order4, { items: list(3) })
  mock(Order3, { items: list(3) })
  mock(Order4, { items: list(3, { size: 'L', quantity: ({ index }) => index }) })
  mock(Order3, { items: list(3, { size: 'L', quantity: ({ index }) => index }) })
  mock(
    z4.array(z4.coerce.number()),
    list(3, ({ index }) => index),
  )
  mock(
    z3.array(z3.coerce.number()),
    list(3, ({ index }) => index),
  )
  // @ts-expect-error no such size
  mock(Order4, { items: list(3, { size: 'XL' }) })
  // @ts-expect-error no such size
  mock(Order3, { items: list(3, { size: 'XL' }) })
  // @ts-expect-error misspelt
  mock(Order4, { items: list(3, { size: 'L', qantity: 1 }) })
  // @ts-expect-error misspelt
  mock(Order3, { items: list(3, { size: 'L', qantity: 1 }) })
  // @ts-expect-error no array
  mock(Order4, { customer: list(3) })
  // @ts-expect-error no array
  mock(Order3, { customer: list(3) })
})

test('list sizes sets, maps and records too', () => {
  mock(Order4, {
    flags: list(2, ({ index }) => `flag${index}`),
    lookup: list(2, { size: 'L' }),
    stock: list(2, { sku: derive((item) => item.size) }),
  })
  mock(Order3, { flags: list(2), lookup: list(2, { size: 'L' }), stock: list(2, { size: 'L' }) })
  // @ts-expect-error a flag is a string
  mock(Order4, { flags: list(2, 1) })
  // @ts-expect-error a tuple's length is fixed
  mock(Order4, { position: list(2) })
})

test('a list kept in a variable is checked where it is used', () => {
  const large = list(2, { size: 'L' })
  const huge = list(2, { size: 'XL' })
  mock(Order4, { items: large })
  mock(Order3, { items: large })
  // @ts-expect-error no such size
  mock(Order4, { items: huge })
  // @ts-expect-error no such size
  mock(Order3, { items: huge })
})

test('derive infers its parent at any depth', () => {
  const isItem = <T>(parent: T) => expectTypeOf(parent)
  mock(Item4, { sku: derive((item) => (isItem(item).toEqualTypeOf<Item>(), item.size)) })
  mock(Item3, { sku: derive((item) => (isItem(item).toEqualTypeOf<Item>(), item.size)) })
  mock(Order4, { id: derive((order) => order.items.length + order.total.length) })
  mock(Order3, { id: derive((order) => order.items.length + order.total.length) })
  mock(Order4, { customer: { address: { zip: derive((address) => address.city) } } })
  mock(Order3, { customer: { address: { zip: derive((address) => address.city) } } })
  mock(Order4, { items: [{ sku: derive((item) => item.size) }] })
  mock(Order3, { items: [{ sku: derive((item) => item.size) }] })
  mock(Order4, { items: list(2, { sku: derive((item) => item.size) }) })
  mock(Order3, { items: list(2, { sku: derive((item) => item.size) }) })
  mock(Order4, { stock: { north: { sku: derive((item) => item.size) } } })
  mock(Order3, { stock: { north: { sku: derive((item) => item.size) } } })
  mock(Order4, { position: [1, { sku: derive((item) => item.size) }] })
  mock(Order3, { position: [1, { sku: derive((item) => item.size) }] })
  mock(Order4, { payment: { last4: derive((card) => card.last4 + card.label) } })
  mock(Order3, { payment: { last4: derive((card) => card.last4 + card.label) } })
  mock(
    z4.array(z4.object({ rows: z4.array(Item4) })),
    list(2, { rows: list(2, { sku: derive((item) => item.size) }) }),
  )
  mock(
    z3.array(z3.object({ rows: z3.array(Item3) })),
    list(2, { rows: list(2, { sku: derive((item) => item.size) }) }),
  )
  // @ts-expect-error no such sibling
  mock(Item4, { sku: derive((item) => item.colour) })
  // @ts-expect-error no such sibling
  mock(Item3, { sku: derive((item) => item.colour) })
})

test('derive must return what the field takes', () => {
  mock(Item4, { size: derive((item) => (item.quantity > 1 ? 'L' : 'S')) })
  mock(Item3, { size: derive((item) => (item.quantity > 1 ? 'L' : 'S')) })
  mock(Order4, {
    featured: derive((order) => order.items[0]),
    customer: derive((order) => ({ name: order.total })),
  })
  mock(Order3, {
    featured: derive((order) => order.items[0]),
    customer: derive((order) => ({ name: order.total })),
  })
  // @ts-expect-error a quantity is a number
  mock(Item4, { quantity: derive((item) => item.sku) })
  // @ts-expect-error a quantity is a number
  mock(Item3, { quantity: derive((item) => item.sku) })
})

test('unchecked fits anywhere', () => {
  mock(Order4, { id: unchecked('one'), items: [unchecked(null)], customer: { name: unchecked(undefined) } })
  mock(Order3, { id: unchecked('one'), items: [unchecked(null)], customer: { name: unchecked(undefined) } })
})

test('a factory is an override at any depth', () => {
  const items = defineFactory(Item4, { traits: { large: { size: 'L' } } })
  mock(Item4, items)
  mock(Item3, items)
  mock(Order4, { featured: items.with('large'), items: [items, {}], stock: { north: items } })
  mock(Order3, { featured: items.with('large'), items: [items, {}], stock: { north: items } })
  mock(Order4, { items: list(2, items) })
  mock(Order3, { items: list(2, items) })
  // @ts-expect-error an item is no customer
  mock(Order4, { customer: items })
  // @ts-expect-error an item is no customer
  mock(Order3, { customer: items })
  // @ts-expect-error an item is no list
  mock(Order4, { items })
  // @ts-expect-error an item is no list
  mock(Order3, { items })
})
