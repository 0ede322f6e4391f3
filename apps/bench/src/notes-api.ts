import { defineContract, mockApi, type MockApi } from '@mocksmith/backend'
import { z } from 'zod'

const User = z.object({ id: z.int(), name: z.string(), email: z.email() })
const Note = z.object({
  id: z.int(),
  title: z.string(),
  body: z.string(),
  userId: z.int(),
  createdAt: z.iso.datetime(),
})

const contract = defineContract({
  'GET /users/:id': User,
  'GET /notes': {
    query: z.object({ limit: z.int().default(20), offset: z.int().default(0) }),
    response: z.object({ data: z.array(Note), total: z.int() }),
  },
  'POST /notes': { body: Note.pick({ title: true }), responses: { 201: Note } },
  'GET /notes/:id': Note,
  'PATCH /notes/:id': { body: Note.pick({ title: true }), response: Note },
  'DELETE /notes/:id': { response: null },
  'GET /stats': { query: z.object({ day: z.int() }), response: z.object({ visitors: z.int() }) },
})

export function notesApi(count: number): MockApi {
  return mockApi(contract, { tables: { notes: { count } } })
}
