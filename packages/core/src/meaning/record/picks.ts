import { isPlain } from '../../base/plain'
import { hashText } from '../../base/random/hash'
import { anyOf, plural, singular } from '../key-words'
import type { Outline, Sibling } from '../outline'
import type { FindCopy } from './copies'

/** A list shows the item that these name first. */
const namesFirst = anyOf('default primary main')
const namesAny = anyOf('selected current active correct preferred winning')

/** The list that a key such as `selectedTabId` or `correctIndex` points into. */
function listFor(noun: string, outline: Outline): Sibling | undefined {
  const lists = outline.fieldsWhere(({ node }) => node.kind === 'array')
  const isAnswer = /^(answer|option|)$/.test(noun)
  const key = outline.find([plural(noun), ...(isAnswer ? ['options', 'choices', 'answers'] : [])])
  return (
    lists.find((list) => list.key === key || (noun && singular(list.words.at(-1) ?? '') === noun)) ??
    (noun === '' && lists.length === 1 ? lists[0] : undefined)
  )
}

/** Makes a field that picks from a list beside it hold one of its items, or that item's id or index. */
export function planPick({ words, node }: Sibling, outline: Outline): FindCopy | undefined {
  const [first, ...rest] = words
  if (rest.length === 0 || !(namesFirst(first) || namesAny(first))) return undefined
  const part = /^(id|index)$/.test(rest.at(-1) as string) ? rest.pop() : undefined
  const list = listFor(rest.join(''), outline)
  if (!list) return undefined
  const isIndex =
    part === 'index' || (node.kind === 'number' && namesAny(first) && /^(answer|option)$/.test(rest.join()))
  // `correctAnswer` and `correctIndex` share a stream, so that they pick the same item.
  const salt = hashText(first + list.key)
  return ({ siblings }) => {
    const items = siblings?.value(list.key)
    if (!siblings || !Array.isArray(items) || items.length === 0) return undefined
    const index = namesFirst(first) ? 0 : siblings.random(salt).int(0, items.length - 1)
    const item: unknown = items[index]
    if (isIndex) return index
    return isPlain(item) ? part && item.id : item
  }
}
