import { ALWAYS, HERE, NEVER, Terms, type Term } from './terms'
import { BEHIND_DONE, DONE, Todos } from './todo'
import { anything, choice, END, sequence, walk, type Pattern, type Tree } from './tree'
import { Unfolding } from './unfold'

/** Where matching stands after some text. */
export interface State {
  /** What the rest of the text must satisfy. */
  readonly term: Term
  /** For each lookbehind, the matches of its body that are under way. */
  readonly trackers: readonly Term[]
  readonly size: number
  readonly after: Map<string, State>
}

/** Past this many terms, the next run starts with a new automaton. */
const MOST_TERMS = 30_000

/**
 * Matches several patterns at once, one character at a time and with no backtracking
 * (Brzozowski derivatives). States are built on first use and kept.
 */
export class Automaton {
  readonly start: State
  private readonly terms = new Terms()
  private readonly todos = new Todos()
  private readonly states = new Map<string, State>()
  /** Bodies of lookbehinds, inner ones first, since an outer one may ask about them. */
  private readonly behind: Tree[]

  constructor(private readonly patterns: readonly Pattern[]) {
    const padding = anything()
    const trees = patterns.map(({ branches }) =>
      choice(
        branches.map((b) => sequence([...(b.atStart ? [] : [padding]), b.body, ...(b.atEnd ? [END] : [])])),
      ),
    )
    const bodies = new Set<Tree>()
    for (const tree of trees)
      walk(tree, (node) => node.kind === 'look' && node.behind && bodies.add(node.body))
    this.behind = [...bodies]
    const at = new Unfolding(this.terms, this.todos, true)
    const begin = (tree: Tree, last = DONE): Term => at.unfold(this.todos.push(tree, last), [])
    const trackers = this.track(at, (body) => begin(sequence([padding, body]), BEHIND_DONE))
    this.start = this.state(
      this.terms.join(
        'and',
        trees.map((tree) => begin(tree)),
      ),
      trackers,
    )
  }

  /** This automaton, or an empty one like it once this has grown large. */
  trimmed(): Automaton {
    return this.terms.count + this.states.size > MOST_TERMS ? new Automaton(this.patterns) : this
  }

  step(state: State, char: string): State {
    let next = state.after.get(char)
    if (next) return next
    const at = new Unfolding(this.terms, this.todos, false)
    const advance = (term: Term): Term =>
      this.terms.map(term, (leaf) => {
        if (leaf.kind !== 'char') return leaf === ALWAYS ? ALWAYS : NEVER
        if (!leaf.set.has(char)) return NEVER
        return at.unfold(
          leaf.then,
          leaf.captures.map((c) => (c.open ? { ...c, text: c.text + char } : c)),
        )
      })
    const trackers = this.track(at, (_, i) => advance(state.trackers[i] as Term))
    state.after.set(char, (next = this.state(advance(state.term), trackers)))
    return next
  }

  private track(at: Unfolding, trackerOf: (body: Tree, index: number) => Term): Term[] {
    return this.behind.map((body, i) => {
      const tracker = trackerOf(body, i)
      at.behind.set(body, this.endingHere(tracker))
      return tracker
    })
  }

  /** Keeps the matches of a lookbehind that end here, with any lookahead that they still owe. */
  private endingHere(term: Term): Term {
    if (term === HERE) return ALWAYS
    if (term.kind !== 'and' && term.kind !== 'or') return NEVER
    const parts = term.parts.map((part) =>
      term.kind === 'and' && !isBehind(part) ? part : this.endingHere(part),
    )
    return this.terms.join(term.kind, parts)
  }

  private state(term: Term, trackers: readonly Term[]): State {
    const key = `${term.id};${trackers.map(({ id }) => id).join()}`
    let state = this.states.get(key)
    if (!state) {
      const size = trackers.reduce((total, tracker) => total + tracker.size, term.size)
      this.states.set(key, (state = { term, trackers, size, after: new Map() }))
    }
    return state
  }
}

/** Whether `term` continues the body of a lookbehind, rather than a lookahead inside it. */
function isBehind(term: Term): boolean {
  if ('parts' in term) return term.parts.some(isBehind)
  if (term.kind !== 'char') return term === HERE
  let todo = term.then
  while (todo.next) todo = todo.next
  return todo === BEHIND_DONE
}
