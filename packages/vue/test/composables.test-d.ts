import { expectTypeOf, test } from 'vitest'
import { computed, createApp, reactive, ref, shallowRef, type Ref } from 'vue'
import { z } from 'zod'
import { defineFactory, derive, list, mockPlugin, useMock, useMockMany, useMockQuery } from '../src'

const Line = z.object({
  id: z.string().transform(Number),
  state: z.enum(['open', 'paid']),
  price: z.number(),
  total: z.number(),
})
type Line = z.output<typeof Line>
const lines = defineFactory(Line)

test('results are refs of the output', () => {
  expectTypeOf(useMock(Line)).toEqualTypeOf<Ref<Line>>()
  expectTypeOf(useMock(shallowRef(Line))).toEqualTypeOf<Ref<Line>>()
  expectTypeOf(useMock(() => lines)).toEqualTypeOf<Ref<Line>>()
  expectTypeOf(useMockMany(lines, ref(2))).toEqualTypeOf<Ref<Line[]>>()
  expectTypeOf(useMockMany(Line, () => [{ id: '1' }], { start: 1 })).toEqualTypeOf<Ref<Line[]>>()
  expectTypeOf(useMockQuery(z.array(Line), list(3)).data.value).toEqualTypeOf<Line[] | undefined>()
})

test('overrides are typed in every form', () => {
  useMock(Line, { state: 'paid', total: derive((line) => line.price * 2) })
  useMock(Line, () => ({ state: 'paid' }))
  useMock(Line, ({ index }) => ({ price: index }))
  useMock(Line, ref({ id: '1' }), ref({ seed: 1 }))
  useMock(
    Line,
    computed(() => ({ price: 1 })),
  )
  useMock(Line, reactive({ id: ref('1') }))
  // @ts-expect-error: the input is a string
  useMock(Line, ref({ id: 1 }))
  // @ts-expect-error: no such state
  useMock(Line, () => ({ state: 'lost' }))
  // @ts-expect-error: no such key
  useMockMany(lines, 2, { nope: 1 })
})

test('the plugin takes options', () => {
  createApp({}).use(mockPlugin).use(mockPlugin, { seed: 1, delay: 2 })
  // @ts-expect-error: a delay is a number
  createApp({}).use(mockPlugin, { delay: 'soon' })
})
