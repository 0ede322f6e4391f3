import { type } from 'arktype'
import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { ref, shallowRef, type MaybeRefOrGetter, type Ref } from 'vue'
import { useMock, useMockMany, useMockQuery, type MockSource, type Output, type Schema } from '../src'

const Valibot = v.object({ id: v.pipe(v.string(), v.toNumber()) })
const Ark = type({ id: 'string.integer.parse' })

test('the schemas of other libraries type results and overrides', () => {
  expectTypeOf(useMock(Valibot, { id: ref('1') })).toEqualTypeOf<Ref<{ id: number }>>()
  expectTypeOf(useMock(Ark, { id: '1' })).toEqualTypeOf<Ref<{ id: number }>>()
  expectTypeOf(useMock(() => Ark)).toEqualTypeOf<Ref<{ id: number }>>()
  expectTypeOf(useMockMany(shallowRef(Ark), 2)).toEqualTypeOf<Ref<{ id: number }[]>>()
  expectTypeOf(useMockQuery(Ark).data.value).toEqualTypeOf<{ id: number } | undefined>()
  // @ts-expect-error: the input is a string
  useMock(Ark, { id: 1 })
})

test('an ArkType schema is not taken for a getter, whatever it parses', () => {
  expectTypeOf(useMock(type({ 'note?': 'string' }))).toEqualTypeOf<Ref<{ note?: string }>>()
  expectTypeOf(useMock(type('string[]'))).toEqualTypeOf<Ref<string[]>>()
  expectTypeOf(useMock(type("'a' | 'b'"))).toEqualTypeOf<Ref<'a' | 'b'>>()
})

test('a generic function can pass any source on', () => {
  const useOwn = <S extends Schema>(source: MaybeRefOrGetter<MockSource<S>>): Ref<Output<S>> =>
    useMock(source)
  expectTypeOf(useOwn(Valibot)).toEqualTypeOf<Ref<{ id: number }>>()
})
