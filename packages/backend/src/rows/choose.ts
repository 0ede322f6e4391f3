import { getOwn, isEqual, isPlain } from '@mocksmith/core/adapter'
import { refusal } from '../errors'
import { emptyValuesOf, type Spot } from '../layout/spots'
import type { Row } from '../store/table'
import { isEmpty, pathText, type Edit, type Plain } from '../values/paths'
import { inOrderOfChoice } from './agreement'
import { NO_FIT, valueNaming } from './fit'
import { freeTarget } from './free-target'
import { completed } from './held-copies'
import type { Choice, Job } from './job'
import type { Holding } from './links'
import { statedTarget, statesKey } from './stated-target'

const isFilled = ({ value }: Spot): boolean => !isEmpty(value)

/** The targets of a row's spots. Where a spot can have none, the edit that rids the row of it instead. */
export function chooseTargets(job: Job, input: Plain, spots: readonly Spot[]): Choice[] | Edit {
  const choices: Choice[] = []
  if (spots.length === 0) return choices
  const holding: Holding = { store: job.work.store, table: job.table, row: job.row, input }
  const isGiven = (set: readonly Spot[]): boolean =>
    set.some((spot) => (job.hasOverrides && statesKey(job, holding, spot)) || job.forcedAt(spot.path))
  let inLists: Map<unknown, Set<Row>> | undefined

  // What is stated goes first, so that chance keeps clear of it.
  for (const set of inOrderOfChoice(withTwins(spots), isGiven)) {
    if (!set.some(isFilled)) continue
    const open = set.length === 1 ? set : set.filter((each) => isFilled(each) || !job.isStated(each.path))
    const spot = open[0] as Spot
    if (open.length < set.length && !job.isStated(spot.path) && emptyValuesOf(spot.outline).length > 0)
      return { path: spot.path, value: emptyValuesOf(spot.outline)[0] }
    let listed = inLists?.get(spot.list)
    if (!listed && spot.list !== undefined) (inLists ??= new Map()).set(spot.list, (listed = new Set()))
    const stated = job.hasOverrides ? statedTarget(job, holding, open) : undefined
    const target = stated ?? freeTarget(job, input, open, choices, listed)
    if (target instanceof Error) {
      if (spot.reference.isLoose) continue
      throw target
    }
    if (!('index' in target)) return target
    listed?.add(target)

    const content = target === job.row ? ownContent(job, input) : target.content
    for (const each of open) {
      const { reference, path, outline } = each
      const isKept = stated && !isPlain(each.value) && statesKey(job, holding, each)
      const value = isKept
        ? each.value
        : asHeld(job, each, valueNaming(reference, content, outline, each.value))
      if (value !== NO_FIT) choices.push({ path, value, spot: each, target })
      else if (isFilled(each) && !reference.isLoose)
        throw refusal('invalid', path, `The row of "${reference.to.name}" does not pass this field's checks`)
    }
  }
  return choices
}

/** The copy that the row has of a target already, in place of a fresh one. */
function asHeld({ request }: Job, { reference, path, outline, value }: Spot, fresh: unknown): unknown {
  const [held] = request.held?.of(reference, fresh === NO_FIT ? value : fresh, path) ?? []
  if (!held || isEqual(held, fresh)) return fresh
  const whole = completed(held, isPlain(fresh) ? fresh : {}, outline)
  return outline.accepts(whole) ? whole : fresh
}

/** The spots in sets that name one row: `authorId` with `author`, any other alone. */
function withTwins(spots: readonly Spot[]): Spot[][] {
  if (spots.every(({ reference }) => reference.twin === undefined)) return spots.map((spot) => [spot])
  const sets: Spot[][] = []
  const waiting = new Map<string, Spot[]>()
  for (const spot of spots) {
    const { twin } = spot.reference
    const set = twin === undefined ? undefined : waiting.get(pathText(spot.path))
    if (set) set.push(spot)
    else sets.push([spot])
    if (twin !== undefined && !set) waiting.set(pathText(spot.path.with(-1, twin)), sets.at(-1) as Spot[])
  }
  return sets
}

/** The row under way, with the key that it is going to have. */
function ownContent(job: Job, input: Plain): { input: Plain; output: undefined } {
  const key = job.table.layout.key.map((field) => [
    field,
    job.settledAt([field])?.value ?? getOwn(input, field),
  ])
  return { input: { ...input, ...Object.fromEntries(key) }, output: undefined }
}
