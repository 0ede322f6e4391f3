// When a later layer picks another branch of a union, what earlier layers wrote for the old one is dropped.
import { ABSENT, setAt } from '../base/path'
import { getOwn, isPlain, keysOf, type Plain } from '../base/plain'
import type { Path } from '../base/types/options'
import { misfit, MISFIT } from '../plan/misfit'
import type { Plan } from '../plan/plan'
import { layer, layersOf } from './layers'

/** The layers of one override, as they apply to one branch of a union. */
export class BranchLayers {
  /** Latest first. */
  private readonly kept: readonly Plain[]
  /** The latest layer that was written for another branch, and all those beneath it. */
  private left: readonly Plain[]

  constructor(
    union: Plan,
    branch: Plan,
    private readonly merged: Plain,
  ) {
    const layers = layersOf(merged)
    const betterElsewhere = (value: unknown): number => misfit(branch, value) - misfit(union, value)
    // The latest layer is what picks the branch, and is never dropped.
    const first = layers.findIndex((each, i) => i > 0 && betterElsewhere(each) >= MISFIT.check / 2)
    this.kept = first < 0 ? layers : layers.slice(0, first)
    this.left = layers
      .slice(this.kept.length)
      .map((each) => without(each, (alone) => betterElsewhere(alone) > 0))
  }

  /** The override for this branch. */
  get value(): unknown {
    if (this.left.length === 0) return this.merged
    return [...this.kept, ...this.left].reduceRight<unknown>((lower, upper) => layer(lower, upper), undefined)
  }

  /**
   * Drops what the old branch's layers have at `path`, which this branch has refused, and tells whether there
   * was any. A callback's result or a refinement's objection is not known until the branch is drawn.
   */
  dropAt(path: Path): boolean {
    const before = this.left
    this.left = before.map((each) => {
      const reached = writtenPartOf(each, path)
      return reached ? (setAt(each, reached, ABSENT) as Plain) : each
    })
    return this.left.some((each, i) => each !== before[i])
  }
}

/** `object` without the values that `isForeign`, which is shown each one alone, at its place in the whole. */
function without(object: Plain, isForeign: (alone: Plain) => boolean): Plain {
  const entries = keysOf(object).flatMap((key) => {
    const value = object[key]
    if (!isForeign({ [key]: value })) return [[key, value] as const]
    if (!isPlain(value) || isForeign({ [key]: {} })) return []
    const rest = without(value, (alone) => isForeign({ [key]: alone }))
    return keysOf(rest).length > 0 ? [[key, rest] as const] : []
  })
  return Object.fromEntries(entries)
}

/** As much of `path` as leads through objects to the one value that gave what lies at its end. */
function writtenPartOf(object: Plain, path: Path): Path | undefined {
  const [key, ...rest] = path
  if (key === undefined || !Object.hasOwn(object, key)) return undefined
  const value = getOwn(object, key)
  const inner = rest.length > 0 && isPlain(value) ? writtenPartOf(value, rest) : []
  return inner && [key, ...inner]
}
