import { readFileSync } from 'node:fs'
import { compileFunction } from 'node:vm'
import { createInstrumenter } from 'istanbul-lib-instrument'
import { minify_sync as minify } from 'terser'
import { describe, expect, test } from 'vitest'
import { mock, mockInput } from '../../src'
import { majors, range } from '../support'

/** The rule tables, as the body of a function that returns them. They are plain JavaScript. */
const SOURCE = ['form-rules', 'api-rules']
  .map((name) => readFileSync(new URL(`../conformance/${name}.ts`, import.meta.url), 'utf8'))
  .join('\n')
  .replaceAll('export const', 'const')
  .concat('\nkeep((z) => [...formRules(z), ...apiRules(z)])')

function tableOf(code) {
  let table
  // The counters go to a scope of their own, so that they do not mix with a real coverage run.
  compileFunction(code, ['keep', 'scope'])((kept) => (table = kept), {})
  return table
}

const instrumented = (code) =>
  createInstrumenter({
    esModules: false,
    compact: false,
    coverageGlobalScope: 'scope',
    coverageGlobalScopeFunc: false,
  }).instrumentSync(code, 'rules.js')

/** Files are compared by what can be seen of them. */
const shown = (value) =>
  JSON.stringify(value, (_, part) => {
    if (part instanceof File) return [part.name, part.type, part.size]
    return part instanceof Set || part instanceof Map
      ? [...part]
      : typeof part === 'bigint'
        ? `${part}n`
        : part
  })

describe.each(majors)('on $name', ({ z }) => {
  const resultsOf = (code) =>
    Object.fromEntries(
      tableOf(code)(z).map(([name, make]) => [name, shown(mockInput(make(), undefined, { seed: 1 }))]),
    )
  let plain
  const expected = () => (plain ??= resultsOf(SOURCE))

  test("Istanbul's counters change no result", () => {
    const code = instrumented(SOURCE)
    expect(code).toMatch(/cov_\w+\(\)\.b\[\d+\]\[0\]\+\+/)
    expect(resultsOf(code)).toEqual(expected())
  })

  test("a minifier's respelling changes no result", () => {
    // A constant that is copied into a refinement is a new hint, and no respelling.
    const { code } = minify(SOURCE, { mangle: false, compress: { reduce_vars: false } })
    expect(code).toContain('!0')
    expect(resultsOf(code)).toEqual(expected())
  })

  test('with its names minified too, every rule is solved, and all but a few in the same way', () => {
    const results = resultsOf(minify(SOURCE, { toplevel: true }).code)
    expect(Object.keys(results).filter((name) => results[name] !== expected()[name]).length).toBeLessThan(4)
  })

  describe('a refinement only ever gets values of its declared types', () => {
    const Fields = z.object({
      at: z
        .string()
        .datetime()
        .transform((text) => new Date(text)),
      tags: z.string().transform((text) => text.split(' ')),
      size: z.coerce.number(),
      limit: z.number().default(5),
      copy: z.number(),
    })
    const isParsed = (v) =>
      v.at instanceof Date &&
      Array.isArray(v.tags) &&
      typeof v.size === 'number' &&
      typeof v.limit === 'number'
    test.each([
      ['on an object', Fields, isParsed],
      ['outside optional', Fields.optional(), (v) => v === undefined || isParsed(v)],
      [
        'on a catchall',
        Fields.catchall(z.string().transform(Number)),
        (v) => isParsed(v) && !Object.values(v).includes('3'),
      ],
      [
        'after a transform',
        Fields.transform((v) => ({ size: v.size, copy: v.copy, count: v.tags.length })),
        (v) => v.count >= 0,
      ],
    ])('%s', (name, schema, isDeclared) => {
      const seen = []
      const refined = schema.refine((v) => (seen.push(isDeclared(v)), v?.copy === v?.size))
      const overrides = { size: '41', limit: undefined, ...(name.includes('catchall') && { more: '3' }) }
      for (const seed of range(3)) expect(mock(refined, overrides, { seed }).copy).toBe(41)
      expect(seen.length).toBeGreaterThan(3)
      expect(seen).not.toContain(false)
    })
  })
})
