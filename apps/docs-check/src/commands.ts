import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { visit } from 'unist-util-visit'
import { snippetAt, type Snippet } from './examples'
import type { Page } from './pages'
import { commandOf, ENVIRONMENT, type Sandbox } from './sandbox'

const PREFIX = 'npx mocksmith '
/** The last thing that `serve` prints as it starts. */
const READY = 'Press Ctrl+C to stop.'

/** The `sh` blocks that run `mocksmith`. They find the files that the manual gives as `ts file=path` blocks. */
export function commandBlocksIn(page: Page): Snippet[] {
  const blocks: Snippet[] = []
  visit(page.tree, 'code', (node, index = 0, parent) => {
    if (node.lang === 'sh' && commandsIn(node.value).length > 0)
      blocks.push(snippetAt(node, parent?.children[index + 1]))
  })
  return blocks
}

/** One that names a variable, such as the address of a real API, is the reader's to run. */
function commandsIn(text: string): string[] {
  return text.split('\n').filter((line) => line.startsWith(PREFIX) && !/\$[A-Z]/.test(line))
}

/** Runs a block's commands, and returns all that they print. Each must succeed, unless its comment says "exits with 1". */
export async function runCommands(sandbox: Sandbox, page: Page, block: Snippet): Promise<string> {
  let printed = ''
  for (const line of commandsIn(block.text)) {
    const { code, output } = await runCommand(sandbox, line)
    if (code !== Number(/# exits with (\d)/.exec(line)?.[1] ?? 0))
      throw new Error(`${page.path}:${block.firstLine}: "${line}" exited with ${code}.\n${output}`)
    printed += output
  }
  return printed.trimEnd()
}

/** A server takes a free port, whatever the line says, and is stopped once it is ready. */
async function runCommand({ folder }: Sandbox, line: string): Promise<{ code: number; output: string }> {
  const words = line.slice(PREFIX.length).replace(/\s+#.*/, '')
  const script = `exec 2>&1; exec "$0" "$1" ${words}${words.startsWith('serve ') ? ' --port 0' : ''}`
  const child = spawn('sh', ['-c', script, process.execPath, commandOf('@mocksmith/cli', 'mocksmith')], {
    cwd: folder,
    env: ENVIRONMENT,
  })
  let output = ''
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    output += text
    if (output.includes(READY)) child.kill()
  })
  const [code] = (await once(child, 'close')) as [number]
  const port = /--port (\d+)/.exec(words)?.[1] ?? 3000
  return { code: child.killed ? 0 : code, output: output.replace(/(?<=127\.0\.0\.1:)\d+/g, String(port)) }
}
