import { de, de_AT } from '@faker-js/faker'
import { mockMany } from '@mocksmith/core'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { createProject, SHOP } from './support'

const project = createProject({
  'schemas.ts': SHOP,
  'more.ts': `
    import { createMocker } from '@mocksmith/core'
    import { z } from 'zod'
    export const Person = z.object({ name: z.string(), city: z.string(), bio: z.string().optional(), createdAt: z.date() })
    export const Price = z.object({ amount: z.literal('5').transform(Number), big: z.literal(7n), tags: z.set(z.literal('a')) })
    export const Even = z.int().refine(async (number) => number % 2 === 0)
    export const Mixed = z.object({
      zip: z.string(), age: z.number(), on: z.boolean(), at: z.date(), big: z.bigint(), note: z.string().nullable(),
      gone: z.string().optional(), tags: z.array(z.string()), place: z.object({ city: z.string(), door: z.number() }),
      lines: z.array(z.object({ quantity: z.number() })),
    })
    export const Tag = z.object({ id: z.int(), label: z.string(), colour: z.string() })
    export const sharedFields = { owner: z.object({ id: z.int() }) }
    export default Tag
    export const tagFactory = createMocker({ generators: [['colour', () => 'red']] }).defineFactory(Tag, {
      defaults: { label: ({ index }) => 'tag ' + index },
    })`,
  'db.ts': `
    import { mockApi, mockDb } from '@mocksmith/backend'
    import { User, Order, productSchema } from './schemas'
    const db = mockDb({ people: { schema: User, count: 3 }, products: productSchema, orders: { schema: Order, refs: { userId: 'people' } } }, { seed: 5 })
    db.people.update(1, { name: 'Set Up' })
    export const api = mockApi(db)`,
})

describe('the rows of one schema', () => {
  const Person = z.object({
    name: z.string(),
    city: z.string(),
    bio: z.string().optional(),
    createdAt: z.date(),
  })
  const expected = (count: number, options: object) =>
    JSON.parse(JSON.stringify(mockMany(Person, count, {}, options)))

  test.each([
    ['', 10, { seed: 1, realistic: true }],
    ['-n 1100 --seed 7', 1100, { seed: 7, realistic: true }],
    ['-n 3 --seed words --start 999999 --no-realistic', 3, { seed: 'words', start: 999_999 }],
    [
      '--locale de-at --ref-date 2040-01-31',
      10,
      { seed: 1, realistic: true, locale: [de_AT, de], refDate: '2040-01-31' },
    ],
    ['-n 0', 0, {}],
  ])("are the library's: %s", async (flags, count, options) => {
    expect(await project.text(`generate more.ts Person ${flags}`)).toBe(
      `${JSON.stringify(expected(count, options), null, 2)}\n`,
    )
  })

  test('are the input side, as JSON', async () => {
    expect(await project.text('generate more.ts Price -n 2 -f ndjson')).toBe(
      '{"amount":"5","big":"7","tags":["a"]}\n'.repeat(2),
    )
  })

  test('may come from an async schema', async () => {
    expect(
      (await project.json('generate more.ts Even')).map((number: number) => Math.abs(number % 2)),
    ).toEqual(Array(10).fill(0))
  })

  test("keep a factory's defaults and its mocker's generators", async () => {
    expect(await project.json('generate more.ts tagFactory -n 1 --start 4')).toMatchObject([
      { label: 'tag 4', colour: 'red' },
    ])
  })
})

describe('--set', () => {
  test("reads each value as its field's type", async () => {
    const sets = [
      'zip=123',
      'age=30',
      'on=false',
      'at=2030-01-31',
      'big=9007199254740993',
      'note=null',
      'gone=undefined',
    ]
    sets.push('tags=["a","b"]', 'place={"door":4}', 'place.city=a=b', 'lines[1].quantity=2')
    expect(
      await project.json('generate more.ts Mixed -n 1', ...sets.flatMap((each) => ['--set', each])),
    ).toEqual([
      {
        ...{
          zip: '123',
          age: 30,
          on: false,
          at: '2030-01-31T00:00:00.000Z',
          big: '9007199254740993',
          note: null,
        },
        ...{
          tags: ['a', 'b'],
          place: { city: 'a=b', door: 4 },
          lines: [{ quantity: expect.any(Number) }, { quantity: 2 }],
        },
      },
    ])
  })

  test.each([
    ['rol=admin', 'Did you mean "role"?'],
    ['role=king', 'role'],
    ['__proto__.role=admin', '__proto__'],
  ])('refuses %s', async (set, cause) => {
    expect(await project.run(`generate schemas.ts User --set ${set}`)).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(cause),
    })
  })
})

describe('tables', () => {
  const ids = (rows: { id: unknown }[]) => rows.map(({ id }) => id)

  test('are the object schemas that have an id, and refer to each other', async () => {
    const text = await project.text('generate schemas.ts -n 7 --set orders.status=paid')
    const db = JSON.parse(text)
    expect(text).toBe(`${JSON.stringify(db, null, 2)}\n`)
    expect(Object.keys(db).sort()).toEqual(['orders', 'products', 'users'])
    expect(ids(db.users)).toEqual([1, 2, 3, 4, 5, 6, 7])
    for (const order of db.orders) {
      expect(order.status).toBe('paid')
      expect(ids(db.users)).toContain(order.userId)
      expect(ids(db.products)).toContain(order.items[0].productId)
    }
  })

  test('prefer a factory to its schema, and leave out repeats and shared fields', async () => {
    expect(await project.json('generate more.ts -n 1')).toEqual({
      tags: [{ id: 1, label: 'tag 0', colour: 'red' }],
    })
  })

  test("of the user's own db keep its set-up code, and take flags over its options", async () => {
    const [own, same, other] = [
      await project.json('generate db.ts'),
      await project.json('generate db.ts api --seed 5'),
      await project.json('generate db.ts --seed 6'),
    ]
    expect(same).toEqual(own)
    expect(other.people[1]).not.toEqual(own.people[1])
    expect(other.people).toMatchObject([{ name: 'Set Up' }, {}, {}])
  })

  test('can be named one at a time', async () => {
    const orders = await project.json('generate db.ts orders -n 40 --set status=open')
    expect(orders).toMatchObject(Array(40).fill({ status: 'open', userId: expect.toBeOneOf([1, 2, 3]) }))
  })
})
