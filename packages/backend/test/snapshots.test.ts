import { readFileSync } from 'node:fs'
import { defineFactory } from '@mocksmith/core'
import { describe, expect, test } from 'vitest'
import { mockDb } from '../src'
import { distinct, errorOf, ids, MAJORS, refused, shop } from './support'

const viaJson = (value) => JSON.parse(JSON.stringify(value))

describe.each(MAJORS)('%s', (_, z) => {
  const id = z.number().int()
  const User = z.object({ id, name: z.string(), createdAt: z.date() })
  const Post = z.object({ id, userId: id })

  // Every release must open this file. Never change it: add another for a new version.
  test('a snapshot of version 1 opens whole', () => {
    const snapshot = JSON.parse(readFileSync(new URL('fixtures/snapshot-1.json', import.meta.url), 'utf8'))
    const db = mockDb({
      users: User.extend({ data: z.any() }),
      posts: z.object({ id: z.string(), userId: id, views: z.string().transform(Number) }),
    })
    db.$restore(snapshot)
    expect(db.users.get(1)).toStrictEqual({
      id: 1,
      name: 'Ann',
      createdAt: new Date('2025-03-04T05:06:07Z'),
      data: {
        big: 9007199254740993n,
        set: new Set([1, new Date(0)]),
        map: new Map([[1n, { a: null }]]),
        numbers: [NaN, -Infinity, -0],
        gap: [undefined],
        bytes: new Uint8Array([0, 255]),
        url: new URL('https://example.com/a'),
        lookalike: { $date: 'not a date' },
      },
    })
    expect(db.posts.all()).toEqual([{ id: 'first', userId: 3, views: 12 }])
    expect(db.$snapshot()).toStrictEqual(snapshot)
    expect(db.users.create()).toMatchObject({ id: 5, createdAt: new Date('2026-01-01T00:00:07Z') })
  })

  test('a restored db is the one that was saved, and goes on alike', () => {
    const [db, other] = [shop(z), shop(z)]
    db.users.delete(3)
    db.orders.create()
    const snapshot = db.$snapshot()
    expect(viaJson(snapshot)).toStrictEqual(snapshot)
    other.$restore(snapshot)
    snapshot.tables.users.rows[0].address.city = 'Changed afterwards'
    expect(other.reviews.create()).toEqual(db.reviews.create())
    expect(other.products.delete(2)).toEqual(db.products.delete(2))
    expect(other.$snapshot()).toEqual(db.$snapshot())
    other.$reset()
    expect(other.$snapshot()).toEqual(shop(z).$snapshot())
  })

  test('what the schemas have gained is generated', () => {
    const old = mockDb({ users: User, posts: Post })
    const gained = {
      code: z.enum([...'abcdefghij']),
      teamId: id,
      plan: z.string(),
      note: z.string().optional(),
      isNew: z.boolean().default(true),
    }
    const db = mockDb({
      teams: z.object({ id }),
      users: { schema: defineFactory(User.extend(gained), { defaults: { plan: 'free' } }), unique: ['code'] },
      posts: Post,
      likes: z.object({ id, postId: id }),
    })
    old.posts.delete(1)
    db.$restore(old.$snapshot())
    expect(db.users.all()).toEqual(
      old.users.all().map((user) => ({
        ...user,
        code: expect.any(String),
        teamId: expect.any(Number),
        plan: 'free',
        isNew: true,
      })),
    )
    expect(distinct(db.users.all().map(({ code }) => code))).toBe(10)
    expect(ids(db.teams.all())).toEqual(expect.arrayContaining(db.users.all().map(({ teamId }) => teamId)))
    expect(db.likes.all().filter(({ postId }) => db.posts.get(postId))).toHaveLength(10)
  })

  test('a table that was not saved gets as many rows as the saved ones allow', () => {
    const db = mockDb({ users: User, profiles: { schema: Post, unique: ['userId'] } })
    db.$restore({ users: [{ id: 4 }, { id: 5 }] })
    expect(
      db.profiles
        .all()
        .map(({ userId }) => userId)
        .sort(),
    ).toEqual([4, 5])
    db.$restore({ users: [] })
    expect(db.profiles.all()).toEqual([])
  })

  test('a field that the schema has lost is not read, but stays in the stored row', () => {
    const old = mockDb({ users: User.extend({ extra: z.string() }) })
    const db = mockDb({ users: User })
    db.$restore(old.$snapshot())
    expect(db.users.update(1, { name: 'Ann' })).not.toHaveProperty('extra')
    expect(db.$snapshot().tables.users.rows[0].extra).toBe(old.users.get(1).extra)
  })

  test('a row that no longer fits is refused by table, key and path', () => {
    const snapshot = mockDb({
      users: { schema: User, rows: [{ name: 'Annabel' }, { id: 7, name: 'Bo' }] },
    }).$snapshot()
    const db = mockDb({ users: User.extend({ name: z.string().min(3) }) })
    const error = refused(db, () => db.$restore(snapshot))
    expect([error.path, error.message]).toEqual([
      ['name'],
      expect.stringContaining('row 7 of "users". At name'),
    ])
  })

  test("json-server's db.json is read by the schemas' types, in any order", () => {
    const db = mockDb({ users: User.extend({ parentId: id.nullable() }), posts: Post })
    const users = [
      { id: 5, name: 'Ann', createdAt: '2020-01-01T00:00:00Z', parentId: 9 },
      { id: 9, name: 'Bo' },
    ]
    db.$restore({ $schema: 'x', profile: { name: 'x' }, posts: [{ userId: 5 }], users })
    expect(db.users.all()).toEqual([
      { ...users[0], createdAt: new Date('2020-01-01') },
      { ...users[1], createdAt: expect.any(Date), parentId: null },
    ])
    expect([db.posts.all(), db.users.create().id]).toEqual([[{ id: 1, userId: 5 }], 10])
  })

  test.each([
    ['text', '{}', 'takes what $snapshot() returned'],
    ['another file', { name: 'my-app' }, "none of the db's tables"],
    ['a later version', { format: 'mocksmith-db', version: 2, tables: {} }, 'Upgrade'],
    ['an unknown table', { user: [{ id: 1 }] }, 'Did you mean "users"?'],
    ['__proto__ as a table', JSON.parse('{"__proto__":[{}]}'), 'no such table'],
    ['__proto__ as a key', JSON.parse('{"users":[{"__proto__":{}}]}'), 'not allowed'],
    ['rows that are no array', { users: {} }, 'must be an array'],
    ['a row that is no object', { users: [1] }, 'at index 0 of "users"'],
    ['a duplicate key', { users: [{ id: 1 }, { id: 1 }] }, 'the same id'],
    [
      'a dangling reference',
      { users: [{ id: 1 }], posts: [{ id: 4, userId: 2 }] },
      'row 4 of "posts". At userId',
    ],
    [
      'a broken tag',
      { format: 'mocksmith-db', version: 1, tables: { users: { rows: [{ id: { $bigint: 'x' } }] } } },
      '$bigint',
    ],
  ])('%s is refused', (_, data, message) => {
    const db = mockDb({ users: User, posts: Post })
    expect(refused(db, () => db.$restore(data)).message).toContain(message)
  })

  test('a value that JSON cannot hold is named', () => {
    const db = mockDb({ jobs: z.object({ id, run: z.symbol() }) })
    expect(errorOf(() => db.$snapshot()).message).toContain('row 1 of "jobs". At run')
  })
})
