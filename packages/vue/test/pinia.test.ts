import { mount } from '@vue/test-utils'
import { createPinia, defineStore, mapState } from 'pinia'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { createApp, createSSRApp, h, onBeforeMount, onMounted, Suspense } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { mockPlugin, useMock, useMockQuery } from '../src'
import { inComponent, User } from './support'

// Vue's development build sets one timer of its own, for its devtools, when it first mounts.
inComponent(() => null)
let warn
beforeEach(() => {
  vi.useFakeTimers()
  warn = vi.spyOn(console, 'warn').mockClear()
})
afterEach(() => {
  vi.useRealTimers()
  expect(warn).not.toHaveBeenCalled()
})

const useUsers = defineStore('users', () => ({
  ...useMockQuery(User, {}, { delay: 100 }),
  me: useMock(User),
}))
const inHook = (hook) => ({ setup: () => (hook(() => void useUsers()), () => h('p')) })
const Mapped = {
  computed: mapState(useUsers, ['isLoading', 'me']),
  template: '<p>{{ isLoading }} {{ me.id }}</p>',
}
const InSetup = {
  setup: () => ({ users: useUsers() }),
  template: '<p>{{ users.isLoading }} {{ users.me.id }}</p>',
}
const Slow = { ...InSetup, setup: async () => ({ users: useUsers(), waited: await Slow.wait?.() }) }

test.each(
  Object.entries({
    'in setup': InSetup,
    'through mapState': Mapped,
    'in onBeforeMount': inHook(onBeforeMount),
    'in onMounted': inHook(onMounted),
    'in the mounted option': { mounted: () => void useUsers(), render: () => null },
    'by a component that never mounts': {
      render: () => h(Suspense, () => h({ setup: () => (useUsers(), new Promise(() => {})) })),
    },
  }),
)('a store that is first used %s loads, and outlives the component', async (_, component) => {
  const pinia = createPinia()
  mount(component, { global: { plugins: [pinia] } }).unmount()
  const users = useUsers(pinia)
  await vi.advanceTimersByTimeAsync(99)
  expect(users.isLoading).toBe(true)
  await vi.advanceTimersByTimeAsync(1)
  expect(users).toMatchObject({ isLoading: false, data: { id: expect.any(String) } })
})

test.each([onBeforeMount, onMounted])('a query that is made in a lifecycle hook loads (%#)', async (hook) => {
  let query
  inComponent(() => hook(() => (query = useMockQuery(User))))
  await vi.advanceTimersByTimeAsync(1)
  expect(query.isLoading.value).toBe(false)
})

describe.each([
  ['in setup', InSetup],
  ['through mapState', Mapped],
  ['in an async setup', { render: () => h(Suspense, () => h(Slow)) }],
])('a store that is first used %s', (_, component) => {
  test('starts no timer on the server, hydrates, then loads', async () => {
    const app = () => createSSRApp(component).use(createPinia())
    const container = document.createElement('div')
    Slow.wait = undefined
    container.innerHTML = await renderToString(app())
    expect(vi.getTimerCount()).toBe(0)
    const served = container.textContent
    Slow.wait = () => new Promise((resolve) => setTimeout(resolve, 500))
    app().mount(container)
    expect(container.textContent).toBe(served)
    await vi.advanceTimersByTimeAsync(600)
    expect(container.textContent).toBe(served.replace('true', 'false'))
  })
})

test('a store that is first used outside any component gets the same data in each app', () => {
  function idInNewApp() {
    const pinia = createPinia()
    createApp({}).use(pinia).use(mockPlugin, { seed: 'fixed' })
    return useUsers(pinia).me.id
  }
  expect(idInNewApp()).toBe(idInNewApp())
})
