import { defineContract, mockApi, mockDb } from '@mocksmith/backend'
import { expect, test } from 'vitest'
import { z } from 'zod'

const Note = z.object({ id: z.int(), title: z.string() })

test("the environment is happy-dom's", () => {
  expect(navigator.userAgent).toContain('HappyDOM')
})

test.each([
  ['JSON', JSON.stringify({ title: 'Grüße' })],
  ['a form', new URLSearchParams({ title: 'Grüße' })],
])('a table takes %s', async (_, body) => {
  const api = mockApi(mockDb({ notes: Note }))
  const response = await api.fetch('/notes', { method: 'POST', body })
  expect([response.status, api.db.notes.get(11)]).toEqual([201, { id: 11, title: 'Grüße' }])
})

test('a contract takes an upload, and the cookie of the page', async () => {
  const contract = defineContract({
    'POST /scans': {
      body: z.object({ page: z.file(), note: z.string() }),
      response: Note,
      auth: { cookie: 'session' },
    },
  })
  const api = mockApi(contract, {
    routes: { 'POST /scans': async ({ body }) => ({ title: `${await body.page.text()} ${body.page.name}` }) },
  })
  const body = new FormData()
  body.set('page', new File(['Scanned'], 'é.txt'))
  body.set('note', '')
  expect((await api.fetch('/scans', { method: 'POST', body })).status).toBe(401)
  document.cookie = 'session=1'
  expect(await (await api.fetch('/scans', { method: 'POST', body })).json()).toMatchObject({
    title: 'Scanned é.txt',
  })
})

test('fetch follows a redirect, and rejects a lost connection', async () => {
  const moved = () => new Response(null, { status: 307, headers: { Location: '/notes' } })
  const api = mockApi(mockDb({ notes: Note }), { routes: { 'POST /old': moved } })
  const response = await api.fetch('/old', { method: 'POST', body: '{"title":"Moved"}' })
  expect(await response.json()).toEqual({ id: 11, title: 'Moved' })
  api.fail('GET /notes', { network: true })
  await expect(api.fetch('/notes')).rejects.toThrow('Failed to fetch')
})
