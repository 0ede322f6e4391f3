import type { CharSet } from './char-set'
import type { Captures, Todo } from './todo'

/** A condition on the rest of the text, with bounds on how long that rest can be. */
export type Term = {
  readonly id: number
  readonly min: number
  readonly max: number
  /** The work that one step through it costs. */
  readonly size: number
  /** Whether it holds when the text stops here. */
  readonly final: boolean
} & (
  | { readonly kind: 'always' | 'never' | 'ended' | 'here' }
  | { readonly kind: 'char'; readonly set: CharSet; readonly then: Todo; readonly captures: Captures }
  | { readonly kind: 'and' | 'or' | 'not'; readonly parts: readonly Term[] }
)

export const ALWAYS: Term = { kind: 'always', id: 0, min: 0, max: Infinity, size: 1, final: true }
export const NEVER: Term = { kind: 'never', id: 1, min: Infinity, max: -1, size: 1, final: false }
export const ENDED: Term = { kind: 'ended', id: 2, min: 0, max: 0, size: 1, final: true }
/** The body of a lookbehind ends at this very position. */
export const HERE: Term = { kind: 'here', id: 3, min: 0, max: Infinity, size: 1, final: false }

/** Builds terms so that equal ones are one object, which is what makes states recur. */
export class Terms {
  private readonly known = new Map<string, Term>()

  get count(): number {
    return this.known.size
  }

  intern(key: string, make: (id: number) => Term): Term {
    let term = this.known.get(key)
    if (!term) this.known.set(key, (term = make(this.known.size + 4)))
    return term
  }

  not(part: Term): Term {
    if (part === ALWAYS || part === NEVER) return part === ALWAYS ? NEVER : ALWAYS
    if (part.kind === 'not') return part.parts[0] as Term
    const [size, final] = [part.size + 1, !part.final]
    return this.intern(`!${part.id}`, (id) => {
      return { kind: 'not', id, min: final ? 0 : 1, max: Infinity, size, final, parts: [part] }
    })
  }

  join(kind: 'and' | 'or', terms: readonly Term[]): Term {
    const isAnd = kind === 'and'
    const [neutral, decisive] = isAnd ? [ALWAYS, NEVER] : [NEVER, ALWAYS]
    const unique = new Set<Term>()
    for (const term of terms) {
      if (term === decisive) return decisive
      if (term.kind === kind) for (const part of term.parts) unique.add(part)
      else if (term !== neutral) unique.add(term)
    }
    const parts = [...unique].sort((a, b) => a.id - b.id)
    if (parts.length < 2) return parts[0] ?? neutral
    let { min, max, final } = neutral
    let size = 1
    for (const part of parts) {
      min = isAnd ? Math.max(min, part.min) : Math.min(min, part.min)
      max = isAnd ? Math.min(max, part.max) : Math.max(max, part.max)
      final = isAnd ? final && part.final : final || part.final
      size += part.size
    }
    if (min > max) return NEVER
    const key = kind + parts.map((part) => part.id).join()
    return this.intern(key, (id) => ({ kind, id, min, max, size, final, parts }))
  }

  /** `term` with each of its leaves replaced. */
  map(term: Term, replace: (leaf: Term) => Term): Term {
    if (!('parts' in term)) return replace(term)
    const parts = term.parts.map((part) => this.map(part, replace))
    return term.kind === 'not' ? this.not(parts[0] as Term) : this.join(term.kind, parts)
  }
}
