import { derive, list } from '@mocksmith/core'
import { describe, expect, test } from 'vitest'
import { mockDb } from '../src'
import { errorOf, ids, MAJORS, REF_DATE, refused, shop, sumOf, time } from './support'

describe.each(MAJORS)('%s', (_, z) => {
  const id = z.number().int()
  const Named = z.object({ id, name: z.string() })

  test('rows are found by key, by fields or by a test', () => {
    const db = shop(z)
    const user = db.users.get(3)
    expect([db.users.get(99), db.users.get(undefined), db.users.get('__proto__')]).toEqual([
      undefined,
      undefined,
      undefined,
    ])
    expect(db.users.find({ createdAt: user.createdAt, address: { city: user.address.city } })).toEqual([user])
    expect(db.orders.find({ status: 'paid' })).toEqual(
      db.orders.all().filter(({ status }) => status === 'paid'),
    )
    expect(ids(db.users.find((row) => row.id > 18))).toEqual([19, 20])
    expect(errorOf(() => db.users.find({ nmae: 'x' })).message).toContain('Did you mean "name"?')
  })

  test('no row that goes in or comes out shares anything with the store', () => {
    class Money {
      constructor(public cents) {}
    }
    const schema = z.object({
      id,
      at: z.date(),
      tags: z.set(z.string()),
      data: z.any(),
      price: id.transform((n) => new Money(n)),
    })
    const db = mockDb({ things: { schema, count: 0 } })
    const overrides = () => ({ at: new Date(0), tags: new Set(['a']), data: { list: [1] }, price: 5 })
    const given = overrides()
    for (const row of [db.things.create(given), db.things.get(1), ...db.things.all(), given]) {
      row.at.setTime(9)
      row.tags.add('b')
      row.data.list.push(2)
      if (row !== given) row.price.cents = 0
    }
    expect(db.things.get(1)).toEqual({ ...overrides(), id: 1, price: new Money(5) })
  })

  test('create completes its overrides, references and copies included', () => {
    const db = shop(z)
    const order = db.orders.create({ status: 'paid', items: [{ productId: 4, quantity: 2 }, {}] })
    expect(order).toMatchObject({
      id: 61,
      status: 'paid',
      items: [{ productId: 4, quantity: 2, price: db.products.get(4).price }, {}],
    })
    expect(order.subtotal).toBeCloseTo(sumOf(order.items), 2)
    expect(db.users.get(order.buyerId)).toBeDefined()
    expect(db.orders.all().at(-1)).toEqual(order)
  })

  test("a deleted row's key is not given out again", () => {
    const db = mockDb({ users: Named })
    expect(db.users.delete(10).id).toBe(10)
    db.$restore(db.$snapshot())
    expect(db.users.create().id).toBe(11)
  })

  test('the times of writes start at refDate and move forward', () => {
    const db = shop(z)
    const first = db.users.create()
    expect([first.createdAt, first.updatedAt]).toEqual([REF_DATE, REF_DATE])
    const times = [
      first.createdAt,
      db.orders.create().createdAt,
      db.orders.update(1, {}).updatedAt,
      db.users.update(first.id, { name: 'A' }).updatedAt,
    ].map(time)
    expect(times.every((each, i) => i === 0 || each > times[i - 1])).toBe(true)
    expect(db.users.update(1, { updatedAt: new Date(5) }).updatedAt).toEqual(new Date(5))
  })

  test('update merges, and changes no other field but updatedAt', () => {
    const db = shop(z)
    for (const user of db.users.all()) {
      const updated = db.users.update(user.id, { address: { city: 'Oslo' } })
      expect(updated).toStrictEqual({
        ...user,
        address: { ...user.address, city: 'Oslo' },
        updatedAt: updated.updatedAt,
      })
    }
    const { items, ...rest } = db.orders.get(1)
    expect(db.orders.update(1, { items: [{ quantity: 9 }] })).toEqual({
      ...rest,
      items: [{ ...items[0], quantity: 9 }],
      updatedAt: expect.any(String),
    })
    const other = db.products.all().find((product) => product.id !== items[0].productId)
    expect(db.orders.update(1, { items: [{ productId: other.id }] }).items[0].name).toBe(other.name)
    expect(db.users.update(1, { bio: undefined })).not.toHaveProperty('bio')
  })

  test('a patch may hold callbacks, derive and list', () => {
    const db = shop(z)
    const order = db.orders.update(1, {
      items: list(4),
      subtotal: derive(({ items }) => items.length),
      note: () => 'x',
    })
    expect(order).toMatchObject({ subtotal: 4, note: 'x' })
    for (const { productId } of order.items) expect(db.products.get(productId)).toBeDefined()
    const { address } = db.users.get(1)
    expect(db.users.update(1, () => ({ address: () => ({ city: 'Oslo' }) })).address).toEqual({
      ...address,
      city: 'Oslo',
    })
  })

  test('a patch moves a row to another branch of its union', () => {
    const shared = { id, name: z.string() }
    const Payment = z.discriminatedUnion('method', [
      z.object({ ...shared, method: z.literal('card'), last4: z.string() }).strict(),
      z.object({ ...shared, method: z.literal('invoice'), userId: id, memo: z.string().optional() }).strict(),
    ])
    const db = mockDb({ users: Named, payments: { schema: Payment, rows: [{ method: 'card', name: 'A' }] } })
    const row = db.payments.update(1, { method: 'invoice' })
    expect(row).toEqual({ id: 1, name: 'A', method: 'invoice', userId: db.users.get(row.userId).id })
    refused(db, () => db.payments.update(1, { last4: '1234', method: 'invoice' }))
  })

  test('a refinement is never met by changing another field', () => {
    const schema = z
      .object({ id, done: z.boolean(), doneAt: z.date().optional() })
      .refine((row) => !row.done || row.doneAt)
    const db = mockDb({ tasks: { schema, rows: [{ done: false, doneAt: undefined }] } })
    refused(db, () => db.tasks.update(1, { done: true }))
  })

  test('a write that breaks a rule throws, changes nothing, and does not affect the next', () => {
    const [db, twin] = [shop(z), shop(z)]
    const { userId, productId } = db.reviews.get(1)
    const writes = [
      [() => db.users.create({ email: 'nope' }), ['email']],
      [() => db.users.create({ nmae: 'x' }), ['nmae']],
      [() => db.users.create({ id: 2 }), ['id']],
      [() => db.users.update(2, { id: 99 }), ['id']],
      [() => db.users.update(2, { name: undefined }), ['name']],
      [() => db.users.update(2, { email: db.users.get(1).email }), ['email']],
      [() => db.users.update(2, null), []],
      [() => db.users.update(99, {}), []],
      [() => db.users.delete(99), []],
      [() => db.reviews.create({ userId, productId }), ['userId']],
      [() => db.orders.create({ items: [{ productId: 1 }, { productId: 99 }] }), ['items', 1, 'productId']],
      [() => db.products.update(1, { tagIds: [1, 99] }), ['tagIds', 1]],
    ]
    for (const [write, path] of writes) expect(refused(db, write).path).toEqual(path)
    expect(db.orders.create()).toEqual(twin.orders.create())
  })

  test('values that the schema makes equal are duplicates, and empty ones are not', () => {
    const schema = z.object({ id, email: z.string().trim().toLowerCase().nullable() })
    const db = mockDb({
      users: {
        schema,
        unique: ['email'],
        rows: [{ email: 'a@example.com' }, { email: null }, { email: null }],
      },
    })
    refused(db, () => db.users.create({ email: ' A@example.com' }))
    db.users.update(1, { email: 'b@example.com' })
    expect(db.users.create({ email: 'A@example.com' }).email).toBe('a@example.com')
  })

  test("a join table's key may change", () => {
    const links = {
      schema: z.object({ userId: id, tagId: id }),
      key: ['userId', 'tagId'],
      rows: [
        { userId: 1, tagId: 1 },
        { userId: 1, tagId: 2 },
      ],
    }
    const db = mockDb({ users: Named, tags: Named, links })
    refused(db, () => db.links.update([1, 1], { tagId: 2 }))
    db.links.update([1, 1], { tagId: 3 })
    expect([db.links.get([1, 1]), db.links.get([1, 3])]).toEqual([undefined, { userId: 1, tagId: 3 }])
  })

  test('a delete removes rows that require the target, empties references and shortens lists', () => {
    const Note = z.object({
      id,
      userId: id.nullable(),
      user_id: id.optional(),
      userIds: z.array(id),
      by: z.object({ userId: id }).optional(),
    })
    const db = mockDb({
      users: Named,
      posts: { schema: z.object({ id, userId: id }), rows: [{ userId: 1 }, { userId: 2 }] },
      comments: { schema: z.object({ id, postId: id }), rows: [{ postId: 1 }, { postId: 2 }] },
      notes: { schema: Note, rows: [{ userId: 1, user_id: 1, userIds: [1, 2, 1, 3], by: { userId: 1 } }] },
      chats: {
        schema: z.object({ id, userIds: z.array(id).min(2) }),
        rows: [{ userIds: [1, 2] }, { userIds: [1, 2, 3] }],
      },
    })
    db.users.delete(1)
    expect([ids(db.posts.all()), ids(db.comments.all())]).toEqual([[2], [2]])
    expect(db.notes.all()).toStrictEqual([{ id: 1, userId: null, userIds: [2, 3] }])
    expect(db.chats.all()).toEqual([{ id: 2, userIds: [2, 3] }])
    db.users.delete(3)
    expect([db.notes.get(1).userIds, db.chats.all()]).toEqual([[2], []])
  })

  test('a deleted product takes its lines with it, and the totals still add up', () => {
    const db = shop(z)
    const before = db.orders.all()
    db.products.delete(1)
    const expected = before
      .map((order) => ({ ...order, items: order.items.filter(({ productId }) => productId !== 1) }))
      .filter(({ items }) => items.length > 0)
    expect(db.orders.all()).toEqual(
      expected.map((order) => ({ ...order, subtotal: expect.closeTo(sumOf(order.items), 2) })),
    )
  })

  test('a delete empties a long list in one go', () => {
    const db = mockDb({ tags: Named, posts: z.object({ id, tagIds: z.array(id) }) })
    const post = db.posts.create({ tagIds: [...Array(20_000).fill(1), 2] })
    db.tags.delete(1)
    expect(db.posts.get(post.id).tagIds).toEqual([2])
  })

  test('restrict refuses a delete, also from far down a cascade', () => {
    const db = mockDb({
      users: Named,
      posts: { schema: z.object({ id, userId: id }), rows: [{ userId: 1 }, { userId: 1 }] },
      invoices: {
        schema: z.object({ id, postId: id.nullable() }),
        rows: [{ postId: 2 }],
        onDelete: 'restrict',
      },
    })
    expect(refused(db, () => db.users.delete(1)).message).toContain('Row 1 of "invoices"')
    db.invoices.delete(1)
    db.users.delete(1)
    expect(db.posts.all()).toEqual([])
  })

  test('$reset returns to the first rows, keys and times', () => {
    const db = shop(z)
    const [first, revision] = [db.$snapshot(), db.$revision]
    const created = db.orders.create()
    db.users.update(2, { name: 'x' })
    db.products.delete(1)
    expect(db.$revision).not.toBe(revision)
    db.$reset()
    expect(db.$snapshot()).toEqual(first)
    expect(db.orders.create()).toEqual(created)
    expect(db.$with({ seed: 2 }).$snapshot()).toEqual(shop(z, { seed: 2 }).$snapshot())
  })
})
