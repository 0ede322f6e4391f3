import { childOf, isWrapper, type Node, type Parser } from '../schema/node'

/** What the node's `.catch()` wraps, if it has one. */
function caughtIn(node: Node): Node | undefined {
  if (node.kind === 'catch') return childOf(node)
  return isWrapper(node) && node.kind !== 'lazy' ? caughtIn(childOf(node)) : undefined
}

/** For a pipe that ends in `.catch()`: a parser that rejects the input which would only get the fallback. */
export function catchGuards(node: Node): Parser[] {
  if (node.kind !== 'pipe' || (node.transforms && !node.preprocess)) return []
  const [near, far] = node.children()
  const first = near?.parsers.at(-1)
  const last = far && caughtIn(far)?.parsers.at(-1)
  if (!last) return []
  const { preprocess = (value: unknown): unknown => value } = node
  const isEmpty = (value: unknown): boolean => value === undefined || value === null
  return [
    {
      safeParse: (value) => {
        const result = first?.safeParse(value) ?? { success: true, data: preprocess(value) }
        return !result.success || isEmpty(result.data) ? result : last.safeParse(result.data)
      },
      safeParseAsync: async (value) => {
        const result = (await first?.safeParseAsync(value)) ?? {
          success: true,
          data: await preprocess(value),
        }
        return !result.success || isEmpty(result.data) ? result : last.safeParseAsync(result.data)
      },
    },
  ]
}
