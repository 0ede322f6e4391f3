import { once } from 'node:events'
import { chmodSync, lstatSync, statSync } from 'node:fs'
import { expect, test } from 'vitest'
import { BIN, createProject } from './support'

const FILES = {
  'a.ts': `
    import { defineFactory } from '@mocksmith/core'
    import { z } from 'zod'
    export const Item = z.object({ name: z.string() })
    export const failing = defineFactory(Item, { defaults: { name: ({ index }) => (index < 1200 ? 'fine' : 5) } })`,
  'db.ts': `
    import { mockDb } from '@mocksmith/backend'
    import { z } from 'zod'
    const Row = z.object({ id: z.int() })
    export const db = mockDb({ '../a': Row, b: Row })`,
  'terminal.cjs': 'process.stderr.isTTY = true',
  'out/old.json': 'old',
}
const ENDLESS = 'generate a.ts Item -n 1000000000'

test('a run that fails late leaves the old file, and nothing beside it', async () => {
  const project = createProject(FILES)
  expect((await project.run('generate a.ts failing -n 2000 -o out/old.json')).code).toBe(1)
  expect([project.list('out'), project.read('out/old.json')]).toEqual([['old.json'], 'old'])
})

test('so does one that is interrupted', async () => {
  const project = createProject(FILES)
  const { child, ended } = project.start(`${ENDLESS} -o out/old.json`)
  await expect.poll(() => project.list('out')).toHaveLength(2)
  child.kill('SIGINT')
  expect((await ended).code).toBe(130)
  expect([project.list('out'), project.read('out/old.json')]).toEqual([['old.json'], 'old'])
})

test('no table in a folder is replaced unless all can be, and none leaves the folder', async () => {
  const project = createProject({ ...FILES, 'blocked/..%2Fa.csv': 'old', 'blocked/b.csv/file': '' })
  expect(await project.run('generate db.ts -f csv -o blocked')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('b.csv: it is a folder'),
  })
  expect([project.list('blocked'), project.read('blocked/..%2Fa.csv')]).toEqual([
    ['..%2Fa.csv', 'b.csv'],
    'old',
  ])
  await project.text('generate db.ts -f csv -o free')
  expect(project.list('free')).toEqual(['..%2Fa.csv', 'b.csv'])
})

test('a replaced file keeps its permissions, and a link to it stays a link', async () => {
  const project = createProject(FILES)
  chmodSync(project.path('out/old.json'), 0o640)
  project.link('link.json', 'out/old.json')
  expect(await project.run('generate a.ts Item -n 0 -o link.json')).toEqual({
    code: 0,
    stdout: '',
    stderr: 'Wrote 0 rows to link.json, as JSON.\n',
  })
  expect(project.read('out/old.json')).toBe('[]\n')
  expect([
    lstatSync(project.path('link.json')).isSymbolicLink(),
    statSync(project.path('out/old.json')).mode & 0o777,
  ]).toEqual([true, 0o640])
})

test('a closed pipe ends the run quietly', async () => {
  const { child, ended } = createProject(FILES).start(ENDLESS)
  await once(child.stdout, 'data')
  child.stdout.destroy()
  expect(await ended).toMatchObject({ code: 0, stderr: '' })
})

test('a long run shows its progress on a terminal', async () => {
  const { child, output } = createProject(FILES).launch(process.execPath, [
    '-r',
    './terminal.cjs',
    BIN,
    ...`${ENDLESS} -o a.csv`.split(' '),
  ])
  await expect.poll(() => output.stderr).toMatch(/0% +[\d,]+ of 1,000,000,000 rows/)
  child.kill()
})
