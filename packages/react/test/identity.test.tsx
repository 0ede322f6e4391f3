import { act, render } from '@testing-library/react'
import { startTransition, StrictMode, Suspense, useEffect, useState } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod3'
import { defineFactory, derive, list, unchecked, useMock, useMockMany } from '../src'
import { User, watchHook } from './support'

afterEach(() => vi.useRealTimers())

class Money {
  constructor(public cents) {}
}
class Sealed {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  read() {
    return this.#cents
  }
}
const users = defineFactory(User, { traits: { admin: { role: 'admin' } } })
const field = (schema) => z.object({ value: schema })
const circular = (value) => Object.assign(value, { self: value })

describe.each([
  ['plain', undefined],
  ['StrictMode', StrictMode],
])('an effect sees one value (%s)', (_, wrapper) => {
  test.each(
    Object.entries({
      'inline overrides': () =>
        useMock(User, { address: { city: 'Oslo' }, tags: ['a'] }, { array: { max: 2 } }),
      callbacks: () => useMock(User, { name: ({ faker }) => faker.person.firstName() }),
      markers: () => useMock(User, { tags: list(2), note: derive((user) => user.name), id: unchecked(1) }),
      'inline generators': () => useMock(User, {}, { generators: [[/name/, () => 'Ada']] }),
      'inline traits': () => useMock(users.with('admin')),
      'inline rows': () => useMockMany(User, [{ name: () => 'Ada' }, {}]),
      'an inline schema': () => useMock(z.object({ name: z.string(), n: z.nan(), big: z.bigint() })),
      'an inline Zod 3 schema': () =>
        useMock(z3.object({ at: z3.date(), run: z3.function(), later: z3.promise(z3.string()) })),
      'Dates, Maps and Sets': () =>
        useMock(z.object({ at: z.date(), map: z.map(z.string(), User), set: z.set(z.date()) })),
      'Files, symbols and functions': () =>
        useMock(z.object({ file: z.file(), symbol: z.symbol(), run: z.function() })),
      'built-in instances': () =>
        useMock(z.tuple([z.instanceof(URL), z.instanceof(Blob), z.instanceof(Uint8Array)])),
      'functions in a Map': () => useMock(z.map(z.string(), z.function())),
      'a transform to a class': () => useMock(field(z.int().transform((n) => new Money(n)))),
      'a transform to a class with private fields': () =>
        useMockMany(field(z.int().transform((n) => new Sealed(n))), 2),
      'a transform to a cycle': () => useMock(User.transform(circular)),
      'an inline instance': () => useMock(field(z.instanceof(Money)), { value: new Money(5) }),
      'an inline File': () => useMock(field(z.file()), { value: new File(['a'], 'a.txt') }),
      'an inline element': () => useMock(field(z.any()), { value: unchecked(<b>Hi</b>) }),
      'an inline function as a value': () => useMock(field(z.function()), { value: () => 1 }),
      'an inline function for z.custom': () =>
        useMock(field(z.custom((f) => typeof f === 'function')), { value: () => 1 }),
      'a default from the clock': () => useMock(field(z.date().default(() => new Date()))),
      'a timestamp from the clock': () => useMock(field(z.number().default(Date.now))),
      'a random default': () => useMockMany(field(z.uuid().default(() => crypto.randomUUID())), 3),
      'impure callbacks': () =>
        useMock(User, { id: () => crypto.randomUUID(), note: () => new Date().toISOString() }),
    }),
  )('%s', (_, hook) => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const { rerender, seen } = watchHook(hook, { wrapper })
    for (let i = 0; i < 3; i++) {
      vi.advanceTimersByTime(1000)
      rerender()
    }
    expect(new Set(seen).size).toBe(1)
    if (!wrapper) expect(seen).toHaveLength(1)
  })
})

describe('a real change is never missed', () => {
  let outside
  test.each(
    Object.entries({
      'an override': (n) => useMock(field(z.int()), { value: n }).value,
      'a closure': (n) => useMock(field(z.int()), { value: () => n }).value,
      'a variable that a callback reads': (n) => (
        (outside = n),
        useMock(field(z.int()), { value: () => outside }).value
      ),
      'an inline schema': (n) => useMock(field(z.literal(n))).value,
      'an inline default': (n) => useMock(field(z.date().default(() => new Date(n)))).value.getTime(),
      'a Date': (n) => useMock(field(z.date()), { value: () => new Date(n) }).value.getTime(),
      'a Set': (n) => [...useMock(field(z.set(z.int())), { value: new Set([n]) }).value][0],
      'a File': (n) => useMock(field(z.file()), { value: new File(['a'.repeat(n)], 'a.txt') }).value.size,
      'an instance': (n) => useMock(field(z.instanceof(Money)), { value: new Money(n) }).value.cents,
      'private fields, given': (n) =>
        useMock(field(z.instanceof(Sealed)), { value: new Sealed(n) }).value.read(),
      'private fields, from a callback': (n) =>
        useMock(field(z.instanceof(Sealed)), { value: () => new Sealed(n) }).value.read(),
      'private fields, from a transform': (n) =>
        useMock(
          field(z.int()).transform(({ value }) => ({ moved: new Sealed(value) })),
          { value: () => n },
        ).moved.read(),
      'an instance that also holds noise': (n) =>
        useMock(
          z.int().transform((cents) => new Money([cents, Math.random()])),
          () => n,
        ).cents[0],
      'a function as a value': (n) => useMock(field(z.function()), { value: () => n }).value(),
      'private fields inside an instance': (n) =>
        useMock(field(z.instanceof(Money)), { value: () => new Money(new Sealed(n)) }).value.cents.read(),
      'private fields, from a generator': (n) =>
        useMock(
          field(z.instanceof(Sealed)),
          {},
          { generators: [['value', () => new Sealed(n)]] },
        ).value.read(),
      'a generator': (n) => useMock(field(z.int()), {}, { generators: [['value', () => n]] }).value,
      'an impure override of an impure default': (n) =>
        Math.floor(
          useMock(
            field(z.number().default(() => 1 + Math.random())),
            n === 2 ? { value: () => 2 + Math.random() } : {},
          ).value,
        ),
    }),
  )('%s', (_, hook) => {
    const { rerender, seen } = watchHook(hook, { initialProps: 1 })
    rerender(2)
    rerender(1)
    expect(seen).toEqual([1, 2, 1])
  })

  test('overrides that are mutated in place', () => {
    const overrides = { address: { city: 'Oslo' } }
    const { rerender, result } = watchHook(() => useMock(User, overrides))
    overrides.address.city = 'Lima'
    rerender()
    expect(result.current.address.city).toBe('Lima')
  })
})

test('changing one override changes only that field', () => {
  const Rich = User.extend({
    key: z.uuid().default(() => crypto.randomUUID()),
    file: z.file(),
    run: z.function(),
    mark: z.symbol(),
  }).readonly()
  const { rerender, seen } = watchHook((name) => useMock(Rich, { name }), { initialProps: 'Ada' })
  rerender('Grace')
  expect(Object.keys(seen[0]).filter((key) => seen[0][key] !== seen[1][key])).toEqual(['name'])
  expect(Object.isFrozen(seen[1])).toBe(true)
})

test('a new seed renews impure values too', () => {
  const schema = field(z.number().default(Math.random))
  const { rerender, seen } = watchHook((seed) => useMock(schema, {}, { seed }).value, { initialProps: 1 })
  rerender(2)
  expect(seen).toHaveLength(2)
})

test('a named function is returned as it is', () => {
  const handler = vi.fn()
  const { result } = watchHook(() =>
    useMock(field(z.custom((f) => typeof f === 'function')), { value: handler }),
  )
  expect(result.current.value).toBe(handler)
})

test('a longer list keeps its rows', () => {
  const { rerender, seen } = watchHook((count) => useMockMany(User, count), { initialProps: 2 })
  rerender(3)
  expect(seen[1].map((row) => seen[0].indexOf(row))).toEqual([0, 1, -1])
})

test('equal inline arguments do not make a list again', () => {
  const parsed = vi.fn((user) => user)
  const schema = User.transform(parsed)
  const { rerender } = watchHook(() =>
    useMockMany(schema, 1000, { role: 'admin', tags: list(2, 'a') }, { refDate: new Date(0) }),
  )
  expect(parsed).toHaveBeenCalled()
  parsed.mockClear()
  rerender()
  expect(parsed).not.toHaveBeenCalled()
})

test('a render that React discards does not cost the identity', async () => {
  const seen = []
  const never = new Promise(() => {})
  let setName, tick
  function Card() {
    const [name, set] = useState('Ada')
    setName = set
    tick = useState(0)[1]
    const user = useMock(User, { name: () => name })
    useEffect(() => void seen.push(user), [user])
    if (name === 'Grace') throw never
    return user.name
  }
  render(
    <Suspense>
      <Card />
    </Suspense>,
  )
  await act(async () => startTransition(() => setName('Grace')))
  await act(async () => tick(1))
  expect(seen).toHaveLength(1)
})
