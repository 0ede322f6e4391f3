import { markerKind, type MarkerContents } from '../base/markers'
import { show } from '../base/show'
import { draw } from '../draw/draw'
import type { Fields } from '../draw/fields'
import { invalidOverride } from '../errors/refusals'
import { partOfWish, type Wish } from '../run/steering'
import { Stack } from './layers'
import { guarded } from './resolve'

/** Works out an object's `derive` fields, by index. One that another reads is worked out first. */
export function deriveFields(
  fields: Fields,
  waiting: Map<number, Wish>,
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
    const wish = waiting.get(i) as Wish
    const { compute } = wish.value as MarkerContents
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
        ...partOfWish(wish, value),
        resolved: markerKind(value) !== 'factory' && !(value instanceof Stack),
      })
    }
    const value = redo(parentFor(i))
    done.set(i, value)
    settle(i, value)
    site.run.derivations.push({ path: site.path, redo })
    return value
  }

  for (const i of waiting.keys()) valueOf(i)
}
