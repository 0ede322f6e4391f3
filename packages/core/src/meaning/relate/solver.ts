// The one solver: it fixes what is stated, and works out each other term from those that the schedule puts before it.
import { memoized } from '../../base/lazy'
import type { OpenRecord } from '../../suggest/fields'
import type { Sense } from '../read'
import { type Room, roomFor, UNBOUNDED } from './bounds'
import { dividing, rootOf, supposing } from './goals'
import { isPriced, type Items, itemsOf, portionOf, sumOf } from './items'
import { linesOf } from './lists'
import { relationsOf } from './relations'
import { type Demand, isStated, notesOf, readingOf, Scene, valueAt } from './scene'
import { type Lead, type Schedule, scheduleOf, type Step } from './schedule'
import { valueOfSource } from './sources'
import type { Order, System, Term } from './system'
import { combine, type Turn, type ValueOf } from './terms'
import { fromField, toField } from './units'

const schedulesOf = memoized<System, Map<string, Schedule>>(() => new Map())

/** The terms of one record. */
class Solution {
  readonly steps: Schedule
  /** The values of the terms that no field holds. */
  private readonly values = new Map<Term, number>()
  /** In an item of a list: the term that the record above decides, and its value. */
  private readonly portion: readonly [Term, number] | undefined

  constructor(
    readonly system: System,
    private readonly record: OpenRecord,
    private readonly scene: Scene,
  ) {
    const stated = this.statedTerms()
    const portion = this.portionFromAbove()
    if (portion && !stated.has(portion[0])) {
      this.portion = portion
      this.values.set(...portion)
      stated.set(portion[0], 'all')
    }
    const [known, id] = [
      schedulesOf(system),
      stated.size === 0 ? '' : [...stated].map(([{ name }, lead]) => `${name}\0${lead}`).join('\0'),
    ]
    if (!known.has(id)) known.set(id, scheduleOf(system, stated))
    this.steps = known.get(id) as Schedule
  }

  /** `natural` draws the value that the term's field would have alone. */
  demand(term: Term, natural: () => number | undefined): Demand {
    const [field, step] = [term.field as Sense, this.stepOf(term)]
    const [turn, equation] = [this.turnOf(term), step.equation ?? step.goal?.equation]
    let value = term === this.portion?.[0] ? this.portion[1] : this.propose(term)
    const isExact = term === this.portion?.[0] || (equation?.isExact === true && !Number.isNaN(value))
    if (step.serves)
      value = dividing(
        term,
        Number.isNaN(value) ? fromField(natural(), field) : Math.round(value),
        step.serves,
        turn,
      )
    const { min, max, isStrict } = isExact ? UNBOUNDED : this.roomOf(term)
    const isFirm =
      step.goal ??
      step.serves ??
      (field.isTime || equation?.parts.some((part) => part.term.source?.kind === 'share'))
    return {
      value: Number.isFinite(value) ? toField(value, field) : undefined,
      strength: isExact ? 'exact' : isFirm ? 'firm' : 'usual',
      min: toField(min, field),
      max: toField(max, field),
      isStrict,
    }
  }

  /** Whether the amounts that a term follows from are all whole, as those of an API that counts cents are. */
  followsWholeAmounts(term: Term): boolean {
    const { equation, goal } = this.stepOf(term)
    const amounts =
      equation?.parts.filter(({ term: { field, source } }) => (field ? field.isMoney : !source)) ?? []
    return (
      amounts.length > 0 && !goal && amounts.every((part) => Number.isInteger(this.valueOf(part.term, true)))
    )
  }

  /** Whether the order that a flag tells of holds. */
  holds(flag: Term): boolean | undefined {
    const { low, high } = this.system.orders.find((order) => order.flag === flag) as Order
    const gap = this.valueOf(high) - this.valueOf(low)
    return Number.isNaN(gap) ? undefined : gap > 0
  }

  private stepOf(term: Term): Step {
    return this.steps.get(term) as Step
  }

  private turnOf(term: Term): Turn {
    const { rank } = this.stepOf(term)
    const isSettled = (other: Term): boolean =>
      this.stepOf(other).rank < rank || (other.source !== undefined && other.source.kind !== 'total')
    return { system: this.system, isSettled, valueOf: this.valueOf }
  }

  private roomOf(term: Term): Room {
    return roomFor(term, this.turnOf(term), (other) => (other.field ? this.read(other) : this.valueOf(other)))
  }

  private read({ field }: Term): number {
    return fromField(valueAt(this.record, field), field as Sense)
  }

  /** The value of a term that is settled. An empty field counts as nothing, or as what it would have been. */
  private readonly valueOf: ValueOf = (term, isOptional) => {
    if (term.field) {
      const own = this.read(term)
      return !Number.isNaN(own) ? own : isOptional ? 0 : this.propose(term)
    }
    if (!this.values.has(term)) this.values.set(term, this.unseen(term))
    return this.values.get(term) as number
  }

  /** The value of a term that no field shows. */
  private unseen(term: Term): number {
    const value = this.propose(term)
    if (term.source && Number.isNaN(value)) {
      const [owner, items] = this.listOf(term) ?? []
      return items ? sumOf(owner?.value(items.key), items) : valueOfSource(term, this.scene)
    }
    // One that orders bound, such as the page of a list that has only `hasMore`, is a whole number between them.
    const isOrdered = this.system.orders.some(({ low, high }) => low === term || high === term)
    if (!isOrdered || this.stepOf(term).equation?.isExact) return value
    const { min, max, isStrict } = this.roomOf(term)
    return Math.max(min, Math.min(max - Number(isStrict), Math.round(value || 0)))
  }

  /** What a term's equation or its goal gives it. */
  private propose(term: Term): number {
    const { equation, goal } = this.stepOf(term)
    if (!goal) return equation ? combine(equation, this.valueOf) : NaN
    const turn = this.turnOf(term)
    const root = rootOf(goal, turn)
    return equation ? combine(equation, supposing(turn, new Map([[goal.taker, root]]))) : root
  }

  private statedTerms(): Map<Term, Lead> {
    const [{ record, system }, stated] = [this, new Map<Term, Lead>()]
    for (const term of system.fields.values()) {
      const value = isStated(record, term.field as Sense) ? this.read(term) : NaN
      if (Number.isNaN(value)) continue
      const isWritten = record.override(term.name) !== undefined
      stated.set(term, isWritten && value ? 'all' : isWritten || value ? 'exact' : 'none')
    }
    for (const term of record.hasOverrides ? system.listTotals : []) {
      const [owner, items] = this.listOf(term) ?? []
      if (items && isPriced(owner?.override(items.key)?.value, items)) stated.set(term, 'none')
    }
    return stated
  }

  /** For a term that sums a list: the record that has the list, and its items. */
  private listOf({ source }: Term): readonly [OpenRecord, Items] | undefined {
    if (source?.kind !== 'total') return undefined
    const owner = source.list ? this.record : this.record.nesting?.outer
    const items = owner && itemsOf(source.list ?? linesOf(readingOf(owner)), source.of, this.scene.realistic)
    return items && [owner, items]
  }

  private portionFromAbove(): [Term, number] | undefined {
    const { nesting, index } = this.record
    if (nesting?.count === undefined || index === undefined) return undefined
    const above = solutionOf(nesting.outer, this.scene)
    for (const term of above.system.listTotals) {
      const [, items] = above.listOf(term) ?? []
      const shape =
        items?.key === nesting.key ? items.shapes.find(({ system }) => system === this.system) : undefined
      const whole = shape?.part ? above.propose(term) : NaN
      if (shape?.part && !Number.isNaN(whole))
        return [shape.part, portionOf(whole, index, nesting.count, nesting.outer)]
    }
    return undefined
  }
}

function solutionOf(record: OpenRecord, { place, options }: Scene): Solution {
  const notes = notesOf(record)
  return (notes.solution ??= new Solution(
    relationsOf(notes.reading, options.realistic),
    record,
    new Scene(place, options, record),
  )) as Solution
}

/** Tells what the relations of its record ask of a field. `natural` draws the value that it would have alone. */
type Demander = (scene: Scene, natural: () => number | undefined) => Demand | undefined

/** Prepares to solve for a number or a time. `undefined` if no relation can reach it. */
export function planDemand(sense: Sense, realistic: boolean): Demander | undefined {
  const { reading, key, isItem, isTime } = sense
  if (isItem) return undefined
  const system = relationsOf(reading, realistic)
  const isRelated = system.isActive && system.fields.has(key)
  // A field that is in no relation here may still be summed by the record above.
  if (!isRelated && (isTime || !reading.around.isItem)) return undefined
  const term = system.termOf(reading.sense(key) as Sense)
  return (scene, natural) => {
    const { record } = scene
    if (
      !record ||
      !(isRelated || (record.outer && relationsOf(readingOf(record.outer), realistic).listTotals.length > 0))
    )
      return undefined
    const solution = solutionOf(record, scene)
    if (!solution.steps.has(term)) return undefined
    scene.isWhole = scene.options.ahead !== undefined && solution.followsWholeAmounts(term)
    return (scene.demand = solution.demand(term, natural))
  }
}

/** Prepares to solve for a flag that tells of an order, such as `hasNextPage`. */
export function planSolvedFlag(
  { reading, key, roles }: Sense,
  realistic: boolean,
): ((scene: Scene) => boolean | undefined) | undefined {
  const term = roles.length > 0 ? relationsOf(reading, realistic).fields.get(key) : undefined
  return term && ((scene) => scene.record && solutionOf(scene.record, scene).holds(term))
}
