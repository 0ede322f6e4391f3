import type { Field } from '../../layout/layout'
import { instantOf, writeInstant } from '../../values/instants'
import { edited, isEmpty, valueAt, type Edit, type Plain } from '../../values/paths'
import type { Resource } from '../read/resource'
import { isSaidIn } from './linking'
import { declaredPart } from './row'

interface Stamp {
  readonly time: number
  readonly isNew: boolean
  /** What the write states, which stays. */
  readonly said: Plain
}

/** The row with the time of a write. No event of a new row lies before it. */
export function stamped({ times, record }: Resource, row: Plain, { time, isNew, said }: Stamp): Plain {
  const { updated } = times
  // A date that may be the thing's own, as a payment's is, is not the time of the write.
  const created = times.isUnsure ? undefined : times.created
  const events = times.events.filter((field) => field !== times.created)
  const example = [updated, created]
    .map((field) => field && valueAt(row, field.path))
    .find((value) => instantOf(value) !== undefined)
  const editOf = (field: Field | undefined): Edit[] => {
    if (!field || isSaidIn(said, field.path[0] as string) || isEmpty(valueAt(row, field.path.slice(0, -1))))
      return []
    const before = valueAt(row, field.path)
    const isOwn = field === created || field === updated
    if (
      isEmpty(before)
        ? !isOwn || (example === undefined && !field.outline.format)
        : instantOf(before) === undefined
    )
      return []
    const value = writeInstant(
      time,
      field.outline,
      before ?? (field.outline.format ? undefined : example),
      Math.floor,
    )
    return value === undefined ? [] : [{ path: field.path, value }]
  }
  const edits = (isNew ? [...events, created, updated] : [updated]).flatMap(editOf)
  const result = edited(row, edits) as Plain
  return edits.length > 0 && record.isRefined && !record.accepts(declaredPart(result, record)) ? row : result
}
