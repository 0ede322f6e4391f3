/* global expect, test */
const { mockApi, mockDb } = require('@mocksmith/backend')
const { mock } = require('@mocksmith/jest')
const { z } = require('zod')

test('a mock matches its schema', () => {
  const User = z.object({ email: z.string().email(), joinedAt: z.date() })
  expect(mock(User)).toMatchSchema(User)
  expect({ ...mock(User), email: 'nobody' }).toFailSchema(User, 'email')
})

test('a write through the API reaches the db', async () => {
  const db = mockDb({ notes: z.object({ id: z.number().int(), text: z.string(), createdAt: z.date() }) })
  const response = await mockApi(db).fetch('/notes', { method: 'POST', body: '{"text":"Hello"}' })
  expect(response.status).toBe(201)
  expect(db.notes.get(11)).toEqual({ id: 11, text: 'Hello', createdAt: expect.any(Date) })
})
