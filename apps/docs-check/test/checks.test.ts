import { expect, onTestFinished, test } from 'vitest'
import { examplesIn } from '../src/examples'
import { brokenLinks } from '../src/links'
import { parsePage } from '../src/pages'
import { withPrintedOutput } from '../src/printed-output'
import { Sandbox } from '../src/sandbox'
import { typeErrors } from '../src/type-errors'

const fence = (language: string, ...lines: string[]) => ['```' + language, ...lines, '```'].join('\n')

function prepare(...blocks: string[]) {
  const page = parsePage('docs/sample.md', blocks.join('\n\n'))
  const sandbox = new Sandbox(examplesIn(page))
  onTestFinished(() => sandbox.remove())
  return [sandbox, page] as const
}

test('stale output is replaced, missing output added and false output removed', async () => {
  const first = fence('ts', 'const two: number = 2', 'console.log(two)')
  const second = fence('ts', 'console.log(two * two)')
  const silent = fence('ts', 'void two')
  const sample = prepare(first, fence('text', '3'), second, 'Prose.', silent, fence('text', '5'))
  expect(await withPrintedOutput(...sample)).toBe(
    [first, fence('text', '2'), second, fence('text', '4'), 'Prose.', silent].join('\n\n'),
  )
})

test('a snippet with an import starts afresh, and one that throws fails', async () => {
  const sample = prepare(fence('ts', 'const two = 2'), fence('ts', "import 'zod'", 'console.log(two)'))
  await expect(withPrintedOutput(...sample)).rejects.toThrow(/sample\.md:5 failed.*two is not defined/s)
})

test('a test in a snippet is run', async () => {
  const code = fence('ts', "import { expect, test } from 'vitest'", "test('sum', () => expect(1).toBe(2))")
  await expect(withPrintedOutput(...prepare(code))).rejects.toThrow('expected 1 to be 2')
})

test("a command is run on the page's files, and must succeed", async () => {
  const file = fence('ts file=src/one.ts', "import { z } from 'zod'", 'export const One = z.literal(1)')
  const command = fence('sh', 'npx mocksmith generate src/one.ts One -n 1 --format ndjson')
  expect(await withPrintedOutput(...prepare(file, command, fence('text', '2')))).toBe(
    [file, command, fence('text', '1')].join('\n\n'),
  )
  await expect(withPrintedOutput(...prepare(command))).rejects.toThrow(/exited with 1.*Cannot find src/s)
})

test('a type error names its page and line, in a Vue file too', async () => {
  const [sandbox] = prepare(
    fence('ts', 'const two = 2'),
    fence('ts', 'two.trim()'),
    fence(
      'vue',
      '<script setup lang="ts">',
      'const one = 1',
      '</script>',
      '<template>{{ one.x }}</template>',
    ),
  )
  expect((await typeErrors(sandbox)).match(/^\S+\(\d+/gm)).toEqual(['docs/sample.md(6', 'docs/sample.md(13'])
})

test('a link needs its file and its heading', () => {
  const good = '[a](../README.md#mocksmith) [b](#the-code-word) [c](../packages) [d](https://example.com)'
  const bad = '[e](gone.md) [f](../README.md#gone) [g](#gone) ![h](gone.png)'
  const page = parsePage('docs/sample.md', `# The \`code\` word\n\n${good}\n\n${bad}`)
  expect(brokenLinks(page)).toEqual(['gone.md', '../README.md#gone', '#gone', 'gone.png'])
})
