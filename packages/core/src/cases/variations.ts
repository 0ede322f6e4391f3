import { isOmissible } from '../draw/wrappers'
import { textPlanOf } from '../plan/text'
import type { Bounds, TextRules } from '../read/rules'
import { bigIntEdges } from '../scalar/bigint'
import { drawFile } from '../scalar/instances'
import { numberEdges } from '../scalar/number'
import { NOTHING } from '../search/problem'
import type { Slot } from '../search/slot'
import { isEqual } from '../values/equal'
import { describeBranch, labelOf } from './names'
import { sizeOf, withCount, type Place } from './places'

/** One respect in which a place can differ. */
export interface Variation {
  readonly label: string
  /** The values that would show it, best first. */
  readonly values: Iterable<unknown>
  /** Whether the mock that came of `wanted` still shows it. */
  readonly holds: (actual: unknown, wanted: unknown) => boolean
}

/** A bound past these is not worth a case: the mock would be too large to use. */
export const MAX_CASE_LENGTH = 1_000_000
export const MAX_CASE_ITEMS = 10_000
/** How far past a bound to look, where a refinement rules out the bound itself. */
const NEAR = [0, 1, 2, 3]

const exactly = (label: string, ...values: unknown[]): Variation => ({ label, values, holds: isEqual })

/** The valid variations of a place. */
export function* variationsAt({ slot, branchOf }: Place): Iterable<Variation> {
  const { core } = slot.plan
  const { node } = core
  const isTagged = branchOf?.node.discriminator !== undefined
  if (branchOf && !isTagged && node.kind !== 'choice' && node.kind !== 'union') {
    yield {
      label: describeBranch(core),
      values: [slot.value],
      holds: (actual, wanted) => typeof actual === typeof wanted,
    }
  }
  if (node.kind === 'choice' && (node.values.length > 1 || branchOf || isDiscriminator(slot))) {
    yield* node.values.map((value) => exactly(labelOf(value), value))
  }
  yield* bounds(slot)
  if (slot.plan.layers.some((layer) => layer.is('optional')) && isOmissible(slot.plan))
    yield exactly('absent', undefined)
  if (slot.isNullable) yield exactly('null', null)
}

/** Whether the slot is the key that selects its object in a discriminated union. */
export function isDiscriminator({ parent, key }: Slot): boolean {
  return key !== undefined && parent?.discriminator === key
}

function* bounds(slot: Slot): Iterable<Variation> {
  const { core } = slot.plan
  const { node } = core
  const stated = (
    low: string,
    high: string,
    { lowest, highest }: { lowest?: unknown; highest?: unknown },
  ): Variation[] =>
    [exactly(low, lowest), exactly(high, highest)].filter(({ values: [value] }) => value !== undefined)
  const dateAt = (time: number): Date | undefined => (Number.isFinite(time) ? new Date(time) : undefined)

  if (node.kind === 'number') yield* stated('lowest', 'highest', numberEdges(node.rules))
  else if (node.kind === 'bigint') yield* stated('lowest', 'highest', bigIntEdges(node.rules))
  else if (node.kind === 'date')
    yield* stated('earliest', 'latest', { lowest: dateAt(node.rules.min), highest: dateAt(node.rules.max) })
  else if (node.kind === 'string')
    yield* sizes(['shortest', 'longest'], node.rules, MAX_CASE_LENGTH, (length) =>
      textOfLength(slot, node.rules, length),
    )
  else if (node.kind === 'file')
    yield* sizes(['smallest', 'largest'], node.size, 10 * MAX_CASE_LENGTH, (size) =>
      fileOf(slot, size, node.mimeTypes?.[0]),
    )
  else if ('size' in node)
    yield* sizes(['fewest', 'most'], node.size, MAX_CASE_ITEMS, (count) =>
      withCount(core, slot.site, count, slot.value),
    )
}

function* sizes(
  [low, high]: [string, string],
  { min, max }: Bounds,
  limit: number,
  ofSize: (size: number) => unknown,
): Iterable<Variation> {
  const near = function* (bound: number, inward: number): Iterable<unknown> {
    for (const step of NEAR)
      if (bound + step * inward >= min && bound + step * inward <= max) yield ofSize(bound + step * inward)
  }
  const holds = (actual: unknown, wanted: unknown): boolean => sizeOf(actual) === sizeOf(wanted)
  // An empty list is worth a case even where no minimum is stated.
  if (min > 0 || low === 'fewest') yield { label: low, values: near(min, 1), holds }
  if (max <= limit && max > min) yield { label: high, values: near(max, -1), holds }
}

/** Text of this length that meets the other rules, or `NOTHING`. */
export function textOfLength({ site, value }: Slot, rules: TextRules, length: number): unknown {
  const text = textPlanOf({ ...rules, min: length, max: length })
  const cut = typeof value === 'string' ? value.slice(0, length) : undefined
  if (cut !== undefined && cut === cut.trim() && text.accepts(cut)) return cut
  return text.draw(site.random(), site.scope.settings.refDate) ?? NOTHING
}

/** A file of this size, or `NOTHING`. */
export function fileOf({ site }: Slot, size: number, type = 'text/plain'): unknown {
  return drawFile(site.random(), { min: size, max: size }, type, site.scope.settings.refDate) ?? NOTHING
}
