import { COST } from './costs'
import { WAIT, type Edit, type Move, type Problem, type Strategy } from './problem'
import { strategiesFor } from './strategies'

/** In the unit of `Budget.effort`: about two dozen attempts at a small value, or one at a large one. */
const EFFORT_PER_TURN = 1100

/** One move of a search that succeeded, in a form that can be repeated on another value. */
export interface Step {
  readonly strategy: Strategy
  /** How many moves the strategy had proposed before this one, and how many of those were tried. */
  readonly proposed: number
  readonly tried: number
  /** The signature of the issues that the move left. Empty if it left none. */
  readonly leaves: string
}

/** The steps from a rejected value to one that passes. */
export type Route = readonly Step[]

/** A move, and where it came from. */
export interface Proposal extends Omit<Step, 'leaves'> {
  readonly edits: readonly Edit[]
}

interface Turn {
  readonly strategy: Strategy
  proposed: number
  tried: number
  readonly moves: Iterator<Move>
  readonly share: number
  /** A strategy that overspends, as a redraw with searches inside does, sits out until it has paid. */
  credit: number
}

/** A value worth building on, and where each strategy has got to with it. */
export class Lead {
  private turns: Turn[] | undefined

  constructor(
    readonly problem: Problem,
    /** How the search got here. */
    readonly route: Route = [],
    private rounds = 0,
  ) {}

  /** Lower is more promising. */
  get rank(): number {
    return this.problem.issues.length + Math.sqrt(this.rounds)
  }

  /** Gives each strategy one turn. The effort of trying a move counts against the turn that proposed it. */
  *nextRound(): Iterable<Proposal> {
    const { problem } = this
    const { run } = problem.task.site
    const isOpening = ++this.rounds === 1 && problem.serial === 0
    run.budget.spend(COST.proposal)
    this.turns ??= strategiesFor(problem).map(([strategy, share]) => ({
      strategy,
      proposed: 0,
      tried: 0,
      moves: lazily(() => strategy(problem)),
      share,
      credit: 0,
    }))
    for (const turn of this.turns) {
      turn.credit = Math.min(turn.credit, 0) + EFFORT_PER_TURN * (isOpening ? 1 : turn.share)
      while (turn.credit > 0) {
        const before = run.budget.effort
        const next = turn.moves.next()
        const proposed = turn.proposed++
        if (next.done || next.value === WAIT) break
        run.budget.spend(COST.proposal)
        if (next.value) {
          problem.proposed.push(next.value)
          yield { edits: next.value, strategy: turn.strategy, proposed, tried: turn.tried++ }
        }
        turn.credit -= run.budget.effort - before
      }
    }
  }
}

/** Most searches end before the later strategies have a turn, so those prepare nothing. */
function* lazily(moves: () => Iterable<Move>): Iterator<Move> {
  yield* moves()
}
