import { stepsOf, type FieldStep } from '../base/field-path'
import { show } from '../base/show'
import { fieldOf, formsOf } from '../drift/forms'
import { invalidOption } from '../errors/mock-error'
import { suggest } from '../errors/nearest'
import type { Node } from '../schema/node'
import type { Column } from './observe'
import type { Leave } from './privacy'

/** What `keep` can name: the records of one schema or table. */
export interface Keepable {
  readonly name: string
  readonly nodes: readonly Node[]
  readonly columns: readonly Column[]
}

const keysIn = (steps: readonly FieldStep[]): string[] => steps.filter((step) => typeof step === 'string')

/** Reads the option `keep`. A path may leave out `[]`, may start with the schema's name, and covers all beneath it. */
export function leaveFrom(keep: unknown, sets: readonly Keepable[]): (name: string, column: Column) => Leave {
  if (keep === undefined || typeof keep === 'boolean') return () => (keep ? 'all' : 'none')
  if (!Array.isArray(keep) || !keep.every((path) => typeof path === 'string'))
    throw invalidOption(`The option "keep" must be true or a list of paths, but is ${show(keep)}.`)
  const readings = (name: string, path: string): string[][] => {
    const keys = keysIn(stepsOf(path))
    return keys[0] === name ? [keys, keys.slice(1)] : [keys]
  }
  for (const path of keep) {
    if (
      sets.some(({ name, nodes }) =>
        readings(name, path).some((keys) => nodes.some((node) => hasPath(node, keys))),
      )
    )
      continue
    const known = new Set(sets.flatMap(({ columns }) => columns.map((column) => column.path)).filter(Boolean))
    throw invalidOption(`There is no path "${path}" to keep. ${suggest(path, [...known], 'paths')}`)
  }
  return (name, column) => {
    const own = keysIn(column.steps)
    const above = keep
      .flatMap((path) => readings(name, path))
      .filter((keys) => keys.every((key, i) => key === own[i]))
    return above.some(({ length }) => length === own.length) ? 'named' : above.length > 0 ? 'all' : 'none'
  }
}

function hasPath(node: Node, [key, ...rest]: readonly string[], seen = new Set<Node>()): boolean {
  if (key === undefined) return true
  return formsOf(node).some((form) => {
    const field = fieldOf(form, key)
    if (field) return hasPath(field, rest)
    const isCollection = ['array', 'tuple', 'record'].includes(form.kind) && seen.size < seen.add(form).size
    return isCollection && form.children().some((item) => hasPath(item, [key, ...rest], seen))
  })
}
