import { getOwn, isPlain } from '@mocksmith/core/adapter'
import { impossible, refusal } from '../errors'
import type { Reference } from '../layout/layout'
import { emptyValuesOf, waysToEmpty, type Spot } from '../layout/spots'
import type { Row } from '../store/table'
import { edited, isEmpty, pathText, REMOVED, valueAt, type Edit, type Plain } from '../values/paths'
import { NO_FIT, valueNaming } from './fit'
import type { Choice, Job } from './job'
import { agrees, closesLoop, dangling, keyIn, rowWithKey, type Holding } from './links'
import { mayName, pickTarget } from './pick'

/** The targets of a row's spots. Where a spot can have none, the edit that rids the row of it instead. */
export function chooseTargets(job: Job, input: Plain, spots: readonly Spot[]): Choice[] | Edit {
  const holding: Holding = { store: job.work.store, table: job.table, row: job.row, input }
  const choices: Choice[] = []
  const inLists = new Map<unknown, Set<Row>>()
  const sets = withTwins(spots).filter((set) => set.some(({ value }) => !isEmpty(value)))
  const isGiven = (set: readonly Spot[]): boolean => set.some((spot) => statesKey(job, holding, spot))

  // What is stated goes first, so that chance keeps clear of it.
  for (const set of sets.length === 1
    ? sets
    : [...sets.filter(isGiven), ...sets.filter((set) => !isGiven(set))]) {
    const open = set.filter(({ value, path }) => !isEmpty(value) || !job.isStated(path))
    const [spot] = open as [Spot]
    if (open.length < set.length && !job.isStated(spot.path) && emptyValuesOf(spot.outline).length > 0)
      return { path: spot.path, value: emptyValuesOf(spot.outline)[0] }
    const listed = spot.list === undefined ? undefined : (inLists.get(spot.list) ?? new Set<Row>())
    const target = statedTarget(job, holding, open) ?? freeTarget(job, input, open, choices, listed)
    if (!('index' in target)) return target
    if (listed) inLists.set(spot.list, listed.add(target))
    const content = target === job.row ? ownContent(job, input) : target.content
    for (const each of open) {
      const isKept = !isPlain(each.value) && statesKey(job, holding, each)
      const value = isKept ? each.value : valueNaming(each.reference, content, each.outline, each.value)
      if (value !== NO_FIT) choices.push({ spot: each, target, value })
      else if (!isEmpty(each.value))
        throw refusal(
          'invalid',
          each.path,
          `The row of "${each.reference.to.name}" does not pass this field's checks`,
        )
    }
  }
  return choices
}

/** The spots in sets that name one row: `authorId` with `author`, any other alone. */
function withTwins(spots: readonly Spot[]): Spot[][] {
  const sets: Spot[][] = []
  const waiting = new Map<string, Spot[]>()
  for (const spot of spots) {
    const { twin } = spot.reference
    const set = twin === undefined ? undefined : waiting.get(pathText(spot.path))
    if (set) set.push(spot)
    else sets.push([spot])
    if (twin !== undefined && !set)
      waiting.set(pathText([...spot.path.slice(0, -1), twin]), sets.at(-1) as Spot[])
  }
  return sets
}

function statesKey(job: Job, holding: Holding, spot: Spot): boolean {
  const { reference, path, value } = spot
  if (isEmpty(value) || !job.isStated(path)) return false
  if (!isPlain(value)) return true
  return (
    keyIn(holding, spot) !== undefined && reference.to.key.every((field) => job.isStated([...path, field]))
  )
}

function statedTarget(job: Job, holding: Holding, set: readonly Spot[]): Row | undefined {
  const keyed = set.filter((spot) => statesKey(job, holding, spot))
  let target: Row | undefined
  for (const spot of keyed) {
    const { reference, path } = spot
    const found = rowWithKey(holding, reference, keyIn(holding, spot) as string)
    if (!found) throw dangling(holding, spot)
    if (target && found !== target)
      throw refusal('invalid', path, `It must name the same row as "${reference.twin}"`)
    if (closesLoop(holding, reference, found))
      throw refusal('invalid', path, 'A row cannot be its own ancestor')
    target = found
  }
  const differs = (spot: Spot): boolean =>
    isPlain(spot.value) &&
    job.isStated(spot.path) &&
    target !== job.row &&
    !agrees(spot, target as Row, job.isStated)
  const odd = target && set.find(differs)
  if (!odd) return target
  const table = `"${odd.reference.to.name}"`
  throw refusal(
    'invalid',
    odd.path,
    `It differs from its row in ${table}`,
    `Give only its key, or update ${table}.`,
  )
}

function freeTarget(
  job: Job,
  input: Plain,
  set: readonly Spot[],
  choices: readonly Choice[],
  listed: ReadonlySet<Row> | undefined,
): Row | Edit {
  const spot = set.find(({ value }) => !isEmpty(value)) as Spot
  const { reference, path, holder } = spot
  const forced =
    job.forced.size > 0 ? set.map((each) => job.forced.get(pathText(each.path))).find(Boolean) : undefined
  if (forced ?? reference.isOwner) return forced ?? job.row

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
  const found =
    pickTarget(job, spot, { must, should }) ??
    (described.length > 0
      ? pickTarget(job, spot, { must: fits, should, mayBeLater: true })
      : withoutSpot(job, input, spot)) ??
    (reference.isTree ? undefined : pickTarget(job, spot, { must, should, mayBeLater: Boolean(listed) })) ??
    (reference.isTree ? undefined : pickTarget(job, spot, { must: fits, should })) ??
    (reference.to === reference.from && !reference.isTree && described.length === 0 ? job.row : undefined)
  if (found) return found
  if (described.length > 0)
    throw refusal('invalid', path, `"${reference.to.name}" has no row with these fields`)
  throw noTarget(job, spot)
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
      : edited(list, { path: way.path.slice(-1), value: REMOVED })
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

/** The row under way, with the key that it is going to have. */
function ownContent({ table, settled }: Job, input: Plain): { input: Plain; output: undefined } {
  const key = table.layout.key.map((field) => [field, settled.get(field)?.value ?? getOwn(input, field)])
  return { input: { ...input, ...Object.fromEntries(key) }, output: undefined }
}
