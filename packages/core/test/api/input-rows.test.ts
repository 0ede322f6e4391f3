import { describe, expect, test } from 'vitest'
import { createMocker, defineFactory, mockMany } from '../../src'
import { inputRows } from '../../src/adapter'
import { majors } from '../support'

describe.each(majors)('inputRows on $name', ({ z }) => {
  const Product = z.object({
    name: z.string(),
    price: z.string().transform(Number),
    tags: z.array(z.string()),
  })

  test("gives the input of mockMany's rows, and goes on where it stopped", async () => {
    const take = inputRows(Product, { name: 'Lamp' }, { seed: 1 }, { seed: 7, start: 3 })
    const rows = [...(await take(2)), ...(await take(3))]
    expect(rows.map((row) => Product.parse(row))).toEqual(
      mockMany(Product, 5, { name: 'Lamp' }, { seed: 7, start: 3 }),
    )
  })

  test("keeps a factory's defaults and options, and its mocker's, between the defaults and the options", async () => {
    const mocker = createMocker({ generators: [['price', () => '5']] })
    const factory = mocker.defineFactory(Product, {
      defaults: { name: 'Lamp' },
      options: { array: { min: 4, max: 4 } },
    })
    const first = async (options = {}) =>
      (await inputRows(factory, undefined, { array: { max: 0 } }, options)(1))[0]
    expect(await first()).toEqual({ name: 'Lamp', price: '5', tags: Array(4).fill(expect.any(String)) })
    expect(await first({ array: { max: 1 } })).toMatchObject({ tags: [expect.any(String)] })
  })

  test("follows a factory's seed and start", async () => {
    const factory = defineFactory(Product, { options: { seed: 4, start: 9 } })
    const rows = await inputRows(factory, undefined, { seed: 1 }, {})(2)
    expect(rows).toEqual([factory.buildInput(), factory.buildInput()])
  })

  test('awaits an async refinement', async () => {
    const Even = z
      .number()
      .int()
      .refine(async (number) => number % 2 === 0)
    const rows = (await inputRows(Even, undefined, { seed: 1 }, {})(20)) as number[]
    expect(rows.map((number) => Math.abs(number % 2))).toEqual(Array(20).fill(0))
    expect(new Set(rows).size).toBeGreaterThan(1)
  })
})
