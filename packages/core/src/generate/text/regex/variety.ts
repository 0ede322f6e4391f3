import type { Tree } from './tree'

/** Room for this many different texts is as good as endless. */
const PLENTY = 1e6

const counts = new WeakMap<Tree, number>()

/** The options with room for the most texts: `0|[1-9]\d*` must not give half of a list `0`. */
export function mostVaried<T>(options: readonly T[], treeOf: (option: T) => Tree): T[] {
  const best = options.reduce((most, option) => Math.max(most, variety(treeOf(option))), 0)
  return options.filter((option) => variety(treeOf(option)) * 2 >= best)
}

function variety(tree: Tree): number {
  let count = counts.get(tree)
  if (count === undefined) counts.set(tree, (count = Math.min(countTexts(tree), PLENTY)))
  return count
}

function countTexts(tree: Tree): number {
  switch (tree.kind) {
    case 'set':
      return tree.set.pool.chars.length
    case 'sequence':
      return tree.items.reduce((product, item) => Math.min(product * variety(item), PLENTY), 1)
    case 'choice':
      return tree.items.reduce((sum, item) => sum + variety(item), 0)
    case 'repeat':
      return variety(tree.body) ** Math.min(tree.most, 20)
    case 'capture':
      return variety(tree.body)
    default:
      return 1
  }
}
