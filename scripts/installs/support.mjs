import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../lib/packages.mjs'

/** The environment of a user's shell: without what the npm script and the test runner around us have set. */
export const SHELL = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(VITEST|NODE_(ENV|PATH)$|npm_(package|lifecycle|command|execpath|config_(local_prefix|user_agent)))/.test(
        name,
      ),
  ),
)

/** Runs a command, and resolves to all that it printed. If it fails, that is in the error. */
export function run(cwd, command, ...args) {
  return new Promise((resolve, reject) => {
    execFile(
      command,
      args,
      { cwd, env: { ...SHELL, NO_COLOR: '1' }, maxBuffer: 2 ** 26 },
      (error, stdout, stderr) =>
        error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout + stderr),
    )
  })
}

/** The path of a command that is installed in a project. */
export const bin = (name, project = ROOT) => join(project, 'node_modules', '.bin', name)

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

/** Makes a git repository of the work tree as it stands, less what git ignores. */
export async function copyRepository(target) {
  const files = await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const file of files.split('\0').filter((each) => each && existsSync(join(ROOT, each))))
    cpSync(join(ROOT, file), join(target, file))
  const settings = ['user.name=CI', 'user.email=ci@example.com', 'commit.gpgsign=false'].flatMap((each) => [
    '-c',
    each,
  ])
  await run(target, 'git', 'init', '--quiet', '--initial-branch=main')
  await run(target, 'git', 'add', '.')
  await run(target, 'git', ...settings, 'commit', '--quiet', '--message=Copy')
}

/** Makes a project of the files in ./consumer, and has npm install `packages` into it. */
export async function createProject(folder, type, packages, rewrite = (text) => text) {
  const source = join(import.meta.dirname, 'consumer')
  mkdirSync(folder)
  for (const file of readdirSync(source))
    writeFileSync(join(folder, file), rewrite(readFileSync(join(source, file), 'utf8')))
  const jest = { setupFilesAfterEnv: [rewrite('@mocksmith/jest')], testRegex: 'jest.test.cjs' }
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type, jest }))
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages)
}

/** Resolves to what publint and are-the-types-wrong say of a tarball, and rejects if either objects. */
export async function lint(tarball, cwd) {
  return (
    (await run(cwd, bin('publint'), 'run', tarball, '--strict')) +
    (await run(cwd, bin('attw'), tarball, '--no-definitely-typed'))
  )
}
