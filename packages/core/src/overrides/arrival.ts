// The one check that what an override states is still there once Zod has parsed the input.
import type { Refusal } from '../errors/refusal'
import { invalidOverride, rejectedValue } from '../errors/refusals'
import type { Plan } from '../plan/plan'
import type { Override } from '../run/override'
import type { Mark } from '../run/record'
import type { Site } from '../run/site'
import { lossesIn, type Loss } from './losses'
import { isPartial } from './whole-values'
import { writtenTree } from './written'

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
  const hasFreeParts = isPartial(override.value)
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
  // A generator for a key says what such a field holds, not that the branch that has it must be taken.
  const places = site.run.record.writtenSince(mark).filter((place) => place.source === source)
  const written = writtenTree(places, site.path.length)
  return written && lossesIn(plan, site, value, written)[0]
}

function refusalOf(loss: Loss, site: Site, { source }: Override): Refusal {
  const path = [...site.path, ...loss.path]
  if (loss.caught) return rejectedValue(path, source, loss.caught.value, loss.caught.issues)
  return invalidOverride(
    path,
    `Zod would strip this key of the ${source}, since an earlier branch of a union also accepts the value.`,
    'Put the larger branch first, or make the branches strict or discriminated.',
  )
}
