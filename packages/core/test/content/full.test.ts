import { describe, expect, test } from 'vitest'
import { mock, mockCases, mockInput, mockMany } from '../../src'
import { acrossSeeds, majors } from '../support'

const isDay = (text) => /^\d{4}-\d\d-\d\d$/.test(text)
const isColour = (text) => /^#[\da-f]{6}$/.test(text)
const isZone = (text) => /^[A-Z]\w+\/\w+$/.test(text)
const mocks = (schema, options) => acrossSeeds(({ seed }) => mock(schema, undefined, { ...options, seed }), 8)
const NONE = { optional: { probability: 0 }, nullable: { probability: 0 } }

describe.each(majors)('on $name', ({ z }) => {
  const text = z.string()

  describe('a rule outside optional is solved with a value', () => {
    test.each([
      ['nullish', text.nullish().refine((v) => v === null || v === undefined || isColour(v))],
      ['nullable', text.nullable().refine((v) => !v || isZone(v))],
      [
        'a number',
        z
          .number()
          .optional()
          .refine((n) => n === undefined || n % 250 === 0),
      ],
      ['a transform that drops bad text', text.optional().transform((v) => (v && isDay(v) ? v : undefined))],
      ['a transform that throws', text.nullish().transform((v) => (v ? JSON.parse(v) : null))],
      [
        'a pipe',
        text
          .optional()
          .transform((v) => (v ? Number(v) : undefined))
          .pipe(z.number().int().optional()),
      ],
      [
        'a superRefine',
        text
          .optional()
          .superRefine(
            (v, ctx) =>
              void (
                v &&
                !v.startsWith('acct_') &&
                ctx.addIssue({ code: 'custom', message: 'Must start with acct_' })
              ),
          ),
      ],
      [
        'an object',
        z
          .object({ from: z.number(), to: z.number() })
          .optional()
          .refine((v) => !v || v.to === v.from + 1),
      ],
    ])('%s', (_, value) => {
      const schema = z.object({ value })
      for (const row of mocks(schema)) expect(row.value ?? '').not.toBe('')
      for (const row of mocks(schema, NONE)) expect(row.value ?? undefined).toBeUndefined()
    })
  })

  describe('a rule on an object or list keeps what it is about', () => {
    test('optional fields', () => {
      const schema = z
        .object({ tint: text, day: text, note: text })
        .partial()
        .refine((v) => (!v.tint || isColour(v.tint)) && (!v.day || isDay(v.day)))
      for (const row of mocks(schema)) expect(Object.keys(row).sort()).toEqual(['day', 'note', 'tint'])
    })

    test('an optional field beside "exactly one of"', () => {
      const schema = z
        .object({ a: text, b: text, tint: text })
        .partial()
        .refine((v) => !v.a !== !v.b, 'Give a or b')
        .refine((v) => !v.tint || isColour(v.tint), 'Bad tint')
      for (const row of mocks(schema)) expect(row.tint).toMatch(/^#/)
    })

    test('two optional fields that must agree where both are given', () => {
      const slugOf = (title) => title.toLowerCase().replaceAll(' ', '-')
      const schema = z
        .object({ title: text, key: text })
        .partial()
        .refine((v) => !v.title || !v.key || v.key === slugOf(v.title))
      for (const row of mocks(schema)) expect(row.key).toBe(slugOf(row.title))
    })

    test('a required list, before an optional field that is hard to match with it', () => {
      const checksumOf = (parts) => parts.join('~').length * 7919
      const schema = z
        .object({ parts: z.array(text), checksum: z.number().optional(), note: text.optional() })
        .refine((v) => v.parts.length === 0 || v.checksum === undefined || v.checksum === checksumOf(v.parts))
      for (const row of mocks(schema))
        expect(row).toEqual({ parts: expect.arrayContaining([expect.any(String)]), note: expect.any(String) })
    })

    test('an optional field of each item', () => {
      const schema = z
        .array(z.object({ id: z.number(), due: text.optional() }))
        .refine((all) => all.every(({ due }) => !due || isDay(due)))
      for (const list of mocks(schema))
        expect(list.length > 0 && list.every(({ due }) => isDay(due))).toBe(true)
    })

    test('a record whose keys are the ids of a list', () => {
      const schema = z
        .object({ users: z.array(z.object({ id: text.uuid() })), scores: z.record(text, z.number()) })
        .refine((v) => Object.keys(v.scores).every((id) => v.users.some((user) => user.id === id)))
      for (const { scores } of mocks(schema)) expect(scores).not.toEqual({})
    })

    test('a list whose items are in another', () => {
      const schema = z
        .object({ offered: z.array(text), picked: z.array(text).nullable() })
        .refine((v) => (v.picked ?? []).every((item) => v.offered.includes(item)))
      for (const { picked } of mocks(schema)) expect(picked.length).toBeGreaterThan(0)
    })
  })

  describe('a branch that only maps a gap to a fallback', () => {
    const lenient = (fallback) =>
      z.any().transform((input, ctx) => {
        if (input !== undefined && input !== null) ctx.addIssue({ code: 'custom', message: 'Not missing' })
        return fallback
      })
    const unions = [
      ['undefined', z.union([z.undefined().transform(() => 0), z.number().min(1)])],
      [
        'null or undefined',
        z.union([z.number().min(1), z.union([z.null(), z.undefined()]).transform(() => 0)]),
      ],
      [
        'an empty string',
        z
          .number()
          .min(1)
          .or(z.literal('').transform(() => 0)),
      ],
      ['anything, by its code', z.union([z.number().min(1), lenient(0)])],
      ['undefined, beside null', z.union([z.null(), z.undefined().transform(() => null), z.number().min(1)])],
    ]
    test.each(unions)('is not picked like a real one: %s', (_, schema) => {
      for (const value of mocks(schema)) expect(value).toBeGreaterThan(0)
    })

    test.each(unions)('is picked where the options ask for absence: %s', (_, schema) => {
      for (const value of mocks(schema, NONE)) expect(value).toBeFalsy()
    })

    test('is still reached by an override and by the cases', () => {
      const schema = z.object({ n: z.union([z.number().min(1), z.null().transform(() => 0)]) })
      expect(mock(schema, { n: null }).n).toBe(0)
      expect(mockCases(schema).map(({ value }) => value.n)).toContain(0)
    })

    test('a bare null beside real branches is one of them', () => {
      expect(acrossSeeds((options) => mockInput(z.union([text, z.null()]), undefined, options))).toContain(
        null,
      )
    })
  })

  describe('text that is put together', () => {
    const rule = (check, message) =>
      text.superRefine((v, ctx) => void (check(v) || ctx.addIssue({ code: 'custom', message })))
    test.each([
      [
        'a folder and a kind of file',
        rule((v) => /^assets\/icons\/.+\.svg$/.test(v), 'Must be an SVG file under assets/icons/'),
      ],
      [
        'the domain of an email',
        z.object({ email: text.email(), domain: text }).refine((v) => v.email.split('@')[1] === v.domain),
      ],
      [
        'the last part of a path',
        z
          .object({ key: text.regex(/^[a-z]{3}\/[a-z]{4}\/[a-z]{6}$/), leaf: text })
          .refine((v) => v.key.split('/').pop() === v.leaf),
      ],
      ['a DID', rule((v) => /^did:plc:[a-z2-7]{24}$/.test(v), 'Invalid DID')],
    ])('%s', (_, schema) => {
      expect(new Set(mocks(schema).map((value) => JSON.stringify(value))).size).toBeGreaterThan(4)
    })
  })

  describe('what the search finds differs from row to row', () => {
    const matching = (pattern, message) => text.refine((v) => pattern.test(v), message)
    test.each([
      ['a dashed phone number', 'phone', matching(/^\d{3}-\d{3}-\d{4}$/)],
      ['a British mobile number', 'mobile', matching(/^07\d{9}$/)],
      ['a phone number from the message', 'value', matching(/^\+49\d{10}$/, 'Write it like +493023125000')],
      [
        'an email from the message',
        'email',
        matching(/^[\w.]+@corp\.test$/, 'Use your work address, e.g. jane@corp.test'),
      ],
      ['a version', 'value', matching(/^v\d+\.\d+\.\d+$/)],
      ['a time of day', 'value', matching(/^\d\d:\d\d$/)],
      ['an IP address', 'value', matching(/^(\d{1,3}\.){3}\d{1,3}$/)],
      [
        'a number over a limit',
        'value',
        z
          .number()
          .int()
          .refine((n) => n > 250_000, 'Must be over 250000'),
      ],
      [
        'a date after a stated day',
        'value',
        z.date().refine((d) => d > new Date('2090-01-01'), 'Must be after 2090-01-01'),
      ],
    ])('%s', (_, key, schema) => {
      const rows = mockMany(z.object({ [key]: schema }), 20, {}, { seed: 1 })
      expect(new Set(rows.map((row) => String(row[key]))).size).toBeGreaterThanOrEqual(10)
    })
  })

  test('a year stays a year', () => {
    for (const { year } of mocks(
      z.object({
        year: z
          .number()
          .int()
          .refine((year) => year >= 2040),
      }),
    ))
      expect(year).toBeLessThan(2150)
  })

  describe('dates stay in our time', () => {
    const yearsOf = (schema) =>
      mocks(schema).flatMap((row) => Object.values(row).map((date) => new Date(date).getUTCFullYear()))
    const iso = text.datetime()
    test.each([
      ['two years apart', z.object({ a: z.date(), b: z.date() }).refine((v) => v.b - v.a >= 2 * 365 * 864e5)],
      [
        'in seconds',
        z
          .object({ a: iso, b: iso })
          .refine((v) => (Date.parse(v.b) - Date.parse(v.a)) / 1000 > 40_000_000, 'Over 40000000 seconds'),
      ],
      ['from a pattern', z.object({ a: text.regex(/^\d{4}-\d{2}-\d{2}$/).transform((v) => new Date(v)) })],
    ])('%s', (_, schema) => {
      for (const year of yearsOf(schema)) expect(Math.abs(year - 2025)).toBeLessThan(50)
    })
  })
})
