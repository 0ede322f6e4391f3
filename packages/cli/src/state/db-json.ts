import type { TableInfo } from '@mocksmith/backend'
import { getOwn, isEqual } from '@mocksmith/core/adapter'
import { parseTree, type Node } from 'jsonc-parser'
import type { Tables } from './contents'
import { JsonText, membersOf, type Part } from './json-text'

/** What writes have done to a db since it was filled from a text, in which row `i` of a table is `before`'s. */
export interface Writes {
  readonly tables: readonly Pick<TableInfo, 'name' | 'key' | 'references'>[]
  readonly before: Tables
  readonly after: Tables
}

/** The text of a json-server `db.json` with the writes in it, and no other change. */
export function withWrites(source: string, writes: Writes): string {
  const { tables, before, after } = writes
  const json = new JsonText(source)
  const root = parseTree(source) as Node
  const members = membersOf(root)
  const written = tables.filter(({ name }) => !isEqual(before.get(name), after.get(name)))
  const parts = members.map(([name, rows], at) => {
    const table = written.find((each) => each.name === name)
    return json.member(root, at, () => (table ? tableText(json, rows, table, writes) : json.of(rows)))
  })
  // A table that was only generated stays out of the file, until a saved row may refer to its rows.
  const needed = new Set(written)
  for (const { references } of needed)
    for (const target of tables) if (references.some(({ table }) => table === target.name)) needed.add(target)
  const added = [...needed].filter(({ name }) => !members.some(([each]) => each === name))
  const text = json.container(root, [
    ...parts,
    ...added.map(({ name }) => json.newMember(name, after.get(name))),
  ])
  return source.slice(0, root.offset) + text + source.slice(root.offset + root.length)
}

function tableText(
  json: JsonText,
  list: Node,
  { name, key }: Writes['tables'][number],
  writes: Writes,
): string {
  const [before = [], after = []] = [writes.before.get(name), writes.after.get(name)]
  const keyOf = (row: unknown): string => JSON.stringify(key.map((field) => getOwn(row, field)))
  const places = new Map(before.map((row, at) => [keyOf(row), at]))
  const parts = after.map((row): Part => {
    const at = places.get(keyOf(row)) ?? -1
    const node = list.children?.[at]
    if (!node) return { text: (start) => json.fresh(row, start) }
    // A key that was generated must not pass to another row when the file is next opened.
    const hasKey = key.every((field) => membersOf(node).some(([each]) => each === field))
    const old = before[at] as object
    return {
      at,
      text: (start) => (hasKey ? json.changed(node, old, row, start) : json.object(node, old, row as object)),
    }
  })
  return json.container(list, parts)
}
