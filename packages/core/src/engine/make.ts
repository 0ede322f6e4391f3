import { copy } from '../base/copy'
import { isEqual } from '../base/equal'
import { getAt, setAt } from '../base/path'
import { isContainer } from '../base/plain'
import { draw } from '../draw/draw'
import { invalidOverride, searchFailed } from '../errors/refusals'
import type { Plan } from '../plan/plan'
import { Journal } from '../run/journal'
import { judge } from '../run/judge'
import { Run, type Placement } from '../run/run'
import { Site } from '../run/site'
import type { Base, Wish } from '../run/steering'
import type { Side } from '../schema/node'
import { asMockError, type Request } from './request'

/** One mock: an input, and what the schema made of it. */
export interface Made {
  readonly input: unknown
  readonly output: unknown
}

/** Makes one mock, or one row of a list, and returns the side that is asked for. */
export function make(
  request: Request,
  wish: Wish | undefined,
  side: Side,
  row?: number,
  journal?: Journal,
): unknown {
  try {
    const site = rootSite(request, row, journal)
    return finish(site.run, drawValid(request.plan, site, wish), side)
  } catch (error) {
    throw asMockError(error, { plan: request.plan, isAsync: journal !== undefined }, request.seed, row)
  }
}

/** As `make`, awaiting the schema's async refinements and transforms. */
export function makeAsync(request: Request, wish: Wish | undefined): Promise<unknown> {
  const journal = new Journal()
  return journal.replay(() => make(request, wish, 'output', undefined, journal))
}

/** The site at which a new mock starts. */
export function rootSite({ settings, seed, isPure }: Request, row?: number, journal?: Journal): Site {
  return Site.root(new Run(isPure, journal), settings, seed, row)
}

/** Draws an input, and has the user's own schema parse it. Nothing leaves unparsed. */
export function drawValid(plan: Plan, site: Site, wish: Wish | undefined, base?: Base): Made {
  const { run } = site
  const input = draw(plan, site, wish, base)
  const { passed } = run
  if (passed?.plan === plan && Object.is(passed.value, input)) return { input, output: passed.output }
  const verdict = judge(plan, site, input)
  if (verdict.ok) return { input, output: verdict.output }
  if (run.careful) throw searchFailed([], 1, verdict.issues, wish?.source)
  // Some node that looked plain is not. Judging every node finds it, and the search mends it there.
  run.careful = true
  run.rewind([0, 0])
  return drawValid(plan, site, wish, base)
}

/** One side of a mock, with the values that go in after parsing. */
export function finish({ placements, leavesDefaults }: Run, made: Made, side: Side): unknown {
  const value = side === 'output' && leavesDefaults ? copy(made.output) : made[side]
  return placements.length === 0
    ? value
    : placements.reduce((result, placement) => place(result, placement, made.input), value)
}

function place(result: unknown, { path, replace, isMovable }: Placement, input: unknown): unknown {
  const hasMoved = isMovable && result !== input && !isEqual(getAt(result, path), getAt(input, path))
  if (path.length > 0 && (hasMoved || !isContainer(getAt(result, path.slice(0, -1))))) {
    const reason = 'the value cannot be placed, since a transform has changed the result around it.'
    throw invalidOverride(
      path,
      reason,
      'Put unchecked() around the whole transformed value, or use mockInput.',
    )
  }
  return setAt(result, path, replace(getAt(result, path)))
}
