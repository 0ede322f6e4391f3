// Model-written kinds of schema from forms, environments and published API clients. Each must hold real content.
import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { mock, mockMany } from '../../src'
import { acrossSeeds, majors } from '../support'

const PICTURES = ['image/png', 'image/jpeg']
const isDay = (text) => /^\d{4}-\d\d-\d\d/.test(text)
const isDialable = (text) => /^\+1[2-9]\d\d[2-9]\d{6}$/.test(text)

class Amount {
  constructor(text) {
    if (!/^-?\d+(\.\d+)?$/.test(String(text))) throw new Error('not an amount')
    this.text = String(text)
  }
}
class Moment {
  constructor(text) {
    this.date = new Date(text)
  }
}

describe.each(majors)('on $name', ({ z }) => {
  const text = z.string()
  const file = z.instanceof(File)
  const complain = (ctx, message, path = []) => ctx.addIssue({ code: 'custom', message, path })

  test.each([
    [
      "a file's type",
      z.object({ scan: file.refine((f) => f.type === 'image/png') }),
      (v) => v.scan.type === 'image/png',
    ],
    [
      "a file's name",
      z.object({ sheet: file.refine((f) => f.name.endsWith('.csv')) }),
      (v) => v.sheet.name.endsWith('.csv'),
    ],
    [
      'an optional file',
      z.object({ scan: file.optional().refine((f) => !f || PICTURES.includes(f.type)) }),
      (v) => v.scan instanceof File,
    ],
    [
      'z.any() as a file list',
      z
        .any()
        .refine((l) => l?.length === 1, 'Pick a picture')
        .refine((l) => l?.[0]?.size < 4e6, 'At most 4 MB')
        .refine((l) => PICTURES.includes(l?.[0]?.type), 'PNG or JPEG, please'),
      (v) => v[0] instanceof File,
    ],
    [
      'z.custom() as a file list',
      z.object({ file: z.custom().transform((l) => l[0]) }),
      (v) => v.file instanceof File,
    ],
    [
      'FormData',
      z
        .instanceof(FormData)
        .transform((data) => Object.fromEntries(data))
        .pipe(z.object({ headline: text })),
      (v) => v.headline !== '',
    ],
    [
      "a URL's query",
      text
        .url()
        .transform((url) => Object.fromEntries(new URL(url).searchParams))
        .pipe(z.object({ ticket: text.min(1) })),
      (v) => v.ticket !== '',
    ],
    [
      'an instance from preprocess',
      z.object({
        price: z.preprocess((v) => (typeof v === 'string' ? new Amount(v) : v), z.instanceof(Amount)),
      }),
      (v) => v.price instanceof Amount,
    ],
    [
      'a class around a date',
      z.object({ when: text.transform((v) => new Moment(v)) }),
      (v) => !Number.isNaN(+v.when.date),
    ],
    [
      'dates 90 days apart',
      z
        .object({ startDate: z.date(), endDate: z.date() })
        .refine((v) => v.endDate.getTime() - v.startDate.getTime() >= 90 * 24 * 60 * 60 * 1000),
      (v) => Object.values(v).every((date) => Math.abs(date.getUTCFullYear() - 2025) < 50),
    ],
    [
      'a folder and an extension in the message',
      text.superRefine((path, ctx) => {
        if (!(path.startsWith('guides/') && path.endsWith('.md')))
          complain(ctx, 'Needs a markdown file in guides/')
      }),
      (v) => v !== 'guides/.md',
    ],
    [
      'the suffix of a patterned sibling',
      z
        .object({
          ref: text.regex(/^urn:\/\/a\.org\/[A-Z][A-Za-z]+#[^\s#]+$/),
          tag: text.min(1),
          short: text.optional(),
          title: z.object({ en: text, fr: text }),
          aliases: z.array(text),
        })
        .superRefine((entry, ctx) => {
          if (!entry.ref.endsWith(`#${entry.tag}`)) complain(ctx, 'tag has to close the ref', ['tag'])
        }),
      (v) => v.short !== undefined,
    ],
    [
      'a lenient optional',
      z.object({ name: z.union([z.null().transform(() => undefined), text]).optional() }),
      (v) => v.name !== undefined,
    ],
    [
      'a refinement outside optional',
      z.object({ cutoff: text.optional().refine((v) => !v || isDay(v), 'Needs an ISO day') }),
      (v) => isDay(v.cutoff),
    ],
    [
      'a rule for each item',
      z
        .array(z.object({ name: text, proxy: text.optional() }))
        .optional()
        .refine((hosts) => (hosts ?? []).every((host) => host.proxy === undefined), 'No proxies here'),
      (v) => v?.length > 0,
    ],
    [
      'record keys from a sibling list',
      z
        .object({ langs: z.array(text), labels: z.record(text, text).optional() })
        .refine((v) => Object.keys(v.labels ?? {}).every((key) => v.langs.includes(key))),
      (v) => Object.keys(v.labels ?? {}).length > 0,
    ],
  ])('%s', (_, schema, isFull) => {
    for (const value of acrossSeeds((options) => mock(schema, undefined, { ...options, strict: true }), 6))
      expect(value).toSatisfy(isFull)
  })

  test('refined phone numbers and text flags differ among rows', () => {
    const Row = z.object({
      phone: text.refine((v) => isDialable(v)),
      VERBOSE: text.transform((v) => v === 'true'),
    })
    const rows = mockMany(Row, 20, {}, { seed: 1 })
    expect(new Set(rows.map((row) => row.phone)).size).toBeGreaterThanOrEqual(10)
    expect(new Set(rows.map((row) => row.VERBOSE)).size).toBe(2)
  })
})

test('a singular example is used, and a documented id stays unique', () => {
  const Row = z4.object({
    bay: z4.string().meta({ example: 'AB-17' }),
    id: z4.uuid().meta({ examples: ['7d9f1c1e-2b3a-4c5d-8e6f-0a1b2c3d4e5f'] }),
  })
  expect(mock(Row).bay).toBe('AB-17')
  expect(new Set(mockMany(Row, 3, {}, { seed: 1 }).map((row) => row.id)).size).toBe(3)
})
