import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { testCommands } from './commands.mjs'
import { bin, run } from './support.mjs'

/** What the files in ./consumer need, apart from Zod. The faker is not the version that core pins. */
export const HOSTS = [
  '@faker-js/faker@10.5.0',
  '@types/jest@30',
  '@types/node@20',
  '@types/react@19',
  'jest@30',
  'react@19',
  'react-dom@19',
  'typescript@6.0.3',
  'vitest@4',
  'vue@3.5',
]

/** The tests that every kind of install must pass. `react` is the folder of the built React adapter. */
export function testUses(project, react) {
  test.each(['import.mjs', 'require.cjs'])('node runs %s, and prints nothing else', async (file) => {
    expect(await run(project, 'node', '--no-experimental-require-module', file)).toBe('ok\n')
  })

  test('stock Jest has the matchers and the backend', async () => {
    expect(await run(project, bin('jest', project))).toMatch(/Tests: +2 passed, 2 total/)
  })

  test('Vitest has the matchers', async () => {
    expect(await run(project, bin('vitest', project), 'run', 'vitest.test.mjs')).toMatch(
      /Tests +1 passed \(1\)/,
    )
  })

  testCommands(project)

  test.each(['mjs', 'cjs'])("'use client' covers the hooks and not core, in .%s", (extension) => {
    const read = (file) => readFileSync(join(project, 'node_modules', react, file), 'utf8')
    const isClient = (file) => /^(["']use strict["'];\s*)?["']use client["']/.test(read(file))
    const modules = read(`index.${extension}`).match(/(?<=")\.\/[^"]+/g)
    expect(isClient(`index.${extension}`)).toBe(false)
    expect(modules.filter((file) => !isClient(file))).toEqual([])
  })
}
