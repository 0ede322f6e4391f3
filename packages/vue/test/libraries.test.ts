import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { reactive, ref } from 'vue'
import { jsonSchema, mock, useMock, useMockMany } from '../src'
import { inComponent } from './support'

const text = { type: 'string' }
const [valibotCity, arkCity] = [v.string(), type('string > 1')]

describe.each([
  { name: 'Valibot', User: v.object({ name: v.string(), city: valibotCity }), city: valibotCity },
  { name: 'ArkType', User: type({ name: 'string', city: arkCity }), city: arkCity },
  {
    name: 'JSON Schema',
    User: jsonSchema({ required: ['name', 'city'], properties: { name: text, city: text } }),
    city: 'city',
  },
])('$name', ({ User, city }) => {
  test.each([
    ['as it is', User],
    ['in a ref', ref(User)],
    ['from a getter', () => User],
  ])('a composable takes the schema %s, and follows its overrides', (_, source) => {
    const name = ref('Ada')
    const { result } = inComponent(() => useMock(source, { name }, { seed: 1 }))
    name.value = 'Grace'
    expect(result.value).toEqual(mock(User, { name: 'Grace' }, { seed: 1 }))
  })

  test('a generator in reactive options finds its field', () => {
    const options = reactive({ generators: [[city, () => 'Oslo']] })
    const { result } = inComponent(() => useMockMany(User, 2, {}, options))
    expect(result.value.map((user) => user.city)).toEqual(['Oslo', 'Oslo'])
  })
})
