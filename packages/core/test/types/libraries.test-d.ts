import { type } from 'arktype'
import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import {
  defineFactory,
  derive,
  list,
  mock,
  mockAsync,
  mockInput,
  type Input,
  type Output,
  type Schema,
} from '../../src'

const Valibot = v.object({
  name: v.string(),
  price: v.pipe(v.string(), v.transform(Number)),
  tags: v.optional(v.array(v.picklist(['a', 'b'])), []),
})
const Ark = type({ name: 'string', price: 'string.numeric.parse', 'tags?': "('a' | 'b')[]" })

test('Input and Output agree with each library', () => {
  expectTypeOf<Input<typeof Valibot>>().toEqualTypeOf<v.InferInput<typeof Valibot>>()
  expectTypeOf<Output<typeof Valibot>>().toEqualTypeOf<v.InferOutput<typeof Valibot>>()
  expectTypeOf<Input<typeof Ark>>().toEqualTypeOf<typeof Ark.inferIn>()
  expectTypeOf<Output<typeof Ark>>().toEqualTypeOf<typeof Ark.infer>()
})

test('overrides are typed by the input, and results by the output', () => {
  expectTypeOf(mock(Valibot, { price: '1', tags: list(2, 'a') }).price).toEqualTypeOf<number>()
  expectTypeOf(mock(Ark, { price: derive((row) => `${row.name.length}`) }).price).toEqualTypeOf<number>()
  expectTypeOf(mockInput(Ark).price).toEqualTypeOf<string>()
  expectTypeOf(defineFactory(Valibot).build().tags).toEqualTypeOf<('a' | 'b')[]>()
  expectTypeOf(mockAsync(v.objectAsync({ id: v.number() }))).resolves.toEqualTypeOf<{ id: number }>()
  // @ts-expect-error the input is text
  mock(Valibot, { price: 1 })
  // @ts-expect-error no such tag
  mock(Ark, { tags: ['c'] })
  // @ts-expect-error not called
  mock(v.string)
})

test('a Standard Schema that states no types gives unknown', () => {
  const untyped = {
    '~standard': { version: 1, vendor: 'own', validate: (value: unknown) => ({ value }) },
  } as const
  expectTypeOf(mock(untyped)).toBeUnknown()
  expectTypeOf<Input<Schema>>().toBeUnknown()
  expectTypeOf<Output<Schema>>().toBeUnknown()
  expectTypeOf<v.GenericSchema>().toExtend<Schema>()
})
