import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { hostProject, NEWER_NODE } from './host-project.mjs'
import { typeCheck } from './types.mjs'

// The other projects have Vitest 4.
describe.each([3, 5])('beside Vitest %i', (major) => {
  const project = hostProject('vitest', `vitest-${major}`, {
    adapters: ['jest'],
    packages: [`vitest@${major}`, '@types/node@22', 'typescript@6.0.3', ...(major > 4 ? [NEWER_NODE] : [])],
  })
  beforeAll(project.install)

  test("the matchers' types merge with Vitest's, with every library checked", async () => {
    cpSync(join(import.meta.dirname, 'consumer/vitest.mts'), join(project.folder, 'types.mts'))
    const lib = ['--lib', 'esnext,dom', '--types', 'node']
    expect(await typeCheck(project.folder, 'bundler', ...lib, 'types.mts', 'orders.test.ts')).toBe('')
  })

  test('rows with one title differ, and a failed asymmetric matcher names its path', async () => {
    const report = await project.exec('vitest', 'run').catch((error) => error.message)
    expect(report).toMatch(/Tests +1 failed \| 4 passed/)
    expect(report).toMatch(/"body": toMatchSchema<.*items\[0\]\.sku: Too small/)
  })
})
