import { MockError } from '@mocksmith/core'
import type { Made } from '@mocksmith/core/adapter'
import type { Group } from '../layout/layout'
import { spotsOf, type Spot } from '../layout/spots'
import type { Content, Link, Row } from '../store/table'
import { clone } from '../values/clone'
import { isEmpty, pathText, valueAt, type Edit, type Plain } from '../values/paths'
import { AGREEING_ROUNDS } from './agreement'
import { chooseTargets } from './choose'
import { copyEdits } from './copy'
import { firstEdits, sketchedFields } from './first-draw'
import { Job, type Choice, type RowRequest, type Work } from './job'
import { closesLoop, dangling, linksIn, targetOf } from './links'
import { passesPreview } from './preview'
import { overridesFor } from './supply'
import { timeEdits } from './times'
import { totalEdits } from './totals'
import { avoidClash, excused, exhausted, findClash } from './unique'

/** Most steps cost little. The draws that a refinement rejects are the dear ones, since core searches first. */
const MAX_STEPS = 400
const MAX_REJECTED_DRAWS = 4

/**
 * Makes a row's content. Core draws the row, which shows where its references are. Then it draws the row
 * again with their targets, copies and times as overrides, so that whatever depends on those agrees.
 */
export function compose(work: Work, request: RowRequest): Content {
  const { layout, maker } = request.table
  const drawing = maker.row(request.row.index, request.overrides, request.options)
  const first = firstEdits(work, request)
  const supplied = overridesFor(first, layout.outline, undefined)
  const sketch = layout.references.length > 0 ? drawing.sketch(sketchedFields(layout), supplied) : undefined
  /** `undefined` while the latest draw lacks something that has been decided since. */
  let made = sketch ? undefined : drawing.draw(supplied)
  let input = (sketch ?? made?.input) as Plain
  const { isStated } = drawing
  const job = new Job(
    work,
    request,
    input,
    isStated,
    first.filter(({ path }) => !isStated(path)),
  )
  const draw = (edits: readonly Edit[]): Made =>
    drawing.draw(overridesFor([...job.settled, ...edits], layout.outline, input))

  let failure: unknown
  for (let step = 0, rejections = 0; step < MAX_STEPS; step++, made = undefined) {
    const spots = openSpotsIn(job, input)
    const choices = chooseTargets(job, input, spots)
    if (!Array.isArray(choices)) {
      job.settle(choices)
      input = draw([]).input as Plain
      continue
    }
    const { settled } = job
    if (choices.length > 0 && step < MAX_STEPS / 2 && !passesPreview(job, input, choices, spots)) {
      // A reference that was emptied, since no unique target was left, is no spot to fill any more.
      if (job.settled !== settled && isEmpty(job.settled.at(-1)?.value)) input = draw([]).input as Plain
      continue
    }

    const edits = [...choices, ...copyEdits(job, spots, choices), ...timeEdits(job, choices)]
    try {
      if (!made || edits.some(({ path, value }) => valueAt(input, path) !== value)) made = draw(edits)
      const totals = totalEdits(job, made.input as Plain)
      if (totals.length > 0) made = draw([...edits, ...totals])
    } catch (error) {
      failure ??= error
      const isRejected = error instanceof MockError && error.code === 'invalid-override'
      const hasChoice = choices.some(({ path }) => !job.isStated(path))
      if (!isRejected || !hasChoice) throw failure
      if (++rejections >= MAX_REJECTED_DRAWS && !job.release(choices.map(({ spot }) => spot))) throw failure
      if (rejections === MAX_REJECTED_DRAWS - 1) job.round += AGREEING_ROUNDS
      job.startAfresh()
      continue
    }
    input = made.input as Plain

    const linked = contentOf(job, made, choices)
    failure = linked instanceof Error ? linked : undefined
    if (linked instanceof Error) continue
    const content = request.isSaved ? excused(job, linked) : linked
    const clash = findClash(job, content)
    if (!clash) return content
    avoidClash(job, clash, input, openSpotsIn(job, input))
  }
  throw failure ?? exhausted(job, layout.groups.at(-1) as Group)
}

function spotsIn({ table: { layout }, request }: Job, input: Plain): Spot[] {
  if (layout.references.length === 0) return []
  const spots = spotsOf(layout, input)
  return request.stage?.isKeyOnly ? spots.filter(({ path }) => layout.key.includes(pathText(path))) : spots
}

/** The spots that are ours to fill. A loose one gives way to a generator, which knows better than a guess. */
function openSpotsIn(job: Job, input: Plain): Spot[] {
  const isOpen = ({ reference: { isLoose, field }, path, outline }: Spot): boolean =>
    !isLoose ||
    (!job.released.includes(pathText(path)) &&
      (job.isStated(path) || !job.table.maker.hasGenerator(field, outline)))
  return spotsIn(job, input).filter(isOpen)
}

/** An error if a reference names no row, as one does that core's search has added. */
function contentOf(job: Job, made: Made, choices: readonly Choice[]): Content | Error {
  const { table, row, work, hasOverrides } = job
  // Core keeps a `Date` or a `Set` that it is given, which its owner may go on to change.
  const input = (hasOverrides ? clone(made.input) : made.input) as Plain
  const holding = { store: work.store, table, row, input }
  let hints: Link[] | undefined
  let fault: Error | undefined
  /** The choices come in the order of the spots, as a rule, which saves looking each target up. */
  let next = 0
  const targetAt = (spot: Spot): Row | undefined => {
    const { reference, path, value } = spot
    const choice = choices[next]
    if (choice?.spot.reference === reference) next++
    if (choice?.spot.reference === reference && choice.value === value && choice.target !== row)
      return choice.target
    hints ??= choices.map(({ spot, path, target }) => ({ reference: spot.reference, path, target }))
    const target = targetOf(holding, spot, hints)
    // Rows that embedded each other as parents would have no end.
    if (reference.isLoose)
      return target && reference.isEmbedded && closesLoop(holding, reference, target) ? undefined : target
    // A value that core drew may name a row by luck, but would have none of its copies or its time.
    const isByLuck = !hasOverrides && !choices.some((each) => pathText(each.path) === pathText(path))
    if (!target || isByLuck) fault ??= dangling(holding, spot)
    return target
  }
  const links = linksIn(holding, targetAt, spotsIn(job, input))
  return fault ?? table.contentOf(input, hasOverrides ? clone(made.output) : made.output, links, row.content)
}
