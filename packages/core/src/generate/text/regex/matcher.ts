import { lazy } from '../../../base/lazy'
import { Automaton, type State } from './automaton'
import { parsePattern } from './parse'
import { ALWAYS, NEVER } from './terms'
import type { Pattern, Tree } from './tree'

/** A user's regex, safe to try on any text. */
export interface Matcher {
  pattern(): Pattern
  /** False also for text that is too costly to decide. */
  test(text: string): boolean
}

const LENGTHS = [10_000_000, 100_000, 2000, 250, 60, 30, 15]
const MOST_NATIVE_PATHS = 200_000
const MOST_AUTOMATON_WORK = 300_000

export function createMatcher(regex: RegExp): Matcher {
  const pattern = lazy(() => parsePattern(regex))
  const safeLength = lazy(() => LENGTHS.find((length) => isTame(pattern(), length)) ?? 0)
  let copy: RegExp | undefined
  let automaton: Automaton | undefined
  return {
    pattern,
    test(text) {
      if (text.length <= safeLength() || !pattern().faithful) {
        copy ??= new RegExp(regex)
        copy.lastIndex = 0
        return copy.test(text)
      }
      automaton = automaton?.trimmed() ?? new Automaton([pattern()])
      return run(automaton, text, pattern().unicode)
    },
  }
}

function run(automaton: Automaton, text: string, unicode: boolean): boolean {
  let state = automaton.start
  // Work is counted by state met, not by state built, so that earlier runs change no answer.
  const met = new Set<State>()
  let work = 0
  for (let i = 0; i < text.length && state.term !== ALWAYS && state.term !== NEVER; i++) {
    const isPair = unicode && (text.codePointAt(i) as number) > 0xffff
    const next = automaton.step(state, isPair ? text.slice(i, ++i + 1) : (text[i] as string))
    if (next !== state && !met.has(next)) {
      met.add(next)
      if ((work += next.size) > MOST_AUTOMATON_WORK) return false
    }
    state = next
  }
  return state.term.final
}

/** Whether a backtracking engine is sure to be quick on any text of this length. */
function isTame({ branches }: Pattern, length: number): boolean {
  let total = 0
  for (const { body, atStart } of branches) {
    const costliestLook = { paths: 1 }
    total += paths(body, length, costliestLook) * costliestLook.paths * (atStart ? 1 : length)
  }
  return total <= Math.max(MOST_NATIVE_PATHS, 4 * length)
}

/** An upper bound on the ways in which `tree` can match at one position. */
function paths(tree: Tree, length: number, costliestLook: { paths: number }): number {
  const of = (inner: Tree): number => paths(inner, length, costliestLook)
  switch (tree.kind) {
    case 'sequence':
      return tree.items.reduce((product, item) => product * of(item), 1)
    case 'choice':
      return tree.items.reduce((sum, item) => sum + of(item), 0)
    case 'capture':
      return of(tree.body)
    case 'repeat': {
      const rounds = Math.min(tree.most, tree.body.min > 0 ? length / tree.body.min : length + tree.least)
      const each = of(tree.body)
      return (each > 1 ? each ** rounds : 1) * (Math.max(rounds - tree.least, 0) + 1)
    }
    case 'look': {
      // A lookaround is never re-entered, so several in a row add up rather than multiply.
      const inner = { paths: 1 }
      costliestLook.paths = Math.max(costliestLook.paths, paths(tree.body, length, inner) * inner.paths)
      return 1
    }
    default:
      return 1
  }
}
