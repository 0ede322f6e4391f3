import { flushPromises, mount } from '@vue/test-utils'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { createApp, createSSRApp, defineAsyncComponent, h, nextTick, shallowRef, Suspense } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { mockPlugin, resetSeed, useMock, useMockMany } from '../src'
import { User } from './support'

beforeEach(() => resetSeed())

const Card = {
  setup() {
    const user = useMock(User)
    return () => h('p', user.value.id)
  },
}
const pageOf = (count = 2) => ({
  setup() {
    const [lead, team] = [useMock(User), useMockMany(User, 1)]
    const cards = () => Array.from({ length: count }, () => h(Card))
    return () => h('div', [h('p', lead.value.id), h('p', team.value[0].id), ...cards()])
  },
})
const [Home, People, About] = [pageOf(), pageOf(), pageOf(3)]

const idsIn = (element) => [...element.querySelectorAll('p')].map((p) => p.textContent)
const idsOf = (page, plugins = []) => idsIn(mount(page, { global: { plugins } }).element)
const expectDistinct = (ids, count) => expect(new Set(ids).size).toBe(count)

describe.each([
  ['plainly', (page) => h(page)],
  ['in Suspense, where two pages overlap', (page) => h(Suspense, () => h(page))],
])('pages that are shown %s', (_, show) => {
  function site() {
    const page = shallowRef(Home)
    const container = document.createElement('div')
    const visit = async (next) => ((page.value = next), await flushPromises(), idsIn(container))
    return { root: () => h('main', show(page.value)), container, visit }
  }

  test('have the same people on a second visit', async () => {
    const { root, container, visit } = site()
    createApp(root).mount(container)
    const first = [await visit(Home), await visit(People), await visit(About)]
    expectDistinct(first.flat(), 13)
    expect([await visit(Home), await visit(People), await visit(About)]).toEqual(first)
  })

  test('have what the server rendered on a second visit', async () => {
    const complaints = vi.spyOn(console, 'warn').mockClear()
    const { root, container, visit } = site()
    resetSeed('server')
    container.innerHTML = await renderToString(createSSRApp(root))
    resetSeed('client')
    const served = idsIn(container)
    createSSRApp(root).mount(container)
    await visit(Home)
    await visit(People)
    expect(await visit(Home)).toEqual(served)
    expect(complaints).not.toHaveBeenCalled()
  })
})

test('a sibling that mounts later differs, and a keyed one that returns is itself again', async () => {
  const keys = shallowRef(['a', 'b'])
  const { element } = mount(() => h('div', [h(Card), ...keys.value.map((key) => h(Card, { key }))]))
  const show = async (next) => ((keys.value = next), await nextTick(), idsIn(element))
  const [plain, a, b] = idsIn(element)
  expectDistinct([a, b, ...(await show(['c']))], 4)
  expect(await show(['b', 'a'])).toEqual([plain, b, a])
})

test('a component that hydrates late agrees with the server, although its twin has left', async () => {
  const complaints = vi.spyOn(console, 'warn').mockClear()
  const waiting = []
  const Late = defineAsyncComponent({ loader: async () => Card, hydrate: (run) => void waiting.push(run) })
  const hasFirst = shallowRef(true)
  const root = () => h('div', [h('b', hasFirst.value ? [h(Late)] : []), h(Late)])
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = await renderToString(createSSRApp(root))
  const [, second] = idsIn(container)
  createSSRApp(root).mount(container)
  waiting[0]()
  hasFirst.value = false
  await nextTick()
  waiting[1]()
  expect(idsIn(container)).toEqual([second])
  expect(complaints).not.toHaveBeenCalled()
})

test('a seeded app gives the same data each time that it mounts, whatever ran before', () => {
  const seeded = [[mockPlugin, { seed: 'fixed' }]]
  const first = idsOf(Home, seeded)
  resetSeed('another test')
  idsOf(About)
  expect(idsOf(Home, seeded)).toEqual(first)
})

test.each([
  ['in a component', () => idsOf({ render: () => h('div', [h(Card), h(Card)]) })],
  ['outside one', () => [useMock(User).value.id, useMock(User).value.id]],
])('with no seed, data %s follows resetSeed, which the Jest adapter calls before each test', (_, ids) => {
  const after = (seed) => (resetSeed(seed), ids())
  const first = after('one test')
  expectDistinct([...first, ...after('another')], 4)
  expect(after('one test')).toEqual(first)
})
