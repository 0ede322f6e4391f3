import { afterEach, expect, test, vi } from 'vitest'
import { reactive, ref } from 'vue'
import { mockPlugin, resetSeed, useMock, useMockMany, useMockQuery } from '../src'
import { inComponent, User } from './support'

afterEach(() => vi.useRealTimers())

test.each(
  Object.entries({
    useMock: (options) => useMock(User, {}, options).value,
    'useMockMany with a count': (options) => useMockMany(User, 1, {}, options).value[0],
    'useMockMany with rows': (options) => useMockMany(User, [{}], options).value[0],
  }),
)('a key takes the place of the position, and combines with a seed: %s', (_, use) => {
  const first = use({ key: 7 })
  resetSeed('another test')
  expect(inComponent(() => [use({ key: 7 }), use({ key: '7' })]).result).toEqual([first, first])
  const seeded = [7, 8].map((key) => inComponent(() => use({ key }), [[mockPlugin, { seed: 'a' }]]).result)
  expect(new Set([first, use({ key: 8 }), ...seeded].map(({ id }) => id)).size).toBe(4)
})

test('useMockQuery loads again when its key changes', () => {
  vi.useFakeTimers()
  const [a, b] = ['a', 'b'].map((key) => useMock(User, {}, { key }).value)
  const key = ref('a')
  const query = reactive(inComponent(() => useMockQuery(User, {}, { key, delay: 100 })).result)
  vi.advanceTimersByTime(100)
  key.value = 'b'
  vi.advanceTimersByTime(99)
  expect(query).toMatchObject({ data: a, isLoading: true })
  vi.advanceTimersByTime(1)
  expect(query).toMatchObject({ data: b, isLoading: false })
  query.refetch()
  vi.advanceTimersByTime(100)
  expect(query.data.id).not.toBe(b.id)
  key.value = 'a'
  vi.advanceTimersByTime(100)
  expect(query).toMatchObject({ data: a, isLoading: false })
})

test('a key is refused if it is no text or number, or is given to the plugin', () => {
  expect(() => useMock(User, {}, { key: {} })).toThrow(/"key" must be a string or a finite number/)
  const shared = inComponent(() => {
    try {
      return useMock(User)
    } catch (error) {
      return error
    }
  }, [[mockPlugin, { key: 1 }]])
  expect(shared.result.message).toMatch(/"key"/)
})
