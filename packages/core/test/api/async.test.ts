import { describe, expect, test } from 'vitest'
import {
  createMocker,
  defineFactory,
  list,
  mock,
  mockAsync,
  mockInput,
  mockInputAsync,
  mockMany,
  mockManyAsync,
} from '../../src'
import { majors } from '../support'

describe.each(majors)('the async functions on $name', ({ z }) => {
  const build = (wrap) =>
    z.object({
      id: z.number(),
      roll: z
        .number()
        .int()
        .min(1)
        .max(6)
        .refine(wrap((roll) => roll > 3)),
      name: z.string().transform(wrap((name) => `<${name}>`)),
    })
  const [Sync, Async] = [build((code) => code), build((code) => async (value) => code(value))]
  const options = { seed: 1 }

  test('give what their sync twins give', async () => {
    expect(await mockInputAsync(Async, { name: 'a' }, options)).toEqual(
      mockInput(Sync, { name: 'a' }, options),
    )
    const paged = { ...options, start: 5 }
    expect(await mockManyAsync(Async, 3, { name: 'a' }, paged)).toEqual(
      mockMany(Sync, 3, { name: 'a' }, paged),
    )
    expect(await mockManyAsync(Async, [{ id: 1 }, {}], options)).toEqual(
      mockMany(Sync, [{ id: 1 }, {}], options),
    )
  })

  test('reject, and do not throw', async () => {
    await expect(mockManyAsync(Async, -1)).rejects.toMatchObject({ code: 'invalid-option' })
    await expect(mockInputAsync(Async, { roll: 1 })).rejects.toMatchObject({ path: ['roll'] })
    await expect(defineFactory(Async).buildAsync({ roll: 1 })).rejects.toMatchObject({ path: ['roll'] })
  })

  test("a factory's builds count up in the order of the calls", async () => {
    const config = { defaults: { id: ({ index }) => index + 1 }, options }
    const { buildAsync } = createMocker().defineFactory(Async, config)
    expect(await Promise.all([buildAsync(), buildAsync()])).toEqual(defineFactory(Sync, config).buildMany(2))
  })

  test('a long list gives what its sync twin gives, and calls each callback once', async () => {
    let calls = 0
    const overrides = list(60, { id: ({ index }) => (calls++, index) })
    const rows = await mockAsync(z.array(Async), overrides, options)
    expect(calls).toBe(60)
    expect(rows).toEqual(mock(z.array(Sync), overrides, options))
  })

  test('a long list that nothing solves is given up at its first item', async () => {
    let calls = 0
    const Hopeless = z.number().refine(async () => (calls++, false))
    await expect(mockAsync(Hopeless, undefined, options)).rejects.toMatchObject({ code: 'unsatisfiable' })
    const forOne = calls
    await expect(mockAsync(z.array(Hopeless).length(500), undefined, options)).rejects.toMatchObject({
      path: [0],
    })
    expect(calls - forOne).toBeLessThan(4 * forOne)
  })
})
