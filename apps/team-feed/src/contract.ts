import { defineContract } from '@mocksmith/backend'
import { z } from 'zod'

export const User = z.object({ id: z.int(), name: z.string(), email: z.email(), avatarUrl: z.url() })

export const Post = z.object({
  id: z.int(),
  title: z.string(),
  body: z.string(),
  photoUrl: z.url().nullable(),
  author: User.pick({ id: true, name: true, avatarUrl: true }),
  createdAt: z.iso.datetime(),
})

export const Session = z.object({ token: z.string(), user: User })
export const Page = z.object({ data: z.array(Post), total: z.int(), nextCursor: z.string().nullable() })

export const Problem = z.object({
  message: z.string(),
  errors: z.array(z.object({ field: z.string(), message: z.string() })).optional(),
})

export const contract = defineContract({
  'POST /login': {
    body: z.object({ email: z.email(), password: z.string().min(8, 'Use at least 8 characters') }),
    responses: { 200: Session, 422: Problem },
  },
  'GET /me': { responses: { 200: User, 401: Problem }, auth: true },
  'GET /users/:id': { responses: { 200: User, 404: Problem }, auth: true },
  'GET /posts': {
    query: z.object({
      limit: z.int().min(1).max(50).default(10),
      cursor: z.string().optional(),
      q: z.string().optional(),
      sort: z.enum(['createdAt', '-createdAt']).default('-createdAt'),
    }),
    responses: { 200: Page, default: Problem },
    auth: true,
  },
  'POST /posts': {
    body: z.object({
      title: z.string().min(3, 'Use at least 3 characters'),
      body: z.string(),
      photo: z.file().mime(['image/png', 'image/jpeg'], 'Choose a PNG or a JPEG').optional(),
    }),
    responses: { 201: Post, 422: Problem },
    auth: true,
  },
  'GET /posts/:id': { responses: { 200: Post, 404: Problem }, auth: true },
  'DELETE /posts/:id': { responses: { 204: null, 404: Problem }, auth: true },
})
