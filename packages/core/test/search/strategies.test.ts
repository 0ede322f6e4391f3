import { describe, expect, test } from 'vitest'
import { mock, mockInput } from '../../src'
import { acrossSeeds, majors } from '../support'

const inputs = (schema, count = 4) => acrossSeeds((options) => mockInput(schema, undefined, options), count)
const valuesOf = (schema, count) => new Set(inputs(schema, count))
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0)

describe.each(majors)('on $name', ({ z }) => {
  const text = (check, message) => z.string().refine(check, message)
  const objects = (schema, check) => inputs(schema.refine(check))

  test('drawing again keeps values varied', () => {
    expect(
      valuesOf(
        z
          .number()
          .int()
          .refine((n) => n % 7 === 3),
        20,
      ).size,
    ).toBeGreaterThan(15)
  })

  test('a wider spread reaches bounds, zero and the future', () => {
    expect(
      valuesOf(
        z
          .number()
          .max(987_654)
          .refine((n) => n > 987_653.9),
      ),
    ).toEqual(new Set([987_654]))
    expect(valuesOf(z.number().refine((n) => !n))).toEqual(new Set([0]))
    for (const date of inputs(z.date().refine((d) => d.getTime() > 2.2e12)))
      expect(date.getUTCFullYear()).toBeGreaterThan(2038)
  })

  test('an issue is followed to its path and limit', () => {
    const least = 7 ** 9
    const schema = z.object({ a: z.string(), b: z.number() }).superRefine(({ b }, ctx) => {
      if (b < least || b > least + 1)
        ctx.addIssue({ code: 'too_small', minimum: least, path: ['b'], message: 'Too small' })
    })
    for (const { b } of inputs(schema)) expect([least, least + 1]).toContain(b)
  })

  test('which one of several optional fields stays is up to the seed', () => {
    const schema = z.object({ a: z.string(), b: z.string(), c: z.string() }).partial()
    const kept = inputs(
      schema.refine((v) => Object.keys(v).length === 1),
      20,
    ).flatMap(Object.keys)
    expect(new Set(kept)).toEqual(new Set(['a', 'b', 'c']))
  })

  test('siblings are made equal, or a stated distance apart', () => {
    for (const { a, b } of objects(z.object({ a: z.string().uuid(), b: z.string() }), (v) => v.a === v.b))
      expect(b).toBe(a)
    const days = (v) => (v.b - v.a) / 86_400_000
    for (const span of inputs(
      z.object({ a: z.date(), b: z.date() }).refine((v) => days(v) === 45, 'Lasts 45 days'),
    ))
      expect(days(span)).toBe(45)
  })

  test('text is composed from other fields', () => {
    const schema = z.object({ title: z.string(), key: z.string() })
    for (const { title, key } of objects(schema, (v) => v.key === v.title.toUpperCase()))
      expect(key).toBe(title.toUpperCase())
  })

  test('a total is worked out, and a field is made a member of a list', () => {
    const schema = z.object({ parts: z.array(z.number().int()).min(3), total: z.number() })
    for (const { parts, total } of objects(schema, (v) => sum(v.parts) === v.total))
      expect(total).toBe(sum(parts))
    const team = z.object({ ids: z.array(z.string().uuid()).min(3), lead: z.string().uuid() })
    for (const { ids, lead } of objects(team, (v) => v.ids.includes(v.lead))) expect(ids).toContain(lead)
  })

  test('items are sorted, and closed in a ring', () => {
    const numbers = z.array(z.number()).min(12)
    for (const list of objects(numbers, (a) => a.every((n, i) => !i || a[i - 1] <= n)))
      expect(list).toEqual(list.toSorted((a, b) => a - b))
    for (const list of objects(numbers, (a) => a[0] === a.at(-1)))
      expect(new Set(list).size).toBeGreaterThan(8)
  })

  test('a check on every item changes them all, each in its own way', () => {
    const schema = z
      .array(z.string())
      .min(8)
      .refine((a) => a.every((s) => s.startsWith('x:')), 'Must start with x:')
    for (const list of inputs(schema)) expect(new Set(list).size).toBeGreaterThan(4)
  })

  test("a record's keys are renamed, and its values kept", () => {
    const record = z.record(z.string(), z.number())
    const isUpper = (r) =>
      Object.keys(r).length > 0 && Object.keys(r).every((key) => key === key.toUpperCase())
    expect(objects(record, isUpper).map(Object.values)).toEqual(inputs(record).map(Object.values))
  })

  test('a set gets a size, and a map a key', () => {
    for (const set of objects(z.set(z.string()), (s) => s.size === 6)) expect(set.size).toBe(6)
    const maps = inputs(z.map(z.string(), z.number()).refine((m) => m.has('base'), 'Needs "base"'))
    for (const map of maps) expect(map.get('base')).toBeTypeOf('number')
  })

  test('future dates differ from each other', () => {
    const [dates] = objects(z.array(z.date()).min(5), (all) => all.every((date) => date.getTime() > 2e12))
    expect(new Set(dates.map(Number)).size).toBe(dates.length)
  })

  test('a well-known kind of text is found with no clue at all', () => {
    const [zone, hash] = [/^(Europe|America|Asia|Australia)\/\w+$/, /^0x[\da-f]{40}$/]
    for (const pattern of [zone, hash])
      for (const value of inputs(text((s) => pattern.test(s)))) expect(value).toMatch(pattern)
  })

  test("a pipe's far side is written as its input", () => {
    const schema = z
      .string()
      .transform((s) => JSON.parse(s))
      .pipe(z.object({ code: z.literal(4711) }))
    expect(valuesOf(schema)).toEqual(new Set(['{"code":4711}']))
  })

  test('transform(Number) gets a number, not NaN', () => {
    expect(acrossSeeds((options) => mock(z.string().transform(Number), undefined, options))).not.toContain(
      NaN,
    )
  })

  test('samples, literals and numbers are taken from a message or description', () => {
    const [codes, size] = [['qx7', 'zr9'], 7919]
    const isCode = (s) => codes.includes(s)
    expect(valuesOf(text(isCode, 'Must be one of: qx7, zr9'), 12)).toEqual(new Set(codes))
    expect(valuesOf(text(isCode, 'Type "qx7" to go on'))).toEqual(new Set(['qx7']))
    expect(valuesOf(text(isCode).describe('A code, e.g. zr9'))).toEqual(new Set(['zr9']))
    expect(valuesOf(z.number().refine((n) => n === size, 'Must be 7,919'))).toEqual(new Set([size]))
  })

  test("a pattern is taken from a function's text", () => {
    const schema = z.string().transform((s) => {
      if (!/^QX-\d{3}z$/.test(s)) throw new Error('No')
      return s
    })
    expect(valuesOf(schema).size).toBeGreaterThan(2)
  })

  describe('what is found still reads well', () => {
    test('a password', () => {
      const schema = [/[A-Z]/, /\d/, /[^\w\s]/, /^\S+$/].reduce(
        (all, pattern, i) =>
          all.refine(
            (s) => pattern.test(s),
            ['Needs an uppercase letter', 'Needs a number', 'Needs a symbol', 'No spaces'][i],
          ),
        z.string().min(10),
      )
      for (const password of inputs(schema, 10)) expect(password).toMatch(/^[\w!.?-]{10,24}$/)
    })

    test('long text', () => {
      for (const value of inputs(text((s) => s.split(' ').length >= 50, 'Write at least 50 words')))
        expect(new Set(value.split(' ')).size).toBeGreaterThan(25)
    })

    test('a link at a stated host', () => {
      const schema = z
        .string()
        .url()
        .refine((s) => new URL(s).host === 'code.test', 'Must be a code.test link')
      for (const link of inputs(schema)) expect(link).toMatch(/^https:\/\/code\.test\/(?!http)[a-z]+$/)
    })

    test('a key with a prefix and a length', () => {
      const schema = text(
        (s) => s.startsWith('pk_') && s.length === 24,
        'Must start with pk_ and have 24 characters',
      )
      for (const key of inputs(schema)) expect(key).toMatch(/^pk_[a-z\d]{21}$/)
    })
  })
})
