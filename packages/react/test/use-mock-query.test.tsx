import { act, renderHook } from '@testing-library/react'
import { StrictMode } from 'react'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { mock, MockProvider, useMockQuery } from '../src'
import { User, watchHook } from './support'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const wait = (ms) => act(() => void vi.advanceTimersByTime(ms))

describe.each([
  ['plain', undefined],
  ['StrictMode', StrictMode],
])('%s', (_, wrapper) => {
  const query = (options) =>
    watchHook((more) => useMockQuery(User, { role: 'admin' }, { delay: 100, seed: 1, ...options, ...more }), {
      wrapper,
    })

  test('loads for the delay, then gives the mock', () => {
    const { result } = query({})
    wait(99)
    expect(result.current).toMatchObject({ data: undefined, error: undefined, isLoading: true })
    wait(1)
    expect(result.current).toMatchObject({
      data: mock(User, { role: 'admin' }, { seed: 1 }),
      isLoading: false,
    })
  })

  test('keeps the data while refetch loads the next variation', () => {
    const { result } = query({})
    wait(100)
    const { data, refetch } = result.current
    act(refetch)
    expect(result.current.isLoading).toBe(true)
    expect(result.current.data).toBe(data)
    wait(100)
    expect(result.current.data.id).not.toBe(data.id)
    expect(result.current).toMatchObject({ data: { role: 'admin' }, isLoading: false, refetch })
  })

  test('an older refetch never overwrites a newer one', () => {
    const patient = query({})
    for (let i = 0; i < 2; i++) act(patient.result.current.refetch)
    wait(100)
    const { result, rerender } = query({ delay: 1000 })
    act(result.current.refetch)
    wait(10)
    rerender({ delay: 20 })
    act(result.current.refetch)
    wait(20)
    const { data } = result.current
    wait(5000)
    expect(result.current.data).toBe(data)
    expect(data).toEqual(patient.result.current.data)
  })

  test.each([
    [new TypeError('Offline'), 'Offline'],
    ['Not found', 'Not found'],
    [true, 'The mock request failed.'],
  ])('fails with %s', (error, message) => {
    const { result } = query({ error })
    expect(result.current.error).toBeUndefined()
    wait(100)
    expect(result.current).toMatchObject({ data: undefined, isLoading: false })
    expect(result.current.error.message).toBe(message)
    if (error instanceof Error) expect(result.current.error).toBe(error)
  })

  test('loads again when the error is lifted', () => {
    const { result, rerender } = query({ error: true })
    wait(100)
    rerender({ error: false })
    expect(result.current).toMatchObject({ data: undefined, error: undefined, isLoading: true })
    wait(100)
    expect(result.current.data.role).toBe('admin')
  })

  test('leaves no timer after unmount, even if refetch is called', () => {
    const { result, unmount } = query({})
    expect(vi.getTimerCount()).toBe(1)
    unmount()
    act(result.current.refetch)
    expect(vi.getTimerCount()).toBe(0)
  })

  test('never ends with a delay of Infinity', () => {
    const { result } = query({ delay: Infinity })
    wait(2 ** 32)
    expect(result.current.isLoading).toBe(true)
  })
})

test('rendering neither restarts the delay nor renews an inline error', () => {
  const { rerender, seen } = watchHook(() =>
    useMockQuery(User, { name: () => 'Ada' }, { delay: 100, error: new Error('Offline') }),
  )
  for (let i = 0; i < 3; i++) {
    wait(40)
    rerender()
  }
  expect(seen.map((state) => state.error?.message)).toEqual([undefined, 'Offline'])
})

test('a changed override shows at once', () => {
  const { result, rerender } = renderHook((name) => useMockQuery(User, { name }), { initialProps: 'Ada' })
  wait(0)
  rerender('Grace')
  expect(result.current).toMatchObject({ data: { name: 'Grace' }, isLoading: false })
})

test('takes delay and error from the provider, unless the call states them', () => {
  const wrapper = (props) => <MockProvider delay={50} error="Down" {...props} />
  const { result } = renderHook(
    () => [useMockQuery(User), useMockQuery(User, {}, { delay: 10, error: false })],
    { wrapper },
  )
  wait(10)
  expect(result.current).toMatchObject([{ isLoading: true }, { isLoading: false, error: undefined }])
  wait(40)
  expect(result.current[0].error.message).toBe('Down')
})
