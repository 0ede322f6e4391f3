import type { FieldProfile, Profile } from '../base/types/profile'
import { invalidOption } from '../errors/mock-error'
import { PROFILE_VERSION } from '../profile/read'
import type { Node } from '../schema/node'
import { factsOf } from './facts'
import { leaveFrom } from './keep'
import { Observer, type Column } from './observe'
import { Privacy } from './privacy'
import { spread } from './shares'

/** More would only take longer. */
const MAX_RECORDS = 5000

/** A real record, and the schema that it came under. */
export interface Observed {
  readonly node: Node
  readonly record: unknown
}

/** One profile of several sets of records, by name. The records of a set may be views with different schemas. */
export function profileOf(records: ReadonlyMap<string, readonly Observed[]>, keep: unknown): Profile {
  const sets = [...records].map(([name, observed]) => {
    const observer = new Observer()
    for (const { node, record } of spread(observed, MAX_RECORDS)) observer.add(node, record)
    return {
      name,
      nodes: [...new Set(observed.map(({ node }) => node))],
      columns: [...observer.columns.values()],
    }
  })
  const leaveOf = leaveFrom(keep, sets)
  const privacy = new Privacy(
    sets.flatMap(({ columns }) => columns),
    [...records.keys()],
  )
  const fitting = sets.filter(({ columns }) => columns.some(holdsValues))
  if (fitting.length === 0)
    throw invalidOption(
      'No field of the records is in the schema. Pass the records themselves, with no envelope around them.',
    )
  const schemas = fitting.map(({ name, columns }) => {
    const fields = columns.map(
      (column) => [column.path, factsOf(column, leaveOf(name, column), privacy)] as const,
    )
    return [
      name,
      Object.fromEntries(fields.filter((field, i) => isWorthALine(field[1], columns[i] as Column, columns))),
    ] as const
  })
  return { version: PROFILE_VERSION, schemas: Object.fromEntries(schemas) }
}

const holdsValues = ({ samples, nulls, path }: Column): boolean =>
  samples.some(({ form }) => form.kind !== 'object' || path !== '') || (nulls > 0 && path !== '')

/** A key with no facts still helps to recognise its object, unless the paths beneath it name it already. */
function isWorthALine(facts: FieldProfile, { path, steps }: Column, columns: readonly Column[]): boolean {
  if (Object.keys(facts).length > 0) return true
  const isBeneath = (other: Column): boolean =>
    other.steps.length === steps.length + 1 && other.path.startsWith(`${path}.`)
  return typeof steps.at(-1) === 'string' && !columns.some(isBeneath)
}
