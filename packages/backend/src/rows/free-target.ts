import { isPlain } from '@mocksmith/core/adapter'
import { impossible, refusal } from '../errors'
import type { Reference } from '../layout/layout'
import { oneOf, wordsOf } from '../layout/names'
import { isPlainlyNamed } from '../layout/nouns'
import { waysToEmpty, type Spot } from '../layout/spots'
import type { Row } from '../store/table'
import { edited, isEmpty, REMOVED, valueAt, type Edit, type Plain } from '../values/paths'
import { agreeingRows, leavesRoom } from './agreement'
import { chanceAt } from './chance'
import type { Choice, Job } from './job'
import { agrees } from './links'
import { mayName, pickTarget } from './pick'

const isNewest = oneOf('last latest current newest')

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
  if (set.some((each) => each.reference.isOwner)) return job.row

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
  const isApart = (row: Row): boolean => isNew(row) && !isRivalTarget(reference, holder?.value, row, choices)
  const related = agreeingRows(job, set, choices) ?? relativesFor(job, spot)
  if (related) {
    const isRight = (row: Row): boolean =>
      row !== job.row && isApart(row) && fits(row) && mayName(job, spot, row)
    const start = reference.inverse ? 0 : Math.floor(chanceAt(job, path)(0) * related.length)
    const own = findFrom(related, start, isRight) ?? withoutSpot(job, input, spot)
    if (own) return own
  }

  const should = (row: Row): boolean => isApart(row) && leavesRoom(job, reference, row)
  const must = holder ? fits : (row: Row): boolean => fits(row) && isNew(row)
  const picked = pickTarget(job, spot, { must, should, choices })
  if (picked) return picked
  // A field that takes no key of the table is left as it was drawn, not emptied.
  if (reference.isLoose && job.work.accepted.get(reference)?.get(spot.outline)?.length === 0)
    return noTarget(job, spot)

  // Each step gives up a little more: the spot itself, an earlier row, a row new to the list, another row.
  const later = { must: fits, should, choices, mayBeLater: true }
  const found =
    (described.length > 0 ? pickTarget(job, spot, later) : withoutSpot(job, input, spot)) ??
    ((reference.isTree && !reference.isLoose) || described.length > 0
      ? undefined
      : (pickTarget(job, spot, { must, should, choices, mayBeLater: listed !== undefined }) ??
        pickTarget(job, spot, { must: fits, should, choices }) ??
        (reference.to === reference.from ? job.row : undefined)))
  if (found) return found
  if (described.length > 0)
    return refusal('invalid', path, `"${reference.to.name}" has no row with these fields`)
  return noTarget(job, spot)
}

/** The row's own children, for a reference to them. For a child, the parent that would otherwise have none to point at. */
function relativesFor(job: Job, { reference, path }: Spot): readonly Row[] | undefined {
  const { inverse, to, isList, name } = reference
  const { work, row, request } = job
  const table = work.store.table(to)
  if (inverse && !job.isStated(path)) {
    const children = work.listOf(table.holdersOf(inverse, row))
    if (isList || !isNewest(wordsOf(name)[0])) return children
    return children.toSorted((a, b) => (b.content.createdAt ?? b.index) - (a.content.createdAt ?? a.index))
  }
  const isAwaited = to.references.some(
    (pointer) =>
      pointer.inverse === reference && !pointer.isList && (!pointer.isOptional || isPlainlyNamed(pointer)),
  )
  const parent =
    isAwaited && job.round === 0 && to !== reference.from ? table.rows[request.position ?? -1] : undefined
  return parent && [parent]
}

function findFrom(rows: readonly Row[], start: number, test: (row: Row) => boolean): Row | undefined {
  for (let i = 0; i < rows.length; i++) {
    const row = rows[(start + i) % rows.length] as Row
    if (test(row)) return row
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
  if (reference.where)
    return impossible(
      'invalid',
      path,
      `No row of "${to.name}" fits "where" and this field's checks`,
      'State such a row in its "rows".',
    )
  return impossible(
    'invalid',
    path,
    `No row of "${to.name}" passes this field's checks`,
    `Give the field the schema of that table's key. ${off}`,
  )
}
