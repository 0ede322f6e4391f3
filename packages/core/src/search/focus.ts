import { copy } from '../base/copy'
import { getOwn, isPlain, keysOf, setOwn, type Plain } from '../base/plain'
import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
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
  const output = parsedFieldsOf(root)
  const read = output && keysReadBy(refinements, output)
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

/** What a parse hands to the object's refinements: each field parsed, with its defaults and transforms. */
function parsedFieldsOf({ core, site, value }: Slot): Plain | undefined {
  const { layout, catchall } = core
  const output: Plain = {}
  for (const key of new Set([...layout.keys, ...(catchall ? keysOf(value as Plain) : [])])) {
    const plan = (layout.plans[layout.indexes.get(key) ?? -1] ?? catchall) as Plan
    const field = getOwn(value, key)
    const verdict = judge(plan, site, copy(field))
    if (!verdict.ok && field !== undefined) return undefined
    if (verdict.ok && verdict.output !== undefined) setOwn(output, key, verdict.output)
  }
  return output
}

/** `undefined` if a refinement goes through all the keys. */
function keysReadBy(
  refinements: readonly ((value: unknown) => unknown)[],
  value: Plain,
): Set<PropertyKey> | undefined {
  const keys = new Set<PropertyKey>()
  let readsAll = false
  const watched = new Proxy(copy(value) as Plain, {
    get: (target, key) => (keys.add(key), target[key]),
    has: (target, key) => (keys.add(key), key in target),
    ownKeys: (target) => ((readsAll = true), Reflect.ownKeys(target)),
  })
  for (const refinement of refinements) {
    try {
      const result = refinement(watched)
      if (result instanceof Promise) result.catch(() => undefined)
    } catch {
      // The real parse reports what it throws. What it read until then still counts.
    }
  }
  return readsAll ? undefined : keys
}

function valuesIn(slots: readonly Slot[]): number {
  return slots.reduce((count, { children }) => count + 1 + valuesIn(children), 0)
}
