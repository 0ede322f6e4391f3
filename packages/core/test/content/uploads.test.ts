import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { mock, mockInput } from '../../src'
import { acrossSeeds, majors } from '../support'

const MB = 1024 * 1024
const LIMIT = 5 * MB
const SHEETS = ['text/csv', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet']
const CLIPS = ['video/mp4', 'video/webm']
const fieldOf = (key, schema, z) =>
  acrossSeeds((o) => mock(z.object({ [key]: schema }), {}, { ...o, strict: true })[key], 3)

describe.each(majors)('uploads on $name', ({ z }) => {
  const file = () => z.instanceof(File)

  test.each([
    ['a type from a list outside the function', file().refine((f) => CLIPS.includes(f.type))],
    ['an office type', file().refine((f) => f.type === SHEETS[1])],
    ['a family of types', file().refine((f) => f.type.startsWith('audio/'))],
    ['an extension by regex', file().refine((f) => /\.(xlsx|xls)$/i.test(f.name))],
    [
      'an unusual extension in the message',
      file().refine((f) => f.name.endsWith('.gpx'), 'Upload a .gpx track'),
    ],
    [
      'a prefix and an extension',
      file().refine(
        (f) => f.name.startsWith('export_') && f.name.endsWith('.zip'),
        'Name must start with export_ and end with .zip',
      ),
    ],
    ['a least size in the message', file().refine((f) => f.size >= 2 * MB, 'At least 2MB')],
    ['a least size with no message', file().refine((f) => f.size > 10_000)],
    ['a tiny size', file().refine((f) => f.size <= 100)],
    [
      'type, name and size apart',
      file()
        .refine((f) => f.size > 50 * 1024, 'Over 50 KB')
        .refine((f) => f.type === 'application/pdf', 'PDF only')
        .refine((f) => f.name.length < 40, 'Name too long'),
    ],
    [
      'type and size together',
      file().refine(
        (f) => f.type === 'image/webp' && f.size > 8000 && f.size < LIMIT,
        'A WebP image of 8000 bytes to 5 MB',
      ),
    ],
    [
      'a superRefine',
      file().superRefine(
        (f, ctx) =>
          void (f.type !== 'image/gif' && ctx.addIssue({ code: 'custom', message: 'Wrong format' })),
      ),
    ],
    [
      'nullish, with a rule outside',
      file()
        .nullish()
        .refine((f) => !f || SHEETS.includes(f.type)),
    ],
    [
      'z.any(), with no messages',
      z
        .any()
        .refine((f) => f?.size <= LIMIT)
        .refine((f) => CLIPS.includes(f?.type)),
    ],
    ['z.any(), with only a size', z.any().refine((f) => f?.size <= LIMIT)],
    ['z.custom', z.custom((f) => f instanceof File && f.type === 'application/pdf')],
  ])('one file: %s', (_, schema) => {
    for (const value of fieldOf('value', schema, z)) expect(value).toBeInstanceOf(File)
  })

  test.each([
    ['only a length', 'attachments', z.any().refine((list) => list?.length > 0, 'Required')],
    [
      'no messages',
      'value',
      z
        .any()
        .refine((l) => l?.length === 1)
        .refine((l) => l?.[0]?.size <= LIMIT)
        .refine((l) => SHEETS.includes(l?.[0]?.type)),
    ],
    [
      'read by item()',
      'value',
      z.any().refine((l) => l?.item?.(0)?.type === 'image/jpeg', 'Choose a JPEG file'),
    ],
    [
      'a rule for each',
      'value',
      z
        .any()
        .refine(
          (l) => l?.length >= 2 && Array.from(l).every((f) => f.type === 'image/png'),
          'At least 2 PNG files',
        ),
    ],
    [
      'an array of files',
      'value',
      z
        .array(file())
        .min(2)
        .refine((all) => all.every((f) => f.type === 'application/pdf')),
    ],
    [
      'optional',
      'photos',
      z
        .any()
        .optional()
        .refine((l) => !l || l.length === 0 || l[0].type?.startsWith('image/')),
    ],
  ])('a list of files: %s', (_, key, schema) => {
    for (const list of fieldOf(key, schema, z)) {
      expect(list.length).toBeGreaterThan(0)
      for (const item of Array.from(list)) expect(item).toBeInstanceOf(File)
    }
  })

  test('a transform that takes the first file of a list', () => {
    for (const value of fieldOf(
      'resume',
      z.custom().transform((list) => list.item(0)),
      z,
    ))
      expect(value).toBeInstanceOf(File)
  })

  test("a field's name suggests the type", () => {
    for (const avatar of fieldOf('avatar', file(), z))
      expect([avatar.type, avatar.name.slice(-4)]).toEqual(['image/png', '.png'])
  })

  test('a link under such a name stays text', () => {
    const link = z.any().refine((value) => typeof value === 'string')
    for (const schema of [link, z.any(), z.any().transform(String)])
      expect(mockInput(z.object({ image: schema })).image).toBeTypeOf('string')
  })
})

test.each([
  ['a name', z4.file().refine((f) => f.name.endsWith('.yaml'))],
  [
    'a type and a name',
    z4
      .file()
      .mime(['image/png', 'image/jpeg'])
      .max(4000)
      .refine((f) => f.name.endsWith('.jpeg')),
  ],
  [
    'a size',
    z4
      .file()
      .mime('application/pdf')
      .refine((f) => f.size > 30_000),
  ],
])('z.file() with a rule on %s', (_, schema) => {
  for (const value of fieldOf('value', schema, z4)) expect(value).toBeInstanceOf(File)
})
