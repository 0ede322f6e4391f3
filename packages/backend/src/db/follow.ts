import { getOwn, isEqual, isPlain } from '@mocksmith/core/adapter'
import { refusal } from '../errors'
import { spotsOf } from '../layout/spots'
import { NO_FIT, valueNaming } from '../rows/fit'
import type { Changes, Store } from '../store/store'
import type { Content, Row, Table } from '../store/table'
import { edited, pathText, type Edit, type Plain } from '../values/paths'

interface Change {
  readonly target: Row
  readonly before: Content
  readonly after: Content
}

/** Adds to `changes` every row that embeds a changed one, and those that embed these in turn. */
export function follow(store: Store, changes: Changes): void {
  const waiting = new Set(changes.keys())
  /** The version of each row that its holders were last given. */
  const told = new Map<Row, Content>()
  for (const target of waiting) {
    waiting.delete(target)
    const { table, content } = changes.get(target) as { table: Table; content: Content | undefined }
    if (!content) continue
    const change = { target, before: told.get(target) ?? target.content, after: content }
    told.set(target, content)
    for (const reference of table.layout.incoming) {
      if (!reference.isEmbedded) continue
      const holding = store.table(reference.from)
      const holders = new Set(holding.holdersOf(reference, target))
      if (content.links.some((link) => link.reference === reference && link.target === target))
        holders.add(target)
      for (const row of holders) {
        const current = changes.has(row) ? changes.get(row)?.content : row.content
        const next = current && refreshed(holding, current, change)
        if (next instanceof Error && !reference.isLoose) throw next
        if (!next || next instanceof Error) continue
        changes.set(row, { table: holding, content: next })
        waiting.add(row)
      }
    }
  }
}

/** `undefined` if the row's copies of `target` are as they should be, and an error if it cannot take the new ones. */
function refreshed(
  table: Table,
  holder: Content,
  { target, before, after }: Change,
): Content | Error | undefined {
  const { layout } = table
  const paths = new Set(
    holder.links.filter((link) => link.target === target).map(({ path }) => pathText(path)),
  )
  const refuse = (): Error =>
    refusal(
      'invalid',
      [],
      `Row ${holder.key} of "${layout.name}" embeds this row, and would no longer pass its schema`,
    )
  const edits: Edit[] = []
  for (const { reference, path, outline, value } of spotsOf(layout, holder.input)) {
    if (!isPlain(value) || !paths.has(pathText(path))) continue
    const fresh = valueNaming(reference, after, outline, value)
    if (fresh === NO_FIT) return refuse()
    const stale = valueNaming(reference, before, outline, value)
    const next = stale === NO_FIT ? fresh : followed(value, stale, fresh)
    if (!isEqual(next, value)) edits.push({ path, value: next })
  }
  if (edits.length === 0) return undefined
  const input = edited(holder.input, edits)
  const { faults, output } = layout.outline.parse(input)
  if (faults) return refuse()
  return table.contentOf(input as Plain, output, holder, holder)
}

/** A copy with its target's change made, wherever it was in step. What differed, such as an old price, stays. */
function followed(copy: unknown, before: unknown, after: unknown): unknown {
  if (isEqual(copy, before)) return after
  if (!isPlain(copy) || !isPlain(before) || !isPlain(after)) return copy
  const edits = Object.keys({ ...before, ...after }).map((key) => ({
    path: [key],
    value: followed(getOwn(copy, key), getOwn(before, key), getOwn(after, key)),
  }))
  return edited(copy, edits)
}
