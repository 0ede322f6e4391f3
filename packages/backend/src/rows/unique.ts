import { show } from '@mocksmith/core/adapter'
import { impossible, refusal } from '../errors'
import type { Field, Group } from '../layout/layout'
import { emptyValuesOf, type Spot } from '../layout/spots'
import { valuesIn, type Row } from '../store/table'
import { isEmpty, pathText } from '../values/paths'

import { domainOf } from './domains'
import { NO_FIT, valueNaming } from './fit'
import { countUp, goThrough, vary, type Part } from './free-values'
import type { Job } from './job'
import { mayName } from './pick'
import { countedField } from './serial'

/** The first group in which the row would have the values of another, or no key. */
export function findClash(
  { table, row, request }: Job,
  marks: readonly (string | undefined)[],
): Group | undefined {
  return table.layout.groups.find(
    (group, i) => (i === 0 || !request.stage?.isKeyOnly) && table.clashes(group, marks[i], row),
  )
}

/** Gives the group's fields values that no other row has, changing none that is stated. */
export function avoidClash(job: Job, group: Group, input: unknown, spots: readonly Spot[]): void {
  const { table } = job
  const isKey = group === table.layout.groups[0]
  const values = valuesIn(input, group)
  const parts = group
    .map((field, position): Part => {
      const spot = spots.find(({ path }) => pathText(path) === pathText(field.path))
      return { path: field.path, outline: field.outline, position, spot }
    })
    .filter((part) => isOurs(job, part))
  if (parts.length === 0) throw duplicate(group, values)

  /** Takes `picks` for the parts, if that frees the group. */
  const take = (changed: readonly Part[], picks: readonly unknown[]): boolean => {
    const next = [...values]
    changed.forEach(({ position, spot }, i) => {
      const pick = picks[i]
      next[position] = spot
        ? valueNaming(spot.reference, (pick as Row).content, spot.outline, spot.value)
        : pick
    })
    const mark = next.includes(NO_FIT) ? undefined : table.markOf(group, next)
    if (mark === undefined || table.clashes(group, mark, job.row) || job.tried.includes(mark)) return false
    const isValid = ({ spot, outline }: Part, i: number): boolean =>
      spot ? mayName(job, spot, picks[i] as Row) : outline.accepts(picks[i])
    if (!changed.every(isValid)) return false
    changed.forEach(({ path, spot, position }, i) => {
      if (spot) job.force(path, picks[i] as Row)
      if (!spot || isEmpty(spot.value)) job.settle({ path, value: next[position] })
    })
    job.tried.push(mark)
    return true
  }

  const search = { job, group, values, take }
  const open = parts.filter(({ spot, outline }) => !spot && !domainOf(outline))
  const listed = parts.filter((part) => !open.includes(part))
  const counter = isKey ? parts.find(({ path }) => path === countedField(table)?.path) : undefined
  if ((counter && countUp(search, counter)) || vary(search, open) || goThrough(search, listed)) return
  if (job.release(parts.map(({ spot }) => spot))) return
  const optional = isKey ? undefined : parts.find(({ outline }) => emptyValuesOf(outline).length > 0)
  if (!optional) throw exhausted(job, group)
  job.settle({ path: optional.path, value: emptyValuesOf(optional.outline)[0] })
}

function isOurs({ table, request, isStated }: Job, { path, spot }: Part): boolean {
  if (request.stage?.kept && path.length === 1 && table.layout.key.includes(path[0] as string)) return false
  const twin = spot?.reference.twin
  return !isStated(path) && (twin === undefined || !isStated(path.with(-1, twin)))
}

function namesOf(group: Group): string {
  return group.map(({ path }) => path.join('.')).join(' and ')
}

function duplicate(group: Group, values: readonly unknown[]): Error {
  const { path } = group[values.some(isEmpty) ? values.findIndex(isEmpty) : 0] as Field
  if (values.some(isEmpty)) return refusal('invalid', path, 'A key cannot be empty')
  return refusal(
    'conflict',
    path,
    `Another row has the same ${namesOf(group)}: ${values.map(show).join(', ')}`,
  )
}

export function exhausted({ table }: Job, group: Group): Error {
  const { length } = table.rows
  return impossible(
    'conflict',
    (group[0] as Field).path,
    `No unique ${namesOf(group)} is left for this row`,
    `${length > 0 ? 'The other rows have taken them. ' : ''}Ask for fewer rows, or allow more values or targets.`,
  )
}
