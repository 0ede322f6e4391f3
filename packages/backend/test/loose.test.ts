import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { describeDb, mockApi, mockDb } from '../src'
import { clientOf, distinct, ids } from './support'

const id = z.int()
const User = z.object({ id, name: z.string() })
const toUsers = { table: 'users', loose: true }
const wiki = (fields = { scribe: id }, table = {}, users = 4) =>
  mockDb({
    users: { schema: User, count: users },
    pages: { schema: z.object({ id, ...fields }), refs: { scribe: toUsers }, ...table },
  })

describe('a loose reference', () => {
  test('is generated to name a real row', () => {
    const db = wiki()
    db.pages.create()
    for (const page of db.pages.all()) expect(db.users.get(page.scribe)).toBeDefined()
    expect(describeDb(db)[1].references).toMatchObject([{ path: 'scribe', table: 'users', loose: true }])
  })

  test('refuses no write, and is followed for just as long as its row exists', async () => {
    const db = wiki({ scribe: id }, { onDelete: 'restrict' })
    const call = clientOf(mockApi(db))
    const scribe = async () => (await call('GET /pages/1?_expand=scribe')).body.scribe
    db.pages.update(1, { scribe: 99 })
    expect(await scribe()).toBe(99)
    db.users.create({ id: 99, name: 'Late' })
    expect(await scribe()).toEqual({ id: 99, name: 'Late' })
    expect(ids((await call('GET /users/99/pages')).body)).toEqual([1])

    const pages = db.pages.all()
    db.users.clear()
    expect(db.pages.all()).toEqual(pages)
    expect(await scribe()).toBe(99)
    db.$restore(db.$snapshot())
    db.users.create({ id: 99, name: 'Back' })
    expect(await scribe()).toEqual({ id: 99, name: 'Back' })
  })

  test('keeps an embedded record as it was written', () => {
    const db = wiki({ scribe: User, title: z.string() })
    expect(db.pages.create({ scribe: { id: 2 } }).scribe).toEqual(db.users.get(2))
    for (const scribe of [
      { id: 2, name: 'Not their name' },
      { id: 99, name: 'Nobody' },
    ]) {
      const page = db.pages.create({ scribe })
      db.$restore(db.$snapshot())
      expect(db.pages.update(page.id, { title: 'New' }).scribe).toEqual(scribe)
    }
  })

  test('never stops a table from being built', () => {
    expect(wiki({ scribe: id }, {}, 0).pages.all()).toHaveLength(10)
    const uuids = wiki({ scribe: z.uuid().nullable() }).pages.find(({ scribe }) => scribe !== null)
    expect(uuids.length).toBeGreaterThan(0)
    const unique = wiki({ scribe: id }, { unique: ['scribe'] }).pages.all()
    expect(distinct(unique.map(({ scribe }) => scribe))).toBe(10)
    const schema = z.object({ id, scribe: id }).refine(({ scribe }) => scribe > 50)
    expect(wiki({}, { schema }).pages.all()).toHaveLength(10)
  })
})

test('describeDb lists the ids that name no table, until refs settles them', () => {
  const schema = z.object({
    id,
    userId: id,
    vendorId: id,
    taxId: z.string(),
    parts: z.array(z.object({ sku_ids: z.array(id) })),
  })
  const db = mockDb({ users: User, bills: { schema, refs: { taxId: false } } })
  expect(describeDb(db).map(({ unmatched }) => unmatched)).toEqual([[], ['vendorId', 'parts[].sku_ids']])
})

test('an open table is referred to loosely, and has children under a key that it lacks', async () => {
  const db = mockDb({ users: { schema: User, open: true }, posts: z.object({ id, userId: id }) })
  const call = clientOf(mockApi(db))
  expect((await call('GET /users/4711/posts')).body).toEqual([])
  expect((await call('POST /users/4711/posts', {})).body).toEqual({ id: 11, userId: 4711 })
  await call('POST /posts', { userId: 4711 })
  expect(ids((await call('GET /users/4711/posts')).body)).toEqual([11, 12])
  expect([(await call('GET /users/4711')).status, (await call('POST /users/x/posts', {})).status]).toEqual([
    404, 404,
  ])
})
