import { describe, expect, test } from 'vitest'
import { BIN, createProject, SHOP } from './support'

const project = createProject({
  'schemas.ts': SHOP,
  'trace.mjs': `
    import { register } from 'node:module'
    const hooks = 'import { writeSync } from "node:fs"; export function load(url, context, next) { writeSync(2, url + " "); return next(url, context) }'
    register('data:text/javascript,' + encodeURIComponent(hooks))`,
})

test.each(['', 'generate', 'serve', 'check'])('%s --help has examples', async (command) => {
  expect(await project.text(`${command} --help`)).toMatch(
    new RegExp(`^Usage: .*Examples:\n  mocksmith ${command}`, 's'),
  )
})

test('--help loads neither core nor esbuild', async () => {
  const loaded = async (...args: string[]) =>
    (await project.launch(process.execPath, ['--import', './trace.mjs', BIN, ...args]).ended).stderr
  expect(await loaded('generate', '--help')).not.toMatch(/core|esbuild|backend|faker/)
  expect(await loaded('check', 'schemas.ts')).toMatch(/(?=.*core\/dist)(?=.*esbuild)/s)
})

test('--version prints the version', async () => {
  expect(await project.text('--version')).toMatch(/^\d+\.\d+\.\d+\n$/)
})

describe('wrong usage exits with 2, and says why', () => {
  test.each([
    ['', 'Usage:'],
    ['generat schemas.ts', 'Did you mean generate?'],
    ['generate', "missing required argument 'file'"],
    ['generate schemas.ts User --sead 1', 'Did you mean --seed?'],
    ['generate schemas.ts User -n -1', 'whole number'],
    ['generate schemas.ts User -n 1.5', 'whole number'],
    ['generate schemas.ts User --format xml', 'json, ndjson, csv, sql'],
    ['generate schemas.ts User --set role', 'path=value'],
    ['generate schemas.ts User --set a..b=1', 'cannot read the path'],
    ['generate schemas.ts User --ref-date 2030-02-31', '--ref-date must be'],
    ['generate schemas.ts User --locale pt', 'pt_BR or pt_PT'],
    ['generate schemas.ts User -o a.csv --dialect sqlite', '--dialect is for --format sql'],
    ['generate schemas.ts User -o schemas.ts', 'which the schemas are loaded from'],
    ['generate schemas.ts --format csv', '-o fixtures/'],
    ['generate schemas.ts -o all.csv', '-o fixtures/'],
    ['generate schemas.ts --start 5', '--start splits the rows of one schema'],
    ['generate schemas.ts --table people', '--table names the table for one schema'],
    ['generate schemas.ts --set user.role=admin', 'Did you mean "users"?'],
    ['serve schemas.ts --port 70000', '65535'],
    ['serve schemas.ts --port 0 --delay 9-1', 'a range'],
    ['serve schemas.ts --port 0 --cors example.com', 'Give an origin'],
  ])('%s', async (line, cause) => {
    expect(await project.run(line)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(cause) })
  })
})
