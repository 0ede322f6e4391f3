import { describe, expect, test } from 'vitest'
import { createProject } from './support'

const SCHEMAS = `
import { z } from 'zod'
export const Customer = z.object({ id: z.string(), name: z.string(), plan: z.string(), riskScore: z.number(), note: z.string().optional() })
export const Invoice = z.object({ id: z.string(), customerId: z.string(), issued: z.string(), amount: z.number() })
`
const ANN = {
  id: 'cus_7Hq2LmZ0pXw4Rt',
  name: 'Velmora Drusk',
  plan: 'gold',
  riskScore: 0.37,
  note: 'Rang twice about it',
  extra: 1,
}
const BO = { id: 'cus_9sKdPw2LmXq0Za', name: 'Tarquill Osprith', plan: 'gold', riskScore: 0.12 }
const INVOICE = { id: 'in_bN4vRt8YuIo1Pl', customerId: ANN.id, issued: '25.03.2024', amount: 4500 }
const json = (value) => JSON.stringify(value)

const entry = (url, body, status = 200) => ({
  request: { method: 'GET', url, headers: [{ name: 'Authorization', value: 'Bearer hush' }] },
  response: { status, content: { mimeType: 'application/json', text: json(body) } },
})
const har = (...entries) => json({ log: { entries } })

describe.concurrent('mocksmith learn', () => {
  test('writes a profile that generate follows, and prints every word that it kept', async () => {
    const project = createProject({ 's.ts': SCHEMAS, 'real.json': json([ANN, BO]) })
    const { code, stdout, stderr } = await project.run('learn s.ts Customer real.json --keep plan -o p.json')
    expect([code, stdout]).toEqual([0, ''])
    expect(stderr.split('\n')).toEqual([
      'Learnt customers from 2 records.',
      expect.stringContaining('keeps these words'),
      '  customers.id: "cus_<Aa9:14>"',
      '  customers.plan: "gold"',
      'Wrote p.json.',
      '',
    ])
    expect(project.read('p.json').split('\n')).toEqual([
      '{',
      '  "version": 1,',
      '  "schemas": {',
      '    "customers": {',
      '      "id": { "forms": ["cus_<Aa9:14>"] },',
      '      "name": {},',
      '      "plan": { "words": { "gold": 1 } },',
      '      "riskScore": { "range": [0.1, 0.5], "decimals": 2 },',
      '      "note": { "filled": 0.5 }',
      '    }',
      '  }',
      '}',
      '',
    ])
    for (const row of await project.json('generate s.ts Customer --profile p.json'))
      expect(row).toMatchObject({ id: expect.stringMatching(/^cus_\w{14}$/), plan: 'gold' })
  })

  test('reads the same records from every kind of file', async () => {
    const pretty = (value) => JSON.stringify(value, null, 2)
    const files = {
      'list.json': json([ANN, BO]),
      'lines.ndjson': `\uFEFF${json(ANN)}\r\n\r\n${json(BO)}\r\n${json(ANN)}`,
      'jq.txt': `${pretty(ANN)}\n${pretty(BO)}\n`,
      'pages.jsonl': `${json({ id: 'page', result: { data: [ANN] } })}\n${json({ id: 'page', result: { data: [BO] } })}`,
      'wide.json': Buffer.from(`\uFEFF${json({ a: ANN, b: BO })}`, 'utf16le'),
      'traffic.json': har(
        entry('https://a.test/x', [ANN, BO]),
        entry('https://a.test/tags', [{ id: 't1', name: 'x' }]),
        entry('https://a.test/x', { ...BO, id: 'no' }, 500),
      ),
    }
    const project = createProject({ 's.ts': SCHEMAS, ...files })
    const profiles = new Set()
    for (const name of Object.keys(files)) profiles.add(await project.text(`learn s.ts Customer ${name}`))
    expect([...profiles]).toEqual([expect.stringContaining('"filled": 0.5')])
  })

  test('covers a whole db, whose references still hold', async () => {
    const project = createProject({
      's.ts': SCHEMAS,
      'db.json': json({ customers: [ANN, BO] }),
      'more.json': json(INVOICE),
    })
    await project.text('learn s.ts db.json -o p.json')
    expect((await project.run('learn s.ts invoices more.json -o p.json')).stderr).toContain(
      'What it had on customers is unchanged.',
    )
    const server = await project.serve('s.ts --profile p.json')
    const [customers, invoices] = [await server.get('/customers'), await server.get('/invoices')]
    await server.stop()
    for (const { id } of customers) expect(id).toMatch(/^cus_/)
    for (const { id, customerId, issued } of invoices) {
      expect(`${id} ${issued}`).toMatch(/^in_\w{14} \d\d\.\d\d\.\d{4}$/)
      expect(customers.map((each) => each.id)).toContain(customerId)
    }
  })

  test('covers a contract from a recording, and nothing of other sites', async () => {
    const project = createProject({
      's.ts': SCHEMAS,
      'api.ts': `
        import { defineContract } from '@mocksmith/backend'
        import { z } from 'zod'
        import { Customer, Invoice } from './s'
        export const contract = defineContract({
          'GET /customers': z.object({ data: z.array(Customer.omit({ note: true })), total: z.number() }),
          'GET /customers/:id': z.object({ customer: Customer }),
          'GET /customers/:id/invoices': z.array(Invoice),
          'GET /health': z.object({ build: z.string(), load: z.number() }),
        })`,
      's.har': har(
        entry('https://app.test/api/customers?token=hush', {
          data: [{ ...ANN, note: undefined }, BO],
          total: 2,
        }),
        entry(`https://app.test/api/customers/${ANN.id}`, { customer: ANN }),
        entry(`https://app.test/api/customers/${ANN.id}/invoices`, [INVOICE]),
        entry('https://app.test/api/health', { build: '6dcb09b5b57875f3', load: 0.3 }),
        entry('https://ads.test/customers', { data: [{ ...BO, id: 'ad_9sKdPw2LmXq0Za' }] }),
      ),
    })
    const { stderr } = await project.run('learn api.ts s.har --keep -o p.json')
    expect(stderr + project.read('p.json')).not.toMatch(/hush|ad_|velmora|osprith|7Hq2/i)
    // The list's view has no note, which says nothing of how often there is one.
    expect(JSON.parse(project.read('p.json')).schemas.customers.note).toEqual({ filled: 1 })

    const server = await project.serve('api.ts --profile p.json')
    const [{ id, plan }] = (await server.get('/customers')).data
    const [[invoice], { build }] = [
      await server.get(`/customers/${id}/invoices`),
      await server.get('/health'),
    ]
    await server.stop()
    expect([id, plan, invoice.id, invoice.customerId, build].join(' ')).toMatch(
      new RegExp(`^cus_\\w{14} gold in_\\w{14} ${id} [a-f\\d]{16}$`),
    )
    expect(await project.run('check api.ts --profile p.json')).toMatchObject({ code: 0 })
  })

  test('check says where a profile is stale, be it named or an option of the db', async () => {
    const project = createProject({
      's.ts': SCHEMAS,
      'real.json': json([ANN, BO]),
      'db.ts': `
        import { mockDb } from '@mocksmith/backend'
        import profile from './p.json'
        import { Customer } from './s'
        export const db = mockDb({ customers: Customer }, { profile })`,
    })
    await project.text('learn s.ts Customer real.json -o p.json')
    project.write('s.ts', SCHEMAS.replace('riskScore', 'risk').replace('id: z.string()', 'id: z.uuid()'))
    for (const line of ['check s.ts --profile p.json', 'check db.ts']) {
      const { code, stderr } = await project.run(line)
      expect(code).toBe(1)
      expect(stderr).toContain(
        'customers.id: the profile has text like cus_<Aa9:14>, but the schema asks for string (uuid).',
      )
      expect(stderr).toContain('customers.riskScore: the schema has no such field.')
    }
  })

  test('says what it passed over, guessed or would not keep', async () => {
    const project = createProject({
      's.ts': SCHEMAS,
      'in.json': json([{ ...INVOICE, amount: '45', issued: '01/02/2024' }]),
    })
    const { stderr } = await project.run('learn s.ts Invoice in.json --keep amount')
    expect(stderr).toContain('amount: expected number, got string.')
    expect(stderr).toContain('issued: read as MM/DD/YYYY.')
    expect(stderr).toContain('Nothing of amount is kept')
  })

  test('says what is wrong, quotes no record and replaces no other file', async () => {
    const project = createProject({
      's.ts': SCHEMAS,
      'real.json': json([ANN]),
      'cut.ndjson': `${json(ANN)}\n{"name": Velmora}\n`,
      'other.json': '[{"a":1}]',
      'rows.csv': 'id,name\n1,Velmora',
      'bare.har': har({ ...entry('https://a.test/customers', []), response: { status: 200, content: {} } }),
    })
    const cases = [
      ['learn s.ts Customer cut.ndjson', 1, 'line 2'],
      ['learn s.ts Customer rows.csv', 1, 'not JSON, NDJSON or HAR'],
      ['learn s.ts Customer other.json', 1, 'other.json holds no record of Customer.'],
      ['learn s.ts bare.har', 1, 'no response bodies'],
      ['learn s.ts Custommer real.json', 1, 'Did you mean "Customer"?'],
      ['learn s.ts Customer', 2, 'Name a file of records'],
      ['learn s.ts Customer real.json --keep plna', 1, 'Did you mean "plan"?'],
      ['learn s.ts Customer real.json -o real.json', 2, 'not a usable profile'],
      ['generate s.ts --profile real.json', 1, 'Cannot read the profile real.json'],
    ] as const
    for (const [line, code, message] of cases) {
      const result = await project.run(line)
      expect([line, result.code, result.stderr]).toEqual([line, code, expect.stringContaining(message)])
      expect(result.stderr).not.toContain('Velmora')
    }
    expect(project.read('real.json')).toBe(json([ANN]))
  })
})
