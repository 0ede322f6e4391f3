import { Type } from '@sinclair/typebox'
import { expectTypeOf, test } from 'vitest'
import { jsonSchema, mock } from '../../src'

test('a JSON Schema has the type that it is given', () => {
  const User = jsonSchema<{ name: string; age: number }>({ type: 'object' })
  expectTypeOf(mock(User, { age: 3 })).toEqualTypeOf<{ name: string; age: number }>()
  // @ts-expect-error An override is typed too.
  mock(User, { age: 'three' })
  expectTypeOf(mock(jsonSchema({ type: 'string' }))).toBeUnknown()
  expectTypeOf(mock(jsonSchema<string[]>({}, '#/$defs/Tags'))).toEqualTypeOf<string[]>()
})

test('a TypeBox schema brings its own', () => {
  expectTypeOf(mock(jsonSchema(Type.Object({ n: Type.Integer() })))).toEqualTypeOf<{ n: number }>()
})
