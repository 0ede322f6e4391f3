import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { jsonSchema, mock, MockError } from '../../src'
import { deepFreeze } from '../support'
import { DRAFT_7, issuesOf, oracle } from './support'

/** For a longer hunt: `PROPERTY_RUNS=20000 PROPERTY_SEED=2 vitest run test/json-schema/random`. */
const RUNS = {
  numRuns: Number(process.env.PROPERTY_RUNS ?? 250),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
}
/** A random schema may allow only values that no search would find. */
const SHARE_MOCKED = 0.98

// Few keys and small values, so that schemas and values meet.
const key = fc.constantFrom('a', 'b', 'c', 'ab')
const count = fc.nat(3)
const number = fc.constantFrom(-1, 0, 1, 1.5, 2, 3, 6)
const pattern = fc.constantFrom('^a', 'b$', '^[a-c]{2}$', '\\d')
const type = fc.constantFrom('null', 'boolean', 'integer', 'number', 'string', 'array', 'object')
const plain = (arbitrary) => arbitrary.map((value) => JSON.parse(JSON.stringify(value)))
const byKey = (keys, values) => fc.dictionary(keys, values, { maxKeys: 3 })

function values(depth: number) {
  const single = fc.oneof(
    number,
    fc.constantFrom(null, true, false, '', 'a', 'ab', 'b1', '💩💩', '2024-02-29'),
  )
  if (depth === 0) return single
  const part = values(depth - 1)
  return fc.oneof(single, fc.array(part, { maxLength: 4 }), byKey(key, part))
}

function schemas(isLatest: boolean, depth: number) {
  const keys = fc.uniqueArray(key, { maxLength: 2 })
  const keywords = {
    type: fc.oneof(type, fc.uniqueArray(type, { minLength: 1, maxLength: 3 })),
    enum: fc.array(values(1), { minLength: 1, maxLength: 4 }),
    const: values(1),
    ...Object.fromEntries(
      ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'].map((k) => [k, number]),
    ),
    ...Object.fromEntries(
      ['Length', 'Items', 'Properties'].flatMap((k) => [
        [`min${k}`, count],
        [`max${k}`, count],
      ]),
    ),
    multipleOf: fc.constantFrom(0.5, 2, 3),
    pattern,
    format: fc.constant('date'),
    uniqueItems: fc.boolean(),
    required: keys,
    [isLatest ? 'dependentRequired' : 'dependencies']: byKey(key, keys),
  }
  const groups = Object.entries(keywords).map(([name, value]) => fc.record({ [name]: value }))
  if (depth > 0) {
    const inner = schemas(isLatest, depth - 1)
    const part = fc.oneof(
      { arbitrary: inner, weight: 9 },
      { arbitrary: fc.constant({ $ref: '#' }), weight: 1 },
    )
    const list = (each) => fc.array(each, { minLength: 1, maxLength: 3 })
    const some = (fields) => fc.record(fields, { requiredKeys: Object.keys(fields).slice(0, 1) })
    const apart = (group, more = {}) => group.map((each) => ({ anyOf: [{ ...each, ...more }] }))
    const applicators = [
      some({ properties: byKey(key, part), required: keys, additionalProperties: part }),
      some({ patternProperties: byKey(pattern, part), additionalProperties: part }),
      some({ propertyNames: inner }),
      some({ items: part }),
      // Ajv 8 skips the keywords beside a tuple that is not filled, and is unsure of `contains` in an empty array.
      apart(
        some(
          isLatest ? { prefixItems: list(part), items: part } : { items: list(part), additionalItems: part },
        ),
      ),
      apart(
        some(isLatest ? { contains: part, minContains: count, maxContains: count } : { contains: part }),
        { minItems: 1 },
      ),
      ...['allOf', 'anyOf', 'oneOf'].map((name) => some({ [name]: list(inner) })),
      some({ not: inner }),
      some({ if: inner, then: inner, else: inner }),
      some({ [isLatest ? 'dependentSchemas' : 'dependencies']: byKey(key, inner) }),
    ]
    groups.push(...applicators, ...applicators)
  }
  const schema = fc
    .array(fc.oneof(...groups), { minLength: 1, maxLength: 3 })
    .map((all) => Object.assign({}, ...all))
  return fc.oneof({ arbitrary: schema, weight: 12 }, { arbitrary: fc.boolean(), weight: 1 })
}

describe.each([
  ['draft 7', { $schema: DRAFT_7 }],
  ['2020-12', {}],
])('random schemas of %s', (_, header) => {
  const documents = plain(schemas(!('$schema' in header), 2).map((schema) => ({ ...header, ...schema })))
  const samples = plain(fc.array(values(2), { minLength: 30, maxLength: 30 }))

  test('get the verdicts that Ajv gives, and an issue with each rejection', () => {
    const verdicts = { true: 0, false: 0 }
    const property = fc.property(documents, samples, (raw, all) => {
      const [ours, isValid] = [jsonSchema(deepFreeze(raw)), oracle(raw)]
      for (const value of all) {
        const issues = issuesOf(ours, value)
        expect([value, issues?.length > 0, issues === undefined]).toEqual([
          value,
          !isValid(value),
          isValid(value),
        ])
        verdicts[String(issues === undefined)]++
      }
    })
    fc.assert(property, RUNS)
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(RUNS.numRuns * 5)
  })

  test('are mocked as Ajv accepts, or refused', () => {
    let [satisfiable, mocked] = [0, 0]
    const property = fc.property(fc.noShrink(documents), samples, fc.nat(), (untyped, all, seed) => {
      // With no type, only the one that the keywords are about is tried.
      const sample = all[seed % all.length]
      const raw = {
        type: sample === null ? 'null' : Array.isArray(sample) ? 'array' : typeof sample,
        ...untyped,
      }
      const isValid = oracle(raw)
      fc.pre(all.some(isValid))
      satisfiable++
      try {
        const value = mock(jsonSchema(deepFreeze(raw)), undefined, { seed })
        expect([value, isValid(JSON.parse(JSON.stringify(value)))]).toEqual([value, true])
        mocked++
      } catch (error) {
        if (!(error instanceof MockError)) throw error
      }
    })
    fc.assert(property, RUNS)
    expect(mocked / satisfiable).toBeGreaterThan(SHARE_MOCKED)
  })
})
