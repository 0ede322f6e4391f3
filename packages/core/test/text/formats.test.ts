import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { mockInput } from '../../src'
import { ANY_TEXT } from '../../src/schema/rules'
import { KNOWN_FORMATS } from '../../src/generate/text/formats/known-formats'
import { formatInstant } from '../../src/generate/text/instant'
import { planText } from '../../src/generate/text/text-plan'
import { majors } from '../support'
import { formatCases } from './format-cases'
import { expectAll, validTexts } from './support'

describe.each(formatCases)('$title', ({ format, schemas }) => {
  test('is valid, varied, and the same on each major', () => {
    const [first, ...others] = schemas.map((schema) => validTexts(schema))
    expect(new Set(first).size).toBeGreaterThan(5)
    for (const other of others) expect(other).toEqual(first)
  })

  // Guesses from key names are screened by `accepts`, which Zod 3 gives no pattern to lean on.
  test('a near miss is accepted only if every major accepts it', () => {
    const { accepts } = planText({ ...ANY_TEXT, formats: [format] })
    const texts = validTexts(schemas[0], 5)
    expect(texts.filter(accepts)).toEqual(texts)
    const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', ...'aZ09-_.:/@=+ \\%[#?é'))
    const edited = (text, [at, cut, added]) =>
      text.slice(0, at % (text.length + 1)) + added + text.slice((at % (text.length + 1)) + cut)
    const nearMiss = fc.tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 3 }))
    const tried = fc
      .sample(nearMiss, { seed: 1, numRuns: 1000 })
      .map(([text, edits]) => edits.reduce(edited, text))
    const wrong = [...tried, 'Lake Ana', ''].filter(
      (text) => accepts(text) && schemas.some((schema) => !schema.safeParse(text).success),
    )
    expect(wrong).toEqual([])
  })
})

test("every format in Zod 4's source is known", () => {
  const source = (file) => readFileSync(new URL(`../../node_modules/zod/v4/${file}`, import.meta.url), 'utf8')
  const found = (file, pattern) => [...source(file).matchAll(pattern)].map((match) => match[1])
  const names = [
    ...found('core/checks.d.ts', /(?<=\$ZodStringFormats = .*)"(\w+)"/g),
    ...found('core/api.js', /type: "string",\s+format: "(\w+)"/g),
    ...found('classic/schemas.js', /_stringFormat\(\w+, "(\w+)"/g),
    ...found('core/regexes.js', /const (\w+_(?:hex|base64|base64url)) =/g),
  ]
  expect(names).toEqual(expect.arrayContaining(['json_string', 'mac', 'hostname', 'sha1_hex']))
  const plainRules = ['lowercase', 'uppercase', 'regex', 'starts_with', 'ends_with', 'includes']
  expect(names.filter((name) => !(name in KNOWN_FORMATS) && !plainRules.includes(name))).toEqual([])
})

test('instants are written as Date writes them', () => {
  const instant = fc.integer({ min: Date.parse('0000-01-01T00:00Z'), max: Date.parse('9999-12-31T23:59Z') })
  const agrees = (ms) => formatInstant(ms, { name: 'datetime' }) === new Date(ms).toISOString()
  fc.assert(fc.property(instant, agrees), { seed: 1, numRuns: 2000 })
})

describe.each(majors)('formats look real on $name', ({ z }) => {
  test('addresses are reserved ones', () => {
    expectAll(z.string().email(), /@example\.(com|org|net)$/)
    expectAll(z.string().email().max(12), /\.test$/)
    expectAll(z.string().email().min(100), /[@.]example\.(com|org|net)$/)
    expectAll(z.string().url(), /^https:\/\/example\.(com|org|net)\/[a-z]/)
    expectAll(z.string().url().startsWith('https://cdn.'), /^https:\/\/cdn\.example\.(com|org|net)\//)
  })

  test('dates fall in the year before refDate', () => {
    const refDate = new Date('2040-03-01T00:00:00Z')
    for (const schema of [z.string().datetime(), z.string().date()]) {
      for (let seed = 0; seed < 200; seed++) {
        const age = refDate.getTime() - Date.parse(mockInput(schema, undefined, { seed, refDate }))
        expect(age).toBeGreaterThan(0)
        expect(age).toBeLessThanOrEqual(365 * 86_400_000)
      }
    }
  })

  test('a token and base64 decode to text', () => {
    const [, payload] = validTexts(z.string().jwt(), 1)[0].split('.')
    expect(JSON.parse(Buffer.from(payload, 'base64url').toString())).toEqual({
      sub: expect.any(String),
      iat: expect.any(Number),
    })
    for (const text of validTexts(z.string().base64())) expect(atob(text)).toMatch(/^[a-z ]+$/)
  })
})

describe("a pattern of the user's own", () => {
  test('narrows an email', () => expectAll(z4.email({ pattern: /@corp\.test$/ }), /^[a-z]+\.\w+@corp\.test$/))
  test('replaces the rule for an email', () => expectAll(z4.email({ pattern: /^\w+@corp$/ }), /@corp$/))
  test('defines a custom format', () => expectAll(z4.stringFormat('sku', /^[A-Z]{3}\d{3}$/), /^\w{6}$/))
  test.each(['date', 'constructor'])('wins over the name %s', (name) => {
    expectAll(z4.stringFormat(name, /^\d\d\/\d\d$/), /\//)
  })
})
