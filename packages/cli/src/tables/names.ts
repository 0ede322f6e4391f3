import { tableNameOf } from '@mocksmith/backend'
import { singular, wordsOf } from '@mocksmith/core/adapter'

const setOf = (words: string): Set<string> => new Set(words.split(' '))

/** Words that name a use of a thing's schema, and are no part of the thing's name. */
const USES = setOf('select insert create upsert dto where with without unchecked partial optional scalar')
/** Words that may name a use, as in `UserUpdate`, or belong to a thing's own name, as in `StatusUpdate`. */
const AFTER = setOf(
  'update patch delete edit input output request response params query payload body form filter find args ' +
    'include row record model entity db base summary detail preview public read',
)
const BEFORE = setOf('new update patch delete edit get find related base public db full')
/** A schema with one of these words is likely to describe a whole row. */
const WHOLE = setOf('select row record model entity db full detail')

/** What the name of an export says. */
export interface Name {
  /** The thing that it is about, less its style: `orderitem` for `insertOrderItemsSchema` and `OrderItemUpdate`. */
  readonly thing: string
  /** The name of the table for that thing. */
  readonly shared: string
  /** Names for a table of this schema alone, the best first. */
  readonly own: readonly string[]
  /** 0 for the bare name of the thing, 1 for a name that speaks of its row, and 2 for any other. */
  readonly rank: number
  /** In words. */
  readonly length: number
}

export function readName(name: string): Name {
  const words = wordsOf(name)
  if (words.length > 1 && ['schema', 'factory'].includes(words.at(-1) as string)) words.pop()
  if (words.length > 1 && words[0] === 'z') words.shift()
  const thing = within(words, BEFORE, AFTER)
  const others = words.filter((word) => !thing.includes(word))
  const tableOf = (each: readonly string[]): string =>
    each.length === words.length ? tableNameOf(name) : tableNameOf(each.join(' '))
  return {
    thing: nounOf(thing),
    shared: tableOf(thing),
    own: [tableOf(within(words, new Set(), new Set())), tableOf(words)],
    rank: others.length === 0 ? 0 : others.every((word) => WHOLE.has(singular(word))) ? 1 : 2,
    length: words.length,
  }
}

/** What these words are one of: `order`, `items` gives `orderitem`. */
export function nounOf(words: readonly string[]): string {
  return words.slice(0, -1).join('') + singular(words.at(-1) ?? '')
}

/** The words before the `Id` of a field such as `postId` or `post_id`, and none for any other field. */
export function wordsBeforeId(field: string): string[] {
  const words = wordsOf(field)
  return ['id', 'uuid'].includes(words.at(-1) ?? '') ? words.slice(0, -1) : []
}

/** The words that follow those of a use at the start, up to the next word of a use. */
function within(words: readonly string[], before: Set<string>, after: Set<string>): string[] {
  const isUse = (word: string, more: Set<string>): boolean =>
    USES.has(word) || more.has(word) || more.has(singular(word))
  const start = words.findIndex((word, i) => i === words.length - 1 || !isUse(word, before))
  const end = words.findIndex((word, i) => i > start && isUse(word, after))
  return words.slice(start, end < 0 ? undefined : end)
}
