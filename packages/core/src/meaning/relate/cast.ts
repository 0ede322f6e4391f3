// Which field plays each role.
import { isA, type Reading, RESTATED, type Role, type Sense } from '../read'
import { linesOf } from './lists'
import type { Cast } from './rows'
import { all, type System } from './system'

const CHARGES = ['shipping', 'fee', 'cleaning fee', 'tip']

/** An ingredient's `amount` and a `count` of any kind are no money, whatever they are called. */
const mayPlay = (sense: Sense, { name, isMoney: needsMoney }: Role): boolean =>
  !needsMoney || sense.isMoney || sense.noun === 'unknown' || (sense.noun === 'number' && name !== 'total')

/** For each role, the fields that could play it, the surest first. */
function candidatesIn({ senses }: Reading): Map<string, { sense: Sense; rank: number }[]> {
  const found = new Map<string, { sense: Sense; rank: number }[]>()
  for (const sense of senses) {
    for (const role of sense.roles.filter((each) => mayPlay(sense, each))) {
      const others = (found.get(role.name) ?? []).filter((other) => other.sense !== sense)
      found.set(
        role.name,
        [...others, { sense, rank: role.rank + (sense.unit === 'cents' ? 0.5 : 0) }].sort(
          (a, b) => a.rank - b.rank,
        ),
      )
    }
  }
  return found
}

/** The terms that play the roles of an object. Those that only say one of them again are made equal to it. */
export function castOf(reading: Reading, system: System, realistic: boolean): Cast {
  const cast: Cast = new Map()
  const candidates = candidatesIn(reading)
  for (const [name, [best, ...others]] of candidates) {
    const term = system.termOf(best?.sense as Sense)
    cast.set(name, term)
    for (const { sense, rank } of others) {
      // Beside a tax and a `grandTotal`, a bare `total` or `amount` is what the tax is on.
      const isNet =
        name === 'total' && rank < RESTATED && sense.unit === best?.sense.unit && candidates.has('tax')
      if (isNet && !candidates.has('subtotal')) cast.set('subtotal', system.termOf(sense))
      else if (sense.unit === 'cents' || /^(total|subtotal|tax)$/.test(name))
        system.define({ kind: 'sum', result: system.termOf(sense), parts: all(term), isExact: true })
    }
  }
  addLines(reading, cast, realistic)
  return cast
}

function addLines(reading: Reading, cast: Cast, realistic: boolean): void {
  const has = (...roles: string[]): boolean => roles.some((role) => cast.has(role))
  const recast = (from: string, to: string): void => {
    const term = cast.get(from)
    if (term && !has(to)) cast.set(to, term).delete(from)
  }
  const list = linesOf(reading)
  // The `price` of a whole order is its total.
  if (list && !has('quantity') && isA(reading.subject, 'order')) recast('unit price', 'total')
  // A line shows its tax beside its total, and its order adds the two.
  if (reading.around.isItem && !list && has('quantity') && !has(...CHARGES)) recast('total', 'subtotal')
  // A `totals` object sums the lines of the record above.
  const isSummary = !list && !reading.around.isItem && reading.marks.has('totals') && !has('quantity')
  // A total that merely stands beside a list is its sum only in realistic data.
  const isBrokenDown = realistic || has('subtotal', 'tax', 'discount', ...CHARGES)
  if ((list || isSummary) && isBrokenDown)
    cast.set('lines', {
      name: `the sum of ${list?.key ?? 'the lines'}`,
      source: { kind: 'total', list, of: undefined },
    })
}
