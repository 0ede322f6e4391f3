import { show } from '@mocksmith/core/adapter'
import { impossible, refusal } from '../errors'
import { referenceAt, type Field, type Group } from '../layout/layout'
import { emptyValuesOf, type Spot } from '../layout/spots'
import { isBlank, valuesIn, type Content, type Row } from '../store/table'
import { isEmpty, pathText } from '../values/paths'
import { keyTextOf } from '../values/wire'
import { domainOf } from './domains'
import { NO_FIT, valueNaming } from './fit'
import { countUp, goThrough, vary, type Part } from './free-values'
import type { Job } from './job'
import { mayName } from './pick'
import { countedField } from './serial'

/** The first group in which the row would have the values of another, no key, or a deleted row's key unasked. */
export function findClash({ table, row, request, isStated }: Job, content: Content): Group | undefined {
  const { marks } = content
  const [key, ...others] = table.layout.groups as [Group, ...Group[]]
  const isNew = !request.isSaved && content.key !== (row.content as Content | undefined)?.key
  const isGenerated = isNew && key.some(({ path }) => !isStated(path) && !referenceAt(table.layout, path))
  const isFree = isGenerated ? table.isFree(key, marks[0], row) : !table.clashes(key, marks[0], row)
  if (!isFree || (isNew && table.isReadAsOther(content, row))) return key
  return request.stage?.isKeyOnly
    ? undefined
    : others.find((group, i) => table.clashes(group, marks[i + 1], row))
}

/**
 * A saved row with marks of its own for the values that are refused today but were not always: a blank key, and
 * a value that is another row's only once both are read. The file must still open.
 */
export function excused({ table, row }: Job, content: Content): Content {
  const marks = table.layout.groups.map((group, i) => {
    const [mark, values] = [content.marks[i], valuesIn(content.input, group)]
    if (!table.clashes(group, mark, row) || values.some(isEmpty)) return mark
    const other = mark === undefined ? undefined : table.holderOf(i, mark)
    const text = keyTextOf(values)
    const isDuplicate = other && (!other.content || keyTextOf(valuesIn(other.content.input, group)) === text)
    return isDuplicate ? mark : `as written ${text}`
  })
  return { ...content, marks }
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
  if (parts.length === 0) throw duplicate(group, values, table.markOf(group, values))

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
    if (mark === undefined || !table.isFree(group, mark, job.row) || job.tried.includes(mark)) return false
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

function duplicate(group: Group, values: readonly unknown[], mark: string | undefined): Error {
  const { path } = group[Math.max(0, values.findIndex(isBlank))] as Field
  if (mark === undefined)
    return refusal(
      'invalid',
      path,
      values.some((value) => typeof value === 'string' && !isBlank(value)) && !values.some(isBlank)
        ? 'A key cannot hold half a character'
        : 'A key cannot be empty',
    )
  return refusal(
    'conflict',
    path,
    `Another row has the same ${namesOf(group)}: ${values.map(show).join(', ')}`,
  )
}

export function exhausted({ table }: Job, group: Group): Error {
  const { length } = table.rows
  const deleted = group === table.layout.groups[0] && table.deletedKeys.size > 0
  return impossible(
    'conflict',
    (group[0] as Field).path,
    `No unique ${namesOf(group)} is left for this row`,
    `${length > 0 ? 'The other rows have taken them. ' : ''}${deleted ? "A deleted row's key is used again only if you state it. " : ''}Ask for fewer rows, or allow more values or targets.`,
  )
}
