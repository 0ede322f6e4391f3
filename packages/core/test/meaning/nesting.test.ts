import { describe, expect, test } from 'vitest'
import { defineFactory, list, mock, mockAsync, unchecked } from '../../src'
import { majors, range } from '../support'
import { inBothModes, REF_DATE, time, toolsFor } from './support'

const letters = (text) => text.toLowerCase().replace(/[^a-z]/g, '')

describe.each(inBothModes(majors))('nested records on $name, realistic: $realistic', ({ z, realistic }) => {
  const { text, int, instant, listOf, mocks } = toolsFor(z, { realistic })

  describe('a reference and the object beside it', () => {
    const Author = z.object({ id: int, name: text })
    const shape = { authorId: int, author: Author, authorName: text }

    test.each([
      [{}, undefined],
      [{ authorId: 7 }, 7],
      [{ author: { id: 8 } }, 8],
      [{ authorId: () => 9 }, 9],
      [{ author: defineFactory(Author, { defaults: { id: 10 } }) }, 10],
      [{ authorName: 'Ada Lovelace' }, undefined],
    ])('agree, given %o', (given, id) => {
      for (const { author, authorId, authorName } of mocks(shape, given))
        expect(author).toEqual({ id: id ?? authorId, name: authorName })
    })

    test.each([
      [text.regex(/^U\d{4}$/), text],
      [text, text.regex(/^U\d{4}$/)],
      [int, text],
      [z.bigint(), z.bigint()],
    ])('agree across checks and types', (reference, id) => {
      for (const { owner, owner_id } of mocks({ owner: z.object({ id }), owner_id: reference }))
        expect(String(owner.id)).toBe(String(owner_id))
    })

    test('both stand where both are given', () => {
      expect(mocks(shape, { authorId: 1, author: { id: 2 } }, 1)[0]).toMatchObject({
        authorId: 1,
        author: { id: 2 },
      })
    })

    test.each([{}, { tags: list(5) }, { tags: [{ id: 4 }] }, { tagIds: [3, 1, 4, 15] }])(
      'so do lists, given %o',
      (given) => {
        for (const { tags, tagIds } of mocks({ tagIds: z.array(int), tags: listOf({ id: int }) }, given))
          expect(tags.map(({ id }) => id)).toEqual(tagIds)
      },
    )
  })

  describe("a child's reference to its parent", () => {
    test.each([
      ['product_id', 'variants', { price: int }],
      ['postId', 'comments', { excerpt: text }],
      ['userId', 'orders', { email: text }],
      ['parentId', 'children', {}],
      ['deckId', 'cards', {}],
    ])('%s in %s is its id, whichever is given', (key, holder, clues) => {
      const shape = { [holder]: listOf({ id: text, [key]: text }), id: text, ...clues }
      for (const given of [
        {},
        { id: 'x' },
        { [holder]: [{}, { [key]: 'x' }] },
        { [holder]: list(2, { [key]: 'x' }) },
      ])
        for (const value of mocks(shape, given, 5))
          for (const child of value[holder]) expect(child[key]).toBe(value.id)
    })

    test('reaches through a level, and shares a tenant and a currency', () => {
      const items = listOf({ order_id: int })
      const order = z.object({
        id: int,
        tenantId: text,
        currency: text,
        shipments: listOf({ tenantId: text, currency: text, items }),
      })
      for (const value of mocks({ order }, { order: { currency: 'CHF' } }))
        for (const { tenantId, currency, items } of value.order.shipments) {
          expect([tenantId, currency]).toEqual([value.order.tenantId, 'CHF'])
          for (const item of items) expect(item.order_id).toBe(value.order.id)
        }
    })

    test('leaves references to other things', () => {
      const shape = { id: text, userId: text, items: listOf({ id: text, productId: text, userId: text }) }
      for (const { id, userId, items } of mocks(shape)) {
        expect(items[0].productId).not.toBe(id)
        expect(items[0].userId).not.toBe(userId)
      }
    })
  })

  test.each([
    {},
    { name: 'Ada Lovelace' },
    { profile: { firstName: 'Grace' } },
    { profile: { email: 'a@b.example' } },
  ])('a user and their profile are one person, given %o', (given) => {
    const profile = z.object({ firstName: text, lastName: text, email: text })
    for (const user of mocks({ profile, name: text, username: text, email: text }, given)) {
      expect(user.name).toBe(`${user.profile.firstName} ${user.profile.lastName}`)
      expect(letters(user.username)).toBe(letters(user.name))
      expect(user.profile.email).toBe(user.email)
    }
  })

  describe('dates', () => {
    const comments = listOf({
      createdAt: instant,
      updatedAt: instant,
      replies: listOf({ createdAt: instant }),
    })
    const post = {
      comments,
      author: z.object({ createdAt: instant }),
      createdAt: instant,
      pushed_at: instant,
      lastClicked: text,
      auditdate: instant,
    }

    test.each([
      {},
      { createdAt: '2025-12-31T20:00:00.000Z' },
      { pushed_at: '2001-01-01T00:00:00.000Z' },
      { comments: [{}, { createdAt: '2010-01-01T00:00:00.000Z' }] },
      { comments: [{ replies: [{ createdAt: '2010-01-01T00:00:00.000Z' }] }] },
      { author: { createdAt: '2025-12-25T00:00:00.000Z' } },
    ])('an author, a post, its events and its comments are in order and past, given %j', (given) => {
      const inOrder = (...values) =>
        expect([...values, REF_DATE].map(time)).toEqual([...values, REF_DATE].map(time).sort((a, b) => a - b))
      for (const value of mocks(post, given)) {
        for (const event of ['pushed_at', 'lastClicked', 'auditdate'])
          inOrder(value.author.createdAt, value.createdAt, value[event])
        for (const { createdAt, updatedAt, replies } of value.comments) {
          inOrder(value.createdAt, createdAt, updatedAt)
          inOrder(createdAt, replies[0].createdAt)
        }
      }
    })

    test.each([
      ['start', 'end', 'duration', 60_000],
      ['startTime', 'endTime', 'durationHours', 3_600_000],
      ['started_at', 'finished_at', 'duration_ms', 1],
      ['checkIn', 'checkOut', 'nights', 86_400_000],
      ['checkIn', 'checkOut', 'nightsCount', 86_400_000],
    ])('%s to %s is %s, whichever are given', (start, end, duration, unit) => {
      const [from, to] = ['2025-03-01T10:00:00.000Z', '2025-03-03T10:00:00.000Z']
      const length = (3 * 86_400_000) / unit
      for (const given of [
        {},
        { [start]: from },
        { [end]: to },
        { [duration]: length },
        { [start]: from, [end]: to },
        { [end]: to, [duration]: length },
      ])
        for (const value of mocks({ [duration]: int, [end]: instant, [start]: instant }, given, 10))
          expect(value[duration] * unit).toBe(time(value[end]) - time(value[start]))
    })

    test.each([
      {},
      { start: { dateTime: '2031-01-01T09:00:00.000Z' } },
      { end: { dateTime: '2001-01-01T09:00:00.000Z' } },
    ])('a start and an end that are objects are hours apart, given %j', (given) => {
      const moment = z.object({ dateTime: instant, timeZone: text })
      for (const { start, end } of mocks({ end: moment, start: moment }, given)) {
        expect(time(end.dateTime) - time(start.dateTime)).toSatisfy((ms) => ms > 0 && ms <= 7_200_000)
        expect(end.timeZone).toBe(start.timeZone)
      }
    })

    test('a list in a wrapper still follows the record above', () => {
      const recipients = z.object({ signers: listOf({ signedAt: instant, routingOrder: text }) })
      for (const {
        createdAt,
        recipients: { signers },
      } of mocks({ createdAt: instant, recipients })) {
        expect(time(signers[0].signedAt)).toBeGreaterThan(time(createdAt))
        expect(signers.map(({ routingOrder }) => routingOrder)).toEqual(signers.map((_, i) => String(i + 1)))
      }
    })

    test('what has started was scheduled before, and an end time follows a bare time', () => {
      for (const build of mocks({ scheduled_at: instant, started_at: instant }))
        expect(time(build.scheduled_at)).toBeLessThanOrEqual(time(build.started_at))
      for (const visit of mocks({ endTime: text, date: text, time: text }))
        expect(visit.endTime > visit.time).toBe(true)
    })

    test('a track lasts minutes', () => {
      for (const { duration_ms } of mocks({ artists: listOf({ name: text }), duration_ms: int }))
        expect(duration_ms).toSatisfy((ms) => ms > 60_000 && ms < 600_000)
    })
  })

  test('the order of the keys changes nothing', () => {
    const shape = {
      id: text,
      teamId: text,
      team: z.object({ id: text, projectId: text, createdAt: instant }),
      projectId: text,
      project: z.object({ id: text, teamId: text }),
      status: z.enum(['open', 'closed', 'cancelled']),
      createdAt: instant,
      closedAt: instant.nullable(),
      itemCount: int,
      items: listOf({ teamId: text, quantity: int, price: int, createdAt: instant }),
      subtotal: int,
      tax: int,
      total: int,
      amountPaid: int,
      amountRemaining: int,
    }
    const reversed = Object.fromEntries(Object.entries(shape).reverse())
    for (const given of [{}, { total: 500 }, { closedAt: null }, { team: { id: 't' } }, { amountPaid: 9 }])
      expect(mocks(reversed, given, 10)).toEqual(mocks(shape, given, 10))
  })

  test('an unchecked value stays when a child that reads it is in a branch that fails', () => {
    const failing = z.object({ productId: text, kind: z.literal('a'), n: int.refine(() => false) })
    const part = z.union([failing, z.object({ kind: z.literal('a') })])
    const product = z.object({ part, id: text })
    for (const value of mocks({ product }, { product: { part: { kind: 'a' }, id: unchecked(5) } }, 6))
      expect(value.product.id).toBe(5)
  })

  test('an async mock agrees too, when a refined child reads a refined parent', async () => {
    const slow = (schema, test) => schema.refine(async (value) => test(value))
    const variants = z.array(slow(z.object({ productId: int, n: int }), ({ n }) => n % 2 === 0)).length(8)
    const schema = z.object({
      product: z.object({ variants, id: slow(int, () => true), m: slow(int, (m) => m % 3 === 0) }),
    })
    for (const seed of range(5)) {
      const { product } = await mockAsync(schema, {}, { seed, realistic })
      expect(await schema.parseAsync({ product })).toEqual({ product })
      expect(product.variants.map(({ productId }) => productId)).toEqual(range(8).map(() => product.id))
    }
  })

  test('a parent that is recursive is still finite', () => {
    const Category = z.lazy(() =>
      z.object({ id: int, parentId: int, createdAt: instant, children: z.array(Category) }),
    )
    const check = (node) =>
      node.children.forEach((child) => (expect(child.parentId).toBe(node.id), check(child)))
    check(mock(Category, {}, { realistic }))
  })
})
