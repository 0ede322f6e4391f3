import { defineFactory, derive, list, unchecked } from '@mocksmith/core'
import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import * as mini from 'zod/mini'
import { describeDb, isMockApi, isMockDb, mockApi, mockDb, tableNameOf } from '../src'
import { distinct, errorOf, ids, MAJORS, shop, shopSchemas, sumOf } from './support'

describe.each(MAJORS)('%s', (_, z) => {
  const id = z.number().int()
  const User = z.object({ id, name: z.string() })

  test('a table has ten rows, as many as `rows`, or `count`', () => {
    const rows = [{ name: 'Ann' }, { name: 'Bo' }]
    const db = mockDb({
      a: User,
      b: { schema: User, rows },
      c: { schema: User, rows, count: 3 },
      d: { schema: User, count: 0 },
    })
    expect(Object.entries(db).map(([name, table]) => [name, table.all().length])).toEqual([
      ['a', 10],
      ['b', 2],
      ['c', 3],
      ['d', 0],
    ])
    expect(db.c.all().slice(0, 2)).toEqual([
      { id: 1, name: 'Ann' },
      { id: 2, name: 'Bo' },
    ])
  })

  test('the seed decides the rows, and has a fixed default', () => {
    expect(shop(z, {}).$snapshot()).toEqual(shop(z, {}).$snapshot())
    expect(shop(z, { seed: 2 }).users.all()).not.toEqual(shop(z).users.all())
  })

  test.each([
    ['a number', z.number(), [1, 2, 3]],
    ['a branded number', id.brand('Id'), [1, 2, 3]],
    ['a bigint', z.bigint(), [1n, 2n, 3n]],
    ['a coerced number', z.coerce.number(), [1, 2, 3]],
    ['an optional number', id.optional(), [1, 2, 3]],
    ['a number with a default', id.default(0), [1, 2, 3]],
    ['a number with a minimum and a step', id.gt(1000).multipleOf(5), [1005, 1010, 1015]],
    ['a refined number', id.refine((n) => n % 2 === 0), [2, 4, 6]],
  ])('%s counts up as a key', (_, key, expected) => {
    const db = mockDb({ things: { schema: z.object({ id: key }), count: 2 } })
    db.things.create()
    expect(ids(db.things.all())).toEqual(expected)
  })

  test('generated keys keep clear of stated ones', () => {
    const db = mockDb({ users: { schema: User, rows: [{}, { id: 1 }, { id: 40 }, { id: 5 }], count: 6 } })
    expect(ids(db.users.all()).slice(1, 4)).toEqual([1, 40, 5])
    expect(distinct(ids(db.users.all()))).toBe(6)
    expect(db.users.create().id).toBe(41)
  })

  test.each([
    ['text', z.string()],
    ['a uuid', z.string().uuid()],
    ['two letters', z.string().regex(/^[A-Z]{2}$/)],
    ['text with a constant default', z.string().default('new')],
    ['text with a random default', z.string().default(() => crypto.randomUUID())],
    ['optional text', z.string().optional()],
    ['text or a number', z.union([z.string(), z.number()])],
    ['a date', z.date()],
  ])('%s is a unique, repeatable key that references find', (_, key) => {
    const build = () =>
      mockDb({ things: { schema: z.object({ id: key }), count: 300 }, notes: z.object({ id, thingId: key }) })
    const db = build()
    expect(distinct(ids(db.things.all()).map((each) => JSON.stringify(each)))).toBe(300)
    for (const { thingId } of db.notes.all()) if (thingId) expect(db.things.get(thingId).id).toEqual(thingId)
    expect(build().things.all()).toEqual(db.things.all())
  })

  test('a join table has a key of several fields', () => {
    const Membership = z.object({ userId: id, teamId: id, role: z.string() })
    const tables = (count) => ({
      users: { schema: User, count: 6 },
      teams: { schema: User, count: 5 },
      memberships: { schema: Membership, key: ['userId', 'teamId'], count },
    })
    const db = mockDb(tables(30))
    expect(distinct(db.memberships.all().map(({ userId, teamId }) => `${userId} ${teamId}`))).toBe(30)
    expect(db.memberships.get({ teamId: 2, userId: 3 })).toMatchObject({ userId: 3, teamId: 2 })
    expect(db.memberships.get([3, 2])).toEqual(db.memberships.get({ userId: 3, teamId: 2 }))
    expect(errorOf(() => db.memberships.get(3)).message).toContain('{ userId, teamId }')
    expect(errorOf(() => mockDb(tables(31))).message).toMatch(
      /row 31 .*"memberships".*No unique userId and teamId/,
    )
  })

  test('lines are numbered within their order', () => {
    const Line = z.object({ orderId: id, lineNo: id })
    const db = mockDb({ orders: User, lines: { schema: Line, key: ['orderId', 'lineNo'], count: 40 } })
    for (const { id: orderId } of db.orders.all()) {
      const numbers = db.lines.find({ orderId }).map(({ lineNo }) => lineNo)
      expect(numbers).toEqual(numbers.map((_, i) => i + 1))
    }
  })

  test('a key may be a reference', () => {
    const db = mockDb({
      profiles: { schema: z.object({ userId: id, bio: z.string() }), key: 'userId' },
      users: User,
    })
    expect(
      db.profiles
        .all()
        .map(({ userId }) => userId)
        .sort((a, b) => a - b),
    ).toEqual(ids(db.users.all()))
    const user = db.users.create()
    expect(db.profiles.create().userId).toBe(user.id)
  })

  test('unique fields differ, also where believable values run out', () => {
    const Thing = z.object({
      id,
      color: z.string(),
      rank: id.min(1).max(400),
      price: z.number(),
      day: z.string().date(),
    })
    const unique = ['color', 'rank', 'price', 'day']
    const rows = mockDb({ things: { schema: Thing, count: 400, unique } }).things.all()
    for (const field of unique) expect(distinct(rows.map((row) => row[field])), field).toBe(400)
  })

  test('a unique field that has run out of values is empty if it may be, and else an error', () => {
    const size = z.enum(['s', 'm', 'l'])
    const build = (field) =>
      mockDb({ things: { schema: z.object({ id, size: field }), unique: ['size'] } }, { realistic: false })
    expect(
      build(size.nullable())
        .things.all()
        .flatMap((row) => row.size ?? [])
        .sort(),
    ).toEqual(['l', 'm', 's'])
    expect(errorOf(() => build(size))).toMatchObject({ code: 'unsatisfiable', path: ['size'] })
  })

  test('a stated unique value is kept for its row', () => {
    const schema = z.object({ id, size: z.enum(['s', 'm', 'l']) })
    for (const size of ['s', 'm', 'l'])
      expect(
        mockDb({ things: { schema, unique: ['size'], rows: [{}, {}, { size }] } }).things.get(3).size,
      ).toBe(size)
    const rows = [{ size: 's' }, { size: 's' }]
    expect(errorOf(() => mockDb({ things: { schema, unique: ['size'], rows } })).message).toContain(
      'row 2 of 2',
    )
  })

  test('a union of objects has the references of each branch', () => {
    const Event = z.discriminatedUnion('type', [
      z.object({ id, type: z.literal('login'), userId: id }),
      z.object({ id, type: z.literal('deploy'), projectId: id }),
    ])
    const db = mockDb({ events: { schema: Event, count: 40 }, users: User, projects: User })
    const events = db.events.all()
    expect(distinct(events.map(({ type }) => type))).toBe(2)
    for (const event of events)
      expect(
        event.type === 'login' ? db.users.get(event.userId) : db.projects.get(event.projectId),
      ).toBeDefined()
  })

  test('an intersection is a table', () => {
    const db = mockDb({ users: User, posts: z.object({ id }).and(z.object({ userId: id })) })
    for (const { userId } of db.posts.all()) expect(db.users.get(userId)).toBeDefined()
  })

  test('refinements hold around references', () => {
    const Transfer = z.object({ id, a: id, b: id }).refine(({ a, b }) => a < b)
    const Order = z
      .object({ id, items: z.array(z.object({ productId: id, price: id, quantity: id.min(1) })), due: id })
      .refine(({ items, due }) => due === sumOf(items))
    const db = mockDb({
      users: { schema: User, count: 4 },
      products: z.object({ id, price: id }),
      transfers: { schema: Transfer, count: 6, refs: { a: 'users', b: 'users' }, unique: [['a', 'b']] },
      orders: Order,
    })
    expect(
      db.transfers
        .all()
        .map(({ a, b }) => `${a}${b}`)
        .sort(),
    ).toEqual(['12', '13', '14', '23', '24', '34'])
    for (const { items, due } of db.orders.all()) {
      expect(due).toBe(sumOf(items))
      for (const { productId, price } of items) expect(price).toBe(db.products.get(productId).price)
    }
  })

  test('a transform runs once, and a row is found by the key that it is read with', () => {
    const Account = z.object({
      id: id.transform((n) => `acct_${n}`),
      cents: id.transform((n) => n * 100),
      name: z.string(),
    })
    const db = mockDb({
      accounts: { schema: Account.transform((row) => ({ ...row, isRead: true })), rows: [{ cents: 2 }] },
      notes: z.object({ id, accountId: z.string() }),
    })
    expect(db.accounts.update('acct_1', { name: 'A' })).toEqual({
      id: 'acct_1',
      cents: 200,
      name: 'A',
      isRead: true,
    })
    expect(db.notes.get(1).accountId).toBe('acct_1')
    db.accounts.delete(1)
    expect(db.notes.all()).toEqual([])
  })

  test("a factory's defaults, traits and callbacks apply, and each callback runs once for a row", () => {
    const { Product, Order } = shopSchemas(z)
    let calls = 0
    const orders = defineFactory(Order, {
      defaults: {
        note: () => `note ${++calls}`,
        items: list(2, { quantity: 7 }),
        subtotal: derive(({ items }) => sumOf(items) + 1),
      },
      traits: { paid: { status: 'paid' } },
    })
    const db = mockDb({ products: Product, orders: orders.with('paid') })
    for (const { id, note, status, items, subtotal } of db.orders.all()) {
      expect([note, status, subtotal]).toEqual([`note ${id}`, 'paid', sumOf(items) + 1])
      expect(items.map(({ quantity }) => quantity)).toEqual([7, 7])
      for (const { productId, name } of items) expect(name).toBe(db.products.get(productId).name)
    }
  })

  test('references are filled in beneath any kind of override', () => {
    const Line = z.object({ productId: id, quantity: id })
    const line = defineFactory(Line, { defaults: { quantity: 3 } })
    const rows = [
      { items: [{ quantity: 3 }, { productId: 2, quantity: 3 }] },
      { items: () => list(2, { quantity: 3 }) },
      { items: [line, () => line] },
      () => ({ items: list(2, line) }),
      { items: derive(() => [{ quantity: 3 }, { quantity: 3 }]) },
    ]
    const schema = defineFactory(z.object({ id, items: z.array(Line) }), { defaults: { items: list(1) } })
    const db = mockDb({ products: User, orders: { schema, rows } })
    expect(db.orders.get(1).items[1].productId).toBe(2)
    for (const { items } of db.orders.all())
      expect(items.map(({ productId, quantity }) => [Boolean(db.products.get(productId)), quantity])).toEqual(
        [
          [true, 3],
          [true, 3],
        ],
      )
  })

  test('a generator makes keys, but no reference that dangles', () => {
    const UserId = z.string()
    const db = mockDb(
      { users: z.object({ id: UserId }), posts: z.object({ id, userId: UserId }) },
      {
        generators: [
          [UserId, ({ faker }) => `usr_${faker.string.alpha(8)}`],
          [id, ({ index }) => index + 100],
        ],
      },
    )
    expect(db.posts.get(100)).toBeDefined()
    for (const { userId } of db.posts.all()) expect(db.users.get(userId).id).toMatch(/^usr_/)
  })

  test('adding a table or a field, or reordering them, leaves the rest as it was', () => {
    const { User, Product, Review } = shopSchemas(z)
    const before = mockDb({ users: User, products: Product, reviews: Review })
    const after = mockDb({
      coupons: z.object({ id, userId: id }),
      reviews: z.object({ couponId: id, moderatorId: id, ...Review.shape }),
      products: Product,
      users: { schema: User.extend({ nickname: z.string() }), unique: ['nickname'] },
    })
    for (const name of ['users', 'products', 'reviews'])
      expect(after[name].all()).toMatchObject(before[name].all())
  })

  test.each([
    [{ users: z.string() }, 'an object, or a union of objects'],
    [{ users: { count: 3 } }, 'must be a Zod schema'],
    [{ users: z.object({ name: z.string() }) }, 'no field "id"'],
    [{ users: { schema: User, key: 'nme' } }, 'Did you mean "name"?'],
    [{ users: { schema: User, cuont: 3 } }, 'Did you mean "count"?'],
    [{ users: { schema: User, count: -1 } }, 'whole number'],
    [{ users: { schema: User, count: 1, rows: [{}, {}] } }, '"rows" has 2'],
    [{ users: { schema: User, unique: ['nam'] } }, 'Did you mean "name"?'],
    [{ users: { schema: User, refs: { nam: 'users' } } }, 'Did you mean "name"?'],
    [{ users: { schema: User, refs: { name: 'user' } } }, 'Did you mean "users"?'],
    [{ users: { schema: User, onDelete: 'cascade' } }, '"follow" or "restrict"'],
    [{ users: { schema: User, rows: [{ name: 5 }] } }, 'row 1 of 1 of the table "users". At name'],
    [{ users: { schema: User, rows: [{ name: unchecked(5) }] } }, 'must be valid'],
    [{ users: { schema: z.object({ id: id.min(1).max(3) }) } }, 'No unique id'],
    [{ a: { schema: User, count: 600_000 }, b: { schema: User, count: 400_001 } }, 'mockStream'],
    [{ users: User.refine(async () => true) }, 'cannot be async'],
    [{ $reset: User }, 'cannot be named'],
    [{ ['__proto__']: User }, 'cannot be named'],
    [User, 'an object of tables'],
  ])('wrong arguments are explained: %#', (tables, message) => {
    expect(errorOf(() => mockDb(tables)).message).toContain(message)
  })
})

test('zod/mini schemas are tables', () => {
  const db = mockDb({
    users: mini.object({ id: mini.uuid() }),
    posts: mini.object({ id: mini.int(), userId: mini.uuid() }),
  })
  expect(db.users.get(db.posts.get(1).userId)).toBeDefined()
})

test("core's options apply, and a wrong one is explained", () => {
  const users = z4.object({ id: z4.int(), note: z4.string().optional(), createdAt: z4.date() })
  const db = mockDb({ users: { schema: users, count: 100 } }, { refDate: '2001-01-01' })
  expect(db.users.all().every(({ createdAt }) => createdAt.getUTCFullYear() <= 2001)).toBe(true)
  expect(db.$with({ realistic: true }).users.all()).toEqual(db.users.all())
  expect(db.$with({ realistic: false }).users.find(({ note }) => note === undefined)).toEqual([])
  expect(errorOf(() => mockDb({ users }, { sede: 1 })).message).toContain('Did you mean "seed"?')
})

test('a tool can tell a db and an api from other values, and read their layout', () => {
  const db = shop()
  const api = mockApi(db)
  expect([db, api, {}, null].map((value) => [isMockDb(value), isMockApi(value)].join())).toEqual([
    'true,false',
    'false,true',
    'false,false',
    'false,false',
  ])
  const tables = describeDb(db)
  expect(tables.map(({ name }) => name)).toEqual(['users', 'tags', 'products', 'orders', 'reviews'])
  expect(tables[3]).toMatchObject({
    key: ['id'],
    count: 60,
    references: [
      { path: 'buyerId', table: 'users', list: false, embedded: false, optional: false },
      { path: 'items[].productId', table: 'products', list: true },
    ],
  })
  expect(tables[4].unique).toEqual([['userId', 'productId']])
  expect(tables[0].rows()).toEqual(db.users.all())
  expect(['User', 'userSchema', 'OrderItem', 'Person', 'CATEGORY_SCHEMA'].map(tableNameOf)).toEqual([
    'users',
    'users',
    'orderItems',
    'people',
    'categories',
  ])
})
