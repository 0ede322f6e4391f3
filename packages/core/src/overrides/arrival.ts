// The one check that what an override states is still there once Zod has parsed the input.
import type { Refusal } from '../errors/refusal'
import { invalidOverride, rejectedValue, type Source } from '../errors/refusals'
import type { Plan } from '../plan/plan'
import type { Override } from '../run/override'
import { START, type Mark } from '../run/record'
import type { Site } from '../run/site'
import { lossesIn, type Loss } from './losses'
import { ANY_VALUE } from './resolve'
import { isPartial } from './whole-values'
import { writtenTree, type Written } from './written'

/** Other values for the free fields may keep an earlier branch of a union from accepting the input. */
const ATTEMPTS = { believable: 6, all: 24 }

/** Draws until Zod would keep all that the override states, and refuses the override if it never would. */
export function drawArriving(
  plan: Plan,
  site: Site,
  override: Override,
  drawAt: (site: Site) => unknown,
): unknown {
  const { record } = site.run
  const mark = record.mark()
  const hasFreeParts = !statesWhole(override)
  return record.watchingWritten(() => {
    for (let attempt = 0; ; attempt++) {
      const value = drawAt(
        attempt === 0 ? site : site.again(attempt, site.scope.wide || attempt > ATTEMPTS.believable),
      )
      const loss = firstLoss(plan, site, override, value, mark)
      if (!loss) return value
      record.rewind(mark)
      if (!hasFreeParts || attempt === ATTEMPTS.all) throw refusalOf(loss, site, override)
    }
  })
}

/** Notes what an override names at `site`. `built` is the plan of a factory's build, which names all of its keys. */
export function noteWritten(site: Site, override: Override, built: Plan | undefined): void {
  const { record } = site.run
  const { source } = override
  record.noteWritten({ site, source, isWhole: statesWhole(override) })
  if (!built?.core.is('object')) return
  for (const key of built.core.layout.keys)
    record.noteWritten({ site: site.field(key), source, isWhole: false })
}

const statesWhole = ({ value }: Override): boolean => value !== ANY_VALUE && !isPartial(value)

/** The result of `draw`, and a test of whether another input for `plan` would keep what its overrides named. */
export function withArrivalTest<T>(plan: Plan, site: Site, draw: () => T): [T, (input: unknown) => boolean] {
  const { record } = site.run
  if (!plan.facts.mayDrop) return [draw(), () => true]
  return record.watchingWritten(() => {
    const result = draw()
    const written = writtenBy('override', site, START)
    return [result, (input) => !written || lossesIn(plan, site, input, written).length === 0]
  })
}

/** The first thing stated since `mark` that Zod would lose when it parses `value`. */
export function firstLoss(
  plan: Plan,
  site: Site,
  { source }: Override,
  value: unknown,
  mark: Mark,
): Loss | undefined {
  // A node that stands for both sides of an intersection is not what Zod parses. The intersection is checked.
  if (!plan.facts.mayDrop || plan.node.validators.length === 0) return undefined
  const written = writtenBy(source, site, mark)
  return written && lossesIn(plan, site, value, written)[0]
}

/** A generator for a key says what such a field holds, not that it must be there. So each source is checked apart. */
function writtenBy(source: Source, site: Site, mark: Mark): Written | undefined {
  const places = site.run.record.writtenSince(mark).filter((place) => place.source === source)
  return writtenTree(places, site.path.length)
}

function refusalOf(loss: Loss, site: Site, { source }: Override): Refusal {
  const path = [...site.path, ...loss.path]
  if (loss.caught) return rejectedValue(path, source, loss.caught.value, loss.caught.issues)
  return invalidOverride(
    path,
    `The schema would strip this key of the ${source}, since an earlier branch of a union also accepts the value.`,
    'Put the larger branch first, or make the branches strict or discriminated.',
  )
}
