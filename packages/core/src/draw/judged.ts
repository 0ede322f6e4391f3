import { passedOnlyEmpty } from '../errors/refusals'
import type { Plan } from '../plan/plan'
import { allowGap } from '../run/gaps'
import { judge, type Screen } from '../run/judge'
import type { Override } from '../run/override'
import type { Preset } from '../run/preset'
import type { Site } from '../run/site'
import type { Draw } from '../run/stages'
import { intendedInput } from './intended'
import { screenFor, UNLIKELY_DATE } from './useless'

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

  const isGuess = !override && !preset && record.statedCount === statedCount && !holdsPreset(plan, site)
  const screen = isGuess ? screenFor(plan, site, value) : undefined
  const verdict = judge(plan, site, value, screen)
  if (verdict.ok) {
    record.notePassed(plan, value, verdict.output)
    return isGuess ? intendedInput(plan, site, value) : value
  }
  const solved = solve({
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
  if (screen && site.scope.settings.strict) expectUseful(plan, site, solved, screen)
  return isGuess ? intendedInput(plan, site, solved) : solved
}

/** Whether a default or an example further in has decided the value. */
function holdsPreset(plan: Plan, { scope }: Site): boolean {
  return plan.layers.some(
    (layer) => layer.hasExamples || (layer.kind === 'default' && scope.settings.defaults),
  )
}

/** The solver settles for a useless output where it finds no other. */
function expectUseful(plan: Plan, site: Site, value: unknown, screen: Screen): void {
  const verdict = judge(plan, site, value, screen)
  if (!verdict.ok && verdict.issues[0]?.message !== UNLIKELY_DATE)
    allowGap(site, passedOnlyEmpty(site.path, [], verdict.issues))
}
