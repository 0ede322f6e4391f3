import dayjs from 'dayjs'
import Decimal from 'decimal.js'
import { describe, expect, test, vi } from 'vitest'
import { mock, mockAsync, mockInput, mockMany } from '../../src'
import { acrossSeeds, failure, majors, range } from '../support'

describe.each(majors)('on $name', ({ z }) => {
  const values = (schema, key = 'value', count = 6) =>
    mockMany(z.object({ [key]: schema }), count, {}, { seed: 1, strict: true }).map((row) => row[key])

  describe('an object comes from', () => {
    const Query = z.object({
      q: z.string().min(1),
      page: z.coerce.number().int().min(1),
      sort: z.enum(['new', 'top']),
    })
    const entries = (fields) => Object.fromEntries(fields)
    test.each([
      ['FormData, by preprocess', z.preprocess((data) => entries(data.entries()), Query)],
      [
        'FormData, field by field',
        z
          .instanceof(FormData)
          .transform((d) => ({ q: d.get('q'), page: d.get('page'), sort: d.get('sort') }))
          .pipe(Query),
      ],
      ['URLSearchParams', z.instanceof(URLSearchParams).transform(entries).pipe(Query)],
      [
        'a URL instance',
        z
          .instanceof(URL)
          .transform((url) => entries(url.searchParams))
          .pipe(Query),
      ],
      [
        'a URL at one host',
        z
          .string()
          .url()
          .startsWith('https://shop.example.com/')
          .transform((url) => entries(new URL(url).searchParams))
          .pipe(Query),
      ],
      [
        'a URL whose query is all optional',
        z
          .string()
          .url()
          .transform((url) => entries(new URL(url).searchParams))
          .pipe(Query.partial()),
      ],
    ])('%s', (_, schema) => {
      for (const query of values(schema)) expect(Object.keys(query)).toEqual(['q', 'page', 'sort'])
    })

    test("one field of a URL's query", () => {
      const token = z
        .string()
        .url()
        .transform((url) => new URL(url).searchParams.get('token'))
        .pipe(z.string().uuid())
      expect(new Set(values(token)).size).toBe(6)
    })

    test('FormData with a file and a repeated field', () => {
      const schema = z
        .instanceof(FormData)
        .transform((data) => ({ ...entries(data), tags: data.getAll('tags') }))
        .pipe(z.object({ cover: z.instanceof(File), tags: z.array(z.string()).min(2) }))
      const input = mockInput(schema, undefined, { seed: 1 })
      expect(input.get('cover')).toBeInstanceOf(File)
      expect(input.getAll('tags').length).toBeGreaterThan(1)
    })
  })

  describe('a text flag takes both values', () => {
    test.each([
      [
        'on, optional',
        z
          .string()
          .optional()
          .transform((v) => v === 'on'),
      ],
      ['1', z.string().transform((v) => v === '1')],
      ['anything but false', z.string().transform((v) => v !== 'false')],
      ['one of several words', z.string().transform((v) => ['yes', 'y'].includes(v.toLowerCase()))],
      ['a word of its own', z.string().transform((v) => v === 'enabled')],
      ['by preprocess', z.preprocess((v) => v === 'true', z.boolean())],
      [
        'by JSON',
        z
          .string()
          .transform((v) => JSON.parse(v))
          .pipe(z.boolean()),
      ],
      [
        'checked first',
        z
          .string()
          .refine((v) => v === 'true' || v === 'false')
          .transform((v) => v === 'true'),
      ],
      [
        'a checkbox',
        z
          .literal('on')
          .optional()
          .transform((v) => v === 'on'),
      ],
    ])('%s', (_, schema) => {
      expect(new Set(values(schema, 'value', 20))).toEqual(new Set([true, false]))
    })

    test('in an async mock', async () => {
      const Flag = z.string().transform(async (v) => v === 'on')
      const flags = await Promise.all(range(12).map((seed) => mockAsync(Flag, undefined, { seed })))
      expect(new Set(flags)).toEqual(new Set([true, false]))
    })

    test('unless a default, an override or a generator decides it', () => {
      const isTrue = (text) => text === 'true'
      const Env = z.object({
        a: z.string().default('false').transform(isTrue),
        b: z.string().transform(isTrue),
        c: z.string().transform(isTrue),
      })
      for (const env of mockMany(Env, 10, { b: 'true' }, { generators: [['c', () => 'no']] }))
        expect(env).toEqual({ a: false, b: true, c: false })
    })
  })

  describe('an instance is built from text', () => {
    const toDecimal = (v) => (typeof v === 'string' ? new Decimal(v) : v)
    test.each([
      ['preprocess', z.preprocess(toDecimal, z.instanceof(Decimal))],
      ['preprocess, optional inside', z.preprocess(toDecimal, z.instanceof(Decimal).optional())],
      [
        'preprocess, with a rule',
        z.preprocess(
          toDecimal,
          z.instanceof(Decimal).refine((d) => d.gt(0) && d.decimalPlaces() <= 2),
        ),
      ],
      [
        'preprocess into custom',
        z.preprocess(
          toDecimal,
          z.custom((v) => Decimal.isDecimal(v)),
        ),
      ],
      [
        'preprocess of a number',
        z.preprocess((v) => (typeof v === 'number' ? new Decimal(v) : v), z.instanceof(Decimal)),
      ],
      ['transform', z.string().transform(toDecimal)],
      ['transform and pipe', z.string().transform(toDecimal).pipe(z.instanceof(Decimal))],
      [
        'a union of inputs',
        z.union([z.instanceof(Decimal), z.string(), z.number()]).transform((v) => new Decimal(v)),
      ],
    ])('Decimal, by %s', (_, schema) => {
      const amounts = values(schema, 'foo')
      for (const amount of amounts) expect(amount.isFinite()).toBe(true)
      expect(new Set(amounts.map(String)).size).toBeGreaterThan(3)
    })

    test.each([
      [
        'preprocess',
        z.preprocess(
          (v) => dayjs(v),
          z.custom((v) => dayjs.isDayjs(v)),
        ),
      ],
      [
        'preprocess of text alone',
        z.preprocess((v) => (typeof v === 'string' ? dayjs(v) : v), z.instanceof(dayjs)),
      ],
      ['transform', z.string().transform((v) => dayjs(v))],
      [
        'transform, with a rule',
        z
          .string()
          .transform((v) => dayjs(v))
          .refine((day) => day.isValid()),
      ],
    ])('Day.js, by %s', (_, schema) => {
      const days = values(schema, 'foo')
      for (const day of days) expect(Math.abs(day.year() - 2025)).toBeLessThan(5)
      expect(new Set(days.map(Number)).size).toBeGreaterThan(3)
    })

    test('a date that a transform adds by itself leaves the text as it was', () => {
      const stamped = z.string().transform((title) => ({ title, seenAt: new Date(1e12) }))
      expect(values(stamped, 'title').map(({ title }) => title)).toEqual(values(z.string(), 'title'))
    })

    test("a generator for the far side's schema is still used", () => {
      const Amount = z.instanceof(Decimal)
      const options = { generators: [[Amount, () => new Decimal(7)]] }
      expect(String(mock(z.preprocess(toDecimal, Amount), undefined, options))).toBe('7')
    })
  })

  describe('code that throws the same error for every value is soon given up', () => {
    test.each([
      ['a refinement', (check) => z.string().refine((v) => check(v)), 100],
      [
        'a refinement of an object',
        (check) => z.object({ a: z.string(), b: z.number() }).refine((v) => check(v.a)),
        320,
      ],
      ['a transform', (check) => z.number().transform((v) => check(v)), 320],
    ])('%s', (_, make, limit) => {
      const check = vi.fn(() => {
        throw new Error('No database connection')
      })
      expect(failure(() => mock(make(check))).message).toContain('No database connection')
      expect(check.mock.calls.length).toBeLessThan(limit)
    })

    test('but a check that throws until it gets a URL is solved', () => {
      const schema = z.string().refine((text) => new URL(text).hostname !== '')
      for (const link of acrossSeeds((options) => mock(schema, undefined, options), 4))
        expect(link).toContain('://')
    })
  })
})
