import { describe, expect, test } from 'vitest'
import { defineFactory, derive, list, mock, mockMany, resetSeed, unchecked } from '../../src'
import { acrossSeeds, failure, majors } from '../support'

describe.each(majors)('factories on $name', ({ z }) => {
  const User = z.object({
    id: z.number(),
    token: z.string().uuid(),
    role: z.enum(['member', 'admin', 'owner']).default('member'),
    active: z.boolean(),
    note: z.string().optional(),
    address: z.object({ city: z.string(), zip: z.string() }),
    tags: z.array(z.object({ label: z.string(), weight: z.number().default(1) })),
  })
  const Post = z.object({ author: User, readers: z.array(User) })
  const defineUsers = (options) =>
    defineFactory(User, {
      defaults: {
        id: ({ index }) => index + 1,
        active: true,
        note: 'hello',
        address: { city: 'Oslo' },
        tags: [{ label: 'a', weight: 5 }, {}],
      },
      traits: {
        admin: { role: 'admin', address: { zip: '1' } },
        owner: { role: 'owner' },
        banned: { active: false },
      },
      options,
    })
  const ids = (users) => users.map(({ id }) => id)

  test('need no config, and show their schema', () => {
    const users = defineFactory(User)
    expect(users.schema).toBe(User)
    expect(users.build()).not.toEqual(users.build())
  })

  test('count every build, each factory by itself', () => {
    const users = defineUsers()
    defineUsers().build()
    expect(
      ids([
        users.build(),
        users.buildInput(),
        ...users.buildMany(2),
        ...users.buildMany([{}, { id: 99 }]),
        users.build(),
      ]),
    ).toEqual([1, 2, 3, 4, 5, 99, 7])
  })

  test('buildInput gives the input', () => {
    const sizes = defineFactory(z.object({ size: z.string().transform(Number) }), { defaults: { size: '5' } })
    expect([sizes.buildInput(), sizes.build()]).toEqual([{ size: '5' }, { size: 5 }])
  })

  describe('layers', () => {
    test('go from defaults through traits, in order, to the call', () => {
      const users = defineUsers()
      expect(users.with('admin', 'banned').build()).toMatchObject({
        role: 'admin',
        active: false,
        address: { city: 'Oslo', zip: '1' },
      })
      expect(users.with('admin', 'owner').build().role).toBe('owner')
      expect(users.with('owner').with('admin').build().role).toBe('admin')
      expect(users.with('admin').build({ role: 'member', address: { city: 'Rome' } })).toMatchObject({
        role: 'member',
        address: { city: 'Rome', zip: '1' },
      })
      expect(users.build()).toMatchObject({ role: 'member', active: true })
    })

    test('a later array replaces an earlier one', () => {
      expect(defineUsers().build({ tags: [{ label: 'b' }] }).tags).toEqual([{ label: 'b', weight: 1 }])
      expect(defineUsers().build({ tags: list(3) }).tags).toHaveLength(3)
    })

    test('a later Map or Set replaces an earlier one', () => {
      const bags = defineFactory(z.object({ set: z.set(z.number()), map: z.map(z.number(), z.number()) }), {
        defaults: { set: new Set([1]), map: new Map([[1, 1]]) },
      })
      const later = { set: new Set([2]), map: new Map([[2, 2]]) }
      expect(bags.build(later)).toEqual(later)
    })

    test('a later undefined removes a key, or restores its default', () => {
      const user = defineUsers().with('admin').build({ note: undefined, role: undefined })
      expect(user).not.toHaveProperty('note')
      expect(user.role).toBe('member')
    })

    test('merge with what a callback returns', () => {
      const users = defineFactory(User, {
        defaults: ({ index }) => ({ id: index, address: () => ({ city: 'Oslo' }) }),
      })
      expect(users.build({ address: { zip: '1' } })).toMatchObject({
        id: 0,
        address: { city: 'Oslo', zip: '1' },
      })
      expect(defineUsers().build({ address: () => ({ zip: '1' }) }).address).toEqual({
        city: 'Oslo',
        zip: '1',
      })
    })

    test('a derive sees later layers, and a later value replaces a marker', () => {
      const users = defineFactory(User, {
        defaults: { note: derive(({ role }) => role), id: unchecked('x') },
      })
      expect(users.build({ role: 'admin' })).toMatchObject({ note: 'admin', id: 'x' })
      expect(users.build({ note: 'mine', id: 1 })).toMatchObject({ note: 'mine', id: 1 })
    })

    test("switching a union's branch drops the other branch's keys from earlier layers", () => {
      const Payment = z.discriminatedUnion('type', [
        z.object({ type: z.literal('card'), last4: z.string(), amount: z.number() }),
        z.object({ type: z.literal('bank'), iban: z.string(), amount: z.number() }),
      ])
      const payments = defineFactory(Payment, { defaults: { type: 'card', last4: '4242', amount: 5 } })
      expect(payments.build({ type: 'bank' })).toEqual({ type: 'bank', iban: expect.any(String), amount: 5 })
      expect(failure(() => payments.build({ type: 'bank', last4: '1' })).message).toMatch(/last4/)
    })
  })

  test('with and extend share the index, and leave the original as it was', () => {
    const users = defineUsers()
    const staff = users.extend({ defaults: { address: { zip: '9' } }, traits: { away: { note: 'away' } } })
    const built = [
      users.build(),
      staff.with('away', 'banned').build(),
      users.with('admin').build(),
      users.build(),
    ]
    expect(ids(built)).toEqual([1, 2, 3, 4])
    expect(built[1]).toMatchObject({ note: 'away', active: false, address: { city: 'Oslo', zip: '9' } })
    expect(built[3].address.zip).not.toBe('9')
    expect(failure(() => users.with('away')).code).toBe('invalid-option')
  })

  test('chosen traits outlast extend, and win over its defaults', () => {
    expect(
      defineUsers()
        .with('admin')
        .extend({ defaults: { role: 'owner' } })
        .build().role,
    ).toBe('admin')
  })

  test('bad traits, config and counts are refused', () => {
    expect(failure(() => defineUsers().with('admn')).message).toMatch(/admin/)
    for (const call of [
      () => defineUsers().with('toString'),
      () => defineFactory(User, { default: {} }),
      () => defineFactory(User, { traits: 5 }),
      () => defineUsers({ sead: 1 }),
      () => defineUsers().buildMany(-1),
    ])
      expect(failure(call).code).toBe('invalid-option')
  })

  test("their options apply, under the call's", () => {
    const lists = defineFactory(z.array(z.number()), { options: { array: { min: 5, max: 5 } } })
    expect(lists.build()).toHaveLength(5)
    expect(lists.build(undefined, { array: { min: 1, max: 1 } })).toHaveLength(1)
  })

  describe('seeds', () => {
    test('resetSeed restarts the index and the data', () => {
      const users = defineUsers()
      resetSeed()
      const built = [users.build(), users.with('admin').build()]
      resetSeed()
      expect([users.build(), users.with('admin').build()]).toEqual(built)
    })

    test('a call with a seed is pure and uncounted', () => {
      const users = defineUsers()
      const first = users.build({}, { seed: 1 })
      expect(users.build().id).toBe(1)
      expect(users.build({}, { seed: 1 })).toEqual(first)
      expect(ids(users.buildMany(2, {}, { seed: 1, start: 10 }))).toEqual([11, 12])
      expect(users.build().id).toBe(2)
    })

    test("a seed in the factory's options still counts up, whatever else is mocked", () => {
      const users = defineUsers({ seed: 1 })
      const built = [users.build(), (mock(User), users.build())]
      expect(built[0].token).not.toBe(built[1].token)
      expect(defineUsers({ seed: 1 }).buildMany(2)).toEqual(built)
    })
  })

  describe('as overrides', () => {
    test('take their next index, at any depth', () => {
      const users = defineUsers()
      const post = mock(Post, { author: users.with('admin'), readers: [users, users.with('banned')] })
      expect(post).toMatchObject({
        author: { role: 'admin', address: { city: 'Oslo' } },
        readers: [{ active: true }, { active: false }],
      })
      expect(
        ids([
          post.author,
          ...post.readers,
          ...mock(Post, { readers: list(2, users) }).readers,
          mock(User, users),
        ]),
      ).toEqual([1, 2, 3, 4, 5, 6])
    })

    test("count up from the context's index in a call with a seed", () => {
      const users = defineUsers()
      const make = () => mockMany(Post, 2, { author: users, readers: list(3, users) }, { seed: 1 })
      const posts = make()
      expect([ids(posts.map(({ author }) => author)), ids(posts[1].readers)]).toEqual([
        [1, 2],
        [3, 4, 5],
      ])
      expect(posts[0].author.token).not.toBe(posts[0].readers[0].token)
      expect(make()).toEqual(posts)
      expect(users.build().id).toBe(1)
    })

    test('are transformed once', () => {
      const Price = z.object({ cents: z.number().transform((units) => units * 100) })
      expect(
        mock(z.object({ price: Price }), { price: defineFactory(Price, { defaults: { cents: 2 } }) }),
      ).toEqual({ price: { cents: 200 } })
    })

    test('merge with a later layer', () => {
      const posts = defineFactory(Post, { defaults: { author: defineUsers().with('admin') } })
      expect(posts.build({ author: { note: 'mine' } }).author).toMatchObject({
        id: 1,
        role: 'admin',
        note: 'mine',
      })
    })

    test('bring their options and their unchecked values', () => {
      const users = defineFactory(User, {
        defaults: { id: unchecked('x') },
        options: { array: { min: 5, max: 5 } },
      })
      const { author } = mock(Post, { author: users })
      expect([author.id, author.tags.length]).toEqual(['x', 5])
    })

    test("bring their own schema's rules to a wider field", () => {
      const cats = defineFactory(z.object({ kind: z.literal('cat') }))
      expect(mock(z.object({ pet: z.object({ kind: z.string() }) }), { pet: cats }).pet.kind).toBe('cat')
    })

    test("select their own schema's branch of a union", () => {
      const [Cat, Dog] = ['cat', 'dog'].map((kind) => z.object({ kind: z.literal(kind) }))
      const pets = mock(z.array(z.discriminatedUnion('kind', [Cat, Dog])), list(20, defineFactory(Dog)), {
        seed: 1,
      })
      expect(new Set(pets.map(({ kind }) => kind))).toEqual(new Set(['dog']))
    })

    test('build their own schema where a field takes anything', () => {
      expect(
        User.safeParse(mock(z.object({ payload: z.unknown() }), { payload: defineUsers() }).payload).error,
      ).toBeUndefined()
    })

    test('may be of an extended schema', () => {
      const staff = defineFactory(User.extend({ desk: z.number(), role: z.literal('admin') }), {
        defaults: { desk: 1 },
      })
      expect(mock(Post, { author: staff }).author.role).toBe('admin')
    })

    test('are an error where they do not fit', () => {
      expect(failure(() => mock(Post, { readers: defineUsers() })).path).toEqual(['readers'])
    })
  })

  describe('where the field is not of its own schema', () => {
    const Member = z.object({ id: z.number(), role: z.enum(['admin', 'member']) })
    const admins = defineFactory(Member, { defaults: { role: 'admin' } })
    const Bot = z.object({ botName: z.string() })

    test.each([
      ['its schema', Member],
      ['a look-alike', Member.extend({ since: z.date() })],
    ])('a factory selects the branch of a union that is %s', (_, branch) => {
      const schema = z.object({ by: z.union([Bot, z.string(), branch]).optional() })
      for (const { by } of acrossSeeds((options) => mock(schema, { by: admins }, options)))
        expect(by).toMatchObject({ role: 'admin' })
    })

    test('a factory with no key in common is refused', () => {
      expect(failure(() => mock(z.object({ by: Bot }), { by: admins }))).toMatchObject({
        code: 'invalid-override',
        path: ['by'],
      })
    })
  })

  test('a derived object merges with the other layers', () => {
    const schema = z.object({ ownerId: z.number(), owner: z.object({ id: z.number(), role: z.string() }) })
    const build = (lower, upper) =>
      defineFactory(schema, { defaults: { ownerId: 7, owner: lower } }).build({ owner: upper }).owner
    const [byId, admin] = [derive(({ ownerId }) => ({ id: ownerId })), { role: 'boss' }]
    for (const layers of [
      [byId, admin],
      [admin, byId],
      [byId, derive(() => admin)],
      [() => admin, byId],
    ])
      expect(build(...layers)).toEqual({ id: 7, role: 'boss' })
    expect(build(byId, { id: 8 }).id).toBe(8)
  })
})
