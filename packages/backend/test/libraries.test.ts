import { jsonSchema } from '@mocksmith/core'
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { mockApi, mockDb } from '../src'

const whole = v.pipe(v.number(), v.integer())
const integer = { type: 'integer' }
const objectOf = (properties, required = Object.keys(properties)) =>
  jsonSchema({ type: 'object', required, properties })

describe.each([
  {
    name: 'Valibot',
    users: v.object({ id: whole, email: v.pipe(v.string(), v.email()), bio: v.optional(v.string()) }),
    posts: v.object({ id: whole, userId: whole, stars: whole, at: v.date() }),
  },
  {
    name: 'ArkType',
    users: type({ id: 'number.integer', email: 'string.email', 'bio?': 'string' }),
    posts: type({ id: 'number.integer', userId: 'number.integer', stars: 'number.integer', at: 'Date' }),
  },
  {
    name: 'JSON Schema',
    users: objectOf({ id: integer, email: { type: 'string', format: 'email' }, bio: { type: 'string' } }, [
      'id',
      'email',
    ]),
    posts: objectOf({
      id: integer,
      userId: integer,
      stars: integer,
      at: { type: 'string', format: 'date-time' },
    }),
  },
])('tables of $name', ({ users, posts }) => {
  const create = () => {
    const db = mockDb({ users, posts: { schema: posts, count: 12 } }, { seed: 1 })
    const api = mockApi(db)
    const send = async (method, path, body) => {
      const response = await api.fetch(
        new Request(`http://localhost${path}`, { method, body: JSON.stringify(body) }),
      )
      return { status: response.status, json: await response.json() }
    }
    return { db, send }
  }

  test('refer to each other', () => {
    const { db } = create()
    expect(db.posts.all().filter((post) => db.users.get(post.userId))).toHaveLength(12)
  })

  test('take a write as JSON spells it, and filter on it', async () => {
    const { send } = create()
    const post = { userId: 1, stars: 12345, at: '2020-02-03T04:05:06.000Z' }
    expect(await send('POST', '/posts', post)).toMatchObject({ status: 201, json: post })
    expect((await send('GET', '/posts?stars=12345')).json).toEqual([{ ...post, id: 13 }])
  })

  test('refuse a wrong write, naming its fields', async () => {
    const { status, json } = await create().send('PATCH', '/users/1', { email: 'no', bio: 5 })
    expect([status, Object.keys(json.errors).sort()]).toEqual([422, ['bio', 'email']])
  })

  test('come back from a snapshot', () => {
    const { db } = create()
    const [rows, snapshot] = [db.posts.all(), JSON.parse(JSON.stringify(db.$snapshot()))]
    db.posts.clear()
    db.$restore(snapshot)
    expect(db.posts.all()).toEqual(rows)
  })
})
