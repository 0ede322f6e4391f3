import { expect, test, vi } from 'vitest'
import { createSSRApp, h, nextTick, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { defineFactory, mock, mockPlugin, useMock, useMockMany, useMockQuery } from '../src'
import { User } from './support'

const users = defineFactory(User)

const Card = {
  setup() {
    const count = ref(1)
    const [user, rows, { data }] = [useMock(User), useMockMany(users, count), useMockQuery(User)]
    count.value = 2
    user.value.name = 'Edited'
    return () => h('p', [h('b', data.value?.name ?? 'Loading'), JSON.stringify([user.value, rows.value])])
  },
}
const createApp = () => createSSRApp(() => h('div', [h(Card), h(Card)])).use(mockPlugin, { seed: 'demo' })

test('the client hydrates what the server rendered, then loads', async () => {
  vi.useFakeTimers()
  const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  const timers = vi.spyOn(globalThis, 'setTimeout')
  const container = document.createElement('div')
  container.innerHTML = await renderToString(createApp())
  expect(timers).not.toHaveBeenCalledWith(expect.anything(), 0)
  const html = container.innerHTML
  const [first, second] = container.querySelectorAll('p')
  expect(first.textContent).toContain('Edited')
  expect(first.textContent).not.toBe(second.textContent)

  // A server has made other mocks that the client has not.
  mock(User)
  users.build()
  createApp().mount(container)
  expect(container.innerHTML).toBe(html)
  vi.runAllTimers()
  await nextTick()
  expect(container.textContent).not.toContain('Loading')
  for (const complaint of complaints) expect(complaint).not.toHaveBeenCalled()
})
