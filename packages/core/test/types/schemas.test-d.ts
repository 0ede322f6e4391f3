import { expectTypeOf, test } from 'vitest'
import { z as z4 } from 'zod'
import { z as z3 } from 'zod3'
import * as mini from 'zod/mini'
import {
  derive,
  list,
  mock,
  mockInput,
  type Input,
  type Output,
  type Overrides,
  type Schema,
} from '../../src'
import { Item3, Item4, Order3, Order4 } from './schemas'

test('Input and Output agree with Zod', () => {
  expectTypeOf<Input<typeof Order4>>().toEqualTypeOf<z4.input<typeof Order4>>()
  expectTypeOf<Input<typeof Order3>>().toEqualTypeOf<z3.input<typeof Order3>>()
  expectTypeOf<Output<typeof Order4>>().toEqualTypeOf<z4.output<typeof Order4>>()
  expectTypeOf<Output<typeof Order3>>().toEqualTypeOf<z3.output<typeof Order3>>()
})

test('only a schema is a Schema', () => {
  expectTypeOf<z4.ZodType>().toExtend<Schema>()
  expectTypeOf<z3.ZodType>().toExtend<Schema>()
  expectTypeOf<z4.core.$ZodType>().toExtend<Schema>()
  // @ts-expect-error a shape
  mock({ id: z4.string() })
  // @ts-expect-error not called
  mock(z4.string)
})

test('zod/mini', () => {
  const User = mini.object({ name: mini.string(), age: mini._default(mini.number(), 1) })
  expectTypeOf(mock(User, { age: derive((user) => user.name.length) })).toEqualTypeOf<{
    name: string
    age: number
  }>()
  // @ts-expect-error a name is a string
  mock(User, { name: 1 })
})

test('a brand is needed in no override and kept in the result', () => {
  const Id4 = z4.string().brand<'Id'>()
  const Id3 = z3.string().brand<'Id'>()
  expectTypeOf(mock(z4.object({ id: Id4 }), { id: 'a' }).id).toEqualTypeOf<z4.output<typeof Id4>>()
  expectTypeOf(mock(z3.object({ id: Id3 }), { id: 'a' }).id).toEqualTypeOf<z3.output<typeof Id3>>()
  mock(Item4.brand<'Item'>(), { size: 'L' })
  mock(Item3.brand<'Item'>(), { size: 'L' })
})

test('readonly schemas and intersections', () => {
  mock(z4.array(Item4.readonly()).readonly(), list(2, { size: 'L' }))
  mock(z3.array(Item3.readonly()).readonly(), list(2, { size: 'L' }))
  mock(z4.tuple([Item4, z4.number()]).readonly(), [{ size: 'L' }, 1])
  mock(z3.tuple([Item3, z3.number()]).readonly(), [{ size: 'L' }, 1])
  mock(z4.intersection(Item4, z4.object({ gift: z4.boolean() })), { size: 'L', gift: true })
  mock(z3.intersection(Item3, z3.object({ gift: z3.boolean() })), { size: 'L', gift: true })
})

test('a non-empty array takes a list', () => {
  mock(z4.array(Item4).nonempty(), list(2, { sku: derive((item) => item.size) }))
  mock(z3.array(Item3).nonempty(), list(2, { sku: derive((item) => item.size) }))
})

test('recursion by getter', () => {
  const Category = z4.object({
    name: z4.string(),
    get children() {
      return z4.array(Category)
    },
  })
  mock(Category, { children: [{ children: list(2, { children: [{ name: derive((leaf) => leaf.name) }] }) }] })
  // @ts-expect-error a name is a string
  mock(Category, { children: [{ children: [{ children: [{ name: 1 }] }] }] })
})

test('recursion by lazy, typed with an interface', () => {
  interface Tree {
    label: string
    meta?: unknown
    onOpen?: () => void
    children: Tree[]
  }
  const Tree3: z3.ZodType<Tree> = z3.lazy(() => z3.object({ label: z3.string(), children: z3.array(Tree3) }))
  const Tree4: z4.ZodType<Tree, Tree> = z4.lazy(() =>
    z4.object({ label: z4.string(), children: z4.array(Tree4) }),
  )
  expectTypeOf(mock(Tree4, { children: [{ children: [{ label: 'leaf' }] }] })).toEqualTypeOf<Tree>()
  expectTypeOf(mock(Tree3, { children: [{ children: [{ label: 'leaf' }] }] })).toEqualTypeOf<Tree>()
  // @ts-expect-error a label is a string
  mock(Tree4, { children: [{ label: 1 }] })
  // @ts-expect-error a label is a string
  mock(Tree3, { children: [{ label: 1 }] })
})

test('z.json()', () => {
  mock(z4.object({ data: z4.json() }), { data: { a: [1, { b: null }], c: ({ index }) => index } })
  // @ts-expect-error no JSON
  mock(z4.object({ data: z4.json() }), { data: { a: 1n } })
})

test('six levels of over thirty fields each', () => {
  const level = <Child extends z4.ZodType>(child: Child) =>
    z4.object({
      ...Order4.shape,
      ...Item4.shape,
      a: z4.string(),
      b: z4.string(),
      c: z4.string(),
      d: z4.string(),
      e: z4.string(),
      f: z4.string(),
      g: z4.string(),
      h: z4.string(),
      i: z4.string(),
      j: z4.string(),
      child: child.optional(),
      children: z4.array(child),
    })
  const Deep = level(level(level(level(level(level(Item4))))))
  mock(Deep, {
    child: {
      children: list(2, {
        child: { child: { children: [{ child: { sku: derive((item) => item.size) } }] } },
      }),
    },
  })
  // @ts-expect-error no such size
  mock(Deep, { child: { child: { child: { child: { child: { child: { size: 'XL' } } } } } } })
})

test('a generic wrapper passes overrides on, and keeps their inference', () => {
  const body = <S extends Schema>(schema: S, overrides?: Overrides<Input<S>>): Input<S> =>
    mockInput(schema, overrides)
  expectTypeOf(body(Item4, { sku: derive((item) => item.size) }).sku).toEqualTypeOf<string>()
  expectTypeOf(body(Item3, { sku: derive((item) => item.size) }).sku).toEqualTypeOf<string>()
})
