import { cleanup, configure, render, screen, waitFor, within } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { http } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { App } from '../src/app'
import { api } from '../src/mocks/api'

const server = setupServer(http.all('*/api/*', ({ request }) => api.handle(request)))
configure({ asyncUtilTimeout: 30_000 })
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterAll(() => server.close())
afterEach(() => {
  cleanup()
  sessionStorage.clear()
  api.reset()
})

const click = async (name, place = screen) =>
  userEvent.click(await place.findByText(name, { selector: 'button' }))
const type = async (label, text) => userEvent.type(await screen.findByLabelText(label), text)
const titles = () => [...document.querySelectorAll('article h2')].map(({ textContent }) => textContent)
const newestFirst = (posts) =>
  posts.toSorted((a, b) => b.createdAt.localeCompare(a.createdAt)).map(({ title }) => title)

async function signIn() {
  render(<App />)
  await type('Password', 'long enough')
  await click('Sign in')
  await screen.findByText('Signed in as Ada Okafor')
}

test("the API's objection is shown beside its field", async () => {
  render(<App />)
  await type('Password', 'short')
  await click('Sign in')
  await screen.findByText('Use at least 8 characters')
  expect(screen.getByLabelText('Password').getAttribute('aria-invalid')).toBe('true')
})

test('posts come a page at a time, the newest first', async () => {
  const all = newestFirst(api.db.posts.all())
  await signIn()
  await waitFor(() => expect(titles()).toEqual(all.slice(0, 10)))
  await click('Older posts')
  await waitFor(() => expect(titles()).toEqual(all.slice(0, 20)))
})

test('a search asks the API', async () => {
  api.db.posts.create({ title: 'Zeppelin day' })
  await signIn()
  await type('Search', 'zepp')
  await waitFor(() => expect(titles()).toEqual(['Zeppelin day']))
  expect(api.requests.at(-1)).toMatchObject({ path: '/posts', query: { q: 'zepp' }, status: 200 })
})

test("a post is its author's, who can delete it", async () => {
  await signIn()
  await type('Title', 'Hello')
  await click('Post')
  const card = within((await screen.findByText('Hello')).closest('article'))
  expect(card.getByText('Ada Okafor')).toBeDefined()
  await click('Delete', card)
  await waitFor(() => expect(titles()).not.toContain('Hello'))
  expect(api.db.posts.all()).toHaveLength(45)
})

test('empty', async () => {
  api.scenario('empty')
  await signIn()
  await waitFor(() => expect(screen.getByRole('status').textContent).toBe('Nobody has posted yet.'))
})

test('loading', async () => {
  api.delay('GET /posts', Infinity)
  await signIn()
  expect(screen.getByRole('status').textContent).toBe('Loading posts…')
})

test('failing, and then tried again', async () => {
  api.scenario('failing')
  await signIn()
  await click('Try again')
  await waitFor(() => expect(titles()).toHaveLength(10))
})
