import { isMap, isSet } from '../base/plain'
import type { Plan } from '../plan/plan'
import { expectValid, judge } from '../run/judge'
import type { Site } from '../run/site'
import type { Base, Wish } from '../run/steering'
import { draw } from './draw'

/** A `.catch()` would hide a bad value behind its fallback, so what it wraps is judged alone. */
export function drawCatch(plan: Plan, site: Site, wish: Wish | undefined, base: Base | undefined): unknown {
  const { run } = site
  const mark = run.mark()
  const value = draw(plan.inner, site, wish, base)
  if (run.careful || value === undefined || judge(plan.inner, site, value).ok) return value
  run.rewind(mark)
  run.careful = true
  try {
    return draw(plan.inner, site, wish, base)
  } finally {
    run.careful = false
  }
}

/** What the plan's `.catch()` wraps, if it has one that any input reaches. */
export function catchIn(plan: Plan): Plan | undefined {
  const layer = plan.layers.find(
    ({ node }) => node.kind === 'catch' || node.kind === 'pipe' || node.kind === 'intersection',
  )
  return layer?.node.kind === 'catch' ? layer.inner : undefined
}

/** `value`, a wished set or map, provided that no `.catch()` would replace one of its members. */
export function withNothingCaught(plan: Plan, site: Site, wish: Wish, value: unknown): unknown {
  const columns = isMap(value) ? [value.keys(), value.values()] : isSet(value) ? [value.values()] : []
  columns.forEach((members, i) => {
    const caught = catchIn(plan.children[i] as Plan)
    if (!caught) return
    for (const member of members)
      if (member !== undefined && member !== null) expectValid(caught, site, wish, member)
  })
  return value
}
