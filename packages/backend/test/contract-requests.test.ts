import { jsonSchema } from '@mocksmith/core'
import { describe, expect, test, vi } from 'vitest'
import { z as z4 } from 'zod'
import { defineContract, mockApi } from '../src'
import { MAJORS } from './support'

/** Sends one request to one operation, and gives what its handler saw, or the error. `more` is laid over the operation. */
async function sent(name, definition, path, init?, more = {}, options = {}) {
  const contract = defineContract({ [name]: definition })
  let seen
  const api = mockApi(
    { ...contract, operations: [{ ...contract.operations[0], ...more }] },
    { routes: { [name]: (request) => void (seen = request) }, ...options },
  )
  const response = await api.fetch(path, { method: name.split(' ')[0], ...init })
  return (
    seen ?? {
      status: response.status,
      challenge: response.headers.get('WWW-Authenticate'),
      ...(await response.json()),
    }
  )
}

describe.each(MAJORS)('%s', (_, z) => {
  const [text, whole] = [z.string(), z.number().int()]
  const [List, Colour] = [z.array(whole), z.object({ r: whole, g: whole })]
  const styled = (place, style, explode) => ({ styles: { [place]: { v: { style, explode } } } })

  test.each([
    ['v=007', text, '007'],
    ['v=-1.5e1', z.number(), -15],
    ['v=false', z.coerce.boolean(), false],
    ['v=1', z.boolean(), true],
    ['v=9007199254740993', z.bigint(), 9007199254740993n],
    ['v=2030-01-02T00:00:00Z', z.date(), new Date('2030-01-02')],
    ['v=null', whole.nullable(), null],
    ['v=', whole.default(3), 3],
    ['', whole.default(3), 3],
    ['v=', z.enum(['a']).optional(), undefined],
    ['v=2', z.union([z.literal('all'), z.literal(2)]), 2],
    ['v=5', text.transform((each) => each.length), 1],
    ['v=1', List, [1]],
    ['v=1&v=2', List, [1, 2]],
    ['v=1,2', List, [1, 2]],
    ['v=a,b', z.array(text), ['a,b']],
    ['v=a,b', z.array(z.enum(['a', 'b'])), ['a', 'b']],
    ['v[]=1&v[]=2', z.set(whole), new Set([1, 2])],
    ['v[999999999]=2&v[1]=1', List, [1, 2]],
    ['v[0]=a&v[1]=1', z.tuple([text, whole]), ['a', 1]],
    ['v[0][r]=1&v[0][g]=2', z.array(Colour), [{ r: 1, g: 2 }]],
    ['v[r]=1&v[g]=2', Colour, { r: 1, g: 2 }],
    ['v.r=1&v.g=2', Colour, { r: 1, g: 2 }],
    ['r=1&g=2', Colour, { r: 1, g: 2 }],
    ['v={"r":1,"g":2}', Colour, { r: 1, g: 2 }],
    ['v[7]=1', z.record(text, whole), { 7: 1 }],
  ])('the query %s', async (query, v, expected) => {
    expect((await sent('GET /a', { query: z.object({ v }) }, `/a?${query}`)).query.v).toEqual(expected)
  })

  test.each([
    ['form', false, 'v=a,b', z.array(text), ['a', 'b']],
    ['form', false, 'v=r,1,g,2', Colour, { r: 1, g: 2 }],
    ['form', true, 'x=1', z.record(text, whole), { x: 1 }],
    ['spaceDelimited', false, 'v=1%202', List, [1, 2]],
    ['pipeDelimited', false, 'v=1|2', List, [1, 2]],
    ['pipeDelimited', false, 'v=r|1|g|2', Colour, { r: 1, g: 2 }],
    ['tabDelimited', false, 'v=1%092', List, [1, 2]],
    ['deepObject', true, 'v[r]=1&v[g]=2', Colour, { r: 1, g: 2 }],
    ['json', false, 'v="1"', text, '1'],
  ])('the style %s (explode: %s) in a query: %s', async (style, explode, query, v, expected) => {
    const seen = await sent(
      'GET /a',
      { query: z.object({ v }) },
      `/a?${query}`,
      {},
      styled('query', style, explode),
    )
    expect(seen.query).toEqual({ v: expected })
  })

  test.each([
    ['simple', false, '1,2', 'r,1,g,2', '5'],
    ['simple', true, '1,2', 'r=1,g=2', '5'],
    ['label', false, '.1,2', '.r,1,g,2', '.5'],
    ['label', true, '.1.2', '.r=1.g=2', '.5'],
    ['matrix', false, ';v=1,2', ';v=r,1,g,2', ';v=5'],
    ['matrix', true, ';v=1;v=2', ';r=1;g=2', ';v=5'],
  ])('the style %s (explode: %s) in a path', async (style, explode, ...texts) => {
    const read = async (v, i) =>
      (
        await sent(
          'GET /a/:v',
          { params: z.object({ v }) },
          `/a/${texts[i]}`,
          {},
          styled('params', style, explode),
        )
      ).params.v
    expect(await Promise.all([List, Colour, whole].map(read))).toEqual([[1, 2], { r: 1, g: 2 }, 5])
  })

  test('a field may have brackets in its own name', async () => {
    const query = z.object({ 'page[size]': whole, 'ids[]': List })
    expect((await sent('GET /a', { query }, '/a?page[size]=2&ids=1')).query).toEqual({
      'page[size]': 2,
      'ids[]': [1],
    })
  })

  test('headers and cookies', async () => {
    const definition = {
      headers: z.object({ 'X-Ids': List }).strict(),
      cookies: z.object({ seat: whole }).strict(),
    }
    const headers = { 'x-ids': '1, 2', Other: 'x', Cookie: 'theme=dark; seat=12' }
    expect(await sent('GET /a', definition, '/a', { headers })).toMatchObject({
      headers: { 'X-Ids': [1, 2] },
      cookies: { seat: 12 },
    })
  })

  test('every wrong parameter is named, in a 400', async () => {
    const definition = {
      params: z.object({ id: whole }),
      query: z.object({ size: whole.max(5), by: text, once: whole }),
      headers: z.object({ 'x-version': whole }),
    }
    const { status, errors } = await sent('GET /a/:id', definition, '/a/0x1?size=6&once=1&once=2')
    expect([status, Object.keys(errors)]).toEqual([400, ['id', 'size', 'by', 'once', 'x-version']])
  })

  test("a strict query refuses a stray parameter, but not the server's own", async () => {
    const definition = { query: z.object({}).strict(), auth: { query: 'key' } }
    expect((await sent('GET /a', definition, '/a?key=1&_=5&__dynamic=true')).query).toEqual({})
    expect((await sent('GET /a', definition, '/a?key=1&stray=1')).message).toContain('stray')
  })

  test('brackets reach no prototype, and have a limit', async () => {
    const query = z.object({ v: z.any() })
    expect((await sent('GET /a', { query }, '/a?v[__proto__][isAdmin]=1')).status).toBe(422)
    expect((await sent('GET /a', { query }, '/a?v[constructor][prototype][isAdmin]=1')).query.v).toBeDefined()
    expect((await sent('GET /a', { query }, `/a?v${'[a]'.repeat(5000)}=1`)).status).toBe(413)
    expect({}.isAdmin).toBeUndefined()
  })

  describe('a body', () => {
    const Order = z.object({
      note: text,
      at: z.date(),
      gift: z.boolean().default(false),
      lines: z.array(z.object({ n: whole })),
    })
    const order = { note: '1', at: new Date(0), gift: false, lines: [{ n: 2 }] }
    const post = (body, value, type?) =>
      sent('POST /a', { body }, '/a', { body: value, headers: type ? { 'Content-Type': type } : {} })
    const formOf = (fields) => {
      const form = new FormData()
      for (const [name, value] of fields) form.append(name, value)
      return form
    }

    test('is the same as JSON, a form or multipart', async () => {
      const fields = [
        ['note', '1'],
        ['at', '1970-01-01T00:00:00Z'],
      ]
      const lines = new Blob(['[{"n":2}]'], { type: 'application/json' })
      const bodies = [
        JSON.stringify({ ...order, gift: undefined }),
        new URLSearchParams([...fields, ['lines[0][n]', '2']]),
        formOf([...fields, ['lines', '[{"n":2}]']]),
        formOf([...fields, ['lines', lines]]),
      ]
      for (const body of bodies) expect((await post(Order, body)).body).toEqual(order)
    })

    test('may be text, bytes or files', async () => {
      expect((await post(text, '{"a":1}')).body).toBe('{"a":1}')
      expect((await post(text, '"a"', 'application/json')).body).toBe('a')
      expect((await post(z.instanceof(Uint8Array), new Uint8Array([1]))).body).toEqual(new Uint8Array([1]))
      expect((await post(z.instanceof(Blob), 'png', 'image/png')).body.type).toBe('image/png')
      const Upload = z.object({ files: z.array(z.instanceof(File)), cover: z.instanceof(File).optional() })
      const { body } = await post(
        Upload,
        formOf([
          ['files', new File(['a'], 'a.txt')],
          ['cover', new File([], '')],
        ]),
      )
      expect([await body.files[0].text(), body.cover]).toEqual(['a', undefined])
    })

    test('that is wrong, missing or malformed is refused', async () => {
      const wrong = await post(Order, JSON.stringify({ ...order, lines: [{ n: '2' }] }))
      expect([wrong.status, Object.keys(wrong.errors)]).toEqual([422, ['lines.0.n']])
      expect(Object.keys((await post(Order)).errors)).toEqual(['note', 'at', 'lines'])
      expect((await post(Order, '{"note"')).status).toBe(400)
      expect(await post(Order.optional())).toHaveProperty('body', undefined)
    })

    test('of a type that the operation does not take is a 415', async () => {
      const only = (...types) => ({
        body: { required: true, content: Object.fromEntries(types.map((type) => [type, Order])) },
      })
      const init = { body: '<order/>', headers: { 'Content-Type': 'application/xml' } }
      expect((await sent('POST /a', {}, '/a', init, only('application/json'))).status).toBe(415)
      const form = { body: new URLSearchParams('note=1') }
      expect((await sent('POST /a', {}, '/a', form, only('application/json'))).status).toBe(415)
      expect((await sent('POST /a', {}, '/a', init, only('application/json', 'application/xml'))).body).toBe(
        '<order/>',
      )
    })

    test('may have an async schema', async () => {
      const Name = z.object({ name: text.refine(async (name) => name !== 'taken', 'Taken') })
      expect((await post(Name, '{"name":"free"}')).body).toEqual({ name: 'free' })
      expect((await post(Name, '{"name":"taken"}')).errors).toEqual({ name: 'Taken' })
    })

    test('has its unknown keys told', async () => {
      const onUnknownKeys = vi.fn()
      const body = JSON.stringify({ ...order, lines: [{ n: 1, qty: 1 }] })
      await sent('POST /a', { body: Order }, '/a', { body }, {}, { onUnknownKeys })
      expect(onUnknownKeys.mock.calls).toEqual([[{ route: 'POST /a', keys: ['lines.0.qty'] }]])
    })
  })
})

test('an upload is checked by z.file(), and has its name where JSON Schema wants text', async () => {
  const body = new FormData()
  body.set('photo', new File(['gif'], 'cat.gif', { type: 'image/gif' }))
  const post = (schema) => sent('POST /a', { body: schema }, '/a', { body })
  expect(Object.keys((await post(z4.object({ photo: z4.file().mime('image/png') }))).errors)).toEqual([
    'photo',
  ])
  const Binary = jsonSchema({ type: 'object', properties: { photo: { type: 'string', format: 'binary' } } })
  expect((await post(Binary)).body).toEqual({ photo: 'cat.gif' })
})

describe('credentials', () => {
  const bearer = { in: 'headers', name: 'authorization', scheme: 'Bearer' }
  const [key, cookie] = [
    { in: 'query', name: 'key' },
    { in: 'cookies', name: 'sid' },
  ]
  const ask = (security, path, headers, options?) =>
    sent('GET /a', {}, path, { headers }, { security }, options)

  test.each([
    [[[bearer]], '/a', { Authorization: 'bearer x' }, undefined],
    [[[bearer]], '/a', { Authorization: 'Bearer ' }, 401],
    [[[bearer]], '/a', { Authorization: 'Basic eA==' }, 401],
    [[[bearer], [key]], '/a?key=1', {}, undefined],
    [[[key, cookie]], '/a?key=1', { Cookie: 'other=1' }, 401],
    [[[key, cookie]], '/a?key=1', { Cookie: 'sid=1' }, undefined],
    [[[bearer], []], '/a', {}, undefined],
  ])('%j with %s and %j', async (security, path, headers, status) => {
    expect((await ask(security, path, headers)).status).toBe(status)
  })

  test('a 401 says what to send', async () => {
    expect(await ask([[bearer], [key]], '/a', {})).toEqual({
      status: 401,
      challenge: 'Bearer',
      message:
        'Credentials are missing. Send the header "authorization: Bearer …", or the query parameter "key".',
    })
  })

  test('`auth` has the last word, and may throw a response', async () => {
    const headers = { Authorization: 'Bearer x' }
    expect((await ask([[bearer]], '/a', headers, { auth: () => null })).status).toBe(401)
    expect((await ask([[bearer]], '/a', {}, { auth: () => 'Ann' })).user).toBe('Ann')
    const auth = () => Promise.reject(Response.json({}, { status: 403 }))
    expect((await ask([[bearer]], '/a', headers, { auth })).status).toBe(403)
  })
})
