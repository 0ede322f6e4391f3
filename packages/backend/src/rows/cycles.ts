import { namesLaterRow } from '../layout/inverses'
import type { Row } from '../store/table'
import type { Stage } from './job'

/** Copies and embedded rows settle in as many passes as their chain is long. */
const MAX_PASSES = 200
/** A time that is rounded up for a coarse field may push others once more. */
const TIME_PASSES = 3

/** A row that is to be made. */
export interface Slot {
  readonly row: Row
  /** Whether its time is fixed, as that of a restored row is. */
  readonly isSaved: boolean
  /** Whether its table lists rows that refer back to it. */
  readonly listsChildren: boolean
  /** Makes and stores the row, and says whether that changed an earlier version. */
  readonly make: (stage?: Stage) => boolean
}

/** Makes rows that refer to each other: their keys, then their references, then what follows from those. */
export function buildCycle(slots: readonly Slot[]): void {
  const [madeAt, changedAt] = [new Map<Row, number>(), new Map<Row, number>()]
  let turn = 0
  const remake = ({ row, make }: Slot, createdAt?: number, kept = row.content): void => {
    madeAt.set(row, ++turn)
    if (make({ kept, createdAt })) changedAt.set(row, turn)
  }
  const isOutdated = (row: Row): boolean =>
    row.content.links.some(
      ({ reference: { isEmbedded, copies }, target }) =>
        (isEmbedded || copies.length > 0) && (changedAt.get(target) ?? 0) > (madeAt.get(row) as number),
    )

  for (const { make } of slots) make({ isKeyOnly: true })
  for (const slot of slots) remake(slot)
  // A row's children are known only now.
  for (const slot of slots.filter(({ listsChildren }) => listsChildren)) {
    const { content } = slot.row
    remake(slot, content.createdAt, {
      ...content,
      links: content.links.filter(({ reference }) => !reference.inverse),
    })
  }
  for (let pass = 0, before = -1; pass < MAX_PASSES && before < turn; pass++) {
    before = turn
    const times = pass < TIME_PASSES ? laterTimes(slots) : undefined
    for (const slot of slots)
      if (isOutdated(slot.row) || times?.has(slot.row))
        remake(slot, times?.get(slot.row) ?? slot.row.content.createdAt)
  }
}

/** The rows that are older than a target, and when they must be created instead. A ring of rows shares one time. */
function laterTimes(slots: readonly Slot[]): Map<Row, number> {
  const times = new Map<Row, number>()
  const timeOf = (row: Row): number | undefined => times.get(row) ?? row.content.createdAt
  const movable = slots.filter(({ row, isSaved }) => row.content.createdAt !== undefined && !isSaved)
  for (let hasMoved = true; hasMoved;) {
    hasMoved = false
    for (const { row } of movable) {
      for (const { reference, target } of row.content.links) {
        if (namesLaterRow(reference) || !((timeOf(target) as number) > (timeOf(row) as number))) continue
        times.set(row, timeOf(target) as number)
        hasMoved = true
      }
    }
  }
  return times
}
