import type { CharSet } from './char-set'
import { ALWAYS, ENDED, HERE, NEVER, type Term, type Terms } from './terms'
import { DONE, PROGRESS, recalledLength, type Captures, type Todo, type Todos } from './todo'
import { walk, type Tree, type TreeOf } from './tree'

/** Turns what is left of a match, at one position, into a condition on the next character. */
export class Unfolding {
  /** By body: the condition under which a lookbehind holds at this position. */
  readonly behind = new Map<Tree, Term>()
  private readonly known = new Map<string, Term>()

  constructor(
    private readonly terms: Terms,
    private readonly todos: Todos,
    private readonly atStart: boolean,
  ) {}

  /** `idle` is true inside an optional round that has matched nothing yet. */
  unfold(todo: Todo, captures: Captures, idle = false): Term {
    const key = `${todo.id}${idle ? '?' : ''}${captureKey(captures)}`
    let term = this.known.get(key)
    if (!term) this.known.set(key, (term = this.unfoldTask(todo, captures, idle)))
    return term
  }

  private unfoldTask({ task, count, next = DONE }: Todo, captures: Captures, idle: boolean): Term {
    const { terms, todos } = this
    const go = (todo: Todo, now = captures): Term => this.unfold(todo, now, idle)
    switch (task.kind) {
      case 'done':
        return ALWAYS
      case 'here':
        return HERE
      case 'progress':
        return idle ? NEVER : go(next)
      case 'start':
        return this.atStart ? go(next) : NEVER
      case 'end':
        return terms.join('and', [ENDED, go(next)])
      case 'set':
        return this.char(task.set, next, captures)
      case 'text': {
        const set = task.sets[count]
        return set ? this.char(set, todos.push(task, next, count + 1), captures) : go(next)
      }
      case 'sequence':
        return go(task.items.reduceRight((rest, item) => todos.push(item, rest), next))
      case 'choice':
        return terms.join(
          'or',
          task.items.map((item) => go(todos.push(item, next))),
        )
      case 'repeat':
        return this.repeat(task, count, next, captures, idle)
      case 'look': {
        const holds = task.behind
          ? (this.behind.get(task.body) ?? NEVER)
          : this.unfold(todos.push(task.body, DONE), captures)
        return terms.join('and', [task.negate ? terms.not(holds) : holds, go(next)])
      }
      case 'capture': {
        const opened = [...without(captures, task), { group: task.group, text: '', open: true }]
        return go(todos.push(task.body, todos.push(todos.close(task.group), next)), opened)
      }
      case 'close':
        return go(
          next,
          captures.map((c) => (c.group === task.group ? { ...c, open: false } : c)),
        )
      case 'reference':
        return go(todos.push(todos.recall(task, captures), next))
    }
  }

  private repeat(task: TreeOf<'repeat'>, count: number, next: Todo, captures: Captures, idle: boolean): Term {
    if (count >= task.most) return this.unfold(next, captures, idle)
    const { todos } = this
    // With no upper bound, every round past the required ones is alike.
    const again = todos.push(task, next, task.most === Infinity ? Math.min(count + 1, task.least) : count + 1)
    const cleared = without(captures, task.body)
    if (count < task.least) return this.unfold(todos.push(task.body, again), cleared, idle)
    const mayIdle = task.body.min === 0
    const round = todos.push(task.body, mayIdle ? todos.push(PROGRESS, again) : again)
    return this.terms.join('or', [this.unfold(round, cleared, mayIdle), this.unfold(next, captures, idle)])
  }

  private char(set: CharSet, then: Todo, captures: Captures): Term {
    return this.terms.intern(`${then.id}/${set.flags}/${set.source}${captureKey(captures)}`, (id) => {
      const min = 1 + then.min + (captures.length > 0 ? recalledLength(then, captures) : 0)
      const size = captures.reduce((total, { text }) => total + 3 + (text.length >> 3), 1)
      return { kind: 'char', id, min, max: 1 + then.max, size, final: false, set, then, captures }
    })
  }
}

function captureKey(captures: Captures): string {
  let key = ''
  for (const { group, open, text } of captures) key += `/${group}${open ? '(' : ')'}${text.length}:${text}`
  return key
}

/** Entering a group or a round forgets what the groups inside it held. */
function without(captures: Captures, tree: Tree): Captures {
  if (captures.length === 0) return captures
  let kept = captures
  walk(tree, (inner) => {
    if (inner.kind === 'capture') kept = kept.filter(({ group }) => group !== inner.group)
  })
  return kept
}
