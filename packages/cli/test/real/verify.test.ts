import { describe, expect, test } from 'vitest'
import { createProject } from '../support'
import { BILLING, billingAnswers, customer, realApi } from './support'

const project = createProject({
  ...BILLING,
  'schemas.ts': `import { z } from 'zod'
    export const User = z.object({ id: z.int(), name: z.string(), joined: z.date() })`,
  'openapi.yaml': `
openapi: 3.0.3
servers: [{ url: 'https://never.invalid/v1' }]
paths:
  /repos/{owner}:
    get:
      responses: { 200: { content: { application/json: { schema: { type: object } } } } }
  /search:
    get:
      parameters:
        - { name: order, in: query, required: true, schema: { enum: [newest] } }
        - { name: in, in: query, required: true, style: deepObject, schema: { const: { year: 2030 } } }
      responses: { 200: { content: { application/json: { schema: { type: array } } } } }
  /health:
    get:
      responses: { 200: { content: { text/event-stream: {} } } }
`,
})

const verify = async (answers, ...more) => {
  const real = await realApi(answers)
  return { ...real, ...(await project.run('verify contract.ts --against', real.url, ...more)) }
}
const renamed = ({ riskScore, ...rest }) => ({ ...rest, risk_score: riskScore, plan: 'team' })

describe('verify --against', () => {
  test('passes a true API, by GET alone, with keys from its lists', async () => {
    const { code, stdout, calls } = await verify(billingAnswers())
    expect(calls().sort()).toEqual(
      Object.keys(billingAnswers())
        .map((path) => `GET ${path}`)
        .sort(),
    )
    expect([code, stdout]).toEqual([
      0,
      'Not reached, because only GET is sent\n  POST /invoices\n\nPassed: 0 errors, 0 warnings. Checked 4 of 5 operations.\n',
    ])
  })

  test('names each drift once, by operation and path', async () => {
    const { code, stdout } = await verify({
      ...billingAnswers(renamed),
      '/customers/cus%2F2/invoices/77': 410,
    })
    expect(code).toBe(1)
    expect(stdout.split('\n').filter((line) => /^(error|warning)/.test(line))).toEqual([
      'error: GET /customers  data[].plan: expected "free" | "pro", got "team"',
      'warning: GET /customers  data[].risk_score: unknown field, got number',
      'error: GET /customers  data[].riskScore: missing, expected number',
      'error: GET /customers/:customerId  plan: expected "free" | "pro", got "team"',
      'warning: GET /customers/:customerId  risk_score: unknown field, got number',
      'error: GET /customers/:customerId  riskScore: missing, expected number',
      'error: GET /customers/:customerId/invoices/:number  undeclared status: expected 200, got 410',
    ])
  })

  test('fails on an unknown field only with --strict, and reports as JSON', async () => {
    const answers = billingAnswers((each) => ({ ...each, note: 'private' }))
    const [lenient, strict] = await Promise.all([verify(answers), verify(answers, '--strict', '--json')])
    expect([lenient.code, strict.code]).toEqual([0, 1])
    expect(JSON.parse(strict.stdout)).toEqual({
      ok: false,
      checked: expect.arrayContaining(['GET /customers']),
      drift: [
        {
          operation: 'GET /customers',
          status: 200,
          kind: 'unknown',
          path: 'data[].note',
          expected: 'nothing',
          received: 'string',
        },
        expect.objectContaining({ path: 'note' }),
      ],
      failures: [],
      notReached: [{ operation: 'POST /invoices', reason: 'only GET is sent' }],
    })
  })

  test.each([
    ['a 401', { '/customers': 401 }, /answered 401\. Give credentials/],
    ['a 401 of one operation', { ...billingAnswers(), '/customers/cus_1/invoices': 401 }, /answered 401/],
    [
      'a broken server',
      { ...billingAnswers(), '/customers/cus_1': 503 },
      /GET \/customers\/:customerId failed: it answered 503/,
    ],
    ['a run that checked nothing', { '/customers': 403 }, /Nothing was checked/],
    [
      'a page',
      (_, reply) => reply.writeHead(200, { 'content-type': 'text/html' }).end('<p>'),
      /expected JSON, got text\/html/,
    ],
    ['an answer that never ends', (_, reply) => reply.write('['), /timed out after 1500 ms/],
    ['a lost connection', (request) => request.destroy(), /the connection was lost/],
    [
      'endless redirects',
      (_, reply) => reply.writeHead(302, { location: '/customers' }).end(),
      /redirects more than/,
    ],
  ])('fails on %s, with the cause', async (_, answers, cause) => {
    const { code, stdout } = await verify(answers, '--timeout', '1500')
    expect([code, stdout]).toEqual([1, expect.stringMatching(cause)])
  })

  test('fails on a server that is down', async () => {
    const { url, stop } = await realApi({})
    stop()
    expect(await project.run('verify contract.ts --against', url)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('ECONNREFUSED'),
    })
  })

  test('follows a redirect only within the origin', async () => {
    const other = await realApi(billingAnswers())
    const to = (location) => (_, reply) => reply.writeHead(307, { location }).end()
    const moved = await verify({
      ...billingAnswers(),
      '/customers': to('/moved'),
      '/moved': billingAnswers()['/customers'],
    })
    const away = await verify({ '/customers': to(`${other.url}/customers`) })
    expect([moved.code, away.code, other.calls()]).toEqual([0, 1, []])
    expect(away.stdout).toContain('redirects to another origin')
  })

  test('sends credentials, and prints none', async () => {
    const real = await realApi(billingAnswers((each) => ({ ...each, plan: 'hushed', quietly: 1, silent: 1 })))
    const url = `${real.url.replace('//', '//me:quietly@')}?key=silent`
    const runs = await Promise.all([
      project.run('verify contract.ts --against', url, '-H', 'X-Token: Bearer hushed'),
      project.run('verify contract.ts --against', url, '-H', 'Bearer hushed'),
      project.run('verify contract.ts --against', 'me:quietly@localhost'),
    ])
    expect(runs.map(({ code }) => code)).toEqual([1, 2, 2])
    expect(runs.map(({ stdout, stderr }) => stdout + stderr).join()).not.toMatch(/hushed|quietly|silent/)
    expect(real.requests[0]).toMatchObject({
      url: '/customers?key=silent',
      headers: { 'x-token': 'Bearer hushed', authorization: `Basic ${btoa('me:quietly')}` },
    })
  })

  test('keeps to --concurrency', async () => {
    const paths = Array.from({ length: 6 }, (_, i) => [`/p${i}`, { get: {} }])
    project.write('wide.json', JSON.stringify({ openapi: '3.0.0', paths: Object.fromEntries(paths) }))
    const open = []
    let most = 0
    const { url } = await realApi((_, reply) => {
      most = Math.max(most, open.push(reply))
      if (open.length === 2) setTimeout(() => open.splice(0).forEach((each) => each.end()), 50)
    })
    expect([(await project.run('verify wide.json --concurrency 2 --against', url)).code, most]).toEqual([
      0, 2,
    ])
  })

  test('takes keys from other lists too, and a 404 for one of those is no drift', async () => {
    const paths = ['/owners', '/owners/{id}/pets', '/pets/{id}', '/vets/{id}'].map((path) => [
      path,
      { get: {} },
    ])
    project.write('pets.json', JSON.stringify({ openapi: '3.0.0', paths: Object.fromEntries(paths) }))
    const { url, calls } = await realApi({
      '/owners': [{ id: 1 }],
      '/owners/1/pets': [{ id: 2, vet_id: 3 }],
      '/pets/2': {},
    })
    expect(await project.text('verify pets.json --against', url)).toMatch(
      /404 to the value tried for id.*\n {2}GET \/vets/,
    )
    expect(calls()).toEqual(expect.arrayContaining(['GET /pets/2', 'GET /vets/3']))
  })

  test('takes tables', async () => {
    const user = { id: 5, name: 7, joined: '2024-03-05T10:00:00Z' }
    const { url } = await realApi({ '/api/users': [user], '/api/users/5': user })
    const { drift } = JSON.parse(
      (await project.run('verify schemas.ts --json --against', `${url}/api/`)).stdout,
    )
    expect(drift.map(({ operation, path }) => `${operation} ${path}`)).toEqual([
      'GET /users [].name',
      'GET /users/:id name',
    ])
  })

  test.each(['/v1', ''])('finds a document below "%s", and makes up no key', async (base) => {
    const stream = (_, reply) =>
      reply.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n')
    const { url, calls } = await realApi({
      [`${base}/health`]: stream,
      [`${base}/search`]: [],
      [`${base}/repos/acme`]: {},
    })
    expect(await project.text('verify openapi.yaml --against', url)).toContain(
      '--param owner=…\n  GET /repos/{owner}',
    )
    expect(await project.text('verify openapi.yaml --param owner=acme --against', url)).toContain(
      'Checked 3 of 3',
    )
    expect(calls()).toContain(`GET ${base}/search?order=newest&in%5Byear%5D=2030`)
  })
})

describe('verify --har', () => {
  const entry = (method, url, status, body, mimeType = 'application/json') => ({
    request: { method, url, headers: [{ name: 'authorization', value: 'Bearer hushed' }] },
    response: { status, content: { mimeType, text: JSON.stringify(body) } },
  })
  const run = (name, entries) => (
    project.write(name, JSON.stringify({ log: { entries } })),
    project.run(`verify contract.ts --har ${name}`)
  )

  test('finds the API among the rest, and checks writes too', async () => {
    const { code, stdout, stderr } = await run('mixed.har', [
      entry('GET', 'http://app.test/customers', 200, '<p>', 'text/html'),
      entry('GET', 'http://app.test/api/v2/customers?token=hushed', 200, { data: [customer('a')] }),
      entry('GET', 'http://app.test/api/v2/customers/a', 304),
      entry('POST', 'http://app.test/api/v2/invoices', 201, { number: '1', customerId: 'a' }),
      entry('POST', 'http://other.test/invoices', 200, {}),
    ])
    expect([code, stdout.match(/^error.*/gm)]).toEqual([
      1,
      ['error: POST /invoices  (201) number: expected integer, got string'],
    ])
    expect(stderr).toContain('http://app.test/api/v2')
    expect(stdout + stderr).not.toContain('hushed')
  })

  test.each([
    ['no call of the API', entry('GET', 'http://app.test/logo.png', 200, '')],
    ['no bodies', entry('GET', 'http://app.test/customers', 200, undefined)],
    ['only refusals', entry('GET', 'http://app.test/customers', 401, {})],
  ])('fails on a recording with %s', async (name, only) => {
    expect(await run(`${name.length}.har`, [only])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('Nothing was checked'),
    })
  })
})

test('verify needs something to check', async () => {
  expect(await project.run('verify contract.ts')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/--against.*--har/),
  })
})
