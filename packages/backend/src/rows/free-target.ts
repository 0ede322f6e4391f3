import { isPlain } from '@mocksmith/core/adapter'
import { impossible, refusal } from '../errors'
import type { Reference } from '../layout/layout'
import { waysToEmpty, type Spot } from '../layout/spots'
import type { Row } from '../store/table'
import { edited, isEmpty, REMOVED, valueAt, type Edit, type Plain } from '../values/paths'
import { chanceAt } from './chance'
import type { Choice, Job } from './job'
import { agrees } from './links'
import { mayName, pickTarget } from './pick'

/** After this many fresh starts, agreeing with a sibling gives way to passing the refinements. */
const FIRST_ROUNDS = 3

/**
 * A target for a spot and its twin, where no override names one. `listed` are those that its list has
 * already. If there is none to be had, the edit that rids the row of the spot, or else an error.
 */
export function freeTarget(
  job: Job,
  input: Plain,
  set: readonly Spot[],
  choices: readonly Choice[],
  listed: ReadonlySet<Row> | undefined,
): Row | Edit | Error {
  const spot = set.find(({ value }) => !isEmpty(value)) as Spot
  const { reference, path, holder } = spot
  for (const each of set) if (job.forcedAt(each.path)) return job.forcedAt(each.path) as Row
  if (reference.isOwner) return job.row

  const scoped =
    job.round < FIRST_ROUNDS && choices.length > 0 ? scopedTarget(job, input, set, choices) : undefined
  if (scoped) return scoped
  if (reference.inverse && !job.isStated(path)) {
    const children = job.work.store.table(reference.to).holdersOf(reference.inverse, job.row)
    const own =
      [...children].find((row) => !listed?.has(row) && mayName(job, spot, row)) ??
      withoutSpot(job, input, spot)
    if (own) return own
  }

  // An object that states some fields but no key stands for any row that has them.
  const described = set.filter((each) => isPlain(each.value) && job.isStated(each.path))
  const fits = (row: Row): boolean =>
    described.every((each) => agrees(each, row, job.isStated)) &&
    set.every((each) => each === spot || isEmpty(each.value) || mayName(job, each, row))
  const previous =
    described.length > 0 &&
    job.row.content?.links.find(
      (link) => link.reference === reference && fits(link.target) && !listed?.has(link.target),
    )
  if (previous) return previous.target

  const isNew = (row: Row): boolean => !listed?.has(row)
  const should = (row: Row): boolean => isNew(row) && !isRivalTarget(reference, holder?.value, row, choices)
  const must = holder ? fits : (row: Row): boolean => fits(row) && isNew(row)
  const picked = pickTarget(job, spot, { must, should })
  if (picked) return picked
  // A field that takes no key of the table is left as it was drawn, not emptied.
  if (reference.isLoose && job.work.accepted.get(reference)?.get(spot.outline)?.length === 0)
    return noTarget(job, spot)

  // Each step gives up a little more: the spot itself, an earlier row, a row new to the list, another row.
  const later = { must: fits, should, mayBeLater: true }
  const found =
    (described.length > 0 ? pickTarget(job, spot, later) : withoutSpot(job, input, spot)) ??
    (reference.isTree || described.length > 0
      ? undefined
      : (pickTarget(job, spot, { must, should, mayBeLater: listed !== undefined }) ??
        pickTarget(job, spot, { must: fits, should }) ??
        (reference.to === reference.from ? job.row : undefined)))
  if (found) return found
  if (described.length > 0)
    return refusal('invalid', path, `"${reference.to.name}" has no row with these fields`)
  return noTarget(job, spot)
}

/** The row that a sibling's target has decided, or one that agrees with a sibling that is stated. */
function scopedTarget(
  job: Job,
  input: Plain,
  set: readonly Spot[],
  choices: readonly Choice[],
): Row | Edit | undefined {
  const isAllowed = (row: Row): boolean => set.every((each) => isEmpty(each.value) || mayName(job, each, row))
  for (const spot of set) {
    const { reference } = spot
    for (const { spot: other, target } of choices) {
      const [own, theirs] = [reference.scope, other.reference.scope]
      if (own?.sibling === other.reference && target !== job.row) {
        const row = target.content.links.find((link) => link.reference === own.theirs)?.target
        if (row && isAllowed(row)) return row
      } else if (theirs?.sibling === reference) {
        const rows = [...job.work.store.table(reference.to).holdersOf(theirs.theirs, target)]
        const start = Math.floor(chanceAt(job, spot.path)(0) * rows.length)
        const row = [...rows.slice(start), ...rows.slice(0, start)].find(
          (each) => each !== job.row && isAllowed(each),
        )
        return row ?? withoutSpot(job, input, spot)
      }
    }
  }
  return undefined
}

function isRivalTarget(
  { rivals }: Reference,
  holder: unknown,
  row: Row,
  choices: readonly Choice[],
): boolean {
  return (
    rivals.length > 0 &&
    choices.some(
      ({ spot, target }) =>
        target === row && spot.holder?.value === holder && rivals.includes(spot.reference),
    )
  )
}

/** Empties the spot, or ends its list before it, or empties what holds it. Nothing stated is lost. */
function withoutSpot(job: Job, input: Plain, { path }: Spot): Edit | undefined {
  for (const way of waysToEmpty(job.table.layout.outline, input, path)) {
    if (way.value !== REMOVED) {
      if (!job.isStated(way.path)) return way
      continue
    }
    const [listPath, position] = [way.path.slice(0, -1), way.path.at(-1)]
    if (job.isStated(listPath) || (typeof position === 'number' && position < way.within.minItems)) continue
    const list = valueAt(input, listPath)
    // Holes leave the items of the shorter array to be drawn as before.
    const value = Array.isArray(list)
      ? new Array(position as number)
      : edited(list, [{ path: way.path.slice(-1), value: REMOVED }])
    return { path: listPath, value }
  }
  return undefined
}

function noTarget(job: Job, { reference, path }: Spot): Error {
  const { to, isTree } = reference
  const off = `If it is no reference, write refs: { '${reference.path}': false }.`
  if (isTree)
    return impossible('invalid', path, 'The first row can have no parent', `Make the field nullable. ${off}`)
  if (job.work.store.table(to).rows.length === 0)
    return impossible(
      'invalid',
      path,
      `"${to.name}" has no row to refer to`,
      `Give it rows, or make the field optional. ${off}`,
    )
  return impossible(
    'invalid',
    path,
    `No row of "${to.name}" passes this field's checks`,
    `Give the field the schema of that table's key. ${off}`,
  )
}
