import fc from 'fast-check'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { learn } from '../../src'
import { keptWords } from '../../src/adapter'
import { failure } from '../support'
import { learnt, schemaOf } from './support'

const leaks = (record, secrets, options?) => {
  const { profile, rows } = learnt([record, record, record], options)
  const text = JSON.stringify([profile, rows]).toLowerCase()
  return secrets.filter((secret) => text.includes(secret))
}

test('by default a profile holds no word or value, however often it comes', () => {
  const record = {
    id: 73190482,
    page: 'https://brannoch.test/clinics/velmora/73190482?ref=osprith',
    diagnosis: 'thrennitis',
    region: 'Kelvarr',
    salary: 87341,
    born: '1971-08-23T04:05:06+05:45',
    visits: { drusk: 3 },
    mood: 'wistrel',
    unknownKey: 'quorl',
  }
  const schema = schemaOf(record)
    .omit({ unknownKey: true })
    .extend({ visits: z.record(z.string(), z.number()) })
  const secrets =
    '73190482 brannoch clinics velmora osprith thrennitis kelvarr 87341 1971-08-23 05:45 drusk wistrel unknownkey quorl'
  expect(leaks(record, secrets.split(' '), { schema })).toEqual([])
})

test('by default it does not say which member of an enum, or which flag, a record has', () => {
  const schema = z.object({ result: z.enum(['positive', 'negative']), insured: z.boolean() })
  expect(learn(schema, [{ result: 'positive', insured: true }])).toEqual(
    learn(schema, [{ result: 'negative', insured: false }]),
  )
})

test('a default profile of any text holds no word but the prefix of an id', () => {
  const word = fc.stringMatching(/^[A-Za-zéж]{7,10}$/)
  const piece = fc.oneof(
    word,
    fc.constantFrom(
      'https://',
      '/',
      '.',
      '-',
      '_',
      '@',
      ' ',
      '?',
      '=',
      ':',
      '{',
      '}',
      '2024-03-05',
      '10:11',
      '4711',
      'x7Lm2Vb9TzR4k',
    ),
  )
  const text = fc.array(piece, { minLength: 1, maxLength: 8 }).map((pieces) => pieces.join(''))
  fc.assert(
    fc.property(
      fc.constantFrom('id', 'url', 'code', 'misc'),
      fc.array(text, { minLength: 1, maxLength: 3 }),
      (key, real) => {
        const { profile } = learnt(
          real.map((value) => ({ [key]: value })),
          { count: 2 },
        )
        for (const form of keptWords(profile).flatMap(({ words }) => words)) {
          expect(key).toBe('id')
          expect(form.replace(/<[^>]*>/g, '')).toMatch(/^\p{L}{1,6}[^\p{L}\d]*$/u)
        }
      },
    ),
    { seed: 1, numRuns: 400 },
  )
})

const PERSON = {
  id: 'usr_7Hq2LmZ0pXw4Rt',
  name: 'Velmora Drusk',
  nickname: 'wistrel',
  assignee: 'osprith',
  contactInfo: 'quorl@brannoch.test',
  mobile: '07700 900123',
  other: '+447700900456',
  apiToken: 'hunterling',
  password: 'swordfishy',
  credentials: { value: 'kelvarr' },
  signed: 'k9Xq2LmZ0pXw4Rt7Hq2LmZ0p',
  remark: 'She has had thrennitis since last spring',
  cast: ['Ilsabet Thorne'],
  pet: 'Margaret',
  branch: 'wistrel/fix',
  street: 'Oakhollow',
  site: 'https://pembrith.test',
  mirror: 'https://velmoradrusk.test/u/usr_7Hq2LmZ0pXw4Rt',
  feed: 'https://ann:hushword@api.test/users/tarquill/usr_7Hq2LmZ0pXw4Rt?key=opensesame&to=yarrowby%40x.test',
  repo: 'https://code.test/halvessa/usr_7Hq2LmZ0pXw4Rt',
  plan: 'platinum',
}
const PRIVATE =
  `7hq2lmz0pxw4rt velmora drusk wistrel osprith quorl brannoch 900123 900456 hunterling swordfishy kelvarr k9xq2lmz
  thrennitis ilsabet margaret oakhollow pembrith hushword tarquill opensesame yarrowby`.split(/\s+/)

test('names, emails, phones, tokens and long text are never kept', () => {
  expect(leaks(PERSON, [...PRIVATE, 'halvessa', 'platinum'], { keep: true })).toEqual(['platinum'])
  expect(leaks(PERSON, [...PRIVATE, 'platinum'], { keep: Object.keys(PERSON) })).toEqual(['platinum'])
})

test('keep covers the paths that it names, and all beneath them', () => {
  const record = {
    state: 'vorp',
    plan: { name: 'Ultra', tier: 'glim' },
    items: [{ unit: 'skein', kind: 'drab' }],
  }
  const kept = (keep) => keptWords(learnt([record], { keep }).profile).flatMap(({ words }) => words)
  expect(kept(['items[].unit', 'plan'])).toEqual(['glim', 'skein'])
  expect(kept(['items.kind', 'record.state', 'plan.name'])).toEqual(['vorp', 'Ultra', 'drab'])
  expect(kept(true)).toEqual(['vorp', 'glim', 'skein', 'drab'])
  expect(failure(() => kept(['plan.teir'])).message).toBe(
    'There is no path "plan.teir" to keep. Did you mean "plan.tier"?',
  )
})

test('logins stay distinct in a long list', () => {
  const { rows } = learnt([{ login: 'zorvane' }], { count: 3000 })
  expect(new Set(rows.map(({ login }) => login)).size).toBe(3000)
})

test('people and prose stay fresh', () => {
  const { rows } = learnt([{ name: 'Velmora Drusk', email: 'vd@corp.test', title: 'Fix it' }], { keep: true })
  for (const key of ['name', 'email']) expect(new Set(rows.map((row) => row[key])).size).toBeGreaterThan(35)
  expect(rows.map(({ title }) => title)).not.toContain('Fix it')
})
