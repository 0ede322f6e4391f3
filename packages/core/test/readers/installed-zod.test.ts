import { describe, expect, test } from 'vitest'
import { ZodFirstPartyTypeKind } from 'zod3'
import { ZOD3_KINDS } from '../../src/zod/zod3'
import { NUMBER_CHECKS, STRING_CHECKS } from '../../src/zod/zod3-checks'
import { ZOD4_KINDS } from '../../src/zod/zod4'
import { BIGINT_FORMATS, CHECKS, NUMBER_FORMATS, TEXT_CHECKS } from '../../src/zod/zod4-checks'
import { KNOWN_FORMATS } from '../../src/generate/text/formats/known-formats'
import { namesIn, ZOD4_KIND_NAMES } from './zod-source'

function expectAllRead(names, ...tables) {
  expect(names.length).toBeGreaterThan(1)
  expect(names.filter((name) => !tables.some((table) => Object.hasOwn(table, name)))).toEqual([])
}

describe('the installed Zod 4 has nothing that we do not read', () => {
  const union = (name) => namesIn('zod/v4/core/checks.d.ts', new RegExp(`type \\$${name} = .*`))

  test('kinds', () => expectAllRead(ZOD4_KIND_NAMES, ZOD4_KINDS))
  test('number formats', () => expectAllRead(union('ZodNumberFormats'), NUMBER_FORMATS))
  test('bigint formats', () => expectAllRead(union('ZodBigIntFormats'), BIGINT_FORMATS))
  test('string formats', () => expectAllRead(union('ZodStringFormats'), TEXT_CHECKS, KNOWN_FORMATS))

  test('checks', () => {
    const files = ['core/api.js', 'core/checks.d.ts', 'classic/schemas.js', 'mini/schemas.js']
    expectAllRead(
      files.flatMap((file) => namesIn(`zod/v4/${file}`, /\bcheck: "\w+"/g)),
      CHECKS,
    )
  })
})

describe('the installed Zod 3 has nothing that we do not read', () => {
  const checksOf = (type) =>
    namesIn('zod3/v3/types.d.ts', new RegExp(`type Zod${type}Check = [^]*?\\n};`), /kind: "(\w+)"/g)

  test('kinds', () => expectAllRead(Object.keys(ZodFirstPartyTypeKind), ZOD3_KINDS))
  test('string checks', () => expectAllRead(checksOf('String'), STRING_CHECKS))
  test('number checks', () => expectAllRead(checksOf('Number'), NUMBER_CHECKS))
  test('bigint checks', () => expect(checksOf('BigInt').sort()).toEqual(['max', 'min', 'multipleOf']))
  test('date checks', () => expect(checksOf('Date').sort()).toEqual(['max', 'min']))
})
