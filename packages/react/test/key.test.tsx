import { act, renderHook } from '@testing-library/react'
import { StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { defineFactory, MockProvider, resetSeed, useMock, useMockMany, useMockQuery } from '../src'
import { User, watchHook } from './support'

afterEach(() => vi.useRealTimers())

const valueOf = (hook, seed?) =>
  renderHook(hook, { wrapper: (props) => <MockProvider seed={seed} {...props} /> }).result.current

test.each(
  Object.entries({
    useMock: (options) => useMock(User, {}, options),
    'useMock of a factory': (options) => useMock(defineFactory(User), {}, options),
    'useMockMany with a count': (options) => useMockMany(User, 1, {}, options)[0],
    'useMockMany with rows': (options) => useMockMany(User, [{}], options)[0],
  }),
)('a key takes the place of the position, and combines with a seed: %s', (_, hook) => {
  const [first, second] = valueOf(() => [hook({ key: 7 }), hook({ key: '7' })])
  expect(second).toEqual(first)
  resetSeed('another test')
  expect(valueOf(() => hook({ key: 7 }))).toEqual(first)
  const Id = () => hook({ key: 7 }).id
  expect(renderToString(<Id />)).toBe(first.id)

  const others = [0, '', 8].map((key) => valueOf(() => hook({ key })))
  const seeded = [7, 8].flatMap((key) => [
    valueOf(() => hook({ key }), 'a'),
    valueOf(() => hook({ key, seed: 'b' })),
  ])
  expect(new Set([first, ...others, ...seeded].map(({ id }) => id)).size).toBe(8)
})

test('a call with a key or a seed does not move its neighbours', () => {
  const last = valueOf(
    () => [useMock(User, {}, { key: 1 }), useMock(User, {}, { seed: 1 }), useMock(User)][2],
    'a',
  )
  expect(last).toEqual(valueOf(() => useMock(User), 'a'))
})

test('a new key renews impure values too, and no key returns to the position', () => {
  const schema = z.object({ id: z.uuid(), luck: z.number().default(Math.random) })
  const { rerender, seen } = watchHook((key) => useMock(schema, {}, { key }))
  for (const key of [1, 2, undefined]) rerender(key)
  expect(new Set(seen.map(({ luck }) => luck)).size).toBe(4)
  expect(seen[3].id).toBe(seen[0].id)
})

test.each([undefined, StrictMode])('useMockQuery loads again when its key changes (%#)', (wrapper) => {
  vi.useFakeTimers()
  const wait = (ms) => act(() => void vi.advanceTimersByTime(ms))
  const [a, b] = ['a', 'b'].map((key) => valueOf(() => useMock(User, {}, { key })))
  const { result, rerender } = renderHook((key) => useMockQuery(User, {}, { key, delay: 100 }), {
    initialProps: 'a',
    wrapper,
  })
  wait(100)
  rerender('b')
  wait(99)
  expect(result.current).toMatchObject({ data: a, isLoading: true })
  wait(1)
  expect(result.current).toMatchObject({ data: b, isLoading: false })
  act(result.current.refetch)
  wait(100)
  expect(result.current.data.id).not.toBe(b.id)
  rerender('a')
  wait(100)
  expect(result.current).toMatchObject({ data: a, isLoading: false })
})

test.each([null, NaN, ['user', 1]])('a key of %j is refused by name', (key) => {
  for (const hook of [useMock, useMockQuery]) {
    const Broken = () => (hook(User, {}, { key }), null)
    expect(() => renderToString(<Broken />)).toThrow(/"key" must be a string or a finite number/)
  }
})
