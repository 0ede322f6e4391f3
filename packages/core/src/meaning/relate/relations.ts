// The second pass: from the senses of an object, the relations between its numbers and times.
import { STAGE } from '../data/milestones'
import { is, kept, type Reading, type Sense } from '../read'
import { castOf } from './cast'
import { stagedOf } from './nested-times'
import { addLists } from './lists'
import { addExtents, addParts } from './parts'
import { applyRows } from './rows'
import { timedSpanOf } from './spans'
import { all, between, System, type Term } from './system'

function addTimes(reading: Reading, system: System): void {
  const term = (sense: Sense): Term => system.termOf(sense)
  const span = timedSpanOf(reading)
  if (span) {
    const length = { name: 'length' }
    system.define({
      kind: 'product',
      result: length,
      parts: all(term(span.duration), between(span.unit)),
      isExact: true,
    })
    system.define({
      kind: 'sum',
      result: term(span.end),
      parts: all(term(span.start), length),
      isExact: true,
    })
  }
  const day = reading.senses.find(
    (sense) => sense.isTime && sense.detail === 'day' && (sense.owner === '' || is(sense.owner, 'day')),
  )
  for (const start of reading.senses.filter(({ noun }) => noun === 'start')) {
    const end = reading.senses.find((sense) => sense.noun === 'end' && sense.half?.other === start.key)
    const source = (kind: 'length' | 'hour'): Term => ({
      name: `a usual ${kind}`,
      source: { kind, of: start },
    })
    if (day && start.detail === 'instant')
      system.define({
        kind: 'sum',
        result: term(start),
        parts: all(term(day), source('hour')),
        isExact: false,
      })
    // A time of day cannot be compared with a date.
    if (!end || (end.detail === 'clock') !== (start.detail === 'clock')) continue
    system.define({
      kind: 'sum',
      result: term(end),
      parts: all(term(start), source('length')),
      isExact: false,
    })
    system.order(term(start), term(end), true)
  }
  const staged = stagedOf(reading)
  for (const early of staged) {
    // Something may be paid or changed after it is due or has expired, but is not created or issued then.
    const isLater = ({ stage }: { stage: number }): boolean =>
      early.stage < stage && (stage < STAGE.due || early.stage <= STAGE.begun)
    for (const late of staged.filter(isLater)) system.order(term(early), term(late))
  }
}

function relate(reading: Reading, realistic: boolean): System {
  const system = new System()
  const [times, numbers] = [
    reading.senses.filter(({ isTime }) => isTime),
    reading.senses.filter(({ isNumeric, roles, isTime }) => isNumeric || (roles.length > 0 && !isTime)),
  ]
  // Most objects have too few of either to relate any.
  if (times.length > 1) addTimes(reading, system)
  if (
    numbers.length === 0 ||
    (numbers.length === 1 && !reading.holdsOthers && !reading.around.isItem && !reading.marks.has('totals'))
  )
    return times.length > 1 ? withRows(reading, system, realistic) : system
  addExtents(reading, system)
  addParts(reading, system)
  return withRows(reading, system, realistic)
}

function withRows(reading: Reading, system: System, realistic: boolean): System {
  const cast = castOf(reading, system, realistic)
  addLists(reading, system, cast.get('total'))
  if (new Set(cast.values()).size > 1) applyRows(system, cast)
  if (reading.around.isItem) {
    const subtotal = cast.get('subtotal')
    system.goods = subtotal?.field ? subtotal : (cast.get('total') ?? subtotal ?? cast.get('unit price'))
  }
  return system.finish()
}

const [plain, real] = [
  kept((reading: Reading) => relate(reading, false)),
  kept((reading: Reading) => relate(reading, true)),
]

export const relationsOf = (reading: Reading, realistic: boolean): System =>
  (realistic ? real : plain)(reading)
