import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, inject, test } from 'vitest'
import { ROOT } from '../lib/packages.mjs'
import { serve } from './commands.mjs'
import { bin, createProject, lint, run } from './support.mjs'
import { testTypes, typeCheck } from './types.mjs'
import { HOSTS, testUses } from './uses.mjs'

const [scratch, tarballs] = [inject('scratch'), inject('tarballs')]

const unpack = (tarball, file) => run(scratch, 'tar', '-xOf', tarball, `package/${file}`)

describe.each(Object.entries(tarballs))('the tarball of %s', (name, tarball) => {
  test('satisfies publint and are-the-types-wrong', async () => {
    // The command has nothing to import.
    const types = name === 'cli' ? 'does not contain types' : 'No problems found'
    expect(await lint(tarball, scratch)).toMatch(new RegExp(`All good!.*${types}`, 's'))
  })

  test('has the licence', async () => {
    expect(await unpack(tarball, 'LICENSE')).toBe(readFileSync(join(ROOT, 'LICENSE'), 'utf8'))
  })
})

test("core's ESM build imports faker, and its CommonJS build inlines it with the licence", async () => {
  const licence = readFileSync(
    join(ROOT, 'packages/core/node_modules/@faker-js/faker/LICENSE'),
    'utf8',
  ).trim()
  const files = (await run(scratch, 'tar', '-tf', tarballs.core)).split('\n')
  // The entry points share a chunk, which holds most of the code.
  const codeIn = (end) =>
    run(scratch, 'tar', '-xOf', tarballs.core, ...files.filter((file) => file.endsWith(end)))
  const [esm, cjs] = await Promise.all(['.mjs', '.cjs'].map(codeIn))
  expect(esm.match(/^import .*"@faker-js.*/gm)).toEqual([
    'import { faker } from "@faker-js/faker/locale/en";',
  ])
  expect(esm.match(/^\/\/#region .*node_modules.*/gm)).toBeNull()
  expect(cjs.match(/require\("@faker-js.*/g)).toBeNull()
  expect(cjs.includes(licence)).toBe(true)
})

describe('an ESM project on Zod 4', () => {
  const project = join(scratch, 'esm')
  beforeAll(() => createProject(project, 'module', [...Object.values(tarballs), 'zod@4', ...HOSTS]))
  testUses(project, '@mocksmith/react/dist')
  testTypes(project, 'node16', 'bundler')

  test("the types reach Vitest's expect", async () => {
    expect(await typeCheck(project, 'bundler', '--types', 'node', 'vitest.mts')).toBe('')
  })

  test('runs and types zod/mini', async () => {
    expect(await run(project, 'node', 'mini.mjs')).toBe('ok\n')
    expect(await typeCheck(project, 'node16', '--types', 'node', '--allowJs', '--checkJs', 'mini.mjs')).toBe(
      '',
    )
  })
})

describe('a CommonJS project on Zod 3', () => {
  const project = join(scratch, 'cjs')
  beforeAll(() => createProject(project, 'commonjs', [...Object.values(tarballs), 'zod@3', ...HOSTS]))
  testUses(project, '@mocksmith/react/dist')
  testTypes(project, 'node16', 'bundler')
})

describe('a project on the oldest Zod', () => {
  const project = join(scratch, 'oldest')
  beforeAll(() => createProject(project, 'commonjs', [...Object.values(tarballs), 'zod@3.24.0', ...HOSTS]))
  testUses(project, '@mocksmith/react/dist')
  testTypes(project, 'node16')
})

describe('a project on the oldest Valibot, with no Zod', () => {
  const project = join(scratch, 'valibot')
  beforeAll(() => createProject(project, 'module', [...Object.values(tarballs), 'valibot@1.0.0', ...HOSTS]))

  test('runs and types a mock and a db', async () => {
    expect(await run(project, 'node', 'valibot.mjs')).toBe('ok\n')
    const flags = ['--types', 'node', '--allowJs', '--checkJs']
    expect(await typeCheck(project, 'node16', ...flags, 'valibot.mjs')).toBe('')
  })

  test('runs the command', async () => {
    expect(await run(project, bin('mocksmith', project), 'generate', 'valibot.mjs', 'User')).toContain(
      '@example.',
    )
  })

  test('serves a YAML document, with state', async () => {
    expect(existsSync(join(project, 'node_modules/zod'))).toBe(false)
    const url = await serve(project, 'openapi.yaml')
    const headers = { 'content-type': 'application/json' }
    const { id } = await (
      await fetch(`${url}/notes`, { method: 'POST', headers, body: '{"text":"Hi"}' })
    ).json()
    expect(await (await fetch(`${url}/notes/${id}`)).json()).toEqual({ id, text: 'Hi' })
  })
})
