import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { mockMany } from '../../src'
import { RELATIONS, ROLES } from '../../src/meaning/data/relations'

const DAY = 86_400_000

/** For each role, its marks and a key that plays it. */
const roles = new Map(
  ROLES.split('\n').map((row) => {
    const [, marks, name] = /^([$%@±]*)([^,:]+)/.exec(row)
    return [name, { marks, key: name.replaceAll(' ', '_') + (marks === '@' ? '_at' : '') }]
  }),
)
/** Where the role's own name would be read as something else. */
const KEYS = {
  'result count': 'total_results',
  'page count': 'total_pages',
  'hour worked': 'hours_worked',
  click: 'clicks',
  impression: 'impressions',
  payout: 'payout_amount',
  refund: 'refund_amount',
  deduction: 'deduction_amount',
  'correct answer': 'correct_count',
}
const keyOf = (name) => KEYS[name] ?? roles.get(name)?.key
const marksOf = (name) => roles.get(name)?.marks ?? ''

const rows = RELATIONS.split('\n').map((row) => ({
  row,
  tokens: row.replace(/[?!]/g, '').split(/(?: |(?=:))(\^=|<=|[-+*/=~<:]) /),
}))

/** A row with each step that no field can hold replaced by the row that gives it. */
function expand(tokens, fields) {
  const terms = tokens.slice(2).map((token, i) => {
    if (i % 2) return token
    if (/^\d/.test(token)) return () => parseFloat(token) * (token.endsWith('d') ? DAY : 1)
    if (!keyOf(token)) return expand(rows.find((each) => each.tokens[0] === token).tokens, fields)
    fields.add(token)
    return (values) => values[token]
  })
  const apply = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '/': (a, b) => a / b }
  return (values) => {
    const result = terms.reduce(
      (sum, term, i) => (i % 2 ? apply[term](sum, terms[i + 1](values)) : sum),
      terms[0](values),
    )
    return tokens[1] === '^=' ? Math.ceil(result) : result
  }
}

/** Mocks of some roles, as numbers or text, with none stated and then with each stated in turn. */
function* mocksOf(names, type, realistic) {
  const shape = Object.fromEntries(
    names.map((name) => [keyOf(name), marksOf(name) === '@' ? z.iso.datetime() : type]),
  )
  // A page's total is known by the page beside it.
  const schema = z.object(names.includes('result count') ? { page: type, ...shape } : shape)
  const read = (name, value) => {
    if (marksOf(name) === '@') return Date.parse(value)
    const isPercent = /percent|margin|progress|probability|^(tax|discount) rate/.test(name)
    return Number(value) / (isPercent ? 100 : 1)
  }
  const others = mockMany(schema, 4, {}, { seed: 'other', realistic })
  for (const stated of [undefined, ...names]) {
    const overrides = others.map((other) => (stated ? { [keyOf(stated)]: other[keyOf(stated)] } : {}))
    for (const row of mockMany(schema, overrides, { seed: 1, realistic }))
      yield [
        Object.fromEntries(names.map((name) => [name, read(name, row[keyOf(name)])])),
        `${JSON.stringify(row)}, given ${stated}`,
      ]
  }
}

const forms = [
  ['numbers', z.number()],
  ['text', z.string()],
].flatMap(([form, type]) => [false, true].map((realistic) => ({ form, type, realistic })))

describe.each(forms)('as $form, realistic: $realistic, whichever term is stated', ({ type, realistic }) => {
  const equations = rows.filter(
    ({ tokens }) => /^\^?=$/.test(tokens[1]) && keyOf(tokens[0]) && tokens[2] !== 'lines',
  )

  test.each(equations)('$row', ({ tokens }) => {
    const fields = new Set([tokens[0]])
    const worked = expand(tokens, fields)
    for (const [values, shown] of mocksOf([...fields], type, realistic)) {
      const slack = marksOf(tokens[0]).includes('%')
        ? 0.001
        : Math.max(0.011, Math.abs(values[tokens[0]]) * 0.001)
      expect(Math.abs(worked(values) - values[tokens[0]]), shown).toBeLessThanOrEqual(
        tokens[3] === '+' || tokens[3] === '-' ? 1e-6 : slack,
      )
    }
  })

  const orders = rows.filter(({ tokens }) => tokens[1].startsWith('<') && keyOf(tokens[0]))

  test.each(orders)('$row', ({ tokens: [low, sign, high] }) => {
    for (const [values, shown] of mocksOf([low, high], type, realistic))
      expect(sign === '<' ? values[low] < values[high] : values[low] <= values[high], shown).toBe(true)
  })

  const usual = rows.filter(({ tokens }) => tokens[1] === '~' && tokens.length === 5 && tokens[3] === '*')

  test.each(usual)('$row, roughly', ({ tokens: [result, , term, , factor] }) => {
    const [least, most = least] = factor.split('..').map(Number)
    for (const [values, shown] of mocksOf([result, term], type, realistic)) {
      expect(values[result], shown).toBeGreaterThanOrEqual(values[term] * least * 0.9 - 1.5)
      expect(values[result], shown).toBeLessThanOrEqual(values[term] * most * 1.1 + 1.5)
    }
  })
})

describe('relations that lean on each other', () => {
  const number = z.number()
  const mocks = (keys, given, more = {}) =>
    mockMany(
      z.object({ ...Object.fromEntries(keys.split(' ').map((key) => [key, number])), ...more }),
      20,
      given,
      { seed: 1 },
    )

  test('a stated total is met at the tax rate that is shown', () => {
    for (const { subtotal, taxRate, tax, shipping, total } of mocks('subtotal taxRate tax shipping total', {
      total: 250,
    })) {
      expect(subtotal + tax + shipping).toBeCloseTo(total, 6)
      expect(tax).toBeCloseTo((subtotal * taxRate) / 100, 1)
    }
  })

  test.each([{ margin: 25 }, { margin: 25, profit: 1000 }, { margin: -10 }, { cost: 10, margin: 50 }])(
    'a margin reaches the cost, given %j',
    (given) => {
      for (const { revenue, cost, profit, margin } of mocks('revenue cost profit margin', given)) {
        expect(revenue - cost).toBeCloseTo(profit, 6)
        expect((100 * profit) / revenue).toBeCloseTo(margin, 1)
      }
    },
  )

  test('counts stay whole where a rate is stated', () => {
    for (const { wins, losses } of mocks('wins losses winRate', { winRate: 0.6 }))
      expect([wins % 3, wins / (wins + losses)]).toEqual([0, 0.6])
  })

  test('the items of a list share out a stated total', () => {
    for (const { options } of mocks(
      'totalVotes',
      { totalVotes: 90 },
      { options: z.array(z.object({ votes: z.int() })) },
    ))
      expect(options.reduce((sum, { votes }) => sum + votes, 0)).toBe(90)
  })

  test('a default of zero moves no other amount', () => {
    for (const { price } of mocks('quantity price', {}, { total: number.default(0) }))
      expect(price).toBeGreaterThan(0)
  })

  test.each([
    { hasNextPage: false },
    { hasPreviousPage: false },
    { hasNextPage: false, hasPreviousPage: false },
    { hasNextPage: true },
  ])('pages follow their flags, given %j', (given) => {
    for (const row of mocks('page pageSize total totalPages', given, {
      hasNextPage: z.boolean(),
      hasPreviousPage: z.boolean(),
    })) {
      expect(row.totalPages).toBe(Math.ceil(row.total / row.pageSize))
      expect([row.page < row.totalPages, row.page > 1]).toEqual([row.hasNextPage, row.hasPreviousPage])
    }
  })
})
