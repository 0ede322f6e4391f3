import { describe, expect, test } from 'vitest'
import { describeDb, mockApi, mockDb } from '../src'
import { clientOf, distinct, errorOf, ids, MAJORS, REF_DATE, refused, shop, sumOf, time } from './support'

const FULL = { realistic: false }

describe.each(MAJORS)('%s', (_, z) => {
  const id = z.number().int()
  const Named = z.object({ id, name: z.string() })
  const pathsOf = (db, table) =>
    Object.fromEntries(
      describeDb(db)
        .find(({ name }) => name === table)
        .references.map((each) => [each.path, each.table]),
    )

  test('names find their tables, in any style and at any depth', () => {
    const Thing = z.object({
      id,
      userId: id,
      user_id: id,
      personID: id,
      category_ids: z.array(id),
      orderItemId: id,
      assignedUserId: id,
      meta: z.object({ lines: z.array(z.object({ userIds: z.set(id) })) }),
      byRegion: z.record(z.string(), z.object({ userId: id })),
      stripeUserId: z.string(),
      authorId: id,
      categoryIds: z.string(),
      categoryId: id,
    })
    const tables = { users: Named, people: Named, categories: Named, order_items: Named }
    const db = mockDb({ ...tables, things: { schema: Thing, refs: { categoryId: false } } })
    expect(pathsOf(db, 'things')).toEqual({
      userId: 'users',
      user_id: 'users',
      personID: 'people',
      category_ids: 'categories',
      orderItemId: 'order_items',
      assignedUserId: 'users',
      'meta.lines[].userIds': 'users',
      'byRegion[].userId': 'users',
    })
    for (const { meta, byRegion, category_ids } of db.things.all()) {
      const all = [
        ...meta.lines.flatMap(({ userIds }) => [...userIds]),
        ...Object.values(byRegion).map(({ userId }) => userId),
        ...category_ids,
      ]
      expect(ids(db.users.all())).toEqual(expect.arrayContaining(all))
      expect(distinct(category_ids)).toBe(category_ids.length)
    }
  })

  test('references are found at every level of a recursive schema', () => {
    const Reply = z.object({ userId: id, replies: z.lazy(() => z.array(Reply)) })
    const db = mockDb({ users: Named, threads: z.object({ id, replies: z.array(Reply) }) }, FULL)
    const authors = ({ replies }) => replies.flatMap((reply) => [reply.userId, ...authors(reply)])
    const all = db.threads.all().flatMap(authors)
    expect(all.length).toBeGreaterThan(30)
    expect(ids(db.users.all())).toEqual(expect.arrayContaining(all))
  })

  test("a reference passes its own field's checks, in its own type", () => {
    const Post = z.object({ id, userId: id.min(98), user_id: z.string(), userID: z.bigint() })
    const db = mockDb({ users: { schema: Named, count: 100 }, posts: Post })
    for (const post of db.posts.all()) {
      expect([98, 99, 100]).toContain(post.userId)
      expect([post.user_id, post.userID].map((key) => [typeof key, db.users.get(key).id])).toEqual([
        ['string', Number(post.user_id)],
        ['bigint', Number(post.userID)],
      ])
    }
    const error = errorOf(() => mockDb({ users: Named, posts: z.object({ id, userId: z.string().uuid() }) }))
    expect(error.message).toMatch(/"posts".*No row of "users" passes.*refs: \{ 'userId': false \}/)
  })

  test('some targets are popular, and some have no children', () => {
    for (const seed of [1, 2, 3]) {
      const db = mockDb(
        { users: { schema: Named, count: 20 }, orders: { schema: z.object({ id, userId: id }), count: 400 } },
        { seed },
      )
      const counts = db.users.all().map((user) => db.orders.find({ userId: user.id }).length)
      expect(Math.max(...counts)).toBeGreaterThan(50)
      expect(counts.filter((count) => count === 0).length).toBe(3)
    }
  })

  test('with too few targets a reference is empty and a list shorter, where they may be', () => {
    const Post = z.object({
      id,
      userId: id.nullable(),
      userName: z.string().optional(),
      tagIds: z.array(id),
      by: z.object({ userId: id }).optional(),
    })
    const db = mockDb(
      { users: { schema: Named, count: 0 }, tags: { schema: Named, count: 1 }, posts: Post },
      FULL,
    )
    for (const post of db.posts.all()) expect(post).toEqual({ id: post.id, userId: null, tagIds: [1] })
    const error = errorOf(() =>
      mockDb({ users: { schema: Named, count: 0 }, posts: z.object({ id, userId: id }) }),
    )
    expect(error.message).toContain('"users" has no row to refer to')
  })

  test('a stated reference must exist', () => {
    const posts = { schema: z.object({ id, userId: id }), rows: [{ userId: 99 }] }
    expect(errorOf(() => mockDb({ users: Named, posts }))).toMatchObject({ path: ['userId'] })
  })

  test('parentId forms a tree, also around stated parents', () => {
    const Category = z.object({ id, parentId: id.nullable(), createdAt: z.date() })
    for (const seed of [1, 2, 3, 4, 5]) {
      const db = mockDb(
        { categories: { schema: Category, count: 30, rows: [{ parentId: 2 }, { parentId: 3 }] } },
        { seed, ...FULL },
      )
      for (let row of db.categories.all()) {
        for (let depth = 0; row.parentId !== null; depth++) {
          const parent = db.categories.get(row.parentId)
          expect([depth < 30, parent.createdAt <= row.createdAt]).toEqual([true, true])
          row = parent
        }
      }
      expect(refused(db, () => db.categories.update(3, { parentId: 1 })).message).toContain('own ancestor')
      refused(db, () => db.categories.update(3, { parentId: 3 }))
    }
    expect(errorOf(() => mockDb({ nodes: z.object({ id, parentId: id }) })).message).toContain('nullable')
  })

  test('a table may require itself, and a part of a row may name that row', () => {
    const User = z.object({
      id,
      invitedBy: id,
      friendIds: z.array(id).min(2),
      posts: z.array(z.object({ userId: id })),
    })
    const db = mockDb({ users: { schema: User, refs: { invitedBy: 'users', friendIds: 'users' } } })
    db.users.create()
    for (const user of db.users.all()) {
      expect(ids(db.users.all())).toEqual(expect.arrayContaining([user.invitedBy, ...user.friendIds]))
      expect(distinct([user.id, ...user.friendIds])).toBe(user.friendIds.length + 1)
      for (const { userId } of user.posts) expect(userId).toBe(user.id)
    }
  })

  test('a reply is on the post of its parent, and a payment is by the user of its order', () => {
    const db = mockDb({
      users: Named,
      posts: z.object({ id, userId: id }),
      comments: { schema: z.object({ id, postId: id, userId: id, parentId: id.nullable() }), count: 60 },
      orders: { schema: z.object({ id, userId: id }), count: 30 },
      payments: z.object({ id, userId: id, orderId: id }),
    })
    for (const { id } of db.posts.all()) db.comments.create({ postId: id })
    for (const { userId } of db.orders.all()) db.payments.create({ userId })
    const replies = db.comments.find(({ parentId }) => parentId !== null)
    for (const { postId, parentId } of replies) expect(db.comments.get(parentId).postId).toBe(postId)
    expect(replies.some(({ userId, postId }) => db.posts.get(postId).userId !== userId)).toBe(true)
    expect(
      distinct(
        db.comments
          .all()
          .slice(0, 60)
          .map(({ postId }) => postId),
      ),
    ).toBeGreaterThan(3)
    for (const { userId, orderId } of db.payments.all()) expect(db.orders.get(orderId).userId).toBe(userId)
  })

  test("a list of a row's children starts with the rows that name it", () => {
    const Post = z.object({
      id,
      userId: id,
      parentId: id.nullable(),
      childIds: z.array(id),
      createdAt: z.date(),
    })
    const User = z.object({ id, posts: z.array(Post), createdAt: z.date() })
    const db = mockDb({ users: User, posts: { schema: Post, count: 40, refs: { childIds: 'posts' } } })
    const byId = (rows) => rows.toSorted((a, b) => a.id - b.id)
    for (const user of db.users.all()) {
      expect(byId(user.posts)).toEqual(db.posts.find({ userId: user.id }))
      for (const post of user.posts) expect(time(post.createdAt)).toBeGreaterThanOrEqual(time(user.createdAt))
    }
    for (const post of db.posts.all())
      expect(new Set(post.childIds)).toEqual(new Set(ids(db.posts.find({ parentId: post.id }))))
    expect(distinct(db.posts.all().map(({ createdAt }) => time(createdAt)))).toBeGreaterThan(30)
    expect(db.users.create().posts).toEqual([])
    db.users.update(11, { posts: [{ id: 1 }, { id: 2 }] })
    const saved = db.$snapshot()
    db.$restore(saved)
    expect(db.$snapshot()).toEqual(saved)
  })

  test.each([true, false])('a total adds up from the copied prices, with realistic %s', (realistic) => {
    const line = z.object({ productId: id, price: z.number(), quantity: id.min(1) })
    const orders = z.object({ id, items: z.array(line), total: z.number() })
    const db = mockDb({ products: z.object({ id, price: z.number() }), orders }, { realistic })
    db.orders.create({ items: [{ productId: 1 }, { productId: 2 }] })
    db.products.delete(1)
    for (const { items, total } of db.orders.all()) expect(total).toBeCloseTo(sumOf(items), 2)
    expect(db.orders.create({ total: 5 }).total).toBe(5)
  })

  test('nobody follows themselves while other pairs are left', () => {
    const follows = {
      schema: z.object({ a: id, b: id }),
      key: ['a', 'b'],
      refs: { a: 'users', b: 'users' },
      count: 20,
    }
    expect(
      mockDb({ users: { schema: Named, count: 5 }, follows }).follows.find(({ a, b }) => a === b),
    ).toEqual([])
  })

  test('tables may require each other, and neither is older than its target', () => {
    const uuid = z.string().uuid()
    const tables = {
      users: {
        schema: z.object({
          id: uuid,
          name: z.string(),
          teamId: id,
          teamName: z.string(),
          createdAt: z.date(),
        }),
        count: 50,
      },
      teams: {
        schema: z.object({
          id,
          name: z.string(),
          ownerId: uuid,
          ownerName: z.string(),
          createdAt: z.string().date(),
        }),
        refs: { ownerId: 'users' },
        unique: ['name', 'ownerId'],
      },
    }
    const db = mockDb(tables)
    for (const { teamId, teamName, createdAt } of db.users.all()) {
      expect(db.teams.get(teamId).name).toBe(teamName)
      expect(time(createdAt)).toBeGreaterThanOrEqual(time(db.teams.get(teamId).createdAt))
    }
    for (const { ownerId, ownerName, createdAt } of db.teams.all()) {
      expect(db.users.get(ownerId).name).toBe(ownerName)
      expect(time(createdAt)).toBeGreaterThanOrEqual(time(db.users.get(ownerId).createdAt))
    }
    expect(mockDb({ teams: tables.teams, users: tables.users }).users.all()).toEqual(db.users.all())
  })

  describe('embedded rows', () => {
    const User = z.object({
      id,
      name: z.string(),
      email: z.string().email(),
      bio: z.string().optional(),
      city: z.string().nullable(),
      links: z.object({ web: z.string().nullable() }),
    })
    const Post = z.object({ id, title: z.string(), authorId: id, author: User, editors: z.array(User) })
    const Comment = z.object({
      id,
      post: Post,
      by: z.object({ id: z.string(), name: z.string().max(40), mood: z.enum(['glad', 'sad']) }),
      signed: z.object({ email: z.string() }).nullable(),
    })
    const build = () =>
      mockDb({
        users: User,
        posts: Post,
        comments: { schema: Comment, count: 30, refs: { by: 'users', signed: 'users' } },
      })
    const expectInStep = (db) => {
      for (const post of db.posts.all()) {
        expect(post.author).toEqual(db.users.get(post.authorId))
        for (const editor of post.editors) expect(editor).toEqual(db.users.get(editor.id))
      }
      for (const { post, by, signed } of db.comments.all()) {
        expect(post).toEqual(db.posts.get(post.id))
        expect(by).toEqual({ id: by.id, name: db.users.get(by.id).name, mood: expect.any(String) })
        if (signed) expect(db.users.find(signed)).toHaveLength(1)
      }
    }

    test('hold their target as far as they name it, and follow its updates and its deletion', () => {
      const db = build()
      expectInStep(db)
      for (const { id } of db.users.all())
        db.users.update(id, { name: `N${id}`, email: `n${id}@example.com`, bio: id % 2 ? undefined : 'x' })
      expectInStep(db)
      db.$restore(db.$snapshot())
      db.users.update(1, { email: 'new@example.com' })
      db.users.delete(2)
      expectInStep(db)
    })

    test('are written by their key, by their row or by a twin', () => {
      const db = build()
      expect(db.posts.create({ author: { id: 3 } })).toMatchObject({ authorId: 3, author: db.users.get(3) })
      expect(db.posts.create({ author: db.users.get(4) }).authorId).toBe(4)
      expect(db.posts.create({ author: { email: db.users.get(5).email } }).authorId).toBe(5)
      expect(db.posts.update(1, { authorId: 6 }).author).toEqual(db.users.get(6))
      expect(db.posts.update(1, { author: { id: 7 } }).authorId).toBe(7)
      expect(ids(db.posts.update(1, { editors: [db.users.get(9), { id: 8 }] }).editors)).toEqual([9, 8])
      expectInStep(db)
      refused(db, () => db.posts.create({ author: { id: 3, name: 'Somebody Else' } }))
      refused(db, () => db.posts.create({ author: { id: 3 }, authorId: 4 }))
      refused(db, () => db.posts.create({ author: { id: 99 } }))
      refused(db, () => db.posts.update(1, { author: { name: 'Somebody Else' } }))
    })

    test('stay as they are when the rest of their row changes', async () => {
      const db = build()
      for (const post of db.posts.all())
        expect(db.posts.update(post.id, { title: 'New' })).toEqual({ ...post, title: 'New' })
      for (const comment of db.comments.all()) expect(db.comments.update(comment.id, {})).toEqual(comment)
      const call = clientOf(mockApi(db))
      for (const user of db.users.all())
        expect((await call('POST /posts', { author: { id: user.id }, editors: [user] })).body).toMatchObject({
          authorId: user.id,
          author: user,
          editors: [user],
        })
    })

    test('refuse an update that they could not hold', () => {
      const db = build()
      const error = refused(db, () => db.users.update(db.comments.get(1).by.id, { name: 'x'.repeat(41) }))
      expect(error.message).toContain('"comments" embeds this row')
    })

    test('may form a chain, or lead back to each other', () => {
      const Person = z.object({
        id,
        name: z.string(),
        boss: z.lazy(() => Person).optional(),
        team: z.lazy(() => Team).nullable(),
      })
      const Team = z.object({ id, name: z.string(), members: z.array(Person) })
      const db = mockDb({ people: Person, teams: Team }, FULL)
      db.people.update(1, { name: 'First' })
      db.teams.update(1, { name: 'Best' })
      for (const { boss, team } of db.people.all()) {
        if (boss)
          expect([boss.name, boss.boss?.id]).toEqual([
            db.people.get(boss.id).name,
            db.people.get(boss.id).boss?.id,
          ])
        expect(team.name).toBe(db.teams.get(team.id).name)
      }
      for (const member of db.teams.all().flatMap(({ members }) => members))
        expect(member.name).toBe(db.people.get(member.id).name)
    })
  })

  test('what describes a target starts as a copy of it, and totals add up', () => {
    const db = shop(z)
    for (const { items, subtotal } of db.orders.all()) {
      for (const { productId, name, price } of items)
        expect(db.products.get(productId)).toMatchObject({ name, price })
      expect(subtotal).toBeCloseTo(sumOf(items), 2)
    }
    const review = db.reviews.get(1)
    expect(review.productName).toBe(db.products.get(review.productId).name)
    db.products.update(review.productId, { name: 'Renamed' })
    expect(db.reviews.get(1)).toEqual(review)
  })

  test('copies go by meaning, and leave alone what is about the row itself', () => {
    const db = mockDb({
      customers: z.object({ id, firstName: z.string(), lastName: z.string(), email: z.string() }),
      products: z.object({ id, title: z.string(), sku: z.string(), price: z.number() }),
      orderItems: z.object({
        id,
        productId: id,
        customerId: id,
        customer_name: z.string(),
        name: z.string(),
        sku: z.string(),
        unitPrice: z.number(),
        quantity: id,
        lineTotal: z.number(),
      }),
      reviews: z.object({ id, productId: id, title: z.string() }),
    })
    for (const line of db.orderItems.all()) {
      const [{ title, sku, price }, { firstName, lastName }] = [
        db.products.get(line.productId),
        db.customers.get(line.customerId),
      ]
      expect(line).toMatchObject({
        name: title,
        sku,
        unitPrice: price,
        customer_name: `${firstName} ${lastName}`,
      })
      expect(line.lineTotal).toBeCloseTo(price * line.quantity, 2)
    }
    for (const { productId, title } of db.reviews.all())
      expect(title).not.toBe(db.products.get(productId).title)
    expect(db.orderItems.create({ productId: 1, unitPrice: 1 })).toMatchObject({
      unitPrice: 1,
      sku: db.products.get(1).sku,
    })
  })

  test.each([
    ['dates', z.date(), time],
    ['ISO text', z.string().datetime(), time],
    ['ISO text to the second', z.string().datetime({ precision: 0 }), time],
    ['days', z.string().date(), time],
    ['epochs', z.number(), Number],
    ['epochs in seconds', z.number().max(2 ** 31), (seconds) => seconds * 1000],
    ['dates that default to now', z.date().default(() => new Date()), time],
  ])('a row is not created before its target, in %s', (_, field, read) => {
    const db = mockDb({
      users: z.object({ id, createdAt: z.date() }),
      posts: { schema: z.object({ id, userId: id, created_at: field, updated_at: field }), count: 100 },
    })
    for (const post of db.posts.all()) {
      const times = [
        time(db.users.get(post.userId).createdAt),
        read(post.created_at),
        read(post.updated_at),
        time(REF_DATE),
      ]
      expect(times).toEqual(times.toSorted((a, b) => a - b))
    }
  })

  test('a row is not created before a row that it embeds', () => {
    const Team = z.object({ id, createdAt: z.date() })
    const db = mockDb({
      teams: Team,
      games: { schema: z.object({ id, winner: Team, createdAt: z.date() }), count: 100 },
    })
    expect(db.games.find(({ winner, createdAt }) => createdAt < winner.createdAt)).toEqual([])
  })

  test('a row with a stated time gets a target that is older', () => {
    const users = {
      schema: z.object({ id, createdAt: z.date() }),
      rows: [{}, {}, { createdAt: new Date('2001-01-01') }],
      count: 10,
    }
    const posts = {
      schema: z.object({ id, userId: id, createdAt: z.date() }),
      rows: [{ createdAt: new Date('2002-01-01') }],
    }
    expect(mockDb({ users, posts }).posts.get(1).userId).toBe(3)
  })
})
