import { copy } from '../base/copy'
import { getOwn, isPlain, setOwn, type Plain } from '../base/plain'
import { judge } from '../run/judge'
import type { Node } from '../schema/node'
import { attemptCost } from './costs'
import { Problem } from './problem'
import type { Slot } from './slot'

/** Up to this size, a parse is cheap enough to be charged for the fields in focus alone. */
const SMALL = 100

/**
 * The same problem, cut down to the fields that the object's refinements read. Those are the likely
 * culprits, and a search among them goes the same way whichever other fields the object has.
 */
export function focused({ task, value, issues, root }: Problem): Problem | undefined {
  const { refinements } = task.plan.node
  if (refinements.length === 0 || task.site.run.journal || !isPlain(value)) return undefined
  // After a transform, the keys that a refinement reads need not be those of the input.
  if (!root.core.is('object') || task.plan.layers.some((layer) => layer.is('pipe'))) return undefined
  const read = keysReadBy(refinements, root)
  const fields = root.children.filter(({ key }) => read?.has(key as PropertyKey))
  if (fields.length === 0) return undefined

  const focus = new Set(fields.map(({ key }) => key as PropertyKey))
  const size = task.size > SMALL ? task.size : valuesIn(fields)
  const cost =
    task.size > SMALL
      ? task.cost
      : attemptCost(
          fields.map((field) => field.value),
          size,
        )
  return new Problem({ ...task, focus, size, cost, redraws: new Map() }, value, issues)
}

/** Thrown through a refinement that has shown that no focus is to be had. */
const NO_FOCUS = Symbol('no focus')

/** `undefined` if a refinement goes through all the keys, or reads a field that is not valid. */
function keysReadBy(refinements: Node['refinements'], root: Slot): ReadonlySet<PropertyKey> | undefined {
  const keys = new Set<PropertyKey>()
  let isLost = false
  const lose = (): never => {
    isLost = true
    throw NO_FOCUS
  }
  // A refinement expects each field as parsed. Most are never read, so they are parsed on demand.
  const withField = (output: Plain, key: string | symbol): Plain => {
    if (!keys.has(key) && !parseField(root, key, output)) lose()
    keys.add(key)
    return output
  }
  const watched = new Proxy({} as Plain, {
    get: (output, key) => withField(output, key)[key],
    has: (output, key) => key in withField(output, key),
    getOwnPropertyDescriptor: (output, key) => Reflect.getOwnPropertyDescriptor(withField(output, key), key),
    ownKeys: lose,
  })
  for (const refinement of refinements) {
    try {
      const result = refinement(watched)
      if (result instanceof Promise) result.catch(() => undefined)
    } catch {
      // The real parse reports what it throws. What it read until then still counts.
    }
  }
  return isLost ? undefined : keys
}

/** Puts a field in `output` with its defaults and transforms applied. Returns whether it is valid or absent. */
function parseField({ core, site, value }: Slot, key: string | symbol, output: Plain): boolean {
  const field = getOwn(value, key)
  const plan =
    core.layout.plans[core.layout.indexes.get(key) ?? -1] ?? (field === undefined ? undefined : core.catchall)
  const verdict = plan && judge(plan, site, copy(field))
  if (verdict?.ok && verdict.output !== undefined) setOwn(output, key, verdict.output)
  return !verdict || verdict.ok || field === undefined
}

function valuesIn(slots: readonly Slot[]): number {
  return slots.reduce((count, { children }) => count + 1 + valuesIn(children), 0)
}
