import { fileURLToPath } from 'node:url'
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint({ cwd: fileURLToPath(new URL('../../..', import.meta.url)) })

async function complaints(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/core/src/${file}` })
  return messages.filter(({ ruleId }) => ruleId === 'mocksmith/layers').map(({ messageId }) => messageId)
}

test.each([
  ['draw/a.ts', "import { solve } from '../search/solve'"],
  ['plan/a.ts', "import type { Site } from '../run/site'"],
  ['plan/a.ts', "type Site = import('../run/site').Site"],
  ['generate/text/a.ts', "export * from '../../plan/plan'"],
  ['base/a.ts', "export { mock } from '..'"],
  ['base/a.ts', "await import('../api/functions')"],
])('the linter refuses an upward import in %s: %s', async (file, code) => {
  expect(await complaints(file, code)).toEqual(['upward'])
})

test('the linter allows an import from an earlier layer or the same one', async () => {
  expect(await complaints('search/a.ts', "import '../draw/draw'\nimport './solve'")).toEqual([])
})

test('the linter refuses a folder that has no place in the order', async () => {
  expect(await complaints('extras/a.ts', 'export {}')).toEqual(['unlisted'])
})

test('the linter lets only the preset import a reader', async () => {
  expect(await complaints('search/a.ts', "import '../zod/reader'")).toEqual(['reader'])
  expect(await complaints('preset/a.ts', "import '../zod/reader'")).toEqual([])
})

test.each([
  ['meaning/read/a.ts', "import '../relate'", ['upward']],
  ['meaning/relate/a.ts', "import '../make/text'", ['upward']],
  ['meaning/data/a.ts', "import '../read'", ['upward']],
  ['meaning/make/a.ts', "import '../suggester'", ['upward']],
  ['meaning/make/a.ts', "import '../read/keys'", ['inside']],
  ['meaning/time/a.ts', 'export {}', ['unlisted']],
  ['draw/a.ts', "import '../meaning/read'", ['upward']],
  ['meaning/make/a.ts', "import '../read'\nimport '../data/nouns'\nimport './text'", []],
])('the linter keeps the passes of meaning in order, in %s: %s', async (file, code, expected) => {
  expect(await complaints(file, code)).toEqual(expected)
})
