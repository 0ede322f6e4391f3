import { equalityWith, mockForHook, rowCountOf, sliceRows, unchangedRows } from '@mocksmith/core/adapter'
import type { HookCall } from '@mocksmith/core/adapter'
import { attempt, lazy, type Lazy } from './lazy'

/** A value that may be shown and edited. `equals` compares with it as it was made. */
interface Made {
  readonly value: unknown
  readonly equals: (other: unknown) => boolean
}

/** A row of a batch that was made in one go. The batch follows the refs that its callbacks read. */
interface Row {
  readonly batch: Lazy<readonly Made[] | { readonly error: unknown }>
  readonly offset: number
}

/** Makes the mock for each new state of a call: only the rows that have changed. A single mock is one row. */
export class MockRows {
  private call: HookCall | undefined
  private rows: readonly Row[] = []
  private shown: { readonly variation: number; readonly made: readonly Made[] } | undefined

  /** The mock for `call`, or `undefined` if it equals the last one. */
  update(call: HookCall): { readonly value: unknown } | undefined {
    const made = this.fill(call, this.call ? unchangedRows(this.call, call) : () => false)
    const before = this.shown?.made ?? []
    const isSame =
      this.shown?.variation === call.variation &&
      before.length === made.length &&
      made.every((row, i) => row === before[i] || before[i]?.equals(row.value))

    // New data replaces all edits, so a row that is kept has to be as it was made.
    const isUnedited = (i: number): boolean =>
      made[i] !== before[i] || made[i]?.equals(made[i].value) === true
    this.shown = { variation: call.variation, made: isSame ? made : this.fill(call, isUnedited) }
    if (isSame) return undefined
    const values = this.shown.made.map(({ value }) => value)
    return { value: call.many ? values : values[0] }
  }

  stop(): void {
    for (const { batch } of this.rows) batch.stop()
  }

  /** Keeps the rows that `isKept` names, and makes each run of the others in one batch. */
  private fill(call: HookCall, isKept: (index: number) => boolean): Made[] {
    const kept = Array.from({ length: rowCountOf(call) }, (_, i) => (isKept(i) ? this.rows[i] : undefined))
    // With no row to make, nothing else would check the arguments.
    if (kept.length === 0) mockForHook(call)
    const rows: Row[] = []
    for (let from = 0; from < kept.length; from = rows.length) {
      const row = kept[from]
      if (row) {
        rows.push(row)
        continue
      }
      let to = from
      while (to < kept.length && !kept[to]) to++
      const batch = batchOf(sliceRows(call, from, to))
      for (let offset = 0; offset < to - from; offset++) rows.push({ batch, offset })
    }

    const inUse = new Set(rows.map(({ batch }) => batch))
    for (const { batch } of this.rows) if (!inUse.has(batch)) batch.stop()
    this.call = call
    this.rows = rows
    return rows.map(({ batch, offset }) => {
      const made = batch.get()
      if (!('error' in made)) return made[offset] as Made
      // One wrong row fails its whole batch, so the next call keeps nothing.
      this.call = undefined
      throw made.error
    })
  }
}

function batchOf(call: HookCall): Row['batch'] {
  return lazy(() =>
    attempt(() => {
      const mock = mockForHook(call)
      return (call.many ? (mock as unknown[]) : [mock]).map((value) => ({
        value,
        equals: equalityWith(value),
      }))
    }),
  )
}
