// `derive((parent) => value)`: a value computed from its siblings.
import { markerKind, Stack, type MarkerContents } from '../base/markers'
import { setOwn, type Plain } from '../base/plain'
import { show } from '../base/show'
import { invalidOverride } from '../errors/refusals'
import type { Layout, Plan } from '../plan/plan'
import { partOfOverride, type Override } from '../run/override'
import type { Site } from '../run/site'
import type { Draw } from '../run/stages'
import { guarded } from './callbacks'
import { viewOf } from './parent-view'

/** The object that holds the derived fields, while it is being drawn. */
interface Parent {
  readonly layout: Layout
  planAt(index: number): Plan
  siteAt(index: number): Site
  /** The object, with the fields that are settled so far. */
  assemble(): Plain
}

export function isDerived(override: Override | undefined): boolean {
  return override !== undefined && markerKind(override.value) === 'derive'
}

export function refuseLoneDerive(site: Site): never {
  throw invalidOverride(
    site.path,
    'derive() has no siblings here.',
    "Write it as the value of an object's key.",
  )
}

/** Works out an object's `derive` fields, by index. One that another reads is worked out first. */
export function deriveFields(
  draw: Draw,
  fields: Parent,
  waiting: Map<number, Override>,
  settle: (index: number, value: unknown) => void,
): void {
  const { keys, indexes } = fields.layout
  const object = fields.assemble()
  const started = new Set<number>()

  /** A view of `parent` for the field at `own`. Reading that field, or one that waits for it, is a cycle. */
  const viewFor = (own: number, parent: Plain): Plain => {
    const isPending = (i = -1): i is number => i === own || waiting.has(i)
    return viewOf({
      keys,
      stateOf: (key) =>
        isPending(indexes.get(key)) ? 'pending' : Object.hasOwn(parent, key) ? 'settled' : 'absent',
      read: (key) => {
        const i = indexes.get(key)
        return isPending(i) ? workOut(i) : parent[key]
      },
    })
  }

  const workOut = (i: number): unknown => {
    const site = fields.siteAt(i)
    if (started.has(i)) {
      const wayOut = 'Derive it from other fields, which are not derived from it.'
      throw invalidOverride(site.path, 'its derive() depends on itself.', wayOut)
    }
    started.add(i)
    const override = waiting.get(i) as Override
    const compute = computeIn(override, site)
    const redo = (parent: unknown): unknown => {
      const value = guarded(site, () => compute(viewFor(i, parent as Plain)))
      const resolved = markerKind(value) !== 'factory' && !(value instanceof Stack)
      return draw(fields.planAt(i), site, { ...partOfOverride(override, value), resolved })
    }
    const value = redo(object)
    waiting.delete(i)
    if (value !== undefined) setOwn(object, keys[i] as string | symbol, value)
    settle(i, value)
    site.run.record.addDerivation({ path: site.path, redo })
    return value
  }

  for (const i of waiting.keys()) workOut(i)
}

function computeIn(override: Override, site: Site): (parent: unknown) => unknown {
  const { compute } = override.value as MarkerContents
  if (typeof compute === 'function') return compute as (parent: unknown) => unknown
  const reason = `derive() takes a function, but got ${show(compute)}.`
  throw invalidOverride(site.path, reason, 'Write derive((parent) => value).')
}
