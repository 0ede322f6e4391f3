import type { MockOptions } from '@mocksmith/core'
import { createRowMaker, isDate, show, type RowMaker } from '@mocksmith/core/adapter'
import { attempting, badOption } from '../errors'
import type { Layout } from '../layout/layout'
import type { Batch } from '../layout/order'
import { buildBatch, generatedRows } from '../rows/build'
import { Store } from '../store/store'
import type { DbOptions } from '../types/db'

export const DB_DEFAULTS: MockOptions = { seed: 'mocksmith', realistic: true }

/** A store with the rows that `mockDb` was asked for. */
export function builtStore(
  layouts: readonly Layout[],
  batches: readonly Batch[],
  { now, ...options }: DbOptions,
): Store {
  const makerOf = ({ source, name }: Layout): RowMaker =>
    attempting(
      () => `build the table "${name}"`,
      () => createRowMaker(source, name, DB_DEFAULTS, options),
    )
  const makers = new Map(layouts.map((layout) => [layout, makerOf(layout)]))
  // A factory may have a `refDate` of its own, and no write comes before a generated row.
  const refDate = Math.max(...[...makers.values()].map((maker) => maker.refDate))
  const store = new Store(makers, makers.size > 0 ? refDate : 0, now === undefined ? undefined : clockOf(now))
  for (const batch of batches) buildBatch(store, batch, (table) => generatedRows(store, table))
  return store
}

function clockOf(now: unknown): () => number {
  if (typeof now !== 'function')
    throw badOption(`The option "now" must be a function such as Date.now, but is ${show(now)}.`)
  return () => {
    const time: unknown = now()
    const instant = typeof time === 'number' || isDate(time) ? new Date(time).getTime() : NaN
    if (!Number.isNaN(instant)) return instant
    throw badOption(`The option "now" must give a Date or epoch milliseconds, but gave ${show(time)}.`)
  }
}
