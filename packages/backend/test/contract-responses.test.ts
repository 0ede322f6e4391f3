import { describe, expect, test, vi } from 'vitest'
import { defineContract, mockApi } from '../src'
import { MAJORS } from './support'

describe.each(MAJORS)('%s', (_, z) => {
  const [text, whole] = [z.string(), z.number().int()]
  const answerOf = (definition, init?, options?) =>
    mockApi(defineContract({ 'POST /reports': definition }), options).fetch('/reports', {
      method: 'POST',
      ...init,
    })

  describe('an error has the declared shape', () => {
    const body = z.object({
      user: z.object({ email: text.email('Not an email'), age: whole.min(18, 'Too young') }),
    })
    const init = { body: JSON.stringify({ user: { email: 'x', age: 1 } }) }
    const message = 'user.email: Not an email (and 1 more)'

    test.each([
      [
        'a code and a message',
        z.object({
          success: z.boolean(),
          data: z.object({}).nullable(),
          error: z.object({ code: text, message: text, hint: text.optional() }),
        }),
        { success: false, data: null, error: { code: 'unprocessable_content', message } },
      ],
      ['only a word', z.object({ error: text }), { error: message }],
      [
        'problem details',
        z.object({ type: text.url(), title: text, status: whole, detail: text, instance: text }),
        {
          type: 'about:blank',
          title: 'Unprocessable Content',
          status: 422,
          detail: message,
          instance: '/reports',
        },
      ],
      [
        'a list with locations',
        z.object({ detail: z.array(z.object({ loc: z.array(z.union([text, whole])), msg: text })) }),
        {
          detail: [
            { loc: ['body', 'user', 'email'], msg: 'Not an email' },
            { loc: ['body', 'user', 'age'], msg: 'Too young' },
          ],
        },
      ],
      [
        'a list of sentences',
        z.object({ statusCode: whole, message: z.array(text) }),
        { statusCode: 422, message: ['user.email: Not an email', 'user.age: Too young'] },
      ],
      [
        'sentences under a fixed key',
        z.object({ errors: z.object({ body: z.array(text) }) }),
        { errors: { body: ['user.email: Not an email', 'user.age: Too young'] } },
      ],
      [
        'messages by field',
        z.object({ errors: z.record(text, z.array(text)) }),
        { errors: { 'user.email': ['Not an email'], 'user.age': ['Too young'] } },
      ],
      [
        'pointers',
        z.object({
          errors: z.array(
            z.object({ status: text, detail: text, source: z.object({ pointer: text }).optional() }),
          ),
        }),
        {
          errors: [
            { status: '422', detail: 'user.email: Not an email', source: { pointer: '/user/email' } },
            { status: '422', detail: 'user.age: Too young', source: { pointer: '/user/age' } },
          ],
        },
      ],
      [
        'an enum and one parameter',
        z.object({
          type: z.enum(['api_error', 'invalid_request_error']),
          message: text,
          param: text.optional(),
        }),
        { type: 'invalid_request_error', message, param: 'user.email' },
      ],
      ['fields of any name', z.object({ grund: text }), { grund: message }],
    ])('%s', async (_, Problem, expected) => {
      const response = await answerOf({ body, responses: { 422: Problem } }, init)
      expect([response.status, await response.json()]).toEqual([422, expected])
    })

    test('under the status that is declared', async () => {
      const Problem = z.object({ why: text })
      const statusOf = async (responses, sent = init) => (await answerOf({ body, responses }, sent)).status
      expect(await statusOf({ 400: Problem })).toBe(400)
      expect(await statusOf({ 422: Problem }, { body: '{' })).toBe(422)
      expect(await statusOf({ 400: Problem, 422: Problem }, { body: '{' })).toBe(400)
      expect(await (await answerOf({ body, responses: { 204: null, '4XX': Problem } }, init)).json()).toEqual(
        { why: message },
      )
      expect((await (await answerOf({ body, responses: { 400: null } }, init)).json()).message).toBe(message)
    })

    test('with no fault, a list has the message only if nothing else can', async () => {
      const errors = z.array(z.object({ detail: text }))
      const ask = async (shape) =>
        (await answerOf({ responses: { 404: z.object(shape) } }, { headers: { Prefer: 'code=404' } })).json()
      expect(await ask({ message: text, errors })).toEqual({ message: 'Not Found', errors: [] })
      expect(await ask({ errors: errors.optional() })).toEqual({ errors: [{ detail: 'Not Found' }] })
    })

    test('but a status that was asked for stays', async () => {
      const api = mockApi(defineContract({ 'GET /a': { responses: { 422: z.object({}) } } }))
      api.fail('GET /a', { status: 400 })
      expect((await api.fetch('/a')).status).toBe(400)
    })

    test('also where it was asked for, or a handler threw', async () => {
      const contract = defineContract({
        'GET /a': { responses: { 204: null, default: z.object({ code: whole, text }) } },
      })
      const api = mockApi(contract, { routes: { 'GET /a': () => Promise.reject(new Error('Broken')) } })
      api.fail('GET /a', { status: 503, times: 1 })
      expect((await (await api.fetch('/a')).json()).code).toBe(503)
      expect(await (await api.fetch('/a')).json()).toEqual({ code: 500, text: 'Broken' })
    })
  })

  describe('a body that is not JSON', () => {
    const Rows = z.array(z.object({ name: text, n: whole }))
    const routes = { 'POST /reports': () => [{ name: '=a,"<b>"', n: -1 }] }

    test.each([
      ['text/csv', 'name,n\r\n"\'=a,""<b>""",-1\r\n'],
      ['application/x-ndjson', '{"name":"=a,\\"<b>\\"","n":-1}\n'],
      ['text/event-stream', 'data: {"name":"=a,\\"<b>\\"","n":-1}\n\n'],
      [
        'application/xml',
        '<?xml version="1.0" encoding="UTF-8"?>\n<response><item><name>=a,"&#60;b&#62;"</name><n>-1</n></item></response>',
      ],
    ])('%s', async (type, expected) => {
      const response = await answerOf({ response: { body: Rows, type } }, {}, { routes })
      expect([response.headers.get('Content-Type'), await response.text()]).toEqual([
        `${type}; charset=utf-8`,
        expected,
      ])
    })

    test.each([
      [{ type: 'text/plain', body: z.literal('pong') }, /^pong$/],
      [{ type: 'image/*' }, /^.PNG/],
      [{ type: 'application/pdf', body: text }, /^%PDF-.*%%EOF\n$/s],
    ])('%#: text or a file', async (response, expected) => {
      expect(await (await answerOf({ response })).text()).toMatch(expected)
    })

    test("a handler's bytes are sent as they are", async () => {
      const routes = { 'POST /reports': () => new Uint8Array([1, 2]) }
      const response = await answerOf({ response: { type: 'image/png' } }, {}, { routes })
      expect([...new Uint8Array(await response.arrayBuffer())]).toEqual([1, 2])
    })
  })

  test('declared headers are sent, valid, and open to a page', async () => {
    const headers = {
      'X-Rate-Limit': whole.min(5).max(9),
      ETag: text,
      'X-Mode': z.literal('a\nb é'),
      Link: text,
    }
    const response = await answerOf({ response: { body: z.object({}), headers } })
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'x-rate-limit': expect.stringMatching(/^[5-9]$/),
      etag: expect.stringMatching(/^"\w+"$/),
      'x-mode': 'a%0Ab %C3%A9',
      'access-control-expose-headers': expect.stringContaining('x-rate-limit'),
    })
    expect(response.headers.has('Link')).toBe(false)
  })

  describe('a request may choose', () => {
    const Stock = z.object({ left: whole.min(0), note: text })
    const content = { 'text/csv': Stock, 'application/json': Stock }
    const responses = {
      200: {
        content,
        examples: {
          plenty: { left: 99, note: 'a' },
          'sold out': { left: 0, note: 'b' },
          stale: { left: -1, note: 'c' },
        },
      },
      202: { content: {} },
      404: { content: { 'application/json': z.object({ message: text }) } },
      409: { content, examples: { clash: { left: 1, note: 'd' } } },
    }
    const handler = vi.fn(() => ({ note: 'handled' }))
    const api = mockApi(
      { ...defineContract({}), operations: [{ method: 'GET', path: '/stock', responses }] },
      { routes: { 'GET /stock': handler } },
    )
    const ask = async (Prefer, query = '') => {
      const response = await api.fetch(`/stock${query}`, { headers: { Prefer } })
      return [response.status, JSON.parse((await response.text()) || 'null')]
    }

    test.each([
      ['code=404', 404, { message: 'Not Found' }],
      ['code=409', 409, { left: 1, note: 'd' }],
      ['example="sold out"', 200, { left: 0, note: 'b' }],
      ['respond-async, example=clash', 409, { left: 1, note: 'd' }],
      ['code=200; dynamic=false', 200, { left: 99, note: 'a' }],
      ['code=418', 404, { message: expect.stringContaining('It has 200, 202, 404, 409') }],
      ['example=plnty', 404, { message: expect.stringContaining('Did you mean "plenty"?') }],
    ])('Prefer: %s', async (header, status, body) => {
      handler.mockClear()
      expect([await ask(header), handler.mock.calls]).toEqual([[status, body], []])
    })

    test('in the query', async () =>
      expect(await ask('', '?__code=409&__example=clash')).toEqual([409, { left: 1, note: 'd' }]))

    test('another success, which is handled as usual', async () => {
      handler.mockClear()
      expect([await ask('code=202'), handler.mock.calls.length]).toEqual([[202, null], 1])
    })

    test('the usual answer', async () => {
      for (const header of ['dynamic=true', 'code=200', 'return=minimal'])
        expect((await ask(header))[1].note).toBe('handled')
    })

    test('an example that breaks its schema, which is mended', async () => {
      expect(Stock.parse((await ask('example=stale'))[1]).note).toBe('c')
    })

    test.each([
      ['*/*', 'application/json'],
      ['application/json;q=0.5, text/*', 'text/csv'],
      ['application/vnd.other', 'application/json'],
    ])('Accept: %s', async (Accept, type) => {
      expect((await api.fetch('/stock', { headers: { Accept } })).headers.get('Content-Type')).toContain(type)
    })
  })
})
