// `derive((parent) => value)`: a value computed from its siblings.
import { markerKind, Stack, type MarkerContents } from '../base/markers'
import type { Plain } from '../base/plain'
import { show } from '../base/show'
import { invalidOverride } from '../errors/refusals'
import type { Layout, Plan } from '../plan/plan'
import { partOfOverride, type Override } from '../run/override'
import type { Site } from '../run/site'
import type { Draw } from '../run/stages'
import { guarded } from './callbacks'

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
  const started = new Set<number>()
  const done = new Map<number, unknown>()

  const parentFor = (own: number): object => {
    const parent = fields.assemble()
    for (const i of waiting.keys()) {
      if (i !== own && !done.has(i))
        Object.defineProperty(parent, fields.layout.keys[i] as PropertyKey, { get: () => valueOf(i) })
    }
    return parent
  }

  const valueOf = (i: number): unknown => {
    if (done.has(i)) return done.get(i)
    const site = fields.siteAt(i)
    const override = waiting.get(i) as Override
    const { compute } = override.value as MarkerContents
    if (typeof compute !== 'function') {
      throw invalidOverride(
        site.path,
        `derive() takes a function, but got ${show(compute)}.`,
        'Write derive((parent) => value).',
      )
    }
    if (started.has(i)) {
      throw invalidOverride(
        site.path,
        'its derive() depends on itself.',
        'Derive it from fields that are not derived from it.',
      )
    }
    started.add(i)
    const redo = (parent: unknown): unknown => {
      const value = guarded(site, () => compute(parent))
      return draw(fields.planAt(i), site, {
        ...partOfOverride(override, value),
        resolved: markerKind(value) !== 'factory' && !(value instanceof Stack),
      })
    }
    const value = redo(parentFor(i))
    done.set(i, value)
    settle(i, value)
    site.run.record.addDerivation({ path: site.path, redo })
    return value
  }

  for (const i of waiting.keys()) valueOf(i)
}
