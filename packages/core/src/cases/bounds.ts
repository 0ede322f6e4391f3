import { bigIntEdges } from '../generate/bigint'
import { DAY } from '../generate/date'
import { numberEdges } from '../generate/number'
import { expectKind, type HolderKind, type IndirectKind } from '../schema/kinds'
import type { Bounds } from '../schema/rules'
import { tidy } from '../search/quantities'
import type { Slot } from '../search/slot'
import { fileOf, MAX_CASE, sizeOf, textOfLength, withCount } from './sized'
import type { Variation } from './variations'

type Labels = readonly [low: string, high: string]

/** How many steps inside a bound to look, where a refinement rules out the bound itself. */
const NEAR = [0, 1, 2, 3]

/** A variation at each bound that the slot's schema states. */
export function boundsOf(slot: Slot): Variation[] {
  const { core } = slot.plan
  const { node } = core
  switch (node.kind) {
    case 'number': {
      const step = node.rules.steps[0] ?? 1
      return edges(['lowest', 'highest'], numberEdges(node.rules), (edge, steps) => tidy(edge + steps * step))
    }
    case 'bigint': {
      const step = node.rules.steps[0] ?? 1n
      return edges(
        ['lowest', 'highest'],
        bigIntEdges(node.rules),
        (edge, steps) => edge + BigInt(steps) * step,
      )
    }
    case 'date': {
      const [lowest, highest] = [node.rules.min, node.rules.max].map((time) =>
        Number.isFinite(time) ? new Date(time) : undefined,
      )
      return edges(['earliest', 'latest'], { lowest, highest }, (edge, days) => new Date(+edge + days * DAY))
    }
    case 'string':
      return sizes(['shortest', 'longest'], node.rules, MAX_CASE.characters, (length) =>
        textOfLength(slot, node.rules, length),
      )
    case 'file':
      return sizes(['smallest', 'largest'], node.size, MAX_CASE.bytes, (size) =>
        fileOf(slot, size, node.mimeTypes?.[0]),
      )
    default:
      expectKind<HolderKind | IndirectKind | 'choice' | 'symbol' | 'any' | 'function'>(node.kind)
      if (!('size' in node)) return []
      return sizes(['fewest', 'most'], node.size, MAX_CASE.items, (count) =>
        withCount(core, slot.site, count, slot.value),
      )
  }
}

function edges<T>(
  [low, high]: Labels,
  { lowest, highest }: { readonly lowest?: T; readonly highest?: T },
  move: (edge: T, steps: number) => T,
): Variation[] {
  const at = (label: string, edge: T | undefined, inward: number): Variation[] =>
    edge === undefined
      ? []
      : [{ label, values: NEAR.map((steps) => (steps ? move(edge, steps * inward) : edge)) }]
  return [...at(low, lowest, 1), ...at(high, highest, -1)]
}

function sizes(
  [low, high]: Labels,
  { min, max }: Bounds,
  limit: number,
  ofSize: (size: number) => unknown,
): Variation[] {
  // Every case shows an exact size already.
  if (min >= max) return []
  function* near(bound: number, inward: number): Iterable<unknown> {
    for (const steps of NEAR) if (steps <= max - min) yield ofSize(bound + steps * inward)
  }
  const holds = (actual: unknown, wanted: unknown): boolean => sizeOf(actual) === sizeOf(wanted)
  return [
    // An empty list is worth a case even where no minimum is stated.
    ...(min > 0 || low === 'fewest' ? [{ label: low, values: near(min, 1), holds }] : []),
    ...(max <= limit ? [{ label: high, values: near(max, -1), holds }] : []),
  ]
}
