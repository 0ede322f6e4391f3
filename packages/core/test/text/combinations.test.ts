import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { mockInput } from '../../src'
import { failure, majors } from '../support'
import { formatCases } from './format-cases'
import { expectAll, isSolved, validTexts } from './support'

const named = (makers) => makers.map((make) => [String(make).replace(/^\(\) => |__vi\w+\./g, ''), make])

describe.each(majors)('rules that hold together on $name', ({ z }) => {
  const s = z.string()

  test.each(
    named([
      () => s.max(0),
      () => s.startsWith('ab').includes('--').endsWith('yz').length(9),
      () => s.startsWith('ab').endsWith('bc').max(3),
      () => s.includes('x', { position: 20 }).max(21),
      () => s.includes('abc').includes('bcd').max(4),
      () => s.email().max(6),
      () => s.email().length(254),
      () => s.email().startsWith('admin@'),
      () => s.email().includes('+'),
      () => s.email().regex(/@(acme|corp)\.com$/),
      () => s.email().regex(/^[a-z]{2}\d{4}@/),
      () => s.url().max(14),
      () => s.url().min(300).endsWith('.png'),
      () => s.url().startsWith('postgres'),
      () => s.url().startsWith('mailto:'),
      () => s.url().startsWith('file://'),
      () => s.url().startsWith('http://localhost:'),
      () => s.url().includes('youtube.com/watch?v='),
      () => s.url().regex(/^https:\/\/(www\.)?github\.com\/[\w-]+\/[\w-]+$/),
      () => s.url().regex(/\.(png|jpe?g)$/i),
      () => s.base64().min(101),
      () => s.base64url().min(5).max(6),
      () => s.uuid().startsWith('0000').endsWith('ff'),
      () => s.uuid().regex(/^[^a-z]+$/),
      () => s.datetime().startsWith('2031'),
      () => s.datetime().max(20),
      () => s.datetime({ offset: true }).endsWith('+02:00'),
      () => s.date().endsWith('-02-29'),
      () => s.time().regex(/^\d\d:(00|30)$/),
      () => s.emoji().length(3),
      () => s.jwt().min(400),
      () =>
        s
          .regex(/^[a-z]+(-[a-z]+)*$/)
          .min(20)
          .max(24),
      () =>
        s
          .regex(/^[a-z_]+$/)
          .startsWith('usr_')
          .endsWith('_x')
          .length(9),
      () =>
        s
          .regex(/[A-Z]/)
          .regex(/\d/)
          .regex(/[^A-Za-z0-9]/)
          .length(3),
      () =>
        s
          .regex(/^\w+$/)
          .regex(/^[^_]+$/)
          .regex(/^\d.*[A-F]$/),
      () => s.regex(/^(\w+)-\1$/).length(21),
      () => s.regex(/^(\d{3}|\d{5})+$/).length(11),
      () => s.regex(/\bv\d\b/).min(30),
      () => s.regex(/^\p{Emoji_Presentation}+$/u).length(3),
    ]),
  )('%s', (_, make) => {
    expect(validTexts(make())).toHaveLength(25)
  })

  test('filler is words, with no space at either end', () => {
    for (let length = 1; length < 40; length++)
      expectAll(s.startsWith('#').length(length + 1), /^#[a-z]+(,? [a-z]+|\. [a-z]+)*\.?$/i)
    expectAll(s.url().endsWith('.png'), /^https:\/\/example\.\w+\/[a-z/]+\.png$/)
    expectAll(s.email().endsWith('@corp.test'), /^[a-z]+\.[a-z]+\d*@corp\.test$/)
  })

  test('the longest text is made, and longer text is refused', () => {
    expect(mockInput(s.startsWith('a').length(10_000_000))).toHaveLength(10_000_000)
    expect(mockInput(s.regex(/^[a-f]+$/).length(10_000_000))).toHaveLength(10_000_000)
    failure(() => mockInput(s.regex(/^a{10000001}$/)))
    failure(() => mockInput(s.regex(/^(a{50000}){50000}$/)))
    failure(() => mockInput(s.includes('a', { position: 2e9 })))
  })

  test.each(
    named([
      () => s.regex(/^\d{3}$/).min(5),
      () => s.regex(/^(ab)+$/).length(5),
      () => s.regex(/^\d+$/).regex(/^[a-z]+$/),
      () => s.regex(/(?=a)b/),
      () => s.regex(/[^\s\S]/),
      () => s.startsWith('a').startsWith('b'),
      () => s.uuid().max(10),
      () => s.email().max(5),
      // A backtracking engine would never finish rejecting a candidate for these.
      () =>
        s
          .regex(/^(a+)+$/)
          .min(80)
          .endsWith('b'),
      () =>
        s
          .regex(/^(\w+\s?)*$/)
          .min(80)
          .endsWith('!'),
    ]),
  )('refuses %s', (_, make) => {
    expect(failure(() => mockInput(z.object({ code: make() }))).message).toContain('code')
  })
})

describe('rules that only Zod 4 has', () => {
  test.each(
    named([
      () => z4.string().regex(/^😀+$/u).length(3),
      () => z4.uuid().uppercase(),
      () => z4.ulid().lowercase(),
      () => z4.email().uppercase(),
      () => z4.base64().lowercase(),
      () => z4.string().uppercase().endsWith('_KEY'),
      () =>
        z4
          .string()
          .lowercase()
          .regex(/^[A-Z]{4}$/i),
      () => z4.url({ protocol: /^postgres$/, hostname: /^db\d\.internal$/ }),
      () => z4.url({ hostname: /^127\.0\.0\.1$/ }),
      () => z4.url({ protocol: /^file$/ }),
      () => z4.url({ protocol: /^mailto$/ }),
      () => z4.httpUrl().max(20),
      () => z4.hostname().length(253),
      () => z4.hostname().endsWith('.internal'),
      () => z4.ipv4().startsWith('192.168.'),
      () => z4.ipv6().max(12),
      () => z4.e164().startsWith('+44'),
      () => z4.iban().startsWith('SE45'),
      () => z4.creditCard().endsWith('4242'),
      () => z4.creditCard().regex(/^\d{4}( \d{4}){3}$/),
    ]),
  )('%s', (_, make) => {
    expect(validTexts(make())).toHaveLength(25)
  })
})

test('at least 98% of formats are solved under rules cut from a valid value', () => {
  const schemas = formatCases.flatMap((each) => each.schemas)
  const cuts = fc.tuple(fc.nat(), fc.nat(8), fc.nat(8), fc.nat(), fc.nat(4), fc.boolean())
  const solved = fc
    .sample(cuts, { seed: 1, numRuns: 600 })
    .filter(([which, head, tail, at, size, exact], seed) => {
      const base = schemas[which % schemas.length]
      const known = [...mockInput(base, undefined, { seed: `known ${seed}` })]
      const part = (start, end?) => known.slice(start, end).join('')
      const narrowed = base
        .startsWith(part(0, head))
        .endsWith(part(Math.max(known.length - tail, 0)))
        .includes(part(at % known.length, (at % known.length) + size))
      return isSolved(exact ? narrowed.min(known.length).max(part(0).length) : narrowed, seed)
    })
  expect(solved.length).toBeGreaterThanOrEqual(588)
})
