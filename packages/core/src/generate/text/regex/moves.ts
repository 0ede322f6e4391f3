import { lazy } from '../../../base/lazy'
import type { State } from './automaton'
import { namedCharacters, PRINTABLE } from './char-pool'
import type { CharSet } from './char-set'
import type { Term } from './terms'
import { walk, type Pattern } from './tree'

/** Characters that lead from one state to the same next one. */
export interface Transition {
  readonly chars: readonly string[]
  /** Lower is more readable. */
  readonly rank: number
}

/** Characters beyond U+FFFF come late, because the Zod majors measure them differently. */
const RANKS = [
  /[a-z]/,
  /\d/,
  /[A-Z]/,
  /[\p{L}\p{N}]/u,
  /[-_.!#$%&*+@?]/,
  /[!-~]/,
  /[^\p{C}\u{10000}-\u{10ffff}]/u,
  /\P{C}/u,
]
const MOST_PER_SET = 24
/** What a group captures matters later, so a few members of each class are tried. */
const CAPTURED_TRIES = 3

/** Lists the moves that are worth trying from a state, over the characters that the patterns tell apart. */
export function planTransitions(
  patterns: readonly Pattern[],
  unicode: boolean,
): (state: State) => readonly Transition[] {
  const alphabet = new Set(`${PRINTABLE}\né⭐✨`)
  const allSets: CharSet[] = []
  const add = (set: CharSet): void => {
    allSets.push(set)
    const named = namedCharacters(set, 2)
    for (const char of unicode ? named : named.split('')) alphabet.add(char)
    if (set.literal === undefined)
      for (const char of set.pool.chars.slice(0, MOST_PER_SET)) alphabet.add(char)
  }
  for (const { body } of patterns.flatMap(({ branches }) => branches)) {
    walk(body, (tree) =>
      tree.kind === 'set' ? add(tree.set) : tree.kind === 'text' && tree.sets.forEach(add),
    )
  }
  const byRank = new Map<number, string[]>()
  for (const char of alphabet) {
    if (!unicode && char.length > 1) continue
    const rank = (RANKS.findIndex((kind) => kind.test(char)) + RANKS.length + 1) % (RANKS.length + 1)
    byRank.set(rank, [...(byRank.get(rank) ?? []), char])
  }
  const ranked = [...byRank].map(([rank, chars]): Transition => ({ rank, chars }))
  // A capture most often has to equal something spelt out, such as a suffix. Affixes are the last patterns.
  const finest = lazy(() => {
    const spelt = [...new Set(allSets.flatMap(({ literal }) => literal ?? []).reverse())]
    return allSets.reduce(splitBy, ranked).map((move) => {
      const index = spelt.indexOf(move.chars[0] as string)
      return index < 0 ? move : { ...move, rank: index - spelt.length }
    })
  })
  const order = new Map([...alphabet].map((char, i) => [char, i]))
  const place = (move: Transition): number => order.get(move.chars[0] as string) as number
  const byState = new WeakMap<State, readonly Transition[]>()
  const bySets = new Map<string, readonly Transition[]>()

  return (state) => {
    let moves = byState.get(state)
    if (moves) return moves
    const { sets, capturing } = nextSets(state)
    const key = JSON.stringify([capturing, ...[...sets.keys()].sort()])
    moves = bySets.get(key)
    if (!moves) {
      // A captured character comes back later, where any set may be asked about it.
      const split = [...sets.values()].reduce(splitBy, capturing ? finest() : ranked)
      // Sorted, because the order of a term's parts depends on what was matched before.
      moves = (capturing ? split.flatMap(spread) : [...split]).sort(
        (a, b) => a.rank - b.rank || place(a) - place(b),
      )
      bySets.set(key, moves)
    }
    byState.set(state, moves)
    return moves
  }
}

function nextSets(state: State): { sets: Map<string, CharSet>; capturing: boolean } {
  const found = { sets: new Map<string, CharSet>(), capturing: false }
  const visit = (term: Term): void => {
    if ('parts' in term) term.parts.forEach(visit)
    if (term.kind !== 'char') return
    found.sets.set(`${term.set.flags}/${term.set.source}`, term.set)
    found.capturing ||= term.captures.some(({ open }) => open)
  }
  ;[state.term, ...state.trackers].forEach(visit)
  return found
}

function splitBy(moves: Transition[], set: CharSet): Transition[] {
  return moves.flatMap((move) => {
    const inside = move.chars.filter((char) => set.has(char))
    if (inside.length === 0 || inside.length === move.chars.length) return [move]
    const outside = move.chars.filter((char) => !inside.includes(char))
    return [inside, outside].map((chars) => ({ rank: move.rank, chars }))
  })
}

function spread({ rank, chars }: Transition): Transition[] {
  return Array.from({ length: Math.min(CAPTURED_TRIES, chars.length) }, (_, part) => ({
    rank,
    chars: chars.filter((_, i) => i % CAPTURED_TRIES === part),
  }))
}
