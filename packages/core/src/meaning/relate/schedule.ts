// In which order the terms of a record are settled, given the ones that are stated. A term reads only those before it.
import type { Equation, System, Term } from './system'

/**
 * How far the other terms follow one that is stated: through every relation, through the exact ones, or not at all.
 * A default such as `total: 0` says nothing about the other amounts.
 */
export type Lead = 'all' | 'exact' | 'none'

/** To make an equation come out at its stated result, by moving one of its terms. */
export interface Goal {
  readonly equation: Equation
  readonly taker: Term
}

export interface Step {
  readonly rank: number
  /** What gives the term. With neither, it is stated, free or a source. */
  readonly equation?: Equation | undefined
  readonly goal?: Goal | undefined
  /** A goal that comes out even only for some values of this term, as a total does for some quantities. */
  serves?: Goal
}

export type Schedule = ReadonlyMap<Term, Step>

export function scheduleOf(system: System, stated: ReadonlyMap<Term, Lead>): Schedule {
  const { equations, orders } = system
  const steps = new Map<Term, Step>()
  const settle = (term: Term, equation?: Equation, goal?: Goal): unknown =>
    steps.set(term, { rank: steps.size, equation, goal })

  /** Settles a term after those that it follows from. */
  function forward(term: Term): void {
    if (steps.has(term)) return
    const equation = equations.get(term)
    equation?.parts.forEach((part) => forward(part.term))
    settle(term, equation)
  }

  const movable = (equation: Equation | undefined): Term[] =>
    equation?.parts.map(({ term }) => term).filter(canMove) ?? []
  function canMove(term: Term): boolean {
    const equation = equations.get(term)
    if (steps.has(term) || (term.source && (term.source.kind !== 'total' || !term.source.list))) return false
    return !equation?.isExact || movable(equation).length > 0
  }

  /** Settles the terms of a result that is known, and returns the one that was moved to suit it. */
  function backward(equation: Equation): Term {
    const terms = movable(equation)
    // A profit cannot move by itself once only the revenue that it is divided by is left to move it.
    const isFree = (term: Term): boolean =>
      !equations.get(term)?.isExact || movable(equations.get(term)).some((each) => !terms.includes(each))
    const taker = terms.find(isFree) ?? (terms[0] as Term)
    const [goal, followers, before] = [{ equation, taker }, new Set<Equation>(), steps.size]
    const visit = (term: Term): void => {
      if (term === taker) return
      if (!system.follows(term, taker, steps)) return forward(term)
      const own = equations.get(term) as Equation
      own.parts.forEach((part) => visit(part.term))
      followers.add(own)
    }
    equation.parts.forEach((part) => visit(part.term))
    const [, last] = [...steps].slice(before).findLast(([term]) => term.field) ?? []
    if (last && !last.equation?.isExact && equation.isExact && equation.kind === 'product') last.serves = goal
    // A tax is a share of what the goods will come to. Settling it first leaves its rounding to them.
    for (const own of followers) if (own.kind === 'product') settle(own.result, own, goal)
    settle(taker, undefined, goal)
    return taker
  }

  for (const term of stated.keys()) settle(term)
  const known = new Map([...stated].filter(([term, lead]) => lead !== 'none' && equations.has(term)))
  // A flag that denies an order, such as `hasNextPage: false`, leaves the term in it no choice.
  for (const { flag, low, high } of orders) {
    const term = low.source ? high : low
    if (!flag || stated.get(flag) !== 'exact' || steps.has(term) || movable(equations.get(term)).length === 0)
      continue
    known.set(term, 'all')
    settle(term)
  }
  for (;;) {
    // The exact equation with the least choice goes first.
    const choice = (equation: Equation): number => movable(equation).length + (equation.isExact ? 0 : 100)
    const [next] = [...known]
      .flatMap(
        ([term, lead]) =>
          [equations.get(term)].filter((each) => each?.isExact || lead === 'all') as Equation[],
      )
      .filter((equation) => movable(equation).length > 0)
      .sort((a, b) => choice(a) - choice(b))
    if (!next) break
    known.set(backward(next), known.get(next.result) as Lead).delete(next.result)
  }
  for (const result of equations.keys()) forward(result)
  for (const { low, high } of orders) [low, high].forEach(forward)
  for (const term of system.fields.values()) forward(term)
  return steps
}
