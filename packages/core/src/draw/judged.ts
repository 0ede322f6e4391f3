import { isDate } from '../base/plain'
import type { Plan } from '../plan/plan'
import { judge, type Screen } from '../run/judge'
import type { Override } from '../run/override'
import type { Preset } from '../run/preset'
import type { Site } from '../run/site'
import type { Draw } from '../run/stages'

/** `transform(Number)` accepts any word, but nobody wants the NaN that comes of it. */
const isUseless: Screen = (output) => {
  if (Number.isNaN(output)) return 'Not a number'
  return isDate(output) && Number.isNaN(output.getTime()) ? 'Not a date' : undefined
}

/** Draws a node that Zod might reject. If it does, the solver gets that node alone. */
export function drawJudged(
  drawKind: Draw,
  plan: Plan,
  site: Site,
  override: Override | undefined,
  preset: Preset | undefined,
): unknown {
  const { budget, record, solve } = site.run
  const { drawn, searched } = budget
  const { statedCount } = record
  const start = record.mark()
  const value = drawKind(plan, site, override, preset)
  // An absent key never reaches its schema, and `exactOptional` rejects an undefined that does.
  if (value === undefined && plan.kind === 'optional' && !plan.isOpaque) return value

  const screen =
    plan.kind === 'pipe' && !override && !preset && typeof value === 'string' ? isUseless : undefined
  const verdict = judge(plan, site, value, screen)
  if (verdict.ok) {
    record.notePassed(plan, value, verdict.output)
    return value
  }
  return solve({
    plan,
    site,
    override,
    value,
    issues: verdict.issues,
    screen,
    size: budget.drawn - drawn,
    innerEffort: budget.searched - searched,
    hasStatedParts: record.statedCount > statedCount,
    derivations: record.derivationsSince(start),
    redraw: (at) => drawKind(plan, at, override, at.scope.wide && !at.scope.keepsPreset ? undefined : preset),
  })
}
