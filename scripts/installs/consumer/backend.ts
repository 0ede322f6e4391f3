import { mockApi, mockDb } from '@mocksmith/backend'
import { z } from 'zod'

export const User = z.object({ id: z.number().int(), name: z.string(), role: z.enum(['admin', 'member']) })
export const Post = z.object({ id: z.number().int(), writerId: z.number().int(), title: z.string() })

export const db = mockDb({ users: User, posts: { schema: Post, count: 30, refs: { writerId: 'users' } } })
export const api = mockApi(db, {
  base: '/api',
  routes: { 'POST /promote/:id': ({ params }) => db.users.update(Number(params.id), { role: 'admin' }) },
})
export const role: 'admin' | 'member' | undefined = db.users.get(1)?.role

export function mistakes(): void {
  // @ts-expect-error -- no such table
  db.people.all()
  // @ts-expect-error -- not a role
  db.users.create({ role: 'king' })
  // @ts-expect-error -- no such table
  mockDb({ posts: { schema: Post, refs: { writerId: 'people' } } })
}
