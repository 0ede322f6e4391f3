import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { effectScope, reactive } from 'vue'
import { mock, MockError, mockPlugin, useMockQuery } from '../src'
import { inComponent, User } from './support'

// Vue's development build sets one timer of its own, for its devtools, when it first mounts.
inComponent(() => null)
beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const wait = (ms) => vi.advanceTimersByTime(ms)

function query(more = {}) {
  const options = reactive({ delay: 100, seed: 1, ...more })
  const { result, unmount } = inComponent(() => useMockQuery(User, { role: 'admin' }, options))
  return { state: reactive(result), options, unmount }
}

test('loads for the delay, then gives the mock', () => {
  const { state } = query()
  wait(99)
  expect(state).toMatchObject({ data: undefined, error: undefined, isLoading: true })
  wait(1)
  expect(state).toMatchObject({ data: mock(User, { role: 'admin' }, { seed: 1 }), isLoading: false })
})

test('keeps the data while refetch loads the next variation', () => {
  const { state } = query()
  wait(100)
  const { data } = state
  state.refetch()
  expect(state.isLoading).toBe(true)
  expect(state.data).toBe(data)
  wait(100)
  expect(state.data.id).not.toBe(data.id)
  expect(state).toMatchObject({ data: { role: 'admin' }, isLoading: false })
})

test('an older refetch never overwrites a newer one', () => {
  const { state, options } = query({ delay: 1000 })
  state.refetch()
  options.delay = 20
  state.refetch()
  wait(20)
  const { data } = state
  expect(data.role).toBe('admin')
  wait(5000)
  expect(state.data).toBe(data)
})

test('fails, and loads again when the error is lifted', () => {
  const { state, options } = query({ error: 'Offline' })
  wait(100)
  expect(state).toMatchObject({ data: undefined, error: new Error('Offline'), isLoading: false })
  options.error = false
  expect(state).toMatchObject({ data: undefined, error: undefined, isLoading: true })
  wait(100)
  expect(state.data.role).toBe('admin')
})

test('data can be edited and replaced, and a new delay leaves it alone', () => {
  const { state, options } = query({ array: { max: 2 } })
  wait(100)
  state.data = { ...state.data, name: 'Ada' }
  state.data.address.city = 'Oslo'
  options.delay = 5
  expect(state).toMatchObject({ data: { name: 'Ada', address: { city: 'Oslo' } }, isLoading: false })
})

test('leaves no timer after unmount, even if refetch is called', () => {
  const { state, unmount } = query()
  expect(vi.getTimerCount()).toBe(1)
  unmount()
  state.refetch()
  expect(vi.getTimerCount()).toBe(0)
})

test('outside a component, starts at once and stops with the scope', () => {
  const scope = effectScope()
  const { data, refetch } = scope.run(() => useMockQuery(User))
  wait(0)
  expect(User.safeParse(data.value).success).toBe(true)
  refetch()
  scope.stop()
  expect(vi.getTimerCount()).toBe(0)
})

test('never ends with a delay of Infinity', () => {
  const { state } = query({ delay: Infinity })
  wait(2 ** 32)
  expect(state.isLoading).toBe(true)
})

test('takes delay and error from the plugin', () => {
  const { error } = inComponent(() => useMockQuery(User), [[mockPlugin, { delay: 50, error: true }]]).result
  wait(49)
  expect(error.value).toBeUndefined()
  wait(1)
  expect(error.value).toBeInstanceOf(Error)
})

test('a mistake throws at once', () => {
  expect(() => useMockQuery(User, { role: 'boss' })).toThrow(MockError)
  expect(() => useMockQuery(User, {}, { delay: 'soon' })).toThrow(/"delay"/)
  expect(vi.getTimerCount()).toBe(0)
})
