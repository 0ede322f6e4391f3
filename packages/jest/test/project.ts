import { execFile } from 'node:child_process'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

const COPIED = { '@mocksmith/jest': '..', '@mocksmith/core': '../../core' }
const LINKED = {
  '..': ['jest', 'jest-environment-jsdom', 'vitest', 'zod', 'zod3'],
  '../../core': Object.keys(JSON.parse(readFileSync(here('../../core/package.json'), 'utf8')).dependencies),
}

/**
 * A copy of ./project outside the workspace, with the built packages inside its node_modules. Through a
 * workspace link Jest would run them through Babel, which it does for no user.
 */
export function createProject() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'mocksmith-jest-')))
  const installed = (name) => join(root, 'node_modules', name)
  cpSync(here('project'), root, { recursive: true })
  writeFileSync(
    join(root, 'package.json'),
    JSON.stringify({ jest: { setupFilesAfterEnv: ['@mocksmith/jest'] } }),
  )
  for (const [name, folder] of Object.entries(COPIED)) {
    for (const part of ['package.json', 'dist'])
      cpSync(here(`${folder}/${part}`), join(installed(name), part), { recursive: true })
  }
  for (const [folder, names] of Object.entries(LINKED)) {
    for (const name of names) {
      mkdirSync(dirname(installed(name)), { recursive: true })
      symlinkSync(realpathSync(here(`${folder}/node_modules/${name}`)), installed(name), 'junction')
    }
  }

  const node = (args, { env = {}, cwd = '.' } = {}) =>
    new Promise((resolve) => {
      const options = { cwd: join(root, cwd), env: { PATH: process.env.PATH, NO_COLOR: '1', ...env } }
      execFile(process.execPath, args, options, (error, stdout, stderr) =>
        resolve({ ok: !error, stdout, stderr }),
      )
    })

  /** Runs a test runner, and returns its failures and what its tests recorded. */
  const runner =
    (command, ...fixed) =>
    async (args, { env, cwd } = {}) => {
      const folder = mkdtempSync(join(root, '.run-'))
      const [report, records] = [join(folder, 'report.json'), join(folder, 'records.txt')]
      writeFileSync(records, '')
      const all = [installed(command), ...fixed, `--outputFile=${report}`, ...args]
      await node(all, { cwd, env: { RECORDS: records, ...env } })
      const { numPassedTests, testResults } = JSON.parse(readFileSync(report, 'utf8'))
      const failures = testResults
        .filter((file) => file.status === 'failed')
        .flatMap((file) => [file.message, ...file.assertionResults.flatMap((test) => test.failureMessages)])
      const lines = readFileSync(records, 'utf8').split('\n').filter(Boolean)
      return {
        passed: numPassedTests,
        failures,
        records: Object.fromEntries(lines.map((line) => JSON.parse(line))),
      }
    }

  return {
    node,
    jest: runner('jest/bin/jest.js', '--json', '--ci', '--runInBand'),
    vitest: runner('vitest/vitest.mjs', 'run', '--reporter=json', `--root=${root}`),
    remove: () => rmSync(root, { recursive: true, force: true }),
  }
}
