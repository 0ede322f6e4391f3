import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { mock } from '../../src'
import { failure, majors } from '../support'

class Amount {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  get cents() {
    return this.#cents
  }
}
class Other {}

describe.each(majors)('what a generator matches on $name', ({ z }) => {
  const generators = [[Amount, () => new Amount(2)]]

  test('a class matches every check for its instances', () => {
    const Invoice = z.object({
      net: z.instanceof(Amount),
      fee: z.instanceof(Amount, { message: 'No amount' }).nullable(),
      tax: z.instanceof(Amount).refine((amount) => amount.cents > 0),
      tip: z.custom((value) => value instanceof Amount),
      parts: z.array(z.instanceof(Amount).describe('A part')).length(1),
    })
    const amounts = Object.values(mock(Invoice, {}, { generators })).flat()
    expect(amounts.map((amount) => amount.cents)).toEqual([2, 2, 2, 2, 2])
  })

  test('a class matches no other class, and no check that takes any', () => {
    const Loose = z.object({ a: z.any(), b: z.custom(), c: z.custom((value) => value !== undefined) })
    expect(Object.values(mock(Loose, {}, { generators })).filter((value) => value instanceof Amount)).toEqual(
      [],
    )
    expect(failure(() => mock(z.instanceof(Other), undefined, { generators })).code).toBe('unsatisfiable')
  })

  test('Date matches a date schema', () => {
    expect(mock(z.object({ at: z.date() }), {}, { generators: [[Date, () => new Date(5)]] })).toEqual({
      at: new Date(5),
    })
  })

  test.each([
    ['a string', z.string(), 'mine'],
    ['an object', z.object({ a: z.number() }), { a: 1 }],
    ['a refined number', z.number().refine((n) => n > 0), 7],
  ])('.describe() does not detach %s from its generator', (_, schema, value) => {
    const Form = z.object({ a: schema.describe('A'), b: schema.describe('A').describe('B').optional() })
    expect(mock(Form, {}, { generators: [[schema, () => value]] })).toEqual({ a: value, b: value })
  })

  test('a described schema is not taken for another that looks the same', () => {
    const Name = z.string()
    const [First, Last] = [Name.describe('First'), Name.describe('Last')]
    const Form = z.object({
      last: Last,
      other: z.string().describe('First'),
      flag: z.boolean().describe('On'),
    })
    const form = mock(
      Form,
      {},
      {
        generators: [
          [First, () => 'mine'],
          [z.string(), () => 'mine'],
          [z.boolean(), () => 'mine'],
        ],
      },
    )
    expect(Object.values(form)).not.toContain('mine')
  })
})

test.each(['starts_with', 'includes', 'regex', 'lowercase', 'email', 'uuid', 'constructor'])(
  'a format of your own may be named %s',
  (name) => {
    expect(mock(z4.stringFormat(name, /^A\d{3}$/))).toMatch(/^A\d{3}$/)
  },
)
