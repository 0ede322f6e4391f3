import type { Field } from '../layout/layout'
import { instantOf, SECOND, writeInstant } from '../values/instants'
import { isEmpty, pathText, valueAt, type Edit } from '../values/paths'
import { chanceAt } from './chance'
import type { Choice, Job } from './job'

/** The latest that the row can have been created: before every event that is stated for it. */
export function latestCreation({ table, draft, isStated, overrides }: Job): number {
  let latest = Infinity
  if (overrides === undefined && !table.maker.hasDefaults) return latest
  for (const { path } of table.layout.times.events)
    if (isStated(path)) latest = Math.min(latest, instantOf(valueAt(draft.input, path)) ?? Infinity)
  return latest
}

/** The times that a row needs: those of a write, or a creation that is not before that of its targets. */
export function timeEdits(job: Job, choices: readonly Choice[]): Edit[] {
  const { created, updated } = job.table.layout.times
  if (!created && job.now === undefined) return []
  const drawn = (field?: Field): number | undefined =>
    field && instantOf(valueAt(job.draft.input, field.path))
  const put = (field: Field | undefined, instant: number, round: (steps: number) => number): Edit[] => {
    const example = field && valueAt(job.draft.input, field.path)
    if (!field || isEmpty(example) || instantOf(example) === undefined || job.isStated(field.path)) return []
    const value = writeInstant(instant, field.outline, example, round)
    return value === undefined ? [] : [{ path: field.path, value }]
  }

  let earliest = -Infinity
  for (const { target } of choices)
    if (target !== job.row) earliest = Math.max(earliest, target.content.createdAt ?? -Infinity)
  if (job.now !== undefined) {
    const stated = created && job.isStated(created.path) ? drawn(created) : undefined
    const start = stated ?? Math.min(Math.max(job.now, earliest), latestCreation(job))
    const round = start > job.now ? Math.ceil : Math.floor
    return [...put(created, start, round), ...put(updated, Math.max(start, job.now), round)]
  }

  const start = job.createdAt ?? job.kept?.createdAt
  const natural = drawn(created) ?? Infinity
  if (start === undefined ? natural >= earliest : natural === start) return []
  const instant = start ?? timeAfter(job, earliest)
  const edits = put(created, instant, Math.ceil)
  const moved = edits.length > 0 ? edits : put(created, earliest, Math.ceil)
  // Core keeps a drawn `updatedAt` after `createdAt`, but not one that it is given.
  const isLeftBehind =
    updated && job.settled.has(pathText(updated.path)) && (drawn(updated) as number) < instant
  return isLeftBehind ? [...moved, ...put(updated, instant, Math.ceil)] : moved
}

/** Leans early, which leaves room for the row's own later events and for the rows that refer to it. */
function timeAfter(job: Job, earliest: number): number {
  const room = Math.max(0, Math.min(job.work.store.refDate, latestCreation(job)) - earliest)
  const chance = chanceAt(job, [])(0)
  return earliest + Math.floor((room * chance * (0.4 + 0.5 * chance)) / SECOND) * SECOND
}
