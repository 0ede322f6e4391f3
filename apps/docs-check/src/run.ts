import { isProgram, type Example } from './examples'
import { commandOf, fileOf, isTestFile, SEPARATOR, type Sandbox } from './sandbox'

/**
 * Runs an example in a process of its own, and returns what each snippet printed. A test file is run
 * by Vitest and has to pass.
 */
export async function run(sandbox: Sandbox, example: Example): Promise<string[]> {
  const silence = example.snippets.map(() => '')
  if (!isProgram(example)) return silence
  const isTest = isTestFile(example)
  const runner = isTest ? [commandOf('vitest'), 'run'] : ['--import', 'tsx']
  const { ok, stdout, stderr } = await sandbox.node(...runner, fileOf(example))
  if (!ok) throw new Error(`${example.page}:${example.line} failed.\n${stdout}${stderr}`)
  if (isTest) return silence
  return stdout
    .split(`${SEPARATOR}\n`)
    .slice(1)
    .map((printed) => printed.trimEnd())
}
