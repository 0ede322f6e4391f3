import type { Random } from '../../../base/random/random'
import type { Tree } from './tree'

const LONGEST_TEMPLATE = 200

/** Literal text, or the characters that one position may hold. */
type Slot = string | readonly string[]

/** The quick way to draw a tree of fixed shape, such as `ORD-\d{4}`. Other trees give `undefined`. */
export function planTemplate(tree: Tree): ((random: Random) => string) | undefined {
  const slots: Slot[] = []
  if (tree.max > LONGEST_TEMPLATE || !addSlots(tree, slots)) return undefined
  return (random) => {
    let text = ''
    for (const slot of slots) text += typeof slot === 'string' ? slot : slot[random.below(slot.length)]
    return text
  }
}

function addSlots(tree: Tree, slots: Slot[]): boolean {
  switch (tree.kind) {
    case 'text':
      slots.push(tree.text)
      return true
    case 'set':
      slots.push(tree.set.pool.chars)
      return tree.set.pool.chars.length > 0
    case 'sequence':
      return tree.items.every((item) => addSlots(item, slots))
    case 'repeat':
      return (
        tree.least === tree.most && Array.from({ length: tree.least }).every(() => addSlots(tree.body, slots))
      )
    default:
      return false
  }
}
