import { markerKind, Stack } from '../base/markers'
import { isContainer, isMap, isPlain, isSet, keysOf, type Plain } from '../base/plain'
import { admits } from '../generate/admits'
import type { Plan } from './plan'

/** How much each kind of mismatch counts against a branch. */
export const MISFIT = { looseKey: 0.01, check: 1, unknownKey: 10, literal: 100, type: 1000 } as const

const MAX_DEPTH = 12

/**
 * How badly a value, which may be partial, fits a plan, judged without running user code. 0 is a
 * perfect fit. It only ranks the branches of a union: Zod has the last word.
 */
export function misfit(plan: Plan, value: unknown, depth = 0): number {
  const marker = markerKind(value)
  const isUnknown = typeof value === 'function' || value instanceof Stack || (marker && marker !== 'list')
  if (depth > MAX_DEPTH || (isUnknown && depth > 0)) return 0
  const empty = value === undefined ? ['optional', 'default'] : value === null ? ['nullable'] : undefined
  if (empty && plan.layers.some((layer) => empty.includes(layer.node.kind))) return 0

  const { core } = plan
  const { node } = core
  if (core.is('union')) {
    return core.children.reduce(
      (best, branch) => (best === 0 ? 0 : Math.min(best, misfit(branch, value, depth + 1))),
      Infinity,
    )
  }
  if (marker === 'list') return 'size' in node || node.kind === 'tuple' ? 0 : MISFIT.type
  if (core.is('object') && isPlain(value)) return objectMisfit(core, value, depth)
  if (node.kind === 'record' && isPlain(value))
    return sum(keysOf(value), (key) => partMisfit(core.children[1], value[key], depth)) + MISFIT.looseKey
  if ((node.kind === 'array' || node.kind === 'tuple') && Array.isArray(value)) {
    const last = node.kind === 'tuple' ? node.length : 0
    const fitsLength =
      node.kind === 'tuple'
        ? value.length >= last
        : value.length >= node.size.min && value.length <= node.size.max
    return (
      sum([...value.keys()], (i) => partMisfit(core.children[Math.min(i, last)], value[i], depth)) +
      (fitsLength ? 0 : MISFIT.check)
    )
  }
  if (node.kind === 'any') return MISFIT.looseKey * 2
  if (admits(node, value) ?? (node.kind === 'map' ? isMap(value) : node.kind === 'set' && isSet(value)))
    return 0
  if (node.kind === 'choice') return MISFIT.literal
  const isInstance = typeof value === 'object' && value !== null && !isContainer(value)
  return typeof value === node.kind || isInstance ? MISFIT.check : MISFIT.type
}

function objectMisfit({ layout, catchall }: Plan<'object'>, value: Plain, depth: number): number {
  const keyMisfit = (key: string | symbol): number => {
    const field = layout.plans[layout.indexes.get(key) ?? -1]
    if (field) return partMisfit(field, value[key], depth)
    return catchall ? MISFIT.looseKey + partMisfit(catchall, value[key], depth) : MISFIT.unknownKey
  }
  // A wrong discriminator settles the matter, so single values are looked at before nested ones.
  const keys = keysOf(value)
  const shallow = sum(
    keys.filter((key) => !isContainer(value[key])),
    keyMisfit,
  )
  return shallow >= MISFIT.literal
    ? shallow
    : shallow +
        sum(
          keys.filter((key) => isContainer(value[key])),
          keyMisfit,
        )
}

/** A part of the wrong type may yet be coerced, so it counts for less than a wrong literal. */
function partMisfit(plan: Plan | undefined, value: unknown, depth: number): number {
  const found = plan ? misfit(plan, value, depth + 1) : MISFIT.type
  return found >= MISFIT.type ? MISFIT.check * 2 : found
}

function sum<T>(items: readonly T[], count: (item: T) => number): number {
  return Math.min(
    MISFIT.type - 1,
    items.reduce((total, item) => total + count(item), 0),
  )
}

/** The branches, with the one that `value` fits best in front. Equals keep their order. */
export function byFit(branches: readonly Plan[], value: unknown): Plan[] {
  const scores = new Map(
    branches.map((branch) => [branch, misfit(branch, value) + missingKeys(branch, value)]),
  )
  return branches.toSorted((a, b) => (scores.get(a) as number) - (scores.get(b) as number))
}

/** Among branches that a whole value fits, one that needs no further key fits best. */
function missingKeys({ core }: Plan, value: unknown): number {
  if (!core.is('object') || typeof value !== 'object' || value === null) return 0
  const { keys, plans } = core.layout
  return keys.some((key, i) => !(key in value) && !plans[i]?.is('optional') && !plans[i]?.is('default'))
    ? MISFIT.check / 2
    : 0
}
