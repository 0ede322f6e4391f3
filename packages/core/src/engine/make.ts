import { copy } from '../base/copy'
import { draw } from '../draw/draw'
import { searchFailed } from '../errors/refusals'
import { place } from '../overrides/unchecked'
import type { Plan } from '../plan/plan'
import type { Budget } from '../run/budget'
import { Journal } from '../run/journal'
import { judge } from '../run/judge'
import type { Override } from '../run/override'
import type { Preset } from '../run/preset'
import { START } from '../run/record'
import { Run } from '../run/run'
import { Site } from '../run/site'
import type { Side } from '../schema/node'
import { solverFor } from '../search/learning/solver'
import { asMockError, type Request } from './request'

/** One mock: an input, what the schema made of it, and the site that it was drawn from. */
export interface Made {
  readonly input: unknown
  readonly output: unknown
  readonly site: Site
}

/** Makes one mock, or one row of a list, and returns the side that is asked for. */
export function make(
  request: Request,
  override: Override | undefined,
  side: Side,
  row?: number,
  journal?: Journal,
): unknown {
  try {
    return finish(drawParsed(request.plan, rootSite(request, row, journal), override), side)
  } catch (error) {
    throw asMockError(error, { plan: request.plan, isAsync: journal !== undefined }, request.seed, row)
  }
}

/** As `make`, awaiting the schema's async refinements and transforms. */
export function makeAsync(
  request: Request,
  override: Override | undefined,
  side: Side,
  row?: number,
): Promise<unknown> {
  const journal = new Journal()
  return journal.replay(() => make(request, override, side, row, journal))
}

/** The site at which a new mock starts. This is where the draw is handed its solver. */
export function rootSite(request: Request, row?: number, journal?: Journal, budget?: Budget): Site {
  const run = new Run(solverFor(request, row), request.isPure, journal, budget)
  return Site.root(run, request.settings, request.seed, row)
}

/** Draws an input, and has the user's own schema parse it. Nothing leaves unparsed. */
export function drawParsed(plan: Plan, site: Site, override: Override | undefined, preset?: Preset): Made {
  const { record, budget } = site.run
  const input = budget.withPresumptions(
    () => draw(plan, site, override, preset),
    () => record.rewind(START),
  )
  const known = record.knownOutputOf(plan, input)
  if (known) return { input, output: known.output, site }
  const verdict = judge(plan, site, input)
  if (verdict.ok) return { input, output: verdict.output, site }
  if (site.scope.careful) throw searchFailed([], 1, verdict.issues, override?.source)
  // Some node that looked plain is not. Judging every node finds it, and the search mends it there.
  record.rewind(START)
  return drawParsed(plan, site.within({ careful: true }), override, preset)
}

/** One side of a mock, with the values that go in after parsing. */
export function finish(made: Made, side: Side): unknown {
  const { placements, leavesDefaults } = made.site.run.record
  const value = side === 'output' && leavesDefaults ? copy(made.output) : made[side]
  return placements.length === 0
    ? value
    : placements.reduce((result, placement) => place(result, placement, made.input), value)
}
