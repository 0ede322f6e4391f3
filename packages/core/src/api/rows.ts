import type { ListOptions } from '../base/types/options'
import { make, makeAsync } from '../engine/make'
import { overrideFor, type Request } from '../engine/request'
import { invalidOption } from '../errors/mock-error'
import { expectRowCount } from '../options/expect'
import type { Override } from '../run/override'

/** The arguments of `mockMany` and `buildMany`, whichever way they were written. */
export interface Rows {
  readonly count: number
  /** The overrides of each row, where they differ. */
  readonly each: readonly unknown[] | undefined
  readonly shared: unknown
  readonly options: ListOptions | undefined
}

export function rowsOf(countOrRows: unknown, second: unknown, third: unknown): Rows {
  if (!Array.isArray(countOrRows)) {
    return {
      count: expectRowCount(countOrRows),
      each: undefined,
      shared: second,
      options: third as ListOptions | undefined,
    }
  }
  if (third !== undefined)
    throw invalidOption('With an array of overrides, the next argument is the options, and none follows.')
  return {
    count: expectRowCount(countOrRows.length),
    each: countOrRows,
    shared: undefined,
    options: second as ListOptions | undefined,
  }
}

/** Makes the rows. `toOverride` turns a row's overrides into what steers it. */
export function makeRows(
  request: Request,
  { count, each, shared }: Rows,
  toOverride: (overrides: unknown) => Override | undefined,
): unknown[] {
  const override = each ? undefined : toOverride(shared)
  const rows: unknown[] = []
  for (let i = 0; i < count; i++)
    rows.push(make(request, each ? toOverride(each[i]) : override, 'output', request.start + i))
  return rows
}

/** As `makeRows`, one row after another, so that async checks see them in order. */
export async function makeRowsAsync(request: Request, { count, each, shared }: Rows): Promise<unknown[]> {
  const rows: unknown[] = []
  for (let i = 0; i < count; i++)
    rows.push(
      await makeAsync(
        request,
        overrideFor(each ? each[i] : shared, request.seed),
        'output',
        request.start + i,
      ),
    )
  return rows
}

/** Rows without end. Not a generator, so a loop that breaks out of it does not close it. */
export function streamRows(request: Request, override: Override | undefined): IterableIterator<unknown> {
  let row = request.start
  // Built on the shared iterator prototype, to get `take` and `map` where the host has them.
  const prototype = Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())) as object
  return Object.assign(Object.create(prototype) as IterableIterator<unknown>, {
    next: () => ({ done: false, value: make(request, override, 'output', row++) }),
  })
}
