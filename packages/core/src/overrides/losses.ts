// Follows the route that Zod takes through a schema, to find where a stated value is stripped or caught.
// Comparing the output with the override would not do, since a transform may rightly change anything.
import { isEqual } from '../base/equal'
import { ABSENT, getAt, setAt, startsWith } from '../base/path'
import { isContainer, isMap, isSet, keysOf } from '../base/plain'
import type { Path } from '../base/types/options'
import { takesAnything } from '../plan/edges'
import { byFit } from '../plan/misfit'
import { planOf, type Plan } from '../plan/plan'
import { judge, outputOf } from '../run/judge'
import { farSideInput } from '../run/preimages'
import type { Site } from '../run/site'
import type { Issue } from '../schema/issue'
import { expectKind, type SingleKind } from '../schema/kinds'
import { childOf } from '../schema/node'
import { isNamed, isWritten, WHOLE, type Written } from './written'

/** A stated value that would not reach the output. */
export interface Loss {
  readonly path: Path
  /** Set if a `.catch()` would replace it. Otherwise its key would be stripped. */
  readonly caught?: { readonly value: unknown; readonly issues: readonly Issue[] }
}

/** A part of the input, on its way through the schema. */
interface Part {
  readonly site: Site
  readonly value: unknown
  readonly written: Written
  /** Whether a stripped key counts. It does only where the override was completed from another schema than this. */
  readonly mindsKeys: boolean
}

/** What Zod would lose of the `written` parts of `value`, with paths from `value`. */
export function lossesIn(plan: Plan, site: Site, value: unknown, written: Written): Loss[] {
  return losses(plan, { site, value, written, mindsKeys: false })
}

function losses(plan: Plan, part: Part): Loss[] {
  const { value, written, mindsKeys } = part
  const hasKeysAtRisk = mindsKeys && (written === WHOLE ? typeof value === 'object' : written.size > 0)
  if (value === undefined || !(plan.facts.mayDrop || hasKeysAtRisk)) return []
  switch (plan.kind) {
    case 'nullable':
      return value === null ? [] : losses(plan.inner, part)
    case 'optional':
    case 'default':
    case 'lazy':
      return losses(plan.inner, part)
    case 'catch': {
      const verdict = judge(plan.inner, part.site, value)
      return verdict.ok ? losses(plan.inner, part) : [{ path: [], caught: { value, issues: verdict.issues } }]
    }
    case 'union':
      return inUnion(plan as Plan<'union'>, part)
    case 'intersection':
      return inIntersection(plan, part)
    case 'pipe':
      return inPipe(plan as Plan<'pipe'>, part)
    case 'object':
      return inParts(part, (key) => plan.layout.plans[plan.layout.indexes.get(key) ?? -1] ?? plan.catchall)
    case 'tuple':
      return inParts(part, (i) => plan.children[i as number] ?? plan.children.at(-1))
    case 'array':
    case 'record':
    case 'set':
    case 'map':
      return inMembers(plan, part)
    case 'any':
    case 'promise':
    case 'unreadable':
      return []
    default:
      expectKind<SingleKind>(plan.kind)
      // Only a coercion accepts an object here, and it keeps none of the keys.
      return inParts(part, () => undefined)
  }
}

function inParts(part: Part, planAt: (key: PropertyKey) => Plan | undefined): Loss[] {
  const { site, value, written, mindsKeys } = part
  if (typeof value !== 'object' || value === null) return []
  const keys =
    written !== WHOLE ? [...written.keys()] : Array.isArray(value) ? [...value.keys()] : keysOf(value)
  const lossesAt = (i: number): Loss[] => {
    const key = keys[i] as PropertyKey
    const [plan, held] = [planAt(key), Reflect.get(value, key) as unknown]
    if (!plan) return mindsKeys && held !== undefined ? [{ path: [key] }] : []
    const inner = { site, value: held, written: written === WHOLE ? WHOLE : written.get(key), mindsKeys }
    return losses(plan, inner as Part).map((loss) => ({ ...loss, path: [key, ...loss.path] }))
  }
  const found: Loss[][] = []
  site.forEach(keys.length, (i) => (found[i] = lossesAt(i)))
  return found.flat()
}

function inMembers({ children }: Plan, part: Part): Loss[] {
  const { value } = part
  const inList = (members: unknown, plan: Plan | undefined): Loss[] =>
    inParts({ ...part, value: members }, () => plan)
  if (!isSet(value) && !isMap(value)) return inList(value, children.at(-1))
  const inKeys = isMap(value) && part.written === WHOLE ? inList([...value.keys()], children[0]) : []
  return [...inKeys, ...inList([...value.values()], children.at(-1))]
}

/** Zod parses with the first branch that accepts the value, which need not be the one that it was drawn from. */
function inUnion({ node, children }: Plan<'union'>, part: Part): Loss[] {
  const { site, value } = part
  if (node.origin) return []
  if (typeof value !== 'object' && !children.some((branch) => branch.facts.mayDrop)) return []
  if (node.discriminator !== undefined) return losses(byFit(children, value)[0] as Plan, part)
  const accepts = (branch: Plan): boolean => judge(branch, site, value).ok
  const taken = children.findIndex(accepts)
  if (taken < 0) return []
  // A key that no branch has comes from a factory of a wider schema or from an instance, which may be used here.
  const isKeptByAnother = ({ path }: Loss): boolean =>
    children.slice(taken + 1).some((branch) => accepts(branch) && !loses(branch, part, path))
  const lost = losses(children[taken] as Plan, { ...part, mindsKeys: true })
  return lost.filter(
    (loss) => loss.caught || (part.mindsKeys && isNamed(part.written, loss.path)) || isKeptByAnother(loss),
  )
}

/** The outputs of the two sides are merged, so a key is lost only if both strip it. */
function inIntersection({ node, name }: Plan, part: Part): Loss[] {
  const [left, right] = [planOf(childOf(node), name), planOf(childOf(node, 1), name)]
  const lostBy = (side: Plan, other: Plan): Loss[] => {
    const lost = losses(side, part)
    const lostByOther = lost.length > 0 ? losses(other, { ...part, mindsKeys: true }) : []
    return lost.filter(({ path, caught }) => caught || covers(lostByOther, path))
  }
  return [...lostBy(left, right), ...lostBy(right, left)]
}

const covers = (lost: readonly Loss[], path: Path): boolean =>
  lost.some((loss) => startsWith(path, loss.path))
const loses = (plan: Plan, part: Part, path: Path): boolean =>
  covers(losses(plan, { ...part, mindsKeys: true }), path)

function inPipe(plan: Plan<'pipe'>, part: Part): Loss[] {
  const [, near, far] = plan.children as [Plan, Plan, Plan?]
  if (!far) return losses(near, part)
  // Where the near side takes anything, the far side says which keys there are, unless the code between reads them.
  const stripped =
    takesAnything(near.node) && part.written !== WHOLE
      ? losses(far, { ...part, mindsKeys: true }).filter(
          (loss) => !loss.caught && isNamed(part.written, loss.path) && isUnread(plan, part, loss.path),
        )
      : []
  return [...losses(near, part), ...stripped, ...caughtOnFarSide(plan, far, part)]
}

function caughtOnFarSide(plan: Plan<'pipe'>, far: Plan, { site, value, written }: Part): Loss[] {
  const passed = far.facts.mayDrop ? farSideInput(plan, site, value) : undefined
  if (passed === null) return []
  // A key that the input lacks was made from it, as when a preprocess renames keys.
  const isStated = (path: Path): boolean => isWritten(written, path) || getAt(value, path) === undefined
  const lost = losses(far, { site, value: passed, written: WHOLE, mindsKeys: false })
  return lost.filter((loss) => loss.caught && isStated(loss.path))
}

/** Whether the code between a pipe's sides gives the same with no value at `path`, and with quite another. */
function isUnread(plan: Plan<'pipe'>, { site, value }: Part, path: Path): boolean {
  const rest = (input: unknown): unknown => {
    const passed = farSideInput(plan, site, input) ?? outputOf(plan, site, input)?.output
    return isContainer(passed) ? setAt(passed, path, ABSENT) : passed
  }
  const actual = rest(value)
  return [ABSENT, 'another value'].every((other) => isEqual(rest(setAt(value, path, other)), actual))
}
