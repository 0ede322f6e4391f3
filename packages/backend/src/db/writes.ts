import { getOwn, isPlain, setOwn, show, type RowOptions } from '@mocksmith/core/adapter'
import { attempting, badOption, refusal } from '../errors'
import { referenceAt } from '../layout/layout'
import { expectRoomFor } from '../layout/read-tables'
import { compose } from '../rows/compose'
import { byKeys, declared, STORED, withUndeclared } from '../rows/exact'
import { HeldCopies } from '../rows/held-copies'
import { Work } from '../rows/job'
import type { Changes, Store, Write } from '../store/store'
import { newRow, type Content, type Row, type Table } from '../store/table'
import { branchAfter } from '../values/branches'
import { instantOf, writeInstant } from '../values/instants'
import { valueAt, type Plain } from '../values/paths'
import { adopt } from './adopt'
import { cascade } from './cascade'
import { follow } from './follow'
import { merged } from './merge'

export function planCreate(store: Store, table: Table, overrides: unknown, options?: RowOptions): Write {
  const { layout } = table
  const row = newRow(table.nextIndex)
  const content = attempting(
    () => `create a row in "${layout.name}"`,
    () => {
      expectRoomFor(store.size + 1)
      const request = {
        table,
        row,
        overrides: byKeys(overrides, layout.route, store),
        options,
        now: store.time,
      }
      return compose(new Work(store), request)
    },
  )
  const changes: Changes = new Map([[row, { table, content }]])
  adopt(store, changes, table, row, content)
  return { changes, content }
}

export function planUpdate(store: Store, table: Table, row: Row, patch: unknown): Write {
  const { name, outline, route } = table.layout
  const before = row.content
  return attempting(
    () => `update row ${before.key} of "${name}"`,
    () => {
      if (!isPlain(patch) && typeof patch !== 'function')
        throw badOption(`The patch must be an object of the fields to change, but is ${show(patch)}.`)
      const stored = byKeys(declared(before.input, outline), route)
      const held = new HeldCopies(store, table, declared(before.input, outline))
      const lay = (fields: unknown): unknown =>
        byKeys(merged(stored, stamped(store, table, before, fields), outline, route), route, store, held)
      const overrides = typeof patch === 'function' ? (context: unknown) => lay(patch(context)) : lay(patch)
      const made = compose(new Work(store), { table, row, overrides, options: STORED, held })
      const content = { ...made, input: withUndeclared(made.input, before.input, outline) as Plain }
      if (content.key !== before.key) expectFreeKey(store, table, row)
      const changes: Changes = new Map([[row, { table, content }]])
      follow(store, changes)
      if (content.key !== before.key) adopt(store, changes, table, row, content)
      return { changes, content: changes.get(row)?.content as Content }
    },
  )
}

export function planDelete(store: Store, table: Table, row: Row): Write {
  const { content } = row
  return { changes: removal(store, table, [row], `delete row ${content.key} of`), content }
}

export function planClear(store: Store, table: Table): Write<undefined> {
  return { changes: removal(store, table, table.rows, 'clear'), content: undefined }
}

function removal(store: Store, table: Table, rows: readonly Row[], verb: string): Changes {
  return attempting(
    () => `${verb} "${table.layout.name}"`,
    () => {
      const changes = cascade(store, table, rows)
      follow(store, changes)
      return changes
    },
  )
}

/** The patch with the time of the write, unless it states one. */
function stamped({ time: clock }: Store, { layout }: Table, before: Content, patch: unknown): unknown {
  const { created, updated } = layout.times
  if (!updated || !isPlain(patch)) return patch
  const [key, inner] = updated.path as [string, string?]
  const holder = inner === undefined ? patch : (getOwn(patch, key) ?? (before.input[key] && {}))
  const hasField = branchAfter(layout.outline, before.input, patch).fields.has(key)
  if (!hasField || !isPlain(holder) || Object.hasOwn(holder, inner ?? key)) return patch
  const last = valueAt(before.input, updated.path)
  const instant = Math.max(clock, before.createdAt ?? clock, instantOf(last) ?? clock)
  const example =
    last ?? (created && !updated.outline.format ? valueAt(before.input, created.path) : undefined)
  const value = writeInstant(instant, updated.outline, example, instant > clock ? Math.ceil : Math.floor)
  if (value === undefined) return patch
  const result = { ...patch }
  setOwn(result, key, inner === undefined ? value : { ...holder, [inner]: value })
  return result
}

/** Only a key that is made of other things may change, such as a join table's, and only while nothing names it. */
function expectFreeKey(store: Store, { layout }: Table, row: Row): void {
  const path = [layout.key[0] as string]
  const isNamed = layout.incoming.some(
    (reference) => store.table(reference.from).holdersOf(reference, row).size > 0,
  )
  if (isNamed || (layout.key.length === 1 && !referenceAt(layout, path)))
    throw refusal('invalid', path, "A row's key cannot change", 'Create a new row, and delete this one.')
}
