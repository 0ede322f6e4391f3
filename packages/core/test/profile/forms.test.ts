import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { learnt, valuesOf } from './support'

describe('ids and codes', () => {
  test.each([
    ['id', ['acct_7Hq2LmZ0pXw4Rt'], /^acct_[A-Za-z\d]{14}$/],
    ['parent', ['acct_7Hq2LmZ0pXw4Rt'], /^acct_[A-Za-z\d]{14}$/],
    ['_id', ['65f1c0a9b3e84d27a1905c3e'], /^[a-f\d]{24}$/],
    ['sid', ['SM0f3a9c41d7e25b68a4c1907e3d5f2b81'], /^SM[a-f\d]{32}$/],
    ['userId', ['U04QX7ZK2M', 'U9TB3HD61R'], /^U[A-Z\d]{9}$/],
    ['id', ['recA7x9Kq2Lm4Zt0b', 'recZp3Wd8Yh1Nc5vQ'], /^rec[A-Za-z\d]{14}$/],
    ['number', ['INV-2023-000417'], /^INV-202\d-00\d{4}$/],
    ['id', ['job_0b7e61f2-3c4d-4a5b-9c6d-7e8f9a0b1c2d'], /^job_[a-f\d]{8}-[a-f\d-]{27}$/],
    ['id', ['1749302857461028374'], /^[1-9]\d{18}$/],
    ['id', ['eu-north', 'us-east'], /^[a-z]+-[a-z]+(-\d+)?$/],
    ['ticket', ['QX-48213'], /^[A-Z]{2}-\d{5}$/],
    ['shade', ['#a3f09c'], /^#[a-f\d]{6}$/],
    ['target', ['ann@corp.test'], /^\S+@example\.\w+$/],
    ['peers', ['10.0.0.4,10.0.0.5'], /^(\d+\.){3}\d+,(\d+\.){3}\d+$/],
  ])('%s: %j', (key, real, form) => {
    const values = valuesOf(key, real)
    for (const value of values) expect(value).toMatch(form)
    expect(new Set(values).size).toBe(values.length)
    expect(values).not.toContain(real[0])
  })

  test('ids stay distinct when the rows outgrow the form', () => {
    for (const real of ['t_1', 4711, 'eu-north'])
      expect(new Set(valuesOf('id', [real], { count: 5000 })).size).toBe(5000)
  })

  test('two generations of id are both kept, with none between', () => {
    const lengths = valuesOf('id', ['tr_aB3dE5gH7j', 'tr_aB3dE5gH7jK9mN1pQ3sT5v']).map(({ length }) => length)
    expect(new Set(lengths)).toEqual(new Set([13, 25]))
  })

  test('a withheld word becomes another word, in the real case', () => {
    const plain = learnt([{ id: 1, status: 'x y' }]).rows.map(({ status }) =>
      status.toUpperCase().replace(/\W/g, '_'),
    )
    expect(learnt([{ id: 1, status: 'ON_HOLD' }]).rows.map(({ status }) => status)).toEqual(plain)
    for (const real of ['ymbrel/fix', 'McAllister', 'utf8', 'InProgress', 'john99'])
      expect(learnt([{ branch: real }]).facts.branch.forms).toBeUndefined()
  })
})

describe('dates', () => {
  test.each([
    ['2024-03-05T10:11:12Z', /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/],
    ['2024-03-05T10:11:12.123456-05:00', /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{6}\+00:00$/],
    ['2024-03-05 10:11:12 UTC', /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d UTC$/],
    ['2024-03-05', /^\d{4}-\d\d-\d\d$/],
    ['20240305', /^20\d\d[01]\d[0-3]\d$/],
    ['25.03.2024', /^[0-3]\d\.[01]\d\.\d{4}$/],
    ['3/25/2024 1:05 PM', /^1?\d\/[0-3]\d\/\d{4} 1?\d:\d\d [AP]M$/],
    ['Tue, 05 Mar 2024 10:11:12 GMT', /^[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d GMT$/],
    ['Tue Mar 05 10:11:12 +0100 2024', /^\w{3} \w{3} \d\d \d\d:\d\d:\d\d \+0000 \d{4}$/],
    ['March 5, 2024', /^[A-Z][a-z]+ [1-9]\d?, \d{4}$/],
    [1709633472, /^1[67]\d{8}$/],
    ['1709633472123', /^1[67]\d{11}$/],
  ])('%s', (real, layout) => {
    // One key says that it is a date, and the other does not.
    for (const key of ['createdAt', 'stamp2'])
      for (const value of valuesOf(key, [real])) {
        expect(typeof value).toBe(typeof real)
        expect(String(value)).toMatch(layout)
      }
  })

  test('any value over 12 settles which part is the day', () => {
    const layoutOf = (...real) => learnt(real.map((on) => ({ on }))).facts.on.date
    expect([layoutOf('01/02/2024', '25/02/2024'), layoutOf('01/02/2024', '02/25/2024')]).toEqual([
      'DD/MM/YYYY',
      'MM/DD/YYYY',
    ])
  })
})

describe('numbers', () => {
  test.each([
    ['riskScore', [0.37], (n) => n > 0 && n <= 1],
    ['price', [1999, 4550], (n) => Number.isInteger(n) && n >= 1000 && n <= 5000],
    ['budget', [25000, 40000, 15000], (n) => n % 5000 === 0 && n >= 10000 && n <= 50000],
    ['stars', [4.5, 3, 3.5], (n) => n % 0.5 === 0 && n <= 5],
    ['balance', [-120, -48], (n) => n < 0],
    ['vintage', [1987, 2003], (n) => n > 1950 && n < 2050],
    ['fee', ['12.50', '3.99'], (text) => /^\d{1,2}\.\d\d$/.test(text)],
    ['net', [1912], (n) => n >= 1000 && n <= 5000],
    ['id', [12], (n) => n >= 10 && n < 50],
    ['latitude', [87.51], (n) => Math.abs(n) <= 90],
    ['mass', [3.2e-7], (n) => n > 0 && n <= 1e-6],
  ])('%s: %j', (key, real, isLike) => {
    const values = valuesOf(key, real)
    expect(values.filter((value) => !isLike(value))).toEqual([])
    expect(new Set(values).size).toBeGreaterThan(3)
  })
})

describe('fields that repeat others', () => {
  const order = (id, login) => ({
    id,
    idText: String(id),
    url: `https://api.shop.test/v2/orders/${id}`,
    owner: { login },
    path: `${login}/${id}`,
    links: { self: { href: `https://api.shop.test/v2/orders/${id}/events` } },
    lines: [{ orderId: id }],
  })
  const records = [order(48213, 'zorvane'), order(51877, 'ymbrel')]

  test('follow the mock’s own values, by default too', () => {
    for (const { id, idText, url, owner, path, links, lines } of learnt(records).rows) {
      expect([idText, path, lines[0].orderId]).toEqual([String(id), `${owner.login}/${id}`, id])
      expect(url).toMatch(new RegExp(`^https://[\\w.]*example\\.\\w+/.*${id}`))
      expect(links.self.href).toContain(url)
    }
  })

  test('a kept link has its real host and route', () => {
    for (const { id, links } of learnt(records, { keep: true }).rows)
      expect(links.self.href).toBe(`https://api.shop.test/v2/orders/${id}/events`)
  })

  test('two people who are one in a single record are not tied', () => {
    const { facts } = learnt([{ author: { login: 'zorvane' }, assignee: { login: 'zorvane' } }])
    expect(facts['assignee.login'].same).toBeUndefined()
  })

  test('small numbers that agree by chance are not tied', () => {
    expect(learnt([{ likes: 2, shares: 2 }]).facts.shares.same).toBeUndefined()
  })
})

test('fields are filled, empty and as long as in the records', () => {
  const text = z.string()
  const schema = z.object({
    a: text.optional(),
    b: text.nullish(),
    c: text.nullable(),
    d: text,
    e: z.array(text),
    n: z.number(),
  })
  const records = [0, 1, 2, 3].map((i) => ({
    a: i ? undefined : 'x',
    b: i ? null : 'x',
    c: 'x',
    d: i ? '' : 'x',
    e: i ? [] : [...'abcde'],
    n: i ? 0 : 7,
  }))
  const { rows } = learnt(records, { schema, count: 400 })
  const share = (test) => rows.filter(test).length / rows.length
  for (const isEmpty of [
    (r) => !('a' in r),
    (r) => r.b === null,
    (r) => r.d === '',
    (r) => r.e.length === 0,
    (r) => r.n === 0,
  ])
    expect(share(isEmpty)).toBeCloseTo(0.75, 0.8)
  expect(share((r) => r.c !== null && [0, 5].includes(r.e.length))).toBe(1)
})

test('a field that may be an id or its record is what the real one is', () => {
  const schema = z.object({ owner: z.union([z.string(), z.object({ id: z.string() })]) })
  for (const owner of ['usr_7Hq2LmZ0pXw4Rt', { id: 'usr_7Hq2LmZ0pXw4Rt' }])
    for (const row of learnt([{ owner }], { schema }).rows) expect(typeof row.owner).toBe(typeof owner)
})

test('stray spaces and the two ways to write an accent make no new word', () => {
  const records = [' café ', 'cafe\u0301', 'café'].map((kind) => ({ kind }))
  expect(learnt(records, { keep: true }).facts.kind.words).toEqual({ café: 1 })
})

test('kept words, members and branches come as often as in the records', () => {
  const pay = z.discriminatedUnion('by', [
    z.object({ by: z.literal('card'), n: z.number() }),
    z.object({ by: z.literal('bank'), n: z.string() }),
  ])
  const schema = z.object({ tier: z.string(), open: z.boolean(), pay })
  const records = [0, 1, 2, 3].map((i) => ({
    tier: i ? 'silver' : 'Gold Plus',
    open: true,
    pay: { by: 'bank', n: 'x' },
  }))
  const { rows } = learnt(records, { schema, keep: true, count: 400 })
  expect(new Set(rows.map(({ tier, open, pay }) => `${tier} ${open} ${pay.by}`))).toEqual(
    new Set(['silver true bank', 'Gold Plus true bank']),
  )
  expect(rows.filter(({ tier }) => tier === 'silver').length / 400).toBeCloseTo(0.75, 0.8)
})
