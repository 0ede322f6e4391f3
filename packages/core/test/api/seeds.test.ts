import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { createMocker, mock, mockAsync, mockInput, mockMany, resetSeed } from '../../src'
import { acrossSeeds, majors } from '../support'

describe.each(majors)('seeds on $name', ({ z }) => {
  const User = z.object({
    id: z.string().uuid(),
    name: z.string().transform((name) => name.length),
    role: z.string().default('guest'),
    tags: z.array(z.string()),
    note: z.string().optional(),
  })
  const twice = (make) => [make(User), make(User)]

  test.each([0, 1, -1, 1.5, 2 ** 53 - 1, '', 'checkout'])('a call with seed %j is pure', (seed) => {
    const first = mock(User, {}, { seed })
    mock(User)
    expect(mock(User, {}, { seed })).toEqual(first)
  })

  test('different seeds give different mocks', () => {
    const seeds = [0, 1, -1, 1.5, 2 ** 32, 2 ** 32 + 1, '', 'a', 'b', 'ab', 'ba']
    expect(new Set(seeds.map((seed) => mock(User, {}, { seed }).id)).size).toBe(seeds.length)
  })

  test('mock is the parsed mockInput', () => {
    acrossSeeds((options) =>
      expect(mock(User, {}, options)).toEqual(User.parse(mockInput(User, {}, options))),
    )
  })

  test('without a seed two calls differ, and resetSeed repeats them', () => {
    resetSeed()
    const users = twice(mock)
    expect(users[0]).not.toEqual(users[1])
    resetSeed()
    expect(twice(mock)).toEqual(users)
  })

  test('resetSeed(seed) starts another sequence, and resetSeed() the first again', () => {
    const [first, a, b, aAgain, firstAgain] = [undefined, 'a', 'b', 'a', undefined].map(
      (seed) => (resetSeed(seed), mock(User).id),
    )
    expect(new Set([first, a, b]).size).toBe(3)
    expect([aAgain, firstAgain]).toEqual([a, first])
  })

  test('a seeded call leaves the sequence alone', () => {
    resetSeed()
    const first = mock(User)
    resetSeed()
    mock(User, {}, { seed: 1 })
    mockMany(User, 2, {}, { seed: 1 })
    expect(mock(User)).toEqual(first)
  })

  describe('createMocker', () => {
    test('has a sequence of its own, which starts from its seed', () => {
      const users = twice(createMocker({ seed: 1 }).mock)
      expect(users[0]).not.toEqual(users[1])
      expect(twice(createMocker({ seed: 2 }).mock)).not.toEqual(users)
      const mocker = createMocker({ seed: 1 })
      const first = mocker.mock(User)
      mock(User)
      resetSeed()
      expect([first, mocker.mock(User)]).toEqual(users)
      mocker.resetSeed()
      expect(twice(mocker.mock)).toEqual(users)
    })

    test('binds its options to every function', async () => {
      const mocker = createMocker({ array: { min: 5, max: 5 } })
      const users = [
        mocker.mock(User),
        mocker.mockInput(User),
        await mocker.mockAsync(User),
        ...mocker.mockMany(User, 1),
        mocker.mockStream(User).next().value,
        mocker.defineFactory(User).build(),
      ]
      expect(users.map(({ tags }) => tags.length)).toEqual([5, 5, 5, 5, 5, 5])
    })

    test("a call's options win, one by one", () => {
      const mocker = createMocker({ array: { min: 5, max: 5 }, optional: { probability: 0 } })
      const user = mocker.mock(User, {}, { array: { min: 1, max: 1 }, optional: undefined })
      expect([user.tags.length, user.note]).toEqual([1, undefined])
      expect(createMocker({ seed: 1 }).mock(User, {}, { seed: 2 })).toEqual(mock(User, {}, { seed: 2 }))
    })
  })

  describe('mockAsync', () => {
    const Account = z.object({
      roll: z
        .number()
        .int()
        .min(1)
        .max(6)
        .refine(async (roll) => roll > 4),
      name: z.string().transform(async (name) => `<${name}>`),
    })

    test('meets async refinements and runs async transforms', async () => {
      for (const account of await Promise.all(
        acrossSeeds((options) => mockAsync(Account, { name: 'a' }, options)),
      ))
        expect([account.roll > 4, account.name]).toEqual([true, '<a>'])
    })

    test('agrees with mock on a schema that is not async', async () => {
      expect(await mockAsync(User, { role: 'admin' }, { seed: 1 })).toEqual(
        mock(User, { role: 'admin' }, { seed: 1 }),
      )
    })

    test('calls that overlap do not disturb each other', async () => {
      const alone = [await mockAsync(Account, {}, { seed: 0 }), await mockAsync(Account, {}, { seed: 1 })]
      expect(await Promise.all(acrossSeeds((options) => mockAsync(Account, {}, options), 2))).toEqual(alone)
    })

    test('rejects an override that an async refinement rejects', async () => {
      await expect(mockAsync(Account, { roll: 1 })).rejects.toMatchObject({
        code: 'invalid-override',
        path: ['roll'],
      })
    })

    test('refuses an async refinement that nothing meets', async () => {
      await expect(mockAsync(z.object({ a: z.string().refine(async () => false) }))).rejects.toMatchObject({
        code: 'unsatisfiable',
        path: ['a'],
      })
    })
  })
})

test("Zod 4's promise needs mockAsync", async () => {
  const Job = z4.object({ result: z4.promise(z4.literal('done')) })
  expect(() => mock(Job)).toThrow(/mockAsync/)
  expect(await (await mockAsync(Job)).result).toBe('done')
})
