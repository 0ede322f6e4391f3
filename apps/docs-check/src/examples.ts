import { visit } from 'unist-util-visit'
import type { Page } from './pages'

const LANGUAGES = ['ts', 'tsx', 'js', 'jsx', 'vue']
/** Spellings that render as code too, and would slip past the checks. */
const LONG_NAMES = ['typescript', 'javascript']

/** A fenced block. Lines count from 1, and are those of its fences. */
export interface Block {
  readonly text: string
  readonly firstLine: number
  readonly lastLine: number
}

export interface Snippet extends Block {
  /** The `text` block that follows it directly. */
  readonly output: Block | undefined
}

/** One program: a snippet with an `import`, and the snippets without one that follow it. */
export interface Example {
  readonly page: string
  readonly line: number
  readonly language: string
  /** From a fence such as `ts file=src/schemas.ts`: where other examples and commands find it. */
  readonly file: string | undefined
  readonly snippets: Snippet[]
}

type Fenced = { value: string; position?: { start: { line: number }; end: { line: number } } | undefined }

function blockOf({ value, position }: Fenced): Block {
  return { text: value, firstLine: position?.start.line ?? 0, lastLine: position?.end.line ?? 0 }
}

/** A fenced block, with its output if the `next` node is a `text` block. */
export function snippetAt(node: Fenced, next: { type: string; lang?: string | null } | undefined): Snippet {
  const isOutput = next?.type === 'code' && next.lang === 'text'
  return { ...blockOf(node), output: isOutput ? blockOf(next as unknown as Fenced) : undefined }
}

/** Whether it can be run. A `.vue` file is only compiled, and a YAML or JSON file only read. */
export function isProgram({ language }: Example): boolean {
  return LANGUAGES.includes(language) && language !== 'vue'
}

export function examplesIn(page: Page): Example[] {
  const examples: Example[] = []
  visit(page.tree, 'code', (node, index = 0, parent) => {
    const language = node.lang ?? ''
    const block = blockOf(node)
    if (LONG_NAMES.includes(language)) throw new Error(`${page.path}:${block.firstLine}: write ts or js.`)
    const snippet = snippetAt(node, parent?.children[index + 1])
    const file = /\bfile=(\S+)/.exec(node.meta ?? '')?.[1]
    if (!LANGUAGES.includes(language) && !file) return
    const earlier = examples.at(-1)
    if (!file && earlier?.language === language && !/^import\b/m.test(node.value))
      earlier.snippets.push(snippet)
    else examples.push({ page: page.path, line: block.firstLine, language, file, snippets: [snippet] })
  })
  return examples
}
