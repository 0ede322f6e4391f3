import { afterAll, describe, expect, test } from 'vitest'
import { createProject } from './project'

const project = createProject()
afterAll(project.remove)

function expectSuccess({ passed, failures }) {
  expect(failures).toEqual([])
  expect(passed).toBeGreaterThan(0)
}

describe('the suites in ./project', () => {
  test('pass under stock Jest', async () => expectSuccess(await project.jest([])))

  test('pass under Jest in jsdom', async () => expectSuccess(await project.jest(['--env=jsdom'])))

  test('pass under Vitest', async () => expectSuccess(await project.vitest([])))

  test('pass under Jest with no injected globals', async () =>
    expectSuccess(await project.jest(['--injectGlobals=false', 'imports.test'])))

  test('pass under Jest with native ES modules', async () => {
    const env = { NODE_OPTIONS: '--experimental-vm-modules' }
    expectSuccess(await project.jest(['--config={"testRegex":"native.mjs"}'], { env }))
  })
})

describe('an import in the wrong place', () => {
  test('is explained in setupFiles', async () => {
    const { failures } = await project.jest(['--config={"setupFiles":["@mocksmith/jest"]}', 'imports.test'])
    expect(failures.join()).toContain("List '@mocksmith/jest' in setupFilesAfterEnv")
  })

  test('is explained under Vitest', async () => {
    await expect(import('../src/index')).rejects.toThrow("Under Vitest, import '@mocksmith/jest/vitest'")
  })

  test('still gives a plain script the mocking functions', async () => {
    const script = "console.log(require('@mocksmith/jest').mock(require('zod').literal('ok')))"
    expect(await project.node(['-e', script])).toEqual({ ok: true, stdout: 'ok\n', stderr: '' })
  })
})

test('the matchers entry registers nothing, and fits expect.extend', async () =>
  expectSuccess(await project.jest(['--config={"testRegex":"by-hand.cjs"}'])))
