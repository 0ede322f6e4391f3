import { examplesIn } from './examples'
import type { Page } from './pages'
import { run } from './run'
import type { Sandbox } from './sandbox'

/** The page as it should read: under each snippet, what it prints today. */
export async function withPrintedOutput(sandbox: Sandbox, page: Page): Promise<string> {
  const lines = page.text.split('\n')
  // From the end, so that an edit moves no line that is still to be edited.
  for (const example of examplesIn(page).reverse()) {
    const printed = await run(sandbox, example)
    for (const [i, { lastLine, output }] of [...example.snippets.entries()].reverse()) {
      const block = printed[i] ? ['', '```text', printed[i], '```'] : []
      lines.splice(lastLine, (output?.lastLine ?? lastLine) - lastLine, ...block)
    }
  }
  return lines.join('\n')
}
