import { MockError } from '@mocksmith/core'
import { getOwn, type Made } from '@mocksmith/core/adapter'
import { referenceAt, type Group } from '../layout/layout'
import { spotsOf, type Spot } from '../layout/spots'
import { valuesIn, type Content, type Link } from '../store/table'
import { clone } from '../values/clone'
import { edited, isEmpty, pathText, valueAt, type Edit, type Plain } from '../values/paths'
import { chooseTargets } from './choose'
import { copyFor, NO_FIT } from './fit'
import type { Choice, Job, RowRequest, Work } from './job'
import { dangling, targetOf } from './links'
import { serialKey } from './serial'
import { overridesFor } from './supply'
import { timeEdits } from './times'
import { avoidClash, exhausted, findClash } from './unique'

/** Most steps cost little. The draws that a refinement rejects are the dear ones, since core searches first. */
const MAX_STEPS = 400
const MAX_REJECTED_DRAWS = 4
const MAX_PREVIEWS = 100

/**
 * Makes a row's content. Core draws the row, which shows where its references are. Then it draws the row
 * again with their targets, copies and times as overrides, so that whatever depends on those agrees.
 */
export function compose(work: Work, request: RowRequest): Content {
  const { table, row } = request
  const { layout } = table
  const drawing = table.maker.row(row.index, request.overrides, request.options)
  const settled = new Map(firstEdits(work, request).map((edit) => [pathText(edit.path), edit]))
  const draw = (edits: Iterable<Edit>, from: unknown): Made =>
    drawing.draw(overridesFor(edits, layout.outline, from))
  const draft = draw(settled.values(), undefined)
  const forced = new Map(request.kept?.links.map(({ path, target }) => [pathText(path), target]))
  const job: Job = {
    ...request,
    work,
    draft,
    isStated: drawing.isStated,
    settled,
    forced,
    rejected: new Set(),
    round: 0,
  }

  let made = draft
  let failure: unknown
  let isStale = false
  for (let step = 0, rejections = 0; step < MAX_STEPS; step++) {
    const input = made.input as Plain
    const spots = spotsIn(job, input)
    const choices = chooseTargets(job, input, spots)
    if (!Array.isArray(choices)) {
      settle(job, choices)
      made = draw(settled.values(), input)
      continue
    }
    const named = choices.map(({ spot, value }) => ({ path: spot.path, value }))
    if (step < MAX_STEPS / 2 && choices.length > 0 && !previews(job, input, named, spots)) {
      isStale = true
      continue
    }
    const edits = [...named, ...copyEdits(job, spots, choices), ...timeEdits(job, choices)]
    try {
      if (isStale || edits.some(({ path, value }) => valueAt(input, path) !== value))
        made = draw([...settled.values(), ...edits], input)
    } catch (error) {
      failure ??= error
      const mayPass =
        error instanceof MockError && error.code === 'invalid-override' && hasFreeChoice(job, choices)
      if (!mayPass || ++rejections >= MAX_REJECTED_DRAWS) throw failure
      startAfresh(job)
      continue
    }
    isStale = true
    const content = contentOf(job, made, choices)
    if (content instanceof Error) failure = content
    else {
      const clash = findClash(job, content.marks)
      if (!clash) return content
      avoidClash(job, clash, content.input, spotsIn(job, content.input))
      failure = undefined
    }
  }
  throw failure ?? exhausted(job, layout.groups.at(-1) as Group)
}

/** The key, and the fields whose default would be the same in every row, or come from the clock. */
function firstEdits(work: Work, request: RowRequest): Edit[] {
  const { table, row, kept, options } = request
  const { groups, times } = table.layout
  const key = groups[0] as Group
  const serial = kept || options?.ignoresFactory ? undefined : serialKey(work, request)
  const edits = kept
    ? key.map(({ path }) => ({ path, value: valueAt(kept.input, path) }))
    : serial
      ? [serial]
      : []
  const isUnfit = ({ outline }: Group[number]): boolean => outline.optional || outline.nullable
  const open = kept ? [] : key.filter((field) => field.path !== serial?.path && isUnfit(field))
  for (const field of [times.created, times.updated]) if (field?.outline.defaulted) open.push(field)
  if (open.length === 0) return edits
  const sample = table.maker.sample(row.index, 0)
  const samples = open.map(({ path }) => ({ path, value: valueAt(sample, path) }))
  return [...edits, ...samples.filter(({ value }) => value !== undefined)]
}

function spotsIn({ table: { layout }, isKeyOnly }: Job, input: Plain): Spot[] {
  if (layout.references.length === 0) return []
  const spots = spotsOf(layout, input)
  return isKeyOnly ? spots.filter(({ path }) => layout.key.includes(pathText(path))) : spots
}

/** An edit of a whole replaces those of its parts. */
function settle({ settled }: Job, edit: Edit): void {
  const text = pathText(edit.path)
  for (const other of settled.keys()) if (other.startsWith(`${text}\0`)) settled.delete(other)
  settled.set(text, edit)
}

/** Tries the chosen targets against `unique` and the refinements without a draw. If they fail, arranges for others. */
function previews(job: Job, input: Plain, named: readonly Edit[], spots: readonly Spot[]): boolean {
  const { layout } = job.table
  const hasUniqueReference = layout.groups.some((group) =>
    group.some(({ path }) => referenceAt(layout, path)),
  )
  if (!hasUniqueReference && !layout.outline.isRefined) return true
  const keys = [...job.settled.values()].filter(({ value }) => !Array.isArray(value))
  const preview = [...keys, ...named].reduce<unknown>((row, edit) => edited(row, edit), input)
  const clash = findClash(
    job,
    layout.groups.map((group) => job.table.markOf(group, valuesIn(preview, group))),
  )
  if (clash) avoidClash(job, clash, preview, spots)
  if (clash) return false
  const isOpen =
    layout.outline.isRefined && job.round < MAX_PREVIEWS && spots.some(({ path }) => !job.isStated(path))
  if (!isOpen || job.kept?.links.length === named.length || layout.outline.accepts(preview)) return true
  startAfresh(job)
  return false
}

function hasFreeChoice(job: Job, choices: readonly Choice[]): boolean {
  return choices.some(({ spot }) => !job.isStated(spot.path))
}

function startAfresh(job: Job): void {
  job.round++
  job.forced.clear()
  for (const { path, target } of job.kept?.links ?? []) job.forced.set(pathText(path), target)
}

/** What describes a target starts as a copy of it, and is empty, if it may be, where there is no target. */
function copyEdits(job: Job, spots: readonly Spot[], choices: readonly Choice[]): Edit[] {
  const edits: Edit[] = []
  const copy = ({ reference, holder, path }: Spot, target: Plain): void => {
    for (const { field, read } of reference.copies) {
      const [current, outline] = [getOwn(holder?.value, field), holder?.outline.fields.get(field)]
      const at = [...path.slice(0, -1), field]
      if (isEmpty(current) || !outline || job.isStated(at)) continue
      const value = copyFor(read(target), outline, current)
      if (value !== NO_FIT) edits.push({ path: at, value })
    }
  }
  for (const spot of spots) if (isEmpty(spot.value) && !spot.reference.twin) copy(spot, {})
  for (const { spot, target } of choices) if (target !== job.row) copy(spot, target.content.input)
  return edits
}

/** An error if a reference names no row, as one does that core's search has added. */
function contentOf(job: Job, made: Made, choices: readonly Choice[]): Content | Error {
  const { table, row, work } = job
  // Core keeps a `Date` or a `Set` that it is given, which its owner may go on to change.
  const isLent = job.overrides !== undefined || table.maker.hasDefaults
  const input = (isLent ? clone(made.input) : made.input) as Plain
  const holding = { store: work.store, table, row, input }
  const chosen = choices.map(({ spot, target }): Link => ({
    reference: spot.reference,
    path: spot.path,
    target,
  }))
  const links: Link[] = []
  for (const spot of spotsIn(job, input)) {
    if (isEmpty(spot.value)) continue
    const target = targetOf(holding, spot, chosen)
    if (!target) return dangling(holding, spot)
    links.push({ reference: spot.reference, path: spot.path, target })
  }
  return table.contentOf(input, isLent ? clone(made.output) : made.output, links)
}
