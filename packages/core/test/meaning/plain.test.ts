import { describe, expect, test } from 'vitest'
import { explain, mock } from '../../src'
import { SUBJECT_FIELDS } from '../../src/meaning/data/subject-fields'
import { VOCABULARY } from '../../src/meaning/data/vocabulary'
import { majors } from '../support'
import { toolsFor } from './support'

describe.each(majors)('what a newcomer would expect, on $name', ({ z }) => {
  const { text, int, number, url, mocks } = toolsFor(z)
  const anyRecord = {
    city: text,
    address: text,
    country: text,
    location: text,
    status: text,
    imageUrl: url,
    category: text,
    tags: z.array(text),
    createdAt: text,
  }

  test.each([
    ['a person', { id: int, name: text }],
    ['a product', { id: int, name: text, description: text, price: number }],
    ['a task', { id: int, title: text, completed: z.boolean() }],
    ['an article', { title: text, excerpt: text, slug: text }],
  ])('a key that any record may have leaves %s as it was', (_, shape) => {
    const before = mocks(shape, {}, 3)
    for (const [key, type] of Object.entries(anyRecord))
      expect(mocks({ ...shape, [key]: type }, {}, 3), key).toMatchObject(before)
    expect(mocks({ ...shape, ...anyRecord }, {}, 3)).toMatchObject(before)
  })

  test.each([{ subject: text }, { phone: text }, {}])(
    "a contact form is a customer's message, in their name",
    (more) => {
      const form = z.object({ name: text, email: text, message: text, ...more })
      expect(explain(form)[0].subject).toBe('ticket')
      const { name, email } = mock(form, {}, { seed: 1 })
      expect(email).toContain(name.split(' ')[0].toLowerCase())
    },
  )

  test('a kind of a common subject is as common', () => {
    expect(
      explain(z.object({ name: text, cuisine: text, phone: text, website: url, rating: number }))[0].subject,
    ).toBe('restaurant')
  })

  test('what is on hand is reserved or available, and days are charged at the daily rate', () => {
    for (const row of mocks({ quantityOnHand: int, quantityReserved: int, quantityAvailable: int }))
      expect(row.quantityReserved + row.quantityAvailable).toBe(row.quantityOnHand)
    for (const { days, dailyRate, totalCost } of mocks({ days: int, dailyRate: number, totalCost: number }))
      expect(totalCost).toBeCloseTo(days * dailyRate, 2)
  })

  test('a period is as long as its interval, beside a flag that names the period', () => {
    const shape = {
      cancelAtPeriodEnd: z.boolean(),
      interval: z.literal('year'),
      periodStart: z.date(),
      periodEnd: z.date(),
    }
    for (const { periodStart, periodEnd } of mocks(shape))
      expect((periodEnd - periodStart) / 86_400_000).toBe(365)
  })

  // The rows are text, which the compiler cannot check.
  test('every row with a condition can be read, whatever the type', () => {
    const tables = [['thing', VOCABULARY], ...Object.entries(SUBJECT_FIELDS)]
    for (const [subject, rows] of tables) {
      for (const row of rows.split('\n').filter((each) => / if .* = | = :/.test(each))) {
        const key = row.split(/, | if | = /)[0].replaceAll(' ', '_')
        for (const type of [text, number])
          expect(String(mock(z.object({ [key]: type }).describe(subject))[key]), row).not.toMatch(
            /undefined|NaN|[{}]/,
          )
      }
    }
  })
})
