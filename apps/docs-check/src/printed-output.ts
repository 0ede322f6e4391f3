import { commandBlocksIn, runCommands } from './commands'
import { examplesIn, type Snippet } from './examples'
import type { Page } from './pages'
import { run } from './run'
import type { Sandbox } from './sandbox'

/** The page as it should read: under each snippet, what it prints today. Commands show theirs only where the page does. */
export async function withPrintedOutput(sandbox: Sandbox, page: Page): Promise<string> {
  const outputs: [Snippet, string | undefined][] = []
  for (const example of examplesIn(page)) {
    const printed = await run(sandbox, example)
    example.snippets.forEach((snippet, i) => outputs.push([snippet, printed[i]]))
  }
  for (const block of commandBlocksIn(page)) {
    const printed = await runCommands(sandbox, page, block)
    if (block.output) outputs.push([block, printed])
  }
  const lines = page.text.split('\n')
  // From the end, so that an edit moves no line that is still to be edited.
  for (const [{ lastLine, output }, printed] of outputs.sort(([a], [b]) => b.lastLine - a.lastLine)) {
    const block = printed ? ['', '```text', printed, '```'] : []
    lines.splice(lastLine, (output?.lastLine ?? lastLine) - lastLine, ...block)
  }
  return lines.join('\n')
}
