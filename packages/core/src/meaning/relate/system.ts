// The relations between the numbers and times of one object, as data.
import type { Sense } from '../read'

/** A value that no field holds and no equation gives. */
export type Source =
  /** The same throughout one record. */
  | { readonly kind: 'between'; readonly min: number; readonly max: number }
  /** The share of its whole that a part takes, beside some `rivals`. */
  | { readonly kind: 'share'; readonly of: Sense; readonly rivals: number; readonly isDebt: boolean }
  /** How long the span of a start lasts, and at what time of day it begins. */
  | { readonly kind: 'length' | 'hour'; readonly of: Sense }
  /** How many items a list has, and how many it may be the first few of: none, if it is empty. */
  | { readonly kind: 'count' | 'room'; readonly list: Sense }
  /** What a field of the items of a list comes to, or else their goods. The list may be that of the record above. */
  | { readonly kind: 'total'; readonly list: Sense | undefined; readonly of: Sense | undefined }

/** A field, a source, or else a step between them that the record does not show. */
export interface Term {
  readonly name: string
  readonly field?: Sense
  readonly source?: Source
  /** Whether it may be below zero. */
  readonly isSigned?: boolean
}

export interface Part {
  readonly term: Term
  /** -1 subtracts it, or divides by it. */
  readonly sign: 1 | -1
  /** Whether it counts as nothing where its field is empty. */
  readonly isOptional?: boolean
}

/** A result, as the sum or the product of some parts. With one part, the two are equal. */
export interface Equation {
  readonly kind: 'sum' | 'product'
  readonly result: Term
  readonly parts: readonly Part[]
  /** If not, it says only what is usual. */
  readonly isExact: boolean
  readonly roundsUp?: boolean
}

export interface Order {
  readonly low: Term
  readonly high: Term
  readonly isStrict: boolean
  /** A flag that says whether the order holds. */
  readonly flag?: Term
}

export const between = (min: number, max = min): Term => ({
  name: min === max ? `${min}` : `${min} to ${max}`,
  source: { kind: 'between', min, max },
})

/** Parts that are all added, or all multiplied. */
export const all = (...terms: Term[]): Part[] => terms.map((term) => ({ term, sign: 1 }))

export class System {
  /** No term is among the parts of its own parts. */
  readonly equations = new Map<Term, Equation>()
  orders: Order[] = []
  /** The fields that are in a relation, by key. */
  readonly fields = new Map<string | undefined, Term>()
  /** Whether any field follows from a relation, or is bounded by one. */
  isActive = false
  /** The terms that sum the items of a list. */
  readonly listTotals: Term[] = []
  /** In an item of a list, what it adds to the goods of the record above. */
  goods: Term | undefined
  private readonly made = new Map<Sense, Term>()

  termOf(field: Sense): Term {
    const isSigned =
      field.stage !== undefined || field.half !== undefined || field.roles.some((role) => role.isSigned)
    if (!this.made.has(field)) this.made.set(field, { name: field.key as string, field, isSigned })
    return this.made.get(field) as Term
  }

  /** Adds an equation, unless its result has one or would then follow from itself. */
  define(equation: Equation): boolean {
    const { result, parts } = equation
    const isNew = !this.equations.has(result) && !parts.some(({ term }) => this.follows(term, result))
    if (isNew) this.equations.set(result, equation)
    return isNew
  }

  order(low: Term, high: Term, isStrict = false, flag?: Term): void {
    if (low !== high) this.orders.push({ low, high, isStrict, flag })
  }

  /** Whether a term is another, or is worked out from it. The search stops at the terms that are `known`. */
  follows(term: Term, from: Term, known?: ReadonlyMap<Term, unknown>): boolean {
    if (term === from || known?.has(term)) return term === from
    return this.equations.get(term)?.parts.some((part) => this.follows(part.term, from, known)) ?? false
  }

  /** Drops the steps that lead to no field, and lists the fields that are left. */
  finish(): this {
    const used = new Set<Term>()
    const use = (term: Term | undefined): void => {
      if (!term || used.has(term)) return
      used.add(term)
      this.equations.get(term)?.parts.forEach((part) => use(part.term))
    }
    for (const result of this.equations.keys()) if (result.field ?? result.source) use(result)
    for (const { low, high, flag } of this.orders) if (flag) [low, high, flag].forEach(use)
    this.orders = this.orders.filter(({ low, high }) =>
      [low, high].every((term) => term.field ?? term.source ?? used.has(term)),
    )
    for (const { low, high } of this.orders) [low, high].forEach(use)
    this.isActive = used.size > 0
    use(this.goods)
    for (const result of this.equations.keys()) if (!used.has(result)) this.equations.delete(result)
    for (const term of used) {
      if (term.field) this.fields.set(term.field.key, term)
      else if (term.source?.kind === 'total') this.listTotals.push(term)
    }
    return this
  }
}
