import { mock, mockMany } from '@mocksmith/core'
import { describe, expect, test } from 'vitest'
import { LOCALE_NAMES } from '../src/engine/job'
import { runJob } from '../src/engine/run-job'
import { PRESETS } from '../src/presets'
import { linesOf } from '../src/values/lines'
import { toJson, toTree } from '../src/values/tree'

const run = (job) =>
  runJob({
    schema: '',
    overrides: '',
    seed: '1',
    count: '1',
    locale: 'en',
    side: 'output',
    tab: 'mock',
    ...job,
  })

function valueOf(job) {
  const { result, failure } = run(job)
  expect(failure).toBeUndefined()
  return JSON.parse(toJson(result.value))
}

describe.each(PRESETS)('the preset $name', ({ code, schema }) => {
  test('gives what the library gives', () => {
    expect(run({ schema: code.schema }).result.value).toEqual(toTree(mock(schema, undefined, { seed: 1 })))
    expect(run({ schema: code.schema, count: '2', seed: 'a' }).result.value).toEqual(
      toTree(mockMany(schema, 2, undefined, { seed: 'a' })),
    )
  })

  test.each(['cases', 'invalid'])('has %s', (tab) =>
    expect(valueOf({ ...code, tab }).length).toBeGreaterThan(0),
  )

  test.each(Object.keys(LOCALE_NAMES))('runs in %s', (locale) =>
    expect(valueOf({ ...code, locale, count: '3' })).toHaveLength(3),
  )
})

test.each([
  ['a bare expression', "z.literal('yes') // done"],
  [
    'the last schema declared',
    "export const A = z.literal('no')\nconst B = z.literal('yes'), n = 1\ntype B = z.infer<typeof B>",
  ],
  ['a default export', "export default z.literal('yes')\nconst A = z.literal('no')"],
  ['a schema before a statement', "const A = z.literal('yes')\nA.parse('yes')"],
  ['a name that the playground also has', "const list: string = 'yes', mock = z.literal(list)"],
  ['a default import', "import z from 'zod'\nz.literal('yes')"],
  ['Zod 3', "import { z } from 'zod/v3'\nz.literal('yes')"],
  ['zod/mini', "import * as z from 'zod/mini'\nz.literal('yes')"],
])('finds the schema in %s', (_, schema) => expect(valueOf({ schema })).toBe('yes'))

test("overrides may use the schema's names and the markers", () => {
  const schema = 'const size = 2\nconst List = z.array(z.int())'
  expect(valueOf({ schema, overrides: 'list(size, ({ index }) => index);' })).toEqual([0, 1])
})

test('the rows of the two sides match', () => {
  const job = { schema: 'z.int().transform(String)', count: '3' }
  expect(valueOf({ ...job, side: 'input' })).toEqual(valueOf(job).map(Number))
})

test.each([
  [{ schema: '' }, /no schema here/],
  [{ schema: '\nz.object({ a: })' }, /on line 2/],
  [{ schema: "import x from 'lodash'\nx()" }, /Cannot import "lodash"/],
  [{ schema: 'z.int()', overrides: '1, 2' }, /one value/],
  [{ schema: 'z.int()', count: '1.5' }, /whole number/],
  [{ schema: 'z.object({ name: z.string() })', overrides: '{ nmae: 1 }' }, /"name"/],
])('explains the mistake in %j', (job, message) => expect(run(job).failure.message).toMatch(message))

test('every value becomes JSON, and its lines are that JSON', () => {
  const loop = { empty: [] }
  loop.self = loop
  const tree = toTree([
    1n,
    NaN,
    undefined,
    new Date(0),
    new Set(['a']),
    new Map([['a', 1]]),
    new Map([[1, 2]]),
    /a/,
    loop,
    JSON.parse('{"__proto__":1}'),
  ])
  const json =
    '["1","NaN",null,"1970-01-01T00:00:00.000Z",["a"],{"a":1},[[1,2]],"/a/",{"empty":[],"self":null},{"__proto__":1}]'
  expect(toJson(tree)).toBe(json)
  const texts = [...linesOf(tree)].map(
    ({ key, text, hasComma }) => `${key ? `"${key}":` : ''}${text}${hasComma ? ',' : ''}`,
  )
  expect(texts.join('')).toBe(json)
})
