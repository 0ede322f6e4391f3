import { mount } from '@vue/test-utils'
import { readFileSync } from 'node:fs'
import { runInThisContext } from 'node:vm'
import { describe, expect, test, vi } from 'vitest'
import { computed, h, nextTick, reactive, ref } from 'vue'
import { z } from 'zod'
import { defineFactory, derive, list, mockMany, unchecked, useMock, useMockMany, useMockQuery } from '../src'
import { User } from './support'

const users = defineFactory(User, { traits: { admin: { role: 'admin' } } })

describe('a getter that runs again and says the same keeps the edits', () => {
  const Stamped = User.extend({ stamp: z.number().default(Math.random) })
  test.each(
    Object.entries({
      list: (read) => useMock(Stamped, () => (read(), { tags: list(2) })),
      'a list with overrides': (read) => useMock(Stamped, () => (read(), { tags: list(2, 'a') })),
      unchecked: (read) => useMock(Stamped, () => (read(), { id: unchecked({ no: 'id' }) })),
      derive: (read) => useMock(User, () => (read(), { name: derive((user) => user.id) })),
      'a callback': (read) =>
        useMock(User, () => (read(), { name: ({ faker }) => faker.person.firstName() })),
      'a callback that reads the ref': (read) => useMock(User, { name: () => (read(), 'Ada') }),
      traits: (read) => useMock(() => (read(), users.with('admin'))),
      'a schema': (read) => useMock(() => (read(), User.extend({ at: z.date() }))),
      generators: (read) => useMock(User, {}, () => (read(), { generators: [[/city/, () => 'Oslo']] })),
      rows: (read) => {
        const rows = useMockMany(Stamped, () => (read(), [{ tags: list(2) }]))
        return computed(() => rows.value[0])
      },
    }),
  )('%s', (_, use) => {
    const unrelated = ref(0)
    const user = use(() => unrelated.value)
    user.value.name = 'Edited'
    unrelated.value++
    expect(user.value.name).toBe('Edited')
  })
})

test('a real change inside list() is seen, and replaces the edits', () => {
  const [count, tag] = [ref(1), ref('a')]
  const user = useMock(User, { tags: list(count, tag) })
  user.value.name = 'Edited'
  count.value = 2
  tag.value = 'b'
  expect(user.value).toMatchObject({ name: expect.not.stringMatching('Edited'), tags: ['b', 'b'] })
})

test('a value that is written after a change is not replaced by that change', () => {
  const name = ref('Ada')
  const user = useMock(User, { name })
  name.value = 'Grace'
  user.value = 'written'
  expect(user.value).toBe('written')
})

test('refetch replaces the edits, even where it loads equal data', () => {
  vi.useFakeTimers()
  const { data, refetch } = useMockQuery(z.object({ name: z.string() }), { name: 'Ada' })
  vi.runAllTimers()
  data.value.name = 'Edited'
  refetch()
  vi.runAllTimers()
  vi.useRealTimers()
  expect(data.value.name).toBe('Ada')
})

describe('a growing list', () => {
  const parsed = vi.fn((row) => row)
  const Row = z.object({ id: z.uuid(), n: z.number(), at: z.date() }).transform(parsed)

  test.each([
    ['pushed at once', (rows, n) => rows.push({ n }), false],
    ['put in front at once', (rows, n) => rows.unshift({ n }), false],
    ['pushed and rendered one by one', (rows, n) => rows.push({ n }), true],
  ])('makes each of 200 rows once when they are %s', async (_, add, rendersEach) => {
    const rows = reactive([])
    let mocks
    const wrapper = mount({
      setup: () => ((mocks = useMockMany(Row, rows, { seed: 1 })), () => h('p', mocks.value.length)),
    })
    parsed.mockClear()
    for (let n = 0; n < 200; n++) {
      add(rows, n)
      if (rendersEach) await nextTick()
    }
    await nextTick()
    expect(wrapper.text()).toBe('200')
    expect(parsed).toHaveBeenCalledTimes(200)
    expect(mocks.value).toEqual(mockMany(Row, JSON.parse(JSON.stringify(rows)), { seed: 1 }))
  })

  test('follows any mix of changes, and recovers from a wrong row', () => {
    const rows = reactive([0, 1, 2, 3].map((n) => ({ n })))
    const mocks = useMockMany(Row, rows, { seed: 1 })
    const expectToFollow = () =>
      expect(mocks.value).toEqual(mockMany(Row, JSON.parse(JSON.stringify(rows)), { seed: 1 }))
    const changes = [
      () => (rows[1].n = 9),
      () => rows.reverse(),
      () => rows.splice(1, 2),
      () => rows.splice(0),
    ]
    for (const change of changes) {
      change()
      expectToFollow()
    }
    rows.push({ n: 1 }, { n: 'two' })
    expect(() => mocks.value).toThrow(/two/)
    rows[1].n = 2
    expectToFollow()
    expect(() => useMockMany(undefined, [])).toThrow(/Zod schema/)
  })

  test('makes only the new row and the edited one when its count grows', () => {
    const [count, offset] = [ref(2), ref(0)]
    const rows = defineFactory(Row, { options: { start: 5 } })
    const mocks = useMockMany(rows, count, { n: ({ index }) => index + offset.value }, { seed: 1 })
    const expected = (n) => mockMany(Row, 3, { n: ({ index }) => index + n }, { seed: 1, start: 5 })
    mocks.value[1].at.setTime(0)
    parsed.mockClear()
    count.value = 3
    expect(mocks.value).toHaveLength(3)
    expect(parsed).toHaveBeenCalledTimes(2)
    expect(mocks.value).toEqual(expected(0))
    offset.value = 10
    expect(mocks.value).toEqual(expected(10))
  })
})

test("the example in useMock's TSDoc works with its prop and without", () => {
  const source = readFileSync('src/use-mock.ts', 'utf8')
  const [, example] = /@example\n(?: \* \/\/.*\n)* \* const order = (.*)/.exec(source)
  const Order = z.object({ status: z.enum(['open', 'shipped']) })
  const run = (props) => runInThisContext(`(useMock, Order, props) => ${example}`)(useMock, Order, props)
  expect(run({ status: 'shipped' }).value).toEqual({ status: 'shipped' })
  expect(Order.safeParse(run({}).value).success).toBe(true)
})
