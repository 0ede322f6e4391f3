import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { derive, list, mock, mockInput } from '../../src'
import { acrossSeeds, failure, majors } from '../support'

describe.each(majors)('union overrides on $name', ({ z }) => {
  const Card = z.object({ type: z.literal('card'), last4: z.string(), label: z.string() })
  const Bank = z.object({ type: z.literal('bank'), iban: z.string(), label: z.string() })
  const bank = { type: 'bank', iban: expect.any(String), label: expect.any(String) }
  const always = (schema, overrides, expected) => {
    for (const value of acrossSeeds((options) => mock(schema, overrides, options)))
      expect(value).toStrictEqual(expected)
  }

  describe.each([
    { kind: 'discriminated', Payment: z.discriminatedUnion('type', [Card, Bank]) },
    { kind: 'plain', Payment: z.union([Card, Bank]) },
  ])('$kind', ({ Payment }) => {
    test('the discriminator selects its branch', () => {
      always(Payment, { type: 'bank' }, bank)
      expect(mockInput(Payment, { type: 'bank' })).toStrictEqual(bank)
    })

    test('a key of one branch selects it', () => {
      always(Payment, { iban: 'DE02' }, { ...bank, iban: 'DE02' })
      always(Payment, { iban: derive((parent) => parent.type) }, { ...bank, iban: 'bank' })
    })

    test('a shared key leaves the choice open', () => {
      const payments = acrossSeeds((options) => mock(Payment, { label: 'main' }, options))
      expect(new Set(payments.map(({ type, label }) => `${type} ${label}`))).toEqual(
        new Set(['card main', 'bank main']),
      )
    })

    test('a callback may give the discriminator, and is called once', () => {
      let calls = 0
      always(Payment, { type: () => (calls++, 'bank') }, bank)
      expect(calls).toBe(25)
    })

    test("a default's branch is kept until another is selected, and then nothing of it leaks", () => {
      const Defaulted = Payment.default({ type: 'card', last4: '4242', label: 'Visa' })
      always(Defaulted, { label: 'main' }, { type: 'card', last4: '4242', label: 'main' })
      expect(mockInput(Defaulted, { type: 'bank' })).toStrictEqual(bank)
      expect(mock(Defaulted, { type: 'bank' }).label).not.toBe('Visa')
    })

    test('each item of an array has its own branch', () => {
      expect(mock(z.array(Payment), [{ type: 'bank' }, { last4: '1' }]).map(({ type }) => type)).toEqual([
        'bank',
        'card',
      ])
    })

    test('keys from two branches are an error', () => {
      expect(failure(() => mock(Payment, { type: 'card', iban: 'DE02' })).message).toMatch(/iban/)
      expect(failure(() => mock(Payment, { last4: '1', iban: 'DE02' })).message).toMatch(/iban|last4/)
    })

    test('an unknown discriminator is an error', () => {
      const error = failure(() => mock(z.object({ payment: Payment }), { payment: { type: 'cash' } }))
      expect(error.code).toBe('invalid-override')
      expect(error.message).toMatch(/payment/)
    })

    test("a wrong value in the selected branch is reported at that value's path", () => {
      expect(failure(() => mock(Payment, { type: 'bank', iban: 5 }))).toMatchObject({
        code: 'invalid-override',
        path: ['iban'],
      })
    })

    test('a misspelt key in the selected branch gets a suggestion', () => {
      const error = failure(() => mock(Payment, { type: 'bank', ibna: 'DE02' }))
      expect(error.code).toBe('unknown-key')
      expect(error.message).toMatch(/iban/)
    })
  })

  test("a value's type selects a branch", () => {
    const Mixed = z.union([z.string(), z.number(), z.array(Bank), Bank, z.date(), z.null()])
    for (const value of ['a', 0, null, new Date(5), []]) always(Mixed, value, value)
    always(Mixed, {}, bank)
    always(Mixed, list(2), [bank, bank])
  })

  test("a nested value's checks select a branch", () => {
    const side = (name, amount) => z.object({ side: z.literal(name), money: z.object({ amount }) })
    const Entry = z.union([side('credit', z.number().positive()), side('debit', z.number().negative())])
    always(Entry, { money: { amount: -5 } }, { side: 'debit', money: { amount: -5 } })
  })

  test("a branch's refinement is respected in the choice", () => {
    const side = (name, check) =>
      z.object({ side: z.literal(name), n: z.number() }).refine(({ n }) => check(n))
    always(
      z.union([side('even', (n) => n % 2 === 0), side('odd', (n) => n % 2 === 1)]),
      { n: 3 },
      { side: 'odd', n: 3 },
    )
  })

  test('the items of an array select a branch', () => {
    always(z.union([z.array(Card), z.array(Bank)]), [{}, { type: 'bank' }], [bank, bank])
  })

  test('unions nest', () => {
    always(
      z.union([z.string(), z.union([z.number(), z.discriminatedUnion('type', [Card, Bank])]).nullable()]),
      { type: 'bank' },
      bank,
    )
  })

  test('an override that Zod would strip with an earlier branch is an error', () => {
    const Wide = z.union([z.object({ id: z.number() }), z.object({ id: z.number(), extra: z.string() })])
    expect(failure(() => mock(Wide, { extra: 'kept' })).code).toBe('invalid-override')
  })

  test('undefined selects the branch that can do without the key', () => {
    const Reply = z.union([
      z.object({ ok: z.literal(true), data: z.string() }),
      z.object({ ok: z.literal(false), data: z.string().optional() }),
    ])
    always(Reply, { data: undefined }, { ok: false })
  })
})

test('an exclusive union takes the one branch that fits', () => {
  const Contact = z4.xor([z4.object({ email: z4.email() }), z4.object({ phone: z4.string() })])
  expect(mock(Contact, { phone: '1' })).toEqual({ phone: '1' })
})
