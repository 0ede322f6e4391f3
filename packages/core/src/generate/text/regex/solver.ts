import type { Random } from '../../../base/random/random'
import { clamp, wantsDistinct } from '../words'
import { Automaton, type State } from './automaton'
import { planTransitions, type Transition } from './moves'
import type { Pattern } from './tree'

const LONGEST_SOLVED = 100_000
/** Lengths this near to the wanted one are all tried. Further out, the gaps widen. */
const NEAR = 40
/** The ranks of letters and digits. */
const LAST_PLAIN_RANK = 2

export interface Goal {
  /** Followed, position by position, wherever the patterns allow. */
  readonly guide: string
  /** The length to try first. */
  readonly length: number
  readonly budget: number
}

/** Finds text that matches several patterns at once, by searching their joint automaton. */
export class Solver {
  /** The bounds on length, narrowed by what the patterns allow. */
  readonly min: number
  readonly max: number
  private automaton: Automaton
  private readonly movesFrom: (state: State) => readonly Transition[]

  constructor(
    patterns: readonly Pattern[],
    private readonly unicode: boolean,
    min: number,
    max: number,
  ) {
    this.automaton = new Automaton(patterns)
    this.movesFrom = planTransitions(patterns, unicode)
    this.min = Math.max(min, this.automaton.start.term.min)
    this.max = Math.min(max, this.automaton.start.term.max, LONGEST_SOLVED)
  }

  solve(random: Random, { guide, length, budget }: Goal): string | undefined {
    if (this.min > this.max) return undefined
    this.automaton = this.automaton.trimmed()
    const wanted = clamp(length, this.min, this.max)
    const search = new Search(this.automaton, this.movesFrom, random, budget + 8 * wanted)
    const chars = this.unicode ? [...guide] : guide
    for (let gap = 0; search.budget > 0 && gap <= 50 * NEAR; gap += gap < NEAR ? 1 : gap >> 3) {
      for (const size of gap === 0 ? [wanted] : [wanted + gap, wanted - gap]) {
        const text = size >= this.min && size <= this.max ? search.ofLength(size, chars) : undefined
        if (text !== undefined) return text
      }
    }
    return undefined
  }
}

interface Frame {
  readonly state: State
  /** The character being tried here. Unset until the guide's has had its turn. */
  char?: string
  untried?: Transition[]
}

/** A depth-first search that never enters the same dead end twice. */
class Search {
  /** For each state met, the numbers of characters with which it cannot finish. */
  private readonly dead = new Map<State, Set<number>>()

  constructor(
    private readonly automaton: Automaton,
    private readonly movesFrom: (state: State) => readonly Transition[],
    private readonly random: Random,
    public budget: number,
  ) {}

  ofLength(length: number, guide: ArrayLike<string>): string | undefined {
    const { start } = this.automaton
    const path: Frame[] = this.mayFinish(start, length) ? [{ state: start }] : []
    while (path.length > 0 && this.budget > 0) {
      const frame = path.at(-1) as Frame
      const left = length - path.length + 1
      if (left === 0) return path.map(({ char }) => char ?? '').join('')
      const guided = frame.char === undefined ? guide[path.length - 1] : undefined
      frame.char = guided ?? this.choose(frame, left - 1)
      if (frame.char === undefined) {
        this.dead.get(frame.state)?.add(left)
        path.pop()
      } else {
        const state = this.automaton.step(frame.state, frame.char)
        if (this.mayFinish(state, left - 1)) path.push({ state })
      }
    }
    return undefined
  }

  private mayFinish(state: State, left: number): boolean {
    let dead = this.dead.get(state)
    // Charged by state met, not by state built, so that earlier searches change no result.
    this.budget -= dead ? 1 : 4 * state.size
    if (!dead) this.dead.set(state, (dead = new Set()))
    const { min, max, final } = state.term
    return left === 0 ? final : min <= left && left <= max && !dead.has(left)
  }

  /** One of the most readable characters that may still lead to a match. */
  private choose(frame: Frame, left: number): string | undefined {
    const untried = (frame.untried ??= [...this.movesFrom(frame.state)])
    const open: Transition[] = []
    let total = 0
    let lastRank = Infinity
    for (let i = 0; i < untried.length && (untried[i] as Transition).rank <= lastRank;) {
      const move = untried[i] as Transition
      if (this.mayFinish(this.automaton.step(frame.state, move.chars[0] as string), left)) {
        lastRank = wantsDistinct(this.random) ? Math.max(move.rank, LAST_PLAIN_RANK) : move.rank
        total += move.chars.length
        open.push(untried[i++] as Transition)
      } else untried.splice(i, 1)
    }
    // One choice among all of them, so that different choices give different text.
    let index = total > 0 ? this.random.below(total) : 0
    for (const move of open) {
      if (index < move.chars.length) {
        untried.splice(untried.indexOf(move), 1)
        return move.chars[index]
      }
      index -= move.chars.length
    }
    return undefined
  }
}
