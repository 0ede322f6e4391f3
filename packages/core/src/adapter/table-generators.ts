// Generators as the tables of a db have them: one may name a table's field, as in 'orders.items[].sku'.
import { isRegExp } from '../base/plain'
import { ExactField } from '../base/exact-field'
import type { Settings } from '../options/settings'
import { asksForInstanceOf } from '../plan/classes'
import type { Node } from '../schema/node'
import type { Outline } from './outline'

/** A schema that builds a new one at each level never repeats itself, so the walk needs an end. */
const MAX_NODES = 50_000

/** The keys below `table` that a generator's name spells. `undefined` if it is about no field of that table. */
function pathIn(match: unknown, table: string): string[] | undefined {
  if (typeof match !== 'string' || !match.startsWith(`${table}.`)) return undefined
  return match
    .slice(table.length + 1)
    .replaceAll('[]', '')
    .split('.')
}

/** The settings for one table. The generators that name its fields come first, since they say the most. */
export function forTable(settings: Settings, table: string): Settings {
  const own = settings.generators.flatMap(([match, generate]) => {
    const path = pathIn(match, table)
    return path ? [[new ExactField(path), generate] as const] : []
  })
  return own.length === 0 ? settings : { ...settings, generators: [...own, ...settings.generators] }
}

/** Whether a generator for `match` has anything to make in a table's rows. */
export function appliesIn(
  match: unknown,
  table: string,
  root: Node,
  outline: Outline,
  { readers }: Settings,
): boolean {
  const itemOf = (list: Outline | undefined, depth = 0): Outline | undefined =>
    list?.item && depth < 8 ? itemOf(list.item, depth + 1) : list
  const field = pathIn(match, table)?.reduce<Outline | undefined>(
    (object, key) => itemOf(object)?.fields.get(key),
    outline,
  )
  if (field) return true
  const isKey = (key: unknown): boolean =>
    typeof key === 'string' && (isRegExp(match) ? key.search(match) >= 0 : key === match)
  const nodes = new Set([root])
  for (const node of nodes) {
    const [keyNode] = node.kind === 'record' ? node.children() : []
    const keys = node.kind === 'object' ? node.keys : keyNode?.kind === 'choice' ? keyNode.values : []
    const isNamed =
      keys.some(isKey) ||
      node.aliases.some(
        (alias) =>
          alias === match || (node.description !== undefined && readers.isDescribedCopy(alias, match)),
      ) ||
      (typeof match === 'function' && asksForInstanceOf(node, match))
    if (isNamed || nodes.size > MAX_NODES) return true
    for (const child of node.children()) nodes.add(child)
  }
  return false
}
