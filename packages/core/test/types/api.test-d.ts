import { de, en } from '@faker-js/faker'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import {
  createMocker,
  defineFactory,
  derive,
  generateMockDataFromSchema,
  mock,
  mockAsync,
  mockCases,
  mockInput,
  mockInvalidCases,
  mockMany,
  mockStream,
  zodObjectBuilder,
  type DeepPartial,
  type Factory,
} from '../../src'
import { Item3, Item4, Order3, Order4, type Item } from './schemas'

const Price = z.object({ amount: z.string().transform(Number) })
type Parsed = { amount: number }

test('each function returns the right side of the schema', () => {
  expectTypeOf(mock(Price)).toEqualTypeOf<Parsed>()
  expectTypeOf(mockInput(Price)).toEqualTypeOf<{ amount: string }>()
  expectTypeOf(mockAsync(Price)).toEqualTypeOf<Promise<Parsed>>()
  expectTypeOf(mockMany(Price, 2)).toEqualTypeOf<Parsed[]>()
  expectTypeOf(mockStream(Price).next().value).toEqualTypeOf<Parsed>()
  expectTypeOf(mockCases(Price)[0]!.value).toEqualTypeOf<Parsed>()
  expectTypeOf(mockInvalidCases(Price)[0]!.value).toBeUnknown()
  expectTypeOf(createMocker({ seed: 1 }).mock(Price)).toEqualTypeOf<Parsed>()
  expectTypeOf(generateMockDataFromSchema(Price)).toEqualTypeOf<Parsed>()
})

test('mockMany types overrides in both forms', () => {
  mockMany(Item4, 2, { sku: derive((item) => item.size), quantity: ({ index }) => index }, { start: 5 })
  mockMany(Item3, 2, { sku: derive((item) => item.size), quantity: ({ index }) => index }, { start: 5 })
  mockMany(Item4, [{ sku: derive((item) => item.size) }, ({ index }) => ({ quantity: index })], { start: 5 })
  mockMany(Item3, [{ sku: derive((item) => item.size) }, ({ index }) => ({ quantity: index })], { start: 5 })
  // @ts-expect-error no such size
  mockMany(Item4, [{ size: 'XL' }])
  // @ts-expect-error no such size
  mockMany(Item3, [{ size: 'XL' }])
  // @ts-expect-error the count is missing
  mockMany(Item4, { size: 'L' })
  // @ts-expect-error the count is missing
  mockMany(Item3, { size: 'L' })
})

test('options', () => {
  mock(Price, {}, { seed: 'a', defaults: false, array: { max: 2 }, maxDepth: 1, refDate: '2020-01-01' })
  mock(Price, {}, { optional: { probability: 0 }, nullable: { probability: 0.5 }, locale: [de, en] })
  mock(
    Price,
    {},
    {
      generators: [
        [Price, () => ({})],
        ['id', ({ index }) => index],
        [/Url$/, ({ faker }) => faker.internet.url()],
      ],
    },
  )
  // @ts-expect-error misspelt
  mock(Price, {}, { sead: 1 })
  // @ts-expect-error one mock has no start
  mock(Price, {}, { start: 1 })
  // @ts-expect-error a locale is a definition
  mock(Price, {}, { locale: 'de' })
})

test('factories know their traits', () => {
  const items = defineFactory(Item4, {
    defaults: { quantity: ({ index }) => index, sku: derive((item) => item.size) },
    traits: { large: { size: 'L' }, bulk: { quantity: derive((item) => item.sku.length) } },
  })
  expectTypeOf(items).toEqualTypeOf<Factory<typeof Item4, 'large' | 'bulk'>>()
  expectTypeOf(items.with('large', 'bulk').build({ sku: 'a' })).toEqualTypeOf<Item>()
  expectTypeOf(items.buildMany([{ sku: derive((item) => item.size) }])).toEqualTypeOf<Item[]>()
  items.extend({ traits: { small: { size: 'S' } } }).with('small', 'bulk')
  // @ts-expect-error only the extension has it
  items.with('small')
  // @ts-expect-error it has no traits
  defineFactory(Item4).with('large')
  // @ts-expect-error it has no traits
  defineFactory(Item3).with('large')
  // @ts-expect-error no such size
  defineFactory(Item4, { traits: { huge: { size: 'XL' } } })
  // @ts-expect-error no such size
  defineFactory(Item3, { traits: { huge: { size: 'XL' } } })
  // @ts-expect-error misspelt
  defineFactory(Item4, { defaults: { sku: 'a', qantity: 1 } })
  // @ts-expect-error misspelt
  defineFactory(Item3, { defaults: { sku: 'a', qantity: 1 } })
})

test('a function can take any factory', () => {
  const first = <S extends z.ZodType>(factory: Factory<S>) => factory.build()
  expectTypeOf(first(defineFactory(Item4, { traits: { large: { size: 'L' } } }))).toEqualTypeOf<Item>()
})

test('zodObjectBuilder returns one object or an array, as its arguments say', () => {
  const config: { count?: number } = {}
  expectTypeOf(zodObjectBuilder({ schema: Item4 })).toEqualTypeOf<Item>()
  expectTypeOf(zodObjectBuilder({ schema: Item3 })).toEqualTypeOf<Item>()
  expectTypeOf(zodObjectBuilder({ schema: Item4, overrides: { size: 'L' } })).toEqualTypeOf<Item>()
  expectTypeOf(zodObjectBuilder({ schema: Item3, overrides: { size: 'L' } })).toEqualTypeOf<Item>()
  expectTypeOf(zodObjectBuilder({ schema: Item4, overrides: [{ size: 'L' }] })).toEqualTypeOf<Item[]>()
  expectTypeOf(zodObjectBuilder({ schema: Item3, overrides: [{ size: 'L' }] })).toEqualTypeOf<Item[]>()
  expectTypeOf(zodObjectBuilder({ schema: Item4, config: { count: 2, seed: 1 } })).toEqualTypeOf<Item[]>()
  expectTypeOf(zodObjectBuilder({ schema: Item3, config: { count: 2, seed: 1 } })).toEqualTypeOf<Item[]>()
  expectTypeOf(zodObjectBuilder({ schema: Item4, config })).toEqualTypeOf<Item | Item[]>()
  expectTypeOf(zodObjectBuilder({ schema: Item3, config })).toEqualTypeOf<Item | Item[]>()
  expectTypeOf(
    zodObjectBuilder({ schema: Item4, config: { preserveNestedDefaults: true } }),
  ).toEqualTypeOf<Item>()
  expectTypeOf(
    zodObjectBuilder({ schema: Item3, config: { preserveNestedDefaults: true } }),
  ).toEqualTypeOf<Item>()
})

test("zodObjectBuilder's overrides are a deep partial of the output", () => {
  zodObjectBuilder({ schema: Order4, overrides: { total: 12, items: [{ size: 'L' }] } })
  zodObjectBuilder({ schema: Order3, overrides: { total: 12, items: [{ size: 'L' }] } })
  // @ts-expect-error that is the input type
  zodObjectBuilder({ schema: Order4, overrides: { total: '12' } })
  // @ts-expect-error that is the input type
  zodObjectBuilder({ schema: Order3, overrides: { total: '12' } })
  // @ts-expect-error misspelt
  zodObjectBuilder({ schema: Order4, overrides: [{ id: 1, stauts: 'open' }] })
  // @ts-expect-error misspelt
  zodObjectBuilder({ schema: Order3, overrides: [{ id: 1, stauts: 'open' }] })
})

test('DeepPartial is plain data', () => {
  type Part = DeepPartial<{ at: Date; rows: Item[]; data: z.core.util.JSONType }>
  expectTypeOf<{ rows: [{ size: 'L' }]; data: { a: [1] } }>().toExtend<Part>()
  expectTypeOf<{ at: { getTime(): number } }>().not.toExtend<Part>()
  expectTypeOf<{ at: () => Date }>().not.toExtend<Part>()
})
