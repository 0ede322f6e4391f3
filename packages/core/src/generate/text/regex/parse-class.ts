import { CharSet, isPrintable, literalSet, type ClassHints } from './char-set'
import type { ClassSyntax } from './class-syntax'
import { choice, oneOf, text, type Tree } from './tree'

const PROPERTY_OF_STRINGS = /\{(Basic_Emoji|Emoji_Keycap_Sequence|RGI_)/

/** `\d`, `[a-z]` and the like recur in most schemas, and finding a set's members is the slow part. */
const recentSets = new Map<string, CharSet>()
const MOST_RECENT_SETS = 500

/** The tree of a class. `hasStrings` tells of a `v` class that may match several characters at once. */
export function parseClass(node: ClassSyntax, flags: string): { tree: Tree; hasStrings: boolean } {
  const key = `${flags}/${node.source}`
  if (recentSets.size > MOST_RECENT_SETS) recentSets.clear()
  const set = recentSets.get(key) ?? new CharSet(node.source, flags, hintsOf(node))
  recentSets.set(key, set)
  const strings = node.strings.map((codes) => text(codes.map((code) => literalSet(code, flags))))
  const kept = strings.filter((string) => string.kind === 'text' && set.has(string.text))
  const hasStrings = strings.length > 0 || node.properties.some((name) => PROPERTY_OF_STRINGS.test(name))
  return { tree: choice([oneOf(set), ...kept]), hasStrings }
}

function hintsOf({ negated, ranges, properties }: ClassSyntax): ClassHints {
  const isBeyondAscii = ranges.some(([, last]) => last > 0x7f) || properties.some((name) => name[1] === 'p')
  return {
    ranges: ranges.filter(([first, last]) => !isPrintable(first) || !isPrintable(last)),
    exotic: isBeyondAscii && !negated,
  }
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
