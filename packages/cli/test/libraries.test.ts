import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { createProject } from './support'

const FILES = {
  valibot: `
    import * as v from 'valibot'
    const id = v.pipe(v.number(), v.integer())
    export const UserSchema = v.object({ id, email: v.pipe(v.string(), v.email()) })
    export const PostSchema = v.object({ id, userId: id, createdAt: v.date() })`,
  arktype: `
    import { type } from 'arktype'
    export const UserSchema = type({ id: 'number.integer', email: 'string.email' })
    export const PostSchema = type({ id: 'number.integer', userId: 'number.integer', createdAt: 'Date' })`,
}

describe.each(Object.entries(FILES))('a file of %s schemas', (library, source) => {
  const project = createProject({ 'schemas.ts': source })
  project.link(
    `node_modules/${library}`,
    fileURLToPath(new URL(`../node_modules/${library}`, import.meta.url)),
  )

  test('is generated from and checked', async () => {
    const user = await project.json('generate schemas.ts UserSchema')
    expect([user].flat()[0].email).toContain('@')
    expect((await project.run('check schemas.ts')).code).toBe(0)
  })

  test('is served as related tables', async () => {
    const server = await project.serve('schemas.ts')
    const post = await server.get('/posts/1?_expand=user')
    expect(post.user.id).toBe(post.userId)
    expect((await server.send('PATCH', '/users/1', { email: 'no' })).status).toBe(422)
    await server.stop()
  })
})
