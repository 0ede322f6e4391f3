import { commandOf, fileOf, type Sandbox } from './sandbox'

/** What the compiler says of the examples, by page and line. vue-tsc is tsc that also reads `.vue`. */
export async function typeErrors(sandbox: Sandbox): Promise<string> {
  const { ok, stdout, stderr } = await sandbox.node(commandOf('vue-tsc'), '--pretty', 'false')
  if (ok) return ''
  const report = `${stdout}${stderr}`.trim() || 'The compiler failed, and printed nothing.'
  return sandbox.examples.reduce((text, example) => text.replaceAll(fileOf(example), example.page), report)
}
