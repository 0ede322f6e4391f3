import { namesLaterRow } from '../layout/inverses'
import type { Field } from '../layout/layout'
import { instantOf, SECOND, writeInstant } from '../values/instants'
import { valueAt, type Edit } from '../values/paths'
import { chanceAt } from './chance'
import type { Choice, Job } from './job'

/** When core had the event happen. */
export function drawnTime({ draft }: Job, field: Field | undefined): number | undefined {
  return field && instantOf(valueAt(draft, field.path))
}

/** The latest that the row can have been created: before every event that is stated for it. */
export function latestCreation(job: Job): number {
  let latest = Infinity
  if (!job.hasOverrides) return latest
  for (const event of job.table.layout.times.events)
    if (job.isStated(event.path)) latest = Math.min(latest, drawnTime(job, event) ?? Infinity)
  return latest
}

/** When the last of the row's targets was created. */
export function lastCreated(job: Job, choices: readonly Choice[]): number {
  let last = -Infinity
  for (const { spot, target } of choices)
    if (target !== job.row && !namesLaterRow(spot.reference))
      last = Math.max(last, target.content.createdAt ?? -Infinity)
  return last
}

/** The times that a row needs: those of a write, or a creation that is not before that of its targets. */
export function timeEdits(job: Job, choices: readonly Choice[]): Edit[] {
  const { first: created, updated } = job.table.layout.times
  const { now, stage } = job.request
  const earliest = lastCreated(job, choices)
  if (now !== undefined) return writeTimes(job, now, earliest)
  if (earliest === -Infinity) return []

  const natural = drawnTime(job, created)
  const decided = stage?.createdAt
  if (natural === undefined) return []
  if (decided === undefined ? natural >= earliest : natural === decided) {
    // Core would take an embedded row for a child, and draw this one again as older than it.
    const isEmbedding = choices.some(({ spot }) => spot.reference.isEmbedded)
    return isEmbedding ? timeEdit(job, created, natural, Math.ceil) : []
  }
  const instant = decided ?? timeAfter(job, earliest)
  const wanted = timeEdit(job, created, instant, Math.ceil)
  const moved = wanted.length > 0 ? wanted : timeEdit(job, created, earliest, Math.ceil)
  // Core keeps a drawn `updatedAt` after `createdAt`, but not one that it is given.
  const isLeftBehind = updated?.outline.defaulted && (drawnTime(job, updated) as number) < instant
  return isLeftBehind ? [...moved, ...timeEdit(job, updated, instant, Math.ceil)] : moved
}

function writeTimes(job: Job, now: number, earliest: number): Edit[] {
  const { created, updated } = job.table.layout.times
  const stated = created && job.isStated(created.path) ? drawnTime(job, created) : undefined
  const start = stated ?? Math.min(Math.max(now, earliest), latestCreation(job))
  const round = start > now ? Math.ceil : Math.floor
  const edit = (field: Field | undefined, instant: number): Edit[] =>
    drawnTime(job, field) === undefined ? [] : timeEdit(job, field, instant, round)
  return [...edit(created, start), ...edit(updated, Math.max(start, now))]
}

/** None if the field is stated, or does not accept the time. */
function timeEdit(
  job: Job,
  field: Field | undefined,
  instant: number,
  round: (steps: number) => number,
): Edit[] {
  if (!field || job.isStated(field.path)) return []
  const value = writeInstant(instant, field.outline, valueAt(job.draft, field.path), round)
  return value === undefined ? [] : [{ path: field.path, value }]
}

/** Leans early, which leaves room for the row's own later events and for the rows that refer to it. */
function timeAfter(job: Job, earliest: number): number {
  const room = Math.max(0, Math.min(job.work.store.refDate, latestCreation(job)) - earliest)
  const chance = chanceAt(job, [])(0)
  return earliest + Math.floor((room * chance * (0.4 + 0.5 * chance)) / SECOND) * SECOND
}
