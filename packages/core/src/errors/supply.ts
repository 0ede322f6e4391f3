import { formatKey, formatPath } from '../base/path'
import type { Path } from '../base/types/options'
import type { Plan } from '../plan/plan'

/** The call that failed. */
export interface Call {
  readonly plan: Plan
  readonly isAsync: boolean
}

/** One step of an override towards a value. */
interface Step {
  readonly plan: Plan
  wrap(inner: string): string
}

const MAX_STEPS = 24
const MAX_SURVEYED = 2000

/** Lines to paste: an override and a generator for the value at `path`, or for the nearest that an override can name. */
export function supplyValue(path: Path, { plan: root, isAsync }: Call): string {
  const steps: Step[] = []
  for (const key of path) {
    const step = stepInto(steps.at(-1)?.plan ?? root, key)
    if (!step) break
    steps.push(step)
  }
  const reached = path.slice(0, steps.length)
  const mock = isAsync ? 'await mockAsync' : 'mock'
  const match = matchFor(reached.at(-1), steps.at(-1)?.plan, root)
  const generator = `${mock}(schema, undefined, { generators: [[${match}, () => value]] })`
  if (steps.length > MAX_STEPS) return `Give it a generator: ${generator}`
  const override = steps.reduceRight((inner, step) => step.wrap(inner), 'value')
  const subject = steps.length === path.length ? 'it' : `all of ${formatPath(reached) || 'it'}`
  return `Give ${subject} a value:  ${mock}(schema, ${override})\nor a generator:   ${generator}`
}

function stepInto({ core }: Plan, key: PropertyKey, seen: readonly Plan[] = []): Step | undefined {
  const keyed = (plan: Plan | undefined): Step | undefined =>
    plan && { plan, wrap: (inner) => `{ ${formatKey(key)}: ${inner} }` }
  if (core.is('object')) return keyed(core.layout.plans[core.layout.indexes.get(key) ?? -1])
  if (core.is('record') && typeof key !== 'number') return keyed(core.children[1])
  if (core.is('union') && !seen.includes(core))
    return core.children.map((branch) => stepInto(branch, key, [...seen, core])).find(Boolean)
  if (typeof key !== 'number' || !(core.is('array') || core.is('set') || core.is('map'))) return undefined
  const count = Math.max(key + 1, core.node.size.min)
  return {
    plan: core.children.at(-1) as Plan,
    wrap: (inner) => (count === 1 && core.is('array') ? `[${inner}]` : `list(${count}, ${inner})`),
  }
}

/** A generator for a key applies to every field of that name, so a name that is shared will not do. */
function matchFor(key: PropertyKey | undefined, plan: Plan | undefined, root: Plan): string {
  if (!plan) return 'schema'
  if (typeof key !== 'string' || !plan.isField) return 'ItemSchema'
  const nodes = new Set([root.node])
  const plans = [root]
  for (const outer of plans) {
    for (const part of outer.is('object') ? outer.layout.plans : outer.children) {
      if (part.isField && part.name.key === key && part.node !== plan.node) return 'FieldSchema'
      if (!nodes.has(part.node) && nodes.add(part.node).size < MAX_SURVEYED) plans.push(part)
    }
  }
  return JSON.stringify(key)
}
