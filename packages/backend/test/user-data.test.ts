// What a user wrote is stored as it was meant, and stays as it is.
import { defineFactory } from '@mocksmith/core'
import { describe, expect, test } from 'vitest'
import { describeDb, mockApi, mockDb, toWire } from '../src'
import { clientOf, distinct, errorOf, ids, MAJORS, refused } from './support'

const viaJson = (value) => JSON.parse(JSON.stringify(value))
const asDbJson = (db) =>
  viaJson(Object.fromEntries(describeDb(db).map(({ name, rows }) => [name, toWire(rows())])))

describe.each(MAJORS)('%s', (_, z) => {
  const [id, text] = [z.number().int(), z.string()]
  const served = (tables, options?) => {
    const db = mockDb(tables)
    return { db, call: clientOf(mockApi(db, options)) }
  }

  describe('a union', () => {
    const branches = () => [
      z.object({ id: z.number().int(), state: z.enum(['idle', 'lit']), kind: z.literal('lamp'), watts: id }),
      z.object({ id: z.number().int(), state: z.enum(['shut', 'ajar']), kind: z.literal('door'), width: id }),
    ]
    const lamp = { id: 1, kind: 'lamp', state: 'lit', watts: 40 }
    const unions = [
      ['discriminated', () => z.discriminatedUnion('kind', branches())],
      ['plain', () => z.union(branches())],
    ]

    test.each(unions)(
      'that is %s leaves its branch only when its discriminator says so',
      async (_, union) => {
        const { db, call } = served({ things: { schema: union(), rows: [lamp] } })
        expect((await call('PUT /things/1', { ...lamp, width: 0 })).body).toEqual(lamp)
        expect((await call('PATCH /things/1', { width: 80 })).body).toEqual(lamp)
        expect((await call('PATCH /things/1', { state: 'ajar' })).status).toBe(422)
        refused(db, () => db.things.update(1, { width: 80 }))
        refused(db, () => db.things.update(1, { state: 'shut', width: 80 }))
        expect((await call('PUT /things/1', { ...lamp, kind: 'door' })).body.errors).toHaveProperty('state')
        const door = { id: 1, kind: 'door', state: 'shut', width: 80 }
        expect((await call('PUT /things/1', { ...lamp, ...door })).body).toEqual(door)
      },
    )

    test.each(unions)('that is %s keeps its branch within a row too', async (_, union) => {
      const schema = z.object({ id, main: union(), others: z.array(union()) })
      const { call } = served({ rooms: { schema, rows: [{ main: lamp, others: [lamp] }] } })
      const { body } = await call('PATCH /rooms/1', { main: { width: 1, watts: 60 }, others: [{ width: 1 }] })
      expect(body).toEqual({ id: 1, main: { ...lamp, watts: 60 }, others: [lamp] })
      const door = { id: 2, kind: 'door', state: 'shut', width: 80 }
      expect((await call('PATCH /rooms/1', { others: [door] })).body.others).toEqual([door])
    })

    test('with no discriminator goes by the keys of the patch', () => {
      const schema = z.union([z.object({ id, email: text }).strict(), z.object({ id, phone: text }).strict()])
      const db = mockDb({ contacts: { schema, rows: [{ email: 'a@example.com' }] } })
      expect(db.contacts.update(1, { phone: '555' })).toEqual({ id: 1, phone: '555' })
    })

    test('counts its keys from 1', () => {
      const db = mockDb({ things: { schema: z.discriminatedUnion('kind', branches()), count: 4 } })
      db.things.create()
      expect(ids(db.things.all())).toEqual([1, 2, 3, 4, 5])
    })
  })

  describe('a key', () => {
    test.each([
      ['coerced to a number', z.object({ id: z.coerce.number().int() }), 7, ' 7.0'],
      ['coerced to a date', z.object({ id: z.coerce.date() }), new Date('2020-05-05'), 1588636800000],
      [
        'changed with its row',
        z.object({ id: text }).transform((row) => ({ id: row.id.toUpperCase() })),
        'ab',
        'aB',
      ],
    ])('that is %s is unique as it is read', async (_, schema, first, second) => {
      const { db, call } = served({ items: { schema, rows: [{ id: first }] } })
      expect((await call('POST /items', { id: second })).status).toBe(409)
      expect(db.items.all()).toHaveLength(1)
    })

    test('that is coerced finds its row in either form, and so does a unique field or a reference', async () => {
      const number = z.coerce.number().int()
      const { db, call } = served({
        seats: { schema: z.object({ id: number, row: number }), rows: [{ row: 3 }], unique: ['row'] },
        tickets: z.object({ id, seatId: number }),
      })
      expect((await call('POST /seats', { id: '020', row: '03' })).status).toBe(409)
      await call('POST /seats', { id: '020', row: '4' })
      for (const key of ['020', '20']) expect((await call(`GET /seats/${key}`)).status).toBe(200)
      expect((await call('POST /tickets', { seatId: '01' })).status).toBe(201)
      expect(db.seats.get(db.tickets.create({ seatId: 20 }).seatId)).toEqual({ id: 20, row: 4 })
      expect(db.seats.create().id).toBe(21)
    })

    test('is never blank, and one that a form leaves blank is generated', async () => {
      const { db, call } = served({ files: z.object({ id: text }) })
      for (const blank of ['', ' \t']) {
        expect((await call('POST /files', { id: blank })).body.id).toMatch(/\S/)
        expect(refused(db, () => db.files.create({ id: blank })).message).toContain('cannot be empty')
      }
      expect(
        (await served({ tags: z.object({ id: z.coerce.string() }) }).call('POST /tags', { id: [] })).status,
      ).toBe(422)
    })

    test.each([
      ['a few numbers', z.number().int().min(1).max(4)],
      ['an enum', z.enum(['n', 'e', 's', 'w'])],
      ['a short pattern', text.regex(/^[a-d]$/)],
    ])('from %s is not given out again, also after a restore, but may be stated', (_, key) => {
      const db = mockDb({ sides: { schema: z.object({ id: key }), count: 3 } })
      const gone = db.sides.delete(db.sides.all()[1].id)
      db.$restore(viaJson(db.$snapshot()))
      expect(db.sides.create().id).not.toBe(gone.id)
      expect(refused(db, () => db.$fork().sides.create()).message).toContain("A deleted row's key")
      expect(db.sides.create(gone)).toEqual(gone)
    })

    test('that is made of references may come back', () => {
      const pins = { schema: z.object({ userId: id, boardId: id }), key: ['userId', 'boardId'], count: 1 }
      const one = { schema: z.object({ id }), count: 1 }
      const db = mockDb({ users: one, boards: one, pins })
      db.pins.clear()
      expect(db.pins.create()).toEqual({ userId: 1, boardId: 1 })
    })
  })

  test('a request that fails stores nothing, even if it fails only in answering', async () => {
    let isBroken = false
    const stamp = { toJSON: () => (isBroken ? expect.fail('No JSON') : 'ok') }
    const extra = z.any().default(() => Object.create(stamp))
    const { db, call } = served({ notes: { schema: z.object({ id: text, extra }), count: 0 } })
    expect((await call('POST /notes', { id: 'x\ud83d' })).status).toBe(422)
    db.notes.create({ id: 'a', extra: Object.create(stamp) })
    const [revision, rows] = [db.$revision, db.notes.all().length]
    isBroken = true
    expect((await call('PATCH /notes/a', {})).status).toBe(500)
    expect([db.$revision, db.notes.all().length]).toEqual([revision, rows])
  })

  test('null clears what is optional, at any depth, and is stored where it is allowed', async () => {
    const schema = z.object({
      id,
      age: z.coerce.number().optional(),
      note: text.nullish(),
      home: z.object({ city: text, flat: text.optional() }),
      pets: z.array(z.object({ name: text, chip: id.optional() })),
    })
    const row = { age: 30, note: 'a', home: { city: 'Oslo', flat: '2' }, pets: [{ name: 'Rex', chip: 1 }] }
    const { db, call } = served({ people: { schema, rows: [row] } })
    const body = {
      age: null,
      note: null,
      home: { city: 'Oslo', flat: null },
      pets: [{ name: 'Rex', chip: null }],
    }
    await call('PATCH /people/1', body)
    await call('POST /people', body)
    const cleared = { note: null, home: { city: 'Oslo' }, pets: [{ name: 'Rex' }] }
    expect(db.people.all()).toStrictEqual([1, 2].map((id) => ({ id, ...cleared })))
  })

  test.each([
    ['any', z.any()],
    ['a record of anything', z.record(text, z.unknown())],
    ['an open object', z.object({}).passthrough()],
    ['anything with a default', z.unknown().default({ a: { x: 1 }, b: 2 })],
    ['a custom check', z.custom((value) => typeof value === 'object')],
    ...(z.json ? [['JSON', z.json()]] : []),
  ])('a free-form value of %s is replaced whole', async (_, data) => {
    const rows = [{ data: { a: { x: 1, y: [{ p: 1, q: 2 }] }, b: 2 } }]
    const { db, call } = served({ events: { schema: z.object({ id, data }), rows } })
    const smaller = { a: { y: [{ p: 1 }] } }
    expect((await call('PATCH /events/1', { data: smaller })).body.data).toEqual(smaller)
    expect((await call('POST /events', { data: smaller })).body.data).toEqual(smaller)
    expect(db.events.update(1, { data: {} }).data).toEqual({})
  })

  test.each([
    ['any', z.any()],
    ['a record', z.record(text, z.unknown())],
    ['an open object', z.object({}).passthrough()],
  ])("a POST's free-form value of %s takes nothing from a factory's", async (_, data) => {
    const Look = z.object({ color: text, data })
    const schema = z.object({ id, data, look: Look })
    const usual = { a: { x: 1 }, b: 2 }
    const look = { color: 'red', data: usual }
    for (const defaults of [
      { data: usual, look },
      () => ({ data: usual, look }),
      { data: () => usual, look: defineFactory(Look, { defaults: look }) },
    ]) {
      const { call } = served({ events: defineFactory(schema, { defaults }) })
      for (const sent of [{ a: { y: 1 } }, {}]) {
        const { body } = await call('POST /events', { data: sent, look: { data: sent } })
        expect(body).toEqual({ id: body.id, data: sent, look: { color: 'red', data: sent } })
      }
      expect((await call('POST /events', {})).body).toMatchObject({ look })
    }
  })

  describe('a schema in bodies', () => {
    const Card = z.object({ id, title: text, lane: text, look: z.object({ color: text, size: id }) })
    const Sent = z.object({
      title: text.trim().optional(),
      lane: text.default('todo'),
      look: z.object({ color: text.toLowerCase(), size: id.default(2) }).optional(),
      captcha: text.default('none'),
    })
    const bodies = { 'POST /cards': Sent, 'PUT /cards/:id': Sent, 'PATCH /cards/:id': Sent }
    const rows = [{ title: 'Old', lane: 'done', look: { color: 'red', size: 9 } }]
    const sent = { title: '  New ', look: { color: 'BLUE' } }

    test.each(['POST /cards', 'PUT /cards/1'])('has its defaults and trims stored by %s', async (route) => {
      const { body } = await served({ cards: { schema: Card, rows } }, { bodies }).call(route, sent)
      expect(body).toEqual({ id: body.id, title: 'New', lane: 'todo', look: { color: 'blue', size: 2 } })
    })

    test('trims a PATCH, which gains no defaults', async () => {
      const { body } = await served({ cards: { schema: Card, rows } }, { bodies }).call(
        'PATCH /cards/1',
        sent,
      )
      expect(body).toEqual({ id: 1, title: 'New', lane: 'done', look: { color: 'blue', size: 9 } })
    })

    test('decides whether null may clear a field', async () => {
      const schema = z.object({ id, note: text.optional(), tag: text.optional(), age: id.optional() })
      const gate = z.object({ note: text.optional(), tag: text.nullish(), age: z.coerce.number().optional() })
      const { db, call } = served(
        { pets: { schema, rows: [{ note: 'a', tag: 'b', age: 3 }] } },
        { bodies: { 'PATCH /pets/:id': gate } },
      )
      const { status, body } = await call('PATCH /pets/1', { note: null })
      expect([status, Object.keys(body.errors)]).toEqual([422, ['note']])
      await call('PATCH /pets/1', { tag: null, age: null })
      expect(db.pets.get(1)).toStrictEqual({ id: 1, note: 'a' })
    })

    test('never makes a transform run twice, or stores what the table cannot hold', async () => {
      const Fee = z.object({ id, cents: z.number().transform((euros) => euros * 100), code: text })
      const gate = Fee.omit({ id: true }).extend({ code: text.transform(Number) })
      const { db, call } = served({ fees: Fee }, { bodies: { 'POST /fees': gate } })
      await call('POST /fees', { cents: 2, code: '007' })
      expect(db.fees.get(11)).toEqual({ id: 11, cents: 200, code: '007' })
    })
  })

  test('numbers that are sent as text sort and filter as numbers', async () => {
    const rows = [
      { cost: '100.00', serial: '9007199254740993', version: '1.10', zip: '0150', name: '300' },
      { cost: '-2.5', serial: '9007199254740992', version: '1.1', zip: '150', name: 'Alien' },
      { cost: '20.50', serial: '99', version: '2', zip: '9000', name: '1984' },
    ]
    const schema = z.object({
      id,
      cost: text.transform(Number),
      serial: text,
      version: text,
      zip: text,
      name: text,
    })
    const { call } = served({ parts: { schema, rows } })
    const found = async (query) => ids((await call(`GET /parts?${query}`)).body)
    expect(await found('_sort=cost')).toEqual([2, 3, 1])
    expect(await found('_sort=serial')).toEqual([3, 2, 1])
    expect(await found('cost_gte=9&cost_lt=100')).toEqual([3])
    expect(await found('serial_gt=9007199254740992')).toEqual([1])
    expect([await found('cost=20.5'), await found('cost_ne=100')]).toEqual([[3], [2, 3]])
    expect([await found('version=1.1'), await found('zip=150')]).toEqual([[2], [2]])
    expect([await found('_sort=name'), await found('name_lt=B')]).toEqual([
      [3, 1, 2],
      [1, 2, 3],
    ])
  })

  describe('what was saved', () => {
    test.each([
      Buffer,
      Uint8Array,
      Float64Array,
      BigInt64Array,
      ArrayBuffer,
      DataView,
      RegExp,
      URL,
      URLSearchParams,
      Set,
      Map,
      Date,
    ])('opens with an instance of $name', (type) => {
      const db = mockDb({ blobs: { schema: z.object({ id, data: z.instanceof(type) }), count: 2 } })
      const before = db.blobs.all()
      for (const saved of [viaJson(db.$snapshot()), asDbJson(db)]) {
        db.$restore(saved)
        expect(db.blobs.all()).toStrictEqual(before)
      }
    })

    test('keeps a Buffer that no schema asks for, and reads one that JSON.stringify wrote', () => {
      const data = Buffer.from('hi')
      const schema = z.object({ id, data: z.instanceof(Buffer), extra: z.any() })
      const db = mockDb({ blobs: { schema, rows: [{ data, extra: [data] }] } })
      db.$restore(viaJson(db.$snapshot()))
      expect(db.blobs.get(1)).toStrictEqual({ id: 1, data, extra: [data] })
      db.$restore(viaJson({ blobs: [{ id: 2, data }] }))
      expect(db.blobs.get(2).data).toStrictEqual(data)
    })

    test('may be nothing', () => {
      const db = mockDb({ users: z.object({ id, name: text }) })
      const generated = db.users.all()
      db.users.clear()
      db.$restore({})
      expect(db.users.all()).toEqual(generated)
    })
  })

  describe('an embedded row', () => {
    const Product = z.object({ id, name: text, price: z.number(), tag: text.optional() })
    const Order = z.object({ id, note: text, lines: z.array(z.object({ product: Product, quantity: id })) })
    const line = (id, name, price) => ({ product: { id, name, price }, quantity: 1 })
    const file = {
      products: [
        { id: 1, name: 'Pen', price: 3, tag: 'new' },
        { id: 2, name: 'Ink', price: 8 },
      ],
      orders: [{ id: 1, note: '', lines: [line(2, 'Ink', 8), line(1, 'Pen', 2)] }],
    }
    const opened = () => {
      const { db, call } = served({ products: Product, orders: Order })
      db.$restore(file)
      return { db, call }
    }

    test('is opened as it was saved, and stays so through writes to the rest of its row', async () => {
      const { db, call } = opened()
      expect(asDbJson(db)).toEqual(file)
      db.orders.update(1, { note: 'a' })
      db.orders.update(1, { ...db.orders.get(1), note: 'b' })
      await call('PUT /orders/1', { ...file.orders[0], lines: file.orders[0].lines.slice(1) })
      expect(db.orders.get(1).lines).toEqual([line(1, 'Pen', 2)])
    })

    test('follows its target only where the two were in step', () => {
      const { db } = opened()
      db.products.update(1, { name: 'Biro', price: 4 })
      db.products.update(2, { price: 9 })
      expect(db.orders.get(1).lines).toEqual([line(2, 'Ink', 9), line(1, 'Biro', 2)])
    })

    test('is renewed by writing the target over it', () => {
      const { db } = opened()
      const product = db.products.get(1)
      expect(db.orders.update(1, { lines: [{ product }] }).lines[0].product).toEqual(product)
    })

    test('follows a value that its schema coerces', async () => {
      const Meter = z.object({
        id,
        readAt: z.coerce.date(),
        level: z.coerce.number(),
        isOn: z.coerce.boolean(),
      })
      const Shown = z.object({ id, readAt: z.date(), level: z.number(), isOn: z.boolean() })
      const { db, call } = served({
        meters: { schema: Meter, count: 1 },
        alarms: { schema: z.object({ id, meter: Meter, shown: Shown }), refs: { shown: 'meters' } },
      })
      await call('PATCH /meters/1', { readAt: 86_400_000, level: '07.50', isOn: 0 })
      db.$restore(db.$snapshot())
      const meter = { id: 1, readAt: new Date(86_400_000), level: 7.5, isOn: false }
      expect(db.alarms.get(1)).toEqual({ id: 1, meter, shown: meter })
    })
  })

  describe('a generator', () => {
    const tables = {
      shops: z.object({ id, code: text, shelves: z.array(z.object({ code: text })) }),
      vans: z.object({ id, code: text }),
    }

    test('can name one field of one table, which outranks a bare name', () => {
      const generators = [
        ['code', () => 'any'],
        ['shops.shelves[].code', () => 'shelf'],
        ['vans.code', () => 'van'],
        ['vans.id', ({ index }) => 100 + index],
      ]
      const db = mockDb(tables, { generators, strict: true })
      expect(db.shops.get(1)).toMatchObject({
        code: 'any',
        shelves: expect.arrayContaining([{ code: 'shelf' }]),
      })
      expect(db.vans.all()[1]).toEqual({ id: 101, code: 'van' })
    })

    test.each([['cod'], ['van.code'], ['vans.shelves'], [/^sku$/], [z.boolean()], [URL]])(
      'that matches nothing is an error under strict (%#)',
      (match) => {
        const generators = [
          [text, () => 'a'],
          [/^co/, () => 'b'],
          [match, () => 'c'],
        ]
        expect(mockDb(tables, { generators }).vans.all()).toHaveLength(10)
        expect(errorOf(() => mockDb(tables, { generators, strict: true })).message).toMatch(
          /generators\[2\].*matches nothing/,
        )
      },
    )
  })

  test("a list of an enum's values has each once", () => {
    const flags = z.array(z.union([z.literal('read'), z.enum(['write'])]))
    const db = mockDb({ keys: { schema: z.object({ id, flags, only: z.array(z.enum(['a'])) }), count: 40 } })
    for (const row of db.keys.all())
      expect([distinct(row.flags), row.only]).toEqual([row.flags.length, ['a']])
  })
})

test('a search does not look inside an inline picture', async () => {
  const [, z] = MAJORS[0]
  const db = mockDb({ users: z.object({ id: z.int(), avatar: z.url() }) }, { images: 'inline' })
  expect(db.users.get(1).avatar).toContain('svg')
  expect((await clientOf(mockApi(db))('GET /users?q=svg')).body).toEqual([])
})

test('a handler whose result cannot be sent stores nothing', async () => {
  const [, z] = MAJORS[0]
  const db = mockDb({ notes: z.object({ id: z.int() }) })
  const handler = () => ({ note: db.notes.create(), toJSON: () => expect.fail('No JSON') })
  const call = clientOf(
    mockApi(db, { routes: { 'POST /now': handler, 'POST /later': async () => handler() } }),
  )
  expect([(await call('POST /now')).status, (await call('POST /later')).status]).toEqual([500, 500])
  expect(db.notes.all()).toHaveLength(10)
})
