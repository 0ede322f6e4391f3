import { visitRegExpAST, type AST } from '@eslint-community/regexpp'
import { CharSet, isPrintable, literalSet, type ClassHints } from './char-set'
import { choice, oneOf, text, type Tree } from './tree'

export type ClassNode = AST.CharacterClass | AST.CharacterSet | AST.ExpressionCharacterClass

/** `\d`, `[a-z]` and the like recur in most schemas, and finding a set's members is the slow part. */
const recentSets = new Map<string, CharSet>()
const MOST_RECENT_SETS = 500

/** The tree of a class. `hasStrings` tells of a `v` class that may match several characters at once. */
export function parseClass(node: ClassNode, flags: string): { tree: Tree; hasStrings: boolean } {
  const clues: ClassHints = { ranges: [], exotic: false }
  const strings: Tree[] = []
  let hasStrings = false
  const negated = 'negate' in node && node.negate
  const name = (first: number, last: number): void => {
    if (!isPrintable(first) || !isPrintable(last)) clues.ranges.push([first, last])
    clues.exotic ||= last > 0x7f && !negated
  }
  visitRegExpAST(node, {
    onCharacterEnter: ({ value }) => name(value, value),
    onCharacterClassRangeEnter: ({ min, max }) => name(min.value, max.value),
    onCharacterSetEnter(set) {
      if (set.kind !== 'property') return
      clues.exotic ||= !set.negate && !negated
      hasStrings ||= set.strings
    },
    onStringAlternativeEnter({ elements }) {
      hasStrings = true
      strings.push(text(elements.map(({ value }) => literalSet(value, flags))))
    },
  })
  const key = `${flags}/${node.raw}`
  if (recentSets.size > MOST_RECENT_SETS) recentSets.clear()
  const set = recentSets.get(key) ?? new CharSet(node.raw, flags, clues)
  recentSets.set(key, set)
  const kept = strings.filter((string) => string.kind === 'text' && set.has(string.text))
  return { tree: choice([oneOf(set), ...kept]), hasStrings }
}

/** `a|[0-9]|_` as one set, so that repeating it gives a natural run. Other choices stay as they are. */
export function mergeSingles(options: readonly Tree[], flags: string): Tree {
  const sets = options.flatMap((tree) => {
    if (tree.kind === 'set') return [tree.set]
    return tree.kind === 'text' && tree.max === 1 ? tree.sets : []
  })
  const mergeable = sets.length === options.length && sets.every((set) => set.flags === flags)
  if (!mergeable || sets.length < 2 || options.every((tree) => tree.kind === 'text')) return choice(options)
  const clues = {
    ranges: sets.flatMap((set) => set.clues.ranges),
    exotic: sets.some((set) => set.clues.exotic),
  }
  return oneOf(new CharSet(sets.map((set) => set.source).join('|'), flags, clues))
}
