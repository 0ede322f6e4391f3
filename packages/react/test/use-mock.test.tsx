import { render, renderHook } from '@testing-library/react'
import { Component, memo, version } from 'react'
import { version as domVersion } from 'react-dom'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod3'
import {
  defineFactory,
  mock,
  MockError,
  mockMany,
  MockProvider,
  resetSeed,
  useMock,
  useMockMany,
  useMockQuery,
} from '../src'
import { User } from './support'

afterEach(() => vi.restoreAllMocks())

const valueOf = (hook, wrapper?) => renderHook(hook, { wrapper }).result.current
const provider = (options) => (props) => <MockProvider {...options} {...props} />

test('runs on the React that the project names', () => {
  expect([version, domVersion].map((text) => text.split('.')[0])).toEqual(
    Array(2).fill(process.env.REACT_MAJOR),
  )
})

describe('useMock', () => {
  test('gives a valid mock with the overrides', () => {
    const user = valueOf(() => useMock(User, { address: { city: 'Oslo' } }))
    expect(User.parse(user).address.city).toBe('Oslo')
  })

  test('takes a Zod 3 schema', () => {
    const schema = z3.object({ email: z3.string().email() })
    expect(schema.safeParse(valueOf(() => useMock(schema))).success).toBe(true)
  })

  test('with a seed, is mock(), whatever seed the provider has', () => {
    const user = valueOf(() => useMock(User, {}, { seed: 7 }), provider({ seed: 1 }))
    expect(user).toEqual(mock(User, {}, { seed: 7 }))
  })

  test.each([{}, { seed: 1 }])('siblings differ under a provider with %o', (options) => {
    const Id = () => <p>{useMock(User).id}</p>
    const { container } = render(
      <MockProvider {...options}>
        <Id />
        <Id />
        <Id />
      </MockProvider>,
    )
    expect(new Set([...container.children].map((p) => p.textContent)).size).toBe(3)
  })

  test('two calls in one component differ', () => {
    const [first, second] = valueOf(() => [useMock(User), useMock(User)])
    expect(first.id).not.toBe(second.id)
  })

  test.each([
    ['useMock', () => useMock(User, { nmae: 'Ada' }), 'unknown-key'],
    ['useMockMany', () => useMockMany(User, -1), 'invalid-option'],
    ['useMockQuery', () => useMockQuery(User, { role: 'boss' }), 'invalid-override'],
    ['a misspelt option', () => useMock(User, {}, { sede: 1 }), 'invalid-option'],
    ['a seed of null', () => useMock(User, {}, { seed: null }), 'invalid-option'],
    ['a delay outside a query', () => useMock(User, {}, { delay: 1 }), 'invalid-option'],
    ['a negative delay', () => useMockQuery(User, {}, { delay: -1 }), 'invalid-option'],
    ['an error that is a number', () => useMockQuery(User, {}, { error: 500 }), 'invalid-option'],
    ['no schema', () => useMock(undefined), 'invalid-schema'],
  ])('a mistake reaches an error boundary: %s', (_, hook, code) => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    window.addEventListener('error', (event) => event.preventDefault())
    class Boundary extends Component {
      state = { error: undefined }
      static getDerivedStateFromError = (error) => ({ error })
      render = () => (this.state.error instanceof MockError ? this.state.error.code : this.props.children)
    }
    const Broken = () => (hook(), 'fine')
    expect(
      render(
        <Boundary>
          <Broken />
        </Boundary>,
      ).container.textContent,
    ).toBe(code)
  })
})

describe('useMockMany', () => {
  test('with a seed, is mockMany()', () => {
    const options = { seed: 1, start: 5 }
    expect(valueOf(() => useMockMany(User, 3, { role: 'admin' }, options))).toEqual(
      mockMany(User, 3, { role: 'admin' }, options),
    )
    expect(valueOf(() => useMockMany(User, [{ name: 'Ada' }, {}], options))).toEqual(
      mockMany(User, [{ name: 'Ada' }, {}], options),
    )
  })
})

describe('factories', () => {
  const Row = z.object({ n: z.number(), key: z.uuid(), role: z.enum(['admin', 'member']) })
  const define = (options?) =>
    defineFactory(Row, {
      defaults: { n: ({ index }) => index + 1 },
      traits: { admin: { role: 'admin' } },
      options,
    })

  test('apply their defaults, traits and start', () => {
    const rows = valueOf(() => useMockMany(define({ start: 10 }).with('admin'), 2))
    expect(rows).toMatchObject([
      { n: 11, role: 'admin' },
      { n: 12, role: 'admin' },
    ])
  })

  test('with a seed of their own still give each call other data', () => {
    const rows = define({ seed: 1 })
    const [first, second] = valueOf(() => [useMock(rows), useMock(rows)])
    expect(first.key).not.toBe(second.key)
  })

  test('no hook advances an index or the default sequence', () => {
    const rows = define()
    resetSeed()
    const expected = [rows.build(), mock(User)]
    resetSeed()
    valueOf(() => [
      useMock(rows),
      useMockMany(rows, 3),
      useMockQuery(rows),
      useMock(z.object({ row: Row }), { row: rows }),
    ])
    expect([rows.build(), mock(User)]).toEqual(expected)
  })
})

describe('MockProvider', () => {
  const sized = (size) => ({ array: { min: size, max: size } })

  test('lies under a factory, which lies under the call', () => {
    const users = defineFactory(User, { options: sized(5) })
    const mocks = valueOf(
      () => [
        useMock(User),
        useMock(users),
        useMock(users, {}, sized(6)),
        useMock(User, {}, { array: undefined }),
      ],
      provider({ ...sized(4), optional: { probability: 0 } }),
    )
    expect(mocks.map((user) => user.tags.length)).toEqual([4, 5, 6, 4])
    expect(mocks.some((user) => 'note' in user)).toBe(false)
  })

  test('nests, and generators add up', () => {
    const wrapper = ({ children }) => (
      <MockProvider
        generators={[
          ['city', () => 'Oslo'],
          ['name', () => 'Outer'],
        ]}
      >
        <MockProvider generators={[['name', () => 'Inner']]}>{children}</MockProvider>
      </MockProvider>
    )
    const user = valueOf(() => useMock(User, {}, { generators: [['zip', () => '0150']] }), wrapper)
    expect(user).toMatchObject({ name: 'Inner', address: { city: 'Oslo', zip: '0150' } })
  })

  test('renders a memoised child again only when an option changes', () => {
    const ids = []
    const Child = memo(() => (ids.push(useMock(User).id), null))
    const app = (seed) => (
      <MockProvider seed={seed} array={{ max: 2 }}>
        <Child />
      </MockProvider>
    )
    const { rerender } = render(app(1))
    for (const seed of [1, 2, 1]) rerender(app(seed))
    expect(ids).toHaveLength(3)
    expect(ids[1]).not.toBe(ids[0])
    expect(ids[2]).toBe(ids[0])
  })
})
