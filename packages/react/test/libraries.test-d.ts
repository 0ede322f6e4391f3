import { type } from 'arktype'
import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { useMock, useMockMany, useMockQuery } from '../src'

const Valibot = v.object({ id: v.pipe(v.string(), v.toNumber()) })
const Ark = type({ id: 'string.integer.parse' })

test('the schemas of other libraries type results and overrides', () => {
  expectTypeOf(useMock(Valibot, { id: '1' })).toEqualTypeOf<{ id: number }>()
  expectTypeOf(useMockMany(Ark, 2, { id: '1' })).toEqualTypeOf<{ id: number }[]>()
  expectTypeOf(useMockQuery(Ark).data).toEqualTypeOf<{ id: number } | undefined>()
  // @ts-expect-error: the input is a string
  useMock(Ark, { id: 1 })
})
