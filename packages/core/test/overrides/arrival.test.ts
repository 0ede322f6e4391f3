import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { defineFactory, derive, list, mock, mockAsync, mockCases, mockInput, unchecked } from '../../src'
import { acrossSeeds, failure, majors } from '../support'

describe.each(majors)('an override is kept or refused on $name', ({ z }) => {
  const Small = z.object({ id: z.number() })
  const Large = Small.extend({ perms: z.string() })
  const Either = z.union([Small, Large])
  const admins = defineFactory(Large, { defaults: { perms: 'all' } })
  const Page = z.object({ page: z.number().default(1), size: z.number().max(50).catch(10) })
  const camelCase = (value) =>
    Object.fromEntries(
      Object.entries(value).map(([key, held]) => [key.replace(/_(.)/g, (_, c) => c.toUpperCase()), held]),
    )
  const Contact = z.union([z.object({ email: z.string().optional() }), z.object({ phone: z.string() })])

  test.each([
    ['a factory', z.object({ u: Either }), { u: admins }, ['u', 'perms']],
    ['a factory under a wrapper', z.object({ u: Either.nullable() }), { u: admins }, ['u', 'perms']],
    ['a list', z.union([z.array(Small), z.array(Large)]), list(2, { perms: 'all' }), [0, 'perms']],
    [
      'a nested callback',
      z.union([z.object({ u: Small }), z.object({ u: Large })]),
      { u: () => ({ perms: 'a' }) },
      ['u', 'perms'],
    ],
    ['a derive', Either, { perms: derive(({ id }) => `${id}`) }, ['perms']],
    ['a factory that states nothing', z.object({ u: Either }), { u: defineFactory(Large) }, ['u', 'perms']],
    ['a whole set', z.set(Either), new Set([{ id: 1, perms: 'all' }]), [0, 'perms']],
    [
      'a list of map values',
      z.union([z.map(z.string(), Small), z.map(z.string(), Large)]),
      list(1, { perms: 'all' }),
      [0, 'perms'],
    ],
    [
      'a catch around one side of an intersection',
      Small.refine(({ id }) => id < 5)
        .catch({ id: 0 })
        .and(Page),
      { id: 9 },
      [],
    ],
    ['an empty array', z.union([Small, Small.extend({ tags: z.array(z.string()) })]), { tags: [] }, ['tags']],
    ['a union in an intersection', Small.and(Contact), { phone: '555' }, ['phone']],
    ['a union under a transform', Either.transform((user) => [user]), { perms: 'all' }, ['perms']],
    ['a union in a record', z.record(z.string(), Either), { a: { perms: 'all' } }, ['a', 'perms']],
    ['a branch that coerces', z.union([z.coerce.string(), Large]), { perms: 'all' }, ['perms']],
    [
      "another branch's catch",
      z.union([z.object({ n: z.number().catch(0) }), z.object({ n: z.string() })]),
      { n: 'x' },
      ['n'],
    ],
    ['a catch under a preprocess', z.preprocess((v) => v, Page), { size: 99 }, ['size']],
    ['a catch after a pipe', z.object({ size: z.any() }).pipe(Page), { size: 99 }, ['size']],
    [
      'a catch in parsed text',
      z
        .string()
        .transform((text) => JSON.parse(text))
        .pipe(Page),
      '{"size":99}',
      ['size'],
    ],
    ['a catch deep in a map', z.map(z.string(), Page), new Map([['a', { size: 99 }]]), [0, 'size']],
    ['a catch in a set', z.set(z.array(z.number().catch(0))), new Set([['x']]), [0, 0]],
  ])('refused: %s', (_, schema, overrides, path) => {
    for (const make of [mock, mockInput])
      expect(failure(() => make(schema, overrides))).toMatchObject({ code: 'invalid-override', path })
  })

  test('refused: a misspelt key under a preprocess, at any depth', () => {
    const Query = z.preprocess(
      (v) => v ?? {},
      z.object({ paging: Page.optional(), at: z.date().default(() => new Date()) }),
    )
    expect(failure(() => mock(Query, { pgaing: {} })).message).toContain('Did you mean "paging"')
    expect(failure(() => mock(Query, { paging: { pgae: 3 } })).path).toEqual(['paging', 'pgae'])
  })

  test('refused: a renamed key that a catch would swallow', () => {
    const Query = z.preprocess(camelCase, z.object({ pageSize: z.number().max(50).catch(10) }))
    expect(() => mock(Query, { page_size: 99 })).toThrow(/page_size/)
    expect(mock(Query, { page_size: 20 })).toEqual({ pageSize: 20 })
  })

  test('kept: a key that only the preprocess reads', () => {
    const Query = z.preprocess((v) => ({ ...v, page: v.p }), Page)
    expect(mock(Query, { p: 1 })).toMatchObject({ page: 1 })
    expect(
      mock(
        z.preprocess((v) => v.id, z.number()),
        { id: 5 },
      ),
    ).toBe(5)
  })

  test('kept: a key that a transform or a pipe is written to leave out', () => {
    expect(
      mock(
        Large.transform(({ id }) => id),
        { id: 1, perms: 'all' },
      ),
    ).toBe(1)
    expect(mock(Large.pipe(Small), { id: 1, perms: 'all' })).toEqual({ id: 1 })
  })

  test('kept: what the earlier branch has too', () => {
    for (const user of acrossSeeds((options) => mock(Either, { id: 7 }, options))) expect(user.id).toBe(7)
  })

  test('kept: a key that the other side of an intersection keeps', () => {
    expect(mock(Large.and(Either), { perms: 'all' }).perms).toBe('all')
  })

  test('kept: by other values that the earlier branch rejects', () => {
    const Sized = z.union([
      z.object({ on: z.literal(true) }),
      z.object({ on: z.boolean(), note: z.string() }),
    ])
    for (const schema of [Sized, Small.and(Sized)])
      for (const value of acrossSeeds((options) => mock(schema, { note: 'a' }, options)))
        expect(value).toMatchObject({ on: false, note: 'a' })
  })

  test('kept: in every named case', () => {
    const Sized = z.union([
      z.object({ on: z.literal(true) }),
      z.object({ on: z.boolean(), note: z.string() }),
    ])
    expect(mockCases(Sized, { note: 'a' })).toEqual([{ name: 'on: false', value: { on: false, note: 'a' } }])
  })

  test('a callback beside a preprocess branch is called', () => {
    const Tagged = z.union([
      z.preprocess((v) => v, z.object({ a: z.number() })),
      z.object({ t: z.literal('b') }),
    ])
    expect(mockInput(Tagged, { t: () => 'b' })).toEqual({ t: 'b' })
  })

  test('an async mock is checked alike', async () => {
    const slow = z.string().refine(async () => true)
    const Users = z.union([Small, Small.extend({ perms: slow })])
    await expect(mockAsync(Users, { perms: 'all' })).rejects.toMatchObject({ path: ['perms'] })
    const Query = z.preprocess(async (v) => camelCase(v), z.object({ pageSize: z.number().default(5) }))
    expect(await mockAsync(Query, { page_size: 5 })).toEqual({ pageSize: 5 })
    await expect(mockAsync(Query, { page_sise: 5 })).rejects.toMatchObject({ code: 'unknown-key' })
  })

  test('an unchecked value is refused where a preprocess has moved its item, and placed where it has not', () => {
    const Items = z.array(
      z.object({ a: z.number(), b: z.literal(1), c: z.string().transform((c) => c.length) }),
    )
    const overrides = [{ a: 1, b: unchecked('x'), c: unchecked('y') }, { a: 2 }]
    expect(
      failure(() =>
        mock(
          z.preprocess((items) => items.toReversed(), Items),
          overrides,
        ),
      ).path,
    ).toEqual([0, 'b'])
    expect(
      mock(
        z.preprocess((items) => items, Items),
        overrides,
      )[0],
    ).toEqual({ a: 1, b: 'x', c: 'y' })
  })

  describe('a later layer that picks another branch', () => {
    const Click = z.object({
      type: z.literal('click'),
      at: z.number(),
      size: z.number(),
      payload: z.object({ x: z.number(), by: z.string(), path: z.array(z.object({ x: z.number() })) }),
    })
    const Key = z.object({
      type: z.literal('key'),
      at: z.number(),
      size: z.string(),
      payload: z.object({ code: z.string(), by: z.string(), path: z.array(z.string()) }).passthrough(),
    })
    const Event = z.discriminatedUnion('type', [Click, Key])
    const click = { type: 'click', at: 1, size: 2, payload: { x: 1, by: 'Ada', path: [{ x: 1 }] } }
    const key = {
      type: 'key',
      at: 1,
      size: expect.any(String),
      payload: { code: 'A', by: 'Ada', path: expect.any(Array) },
    }
    const picksKey = { type: 'key', payload: { code: 'A' } }

    test("drops the old branch's values at every depth, and keeps those that fit", () => {
      expect(defineFactory(Event, { defaults: click }).build(picksKey)).toEqual(key)
      expect(
        defineFactory(Event, { defaults: click, traits: { key: picksKey } })
          .with('key')
          .build({ at: 1 }),
      ).toEqual(key)
    })

    test('drops what callbacks give for the old branch', () => {
      const defaults = {
        ...click,
        at: () => 1,
        size: () => 2,
        payload: { ...click.payload, path: list(1, { x: 1 }) },
      }
      expect(defineFactory(Event, { defaults }).build(picksKey)).toEqual(key)
    })

    test('does so where either layer is a factory of one branch', () => {
      const Log = z.object({ event: Event })
      const build = (lower, upper) =>
        defineFactory(Log, { defaults: { event: lower } }).build({ event: upper }).event
      expect(build(defineFactory(Click, { defaults: click }), picksKey)).toEqual(key)
      expect(build(click, defineFactory(Key, { defaults: picksKey }))).toEqual(key)
      expect(build(click, defineFactory(Key))).toMatchObject({ type: 'key', at: 1 })
    })

    test("still reports its own faults, and a lower layer's misspelt key", () => {
      expect(
        failure(() => defineFactory(Event, { defaults: click }).build({ type: 'key', size: 2 })).path,
      ).toEqual(['size'])
      expect(failure(() => defineFactory(Event, { defaults: { ...click, sise: 1 } }).build()).code).toBe(
        'unknown-key',
      )
    })
  })

  test('an object used in two layers is no cycle', () => {
    const Person = z.object({ name: z.string() })
    const ada = { name: 'Ada' }
    const posts = defineFactory(z.object({ author: Person.extend({ invitedBy: Person }) }), {
      defaults: { author: ada },
    })
    expect(posts.build({ author: { invitedBy: ada } })).toEqual({ author: { name: 'Ada', invitedBy: ada } })
  })
})

test("a codec's catch does not swallow an override", () => {
  const Size = z4.codec(z4.string(), z4.number().max(50).catch(10), { decode: Number, encode: String })
  expect(failure(() => mock(Size, '99')).code).toBe('invalid-override')
  expect(mock(Size, '20')).toBe(20)
})

test('an array sets the length of a tuple whose last items may be left out', () => {
  for (const last of [
    z4.number().optional().nullable(),
    z4.number().optional().readonly(),
    z4.lazy(() => z4.number().optional()),
  ])
    expect(mock(z4.tuple([z4.number(), last]), [1])).toStrictEqual([1])
})
