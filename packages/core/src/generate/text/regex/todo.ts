import { literalSet, type CharSet } from './char-set'
import { text, type Tree, type TreeOf } from './tree'

/** What a step of matching does: part of a regex, or a piece of bookkeeping. */
export type Pending =
  | Tree
  | { readonly kind: 'close'; readonly group: number; readonly min: 0; readonly max: 0 }
  /** `progress` fails a round of a repeat that matched nothing. `here` ends a lookbehind. */
  | { readonly kind: 'progress' | 'here' | 'done'; readonly min: 0; readonly max: 0 }

/** The rest of a match, as a linked list of tasks. */
export interface Todo {
  readonly id: number
  readonly task: Pending
  /** Rounds of a repeat, or characters of a text, that are already matched. */
  readonly count: number
  readonly next: Todo | undefined
  /** Bounds on the length of all the remaining text. */
  readonly min: number
  readonly max: number
}

/** The groups that a backreference names, with what they have matched so far. */
export type Captures = readonly { readonly group: number; readonly text: string; readonly open: boolean }[]

export const PROGRESS: Pending = { kind: 'progress', min: 0, max: 0 }

const last = (id: number, kind: 'here' | 'done'): Todo => {
  return { id, task: { kind, min: 0, max: 0 }, count: 0, next: undefined, min: 0, max: Infinity }
}
export const DONE = last(0, 'done')
export const BEHIND_DONE = last(1, 'here')

/** Builds lists so that equal ones are one object. */
export class Todos {
  private readonly byTask = new Map<Pending, Map<string, Todo>>()
  private readonly made = new Map<string, Pending>()
  private nextId = 2

  push(task: Pending, next: Todo, count = 0): Todo {
    let known = this.byTask.get(task)
    if (!known) this.byTask.set(task, (known = new Map()))
    const key = `${next.id},${count}`
    let todo = known.get(key)
    if (!todo) {
      const [min, max] = remaining(task, count)
      const total = task.kind === 'end' ? 0 : max + next.max
      known.set(key, (todo = { id: this.nextId++, task, count, next, min: min + next.min, max: total }))
    }
    return todo
  }

  close(group: number): Pending {
    return this.once(`)${group}`, () => ({ kind: 'close', group, min: 0, max: 0 }))
  }

  /** The text that a backreference stands for. */
  recall({ groups, flags }: TreeOf<'reference'>, captures: Captures): Pending {
    const recalled = captures.find(({ group, open }) => !open && groups.includes(group))?.text ?? ''
    const chars = /[uv]/.test(flags) ? [...recalled] : recalled.split('')
    const toSet = (char: string): CharSet => literalSet(char.codePointAt(0) as number, flags)
    return this.once(`${flags}/${recalled}`, () => text(chars.map(toSet)))
  }

  private once(key: string, make: () => Pending): Pending {
    if (!this.made.has(key)) this.made.set(key, make())
    return this.made.get(key) as Pending
  }
}

function remaining(task: Pending, count: number): [min: number, max: number] {
  if (task.kind !== 'repeat') return [task.min - count, task.max - count]
  const rounds = task.most - count
  return [Math.max(task.least - count, 0) * task.body.min, rounds > 0 ? rounds * task.body.max : 0]
}

/** The characters that backreferences still to come must add, given what is captured. */
export function recalledLength(todo: Todo, captures: Captures): number {
  let length = 0
  const ahead = new Map(captures.map(({ group, text }) => [group, [...text].length]))
  for (let rest: Todo | undefined = todo; rest; rest = rest.next) {
    const { task } = rest
    // Anything with parts may capture afresh.
    if ('items' in task || ('body' in task && task.body.kind !== 'set')) break
    if (task.kind === 'reference') length += ahead.get(task.groups[0] as number) ?? 0
  }
  return length
}
