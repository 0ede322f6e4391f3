import { createHash } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { list, mock, mockAsync } from '../../src'
import { failure, majors } from '../support'

const digest = (text) => createHash('sha256').update(text).digest('hex')
const SECRET = 'k3y#91'

/** Runs each line that the message offers, as a user who pastes it would. */
function pasted(message, scope) {
  const lines = message.match(/(?:await )?mock(?:Async)?\(schema, .*/g)
  const all = { mock, mockAsync, list, ...scope }
  const run = (line) =>
    // eslint-disable-next-line no-new-func -- only running a line shows that it can be pasted
    new Function(...Object.keys(all), `return (async () => ${line})()`)(...Object.values(all))
  expect(lines).toHaveLength(2)
  return Promise.all(lines.map(run))
}

describe.each(majors)('the lines that a refusal offers on $name', ({ z }) => {
  const wanted = digest(SECRET)
  const Key = z.string().refine((text) => digest(text) === wanted)
  const Pair = z.tuple([z.number(), Key])
  const Wrapped = z
    .string()
    .transform((v) => ({ v }))
    .pipe(z.object({ v: Key }))

  test.each([
    ['a list with a minimum', z.object({ items: z.array(z.object({ sku: Key })).min(2) }), SECRET],
    ['a tuple', z.object({ pair: Pair }), [1, SECRET]],
    ['a set', z.object({ keys: z.set(Key).min(1) }), SECRET],
    ['a union', z.union([z.object({ key: Key }), z.object({ key: Key, n: z.number() })]), SECRET],
    ['the far side of a pipe', z.object({ wrapped: Wrapped }), SECRET],
    ['a key that another field has too', z.object({ id: z.number(), owner: z.object({ id: Key }) }), SECRET],
  ])('work for %s', async (_, schema, value) => {
    const { message } = failure(() => mock(schema, undefined, { seed: 1 }))
    const results = await pasted(message, { schema, value, ItemSchema: Key, FieldSchema: Key })
    for (const result of results) expect(result).toBeTypeOf('object')
  })

  test('call mockAsync for an async schema', async () => {
    const schema = z.object({ key: z.string().refine(async (text) => digest(text) === wanted) })
    const { message } = await mockAsync(schema).catch((error) => error)
    expect(await pasted(message, { schema, value: SECRET })).toEqual([{ key: SECRET }, { key: SECRET }])
  })

  const Signed = z
    .object({ n: z.number(), sig: z.string() })
    .refine((v) => digest(v.sig) === wanted, { path: ['sig'] })

  test('are offered beside an override too, and an empty override takes no blame', () => {
    const [empty, stated] = [{}, { n: 1 }].map((overrides) => failure(() => mock(Signed, overrides)))
    expect([empty.code, stated.code]).toEqual(['unsatisfiable', 'invalid-override'])
    for (const { message } of [empty, stated]) expect(message).toContain('mock(schema, { sig: value })')
  })
})
