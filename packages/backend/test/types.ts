// Compiled by `tsc`, and never run.
import { defineFactory, list } from '@mocksmith/core'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod3'
import { describeDb, mockApi, mockDb } from '../src'

const User = z.object({ id: z.int().brand('UserId'), name: z.string(), role: z.enum(['admin', 'member']) })
const Order = z.object({
  id: z.uuid(),
  buyerId: z.int(),
  total: z.string().transform(Number),
  items: z.array(z.object({ productId: z.int(), quantity: z.int() })),
  meta: z.object({ code: z.string() }).optional(),
})
const Member = z3.object({ userId: z3.number(), team: z3.string(), since: z3.date() })
const Event = z.discriminatedUnion('type', [
  z.object({ id: z.bigint(), type: z.literal('a'), who: z.int() }),
  z.object({ id: z.bigint(), type: z.literal('b') }),
])
const Tree = z.object({
  id: z.int(),
  get children() {
    return z.array(Tree)
  },
})

const db = mockDb({
  users: { schema: User, rows: [{ role: 'admin' }, { name: ({ faker }) => faker.person.fullName() }] },
  admins: defineFactory(User, { traits: { admin: { role: 'admin' } } }).with('admin'),
  orders: {
    schema: Order,
    rows: [{ total: '5', items: list(2, { quantity: 1 }) }],
    refs: { buyerId: 'users', 'items[].productId': false },
    unique: ['meta.code', ['buyerId', 'total']],
  },
  members: { schema: Member, key: ['userId', 'team'] },
  teams: { schema: defineFactory(Member), key: 'team' },
  events: { schema: Event, refs: { who: 'users' } },
  trees: { schema: Tree, refs: { children: false } },
  plain: Order,
})

expectTypeOf(db.orders.all()).toEqualTypeOf<z.output<typeof Order>[]>()
expectTypeOf(db.plain.get('a')).toEqualTypeOf<z.output<typeof Order> | undefined>()
expectTypeOf(db.admins.create()).toEqualTypeOf<z.output<typeof User>>()
expectTypeOf(db.members.delete({ userId: 1, team: 'a' })).toEqualTypeOf<z3.output<typeof Member>>()
expectTypeOf(db.events.get(1n)).toEqualTypeOf<z.output<typeof Event> | undefined>()
db.users.get(1)
db.users.get(db.users.create().id)
db.members.get([1, 'a'])
db.teams.get('a')
db.orders.find({ total: 5, meta: { code: 'a' } })
db.orders.find((order) => order.total > 5)
db.orders.update('a', { total: '6' })
db.$with({ seed: 2 }).users.all()
db.$fork().users.clear()
mockDb(
  { users: User, orders: { schema: Order, refs: { buyerId: { table: 'users', loose: true } } } },
  { now: Date.now },
)
describeDb(db)

// @ts-expect-error no such table
mockDb({ users: User, orders: { schema: Order, refs: { buyerId: { table: 'user' } } } })

// @ts-expect-error no such table
db.user.all()
// @ts-expect-error the key is text
db.orders.get(1)
// @ts-expect-error the key is text
db.teams.get(1)
// @ts-expect-error a part of the key is missing
db.members.get({ userId: 1 })
// @ts-expect-error no such field
db.users.find({ nmae: 'a' })
// @ts-expect-error no such field
db.users.create({ nmae: 'a' })
// @ts-expect-error a write states the input
db.orders.update('a', { total: 6 })

// @ts-expect-error no such table
mockDb({ users: User, orders: { schema: Order, refs: { buyerId: 'user' } } })
// @ts-expect-error no such field
mockDb({ users: User, orders: { schema: Order, refs: { buyer: 'users' } } })
// @ts-expect-error no such field
mockDb({ users: User, orders: { schema: Order, refs: { 'items[].product': 'users' } } })
// @ts-expect-error no such field
mockDb({ users: { schema: User, rows: [{ nmae: 'a' }] } })
// @ts-expect-error no such role
mockDb({ users: { schema: User, rows: [{ role: 'owner' }] } })
// @ts-expect-error no such field
mockDb({ users: { schema: User, key: 'uid' } })
// @ts-expect-error no such field
mockDb({ users: { schema: User, unique: [['name', 'mail']] } })
// @ts-expect-error no such option
mockDb({ users: { schema: User, cuont: 3 } })
// @ts-expect-error no schema
mockDb({ users: { count: 3 } })

const api = mockApi(db, {
  routes: {
    'GET /stats': Order,
    'POST /orders/:id/cancel': ({ params }) => db.orders.update(params.id, {}),
    // @ts-expect-error no such parameter
    'GET /orders/:id/pdf': ({ params }) => params.name,
  },
  bodies: { 'POST /users': User },
  list: ({ rows, total }) => ({ data: rows, total }),
})
expectTypeOf(api.db).toEqualTypeOf<typeof db>()
expectTypeOf(api.fetch).toExtend<typeof fetch>()
// @ts-expect-error a route starts with its method
api.fail('/orders')
// @ts-expect-error a route starts with its method
mockApi(db, { routes: { '/stats': Order } })
