import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const DIST = new URL('../dist/', import.meta.url)
const read = (file) => readFileSync(new URL(file, DIST), 'utf8')

test('each built script links to its source map, and no file links to one that is missing', () => {
  const files = readdirSync(DIST).filter((file) => !file.endsWith('.map'))
  expect(files).toContain('engine.mjs')
  for (const file of files) {
    const map = /\/\/# sourceMappingURL=(.*)\s*$/.exec(read(file))?.[1]
    expect(map !== undefined && existsSync(new URL(map, DIST)), file).toBe(file.endsWith('js'))
    if (!file.endsWith('js')) expect(map, file).toBeUndefined()
  }
})

test.each([
  ['engine.mjs', 'pluralize'],
  ['engine.cjs', 'pluralize'],
  ['engine.cjs', '@faker-js/faker'],
])('%s carries the licence of %s', (file, name) => {
  expect(read(file)).toContain(`This file includes ${name}, under the following licence.`)
})
