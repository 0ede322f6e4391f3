import type { Tree } from './tree'

/** One line of indented JSON. */
export interface Line {
  readonly depth: number
  readonly key?: string
  readonly type?: string
  readonly text: string
  readonly tone: 'string' | 'number' | 'keyword' | 'mark'
  readonly hasComma: boolean
}

/** The lines of a tree, made as they are asked for, so that a view can stop early. */
export function* linesOf(tree: Tree, depth = 0, key?: string, hasComma = false): Generator<Line> {
  const start = { depth, key, type: tree.type }
  if ('leaf' in tree) {
    const kind = typeof tree.leaf
    yield {
      ...start,
      text: JSON.stringify(tree.leaf),
      tone: kind === 'string' || kind === 'number' ? kind : 'keyword',
      hasComma,
    }
    return
  }
  const [open, close] = 'items' in tree ? ['[', ']'] : ['{', '}']
  const parts = 'items' in tree ? tree.items.map((item) => [undefined, item] as const) : tree.entries
  if (parts.length === 0) {
    yield { ...start, text: open + close, tone: 'mark', hasComma }
    return
  }
  yield { ...start, text: open, tone: 'mark', hasComma: false }
  for (const [i, [name, part]] of parts.entries()) yield* linesOf(part, depth + 1, name, i < parts.length - 1)
  yield { depth, text: close, tone: 'mark', hasComma }
}
