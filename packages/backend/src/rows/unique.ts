import { show } from '@mocksmith/core/adapter'
import { impossible, refusal } from '../errors'
import type { Field, Group } from '../layout/layout'
import { emptyValuesOf, type Spot } from '../layout/spots'
import { valuesIn, type Row } from '../store/table'
import { isEmpty, pathText, valueAt } from '../values/paths'
import { keyTextOf, textOf } from '../values/wire'
import { chanceAt } from './chance'
import { domainOf, variantsOf, type Domain } from './domains'
import { NO_FIT, valueNaming } from './fit'
import type { Job } from './job'
import { mayName } from './pick'
import { countedField } from './serial'

const BELIEVABLE_TRIES = 3
const RANDOM_TRIES = 8
const VARIANT_TRIES = 1000

/** One field of a group that is ours to change. Where it is a reference, its values are rows. */
interface Part extends Field {
  readonly position: number
  readonly spot: Spot | undefined
}

/** The first group in which the row would have the values of another, or no key. */
export function findClash(
  { table, row, isKeyOnly }: Job,
  marks: readonly (string | undefined)[],
): Group | undefined {
  return table.layout.groups.find((_, i) => {
    const mark = marks[i]
    if (isKeyOnly && i > 0) return false
    return mark === undefined ? i === 0 : (table.taken[i]?.get(mark) ?? row) !== row
  })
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

  const taken = table.taken[table.layout.groups.indexOf(group)] as Map<string, Row>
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
    if (mark === undefined || (taken.get(mark) ?? job.row) !== job.row || job.rejected.has(mark)) return false
    const isValid = ({ spot, outline }: Part, i: number): boolean =>
      spot ? mayName(job, spot, picks[i] as Row) : outline.accepts(picks[i])
    if (!changed.every(isValid)) return false
    changed.forEach(({ path, spot }, i) => {
      if (spot) job.forced.set(pathText(path), picks[i] as Row)
      else job.settled.set(pathText(path), { path, value: picks[i] })
      if (spot && isEmpty(spot.value))
        job.settled.set(pathText(path), { path, value: next[changed[i]?.position ?? 0] })
    })
    job.rejected.add(mark)
    return true
  }

  const search = { job, group, values, take }
  const open = parts.filter(({ spot, outline }) => !spot && !domainOf(outline))
  const listed = parts.filter((part) => !open.includes(part))
  const counter = isKey ? parts.find(({ path }) => path === countedField(table)?.path) : undefined
  if ((counter && countUp(search, counter)) || vary(search, open) || goThrough(search, listed)) return
  const optional = isKey ? undefined : parts.find(({ outline }) => emptyValuesOf(outline).length > 0)
  if (!optional) throw exhausted(job, group)
  job.settled.set(pathText(optional.path), { path: optional.path, value: emptyValuesOf(optional.outline)[0] })
}

function isOurs({ table, kept, isStated }: Job, { path, spot }: Part): boolean {
  if (kept && path.length === 1 && table.layout.key.includes(path[0] as string)) return false
  const twin = spot?.reference.twin
  return !isStated(path) && (twin === undefined || !isStated([...path.slice(0, -1), twin]))
}

interface Search {
  readonly job: Job
  readonly group: Group
  readonly values: readonly unknown[]
  readonly take: (parts: readonly Part[], picks: readonly unknown[]) => boolean
}

/** Numbers the lines of one order 1, 2, 3. */
function countUp({ job, group, values, take }: Search, part: Part): boolean {
  const { first, step, last, cast } = countedField(job.table) as NonNullable<ReturnType<typeof countedField>>
  const cursors = job.work.cursorsOf(group)
  const within = `count ${keyTextOf(values.filter((_, i) => i !== part.position))}`
  const end = Math.min(last, first + step * (job.table.rows.length + VARIANT_TRIES))
  for (let number = cursors.get(within) ?? first; number <= end; number += step)
    if (take([part], [cast(number)])) return cursors.set(within, number).size > 0
  return false
}

/** For fields with countless values: other believable ones, then numbered ones, then any that pass the checks. */
function vary({ job, group, values, take }: Search, parts: readonly Part[]): boolean {
  const { maker } = job.table
  if (parts.length === 0) return false
  for (let attempt = 1; attempt <= BELIEVABLE_TRIES; attempt++) {
    const other = maker.sample(job.row.index, attempt)
    if (
      take(
        parts,
        parts.map(({ path }) => valueAt(other, path)),
      )
    )
      return true
  }
  const cursors = job.work.cursorsOf(group)
  return parts.some((part) => {
    const value = values[part.position]
    const like = `like ${textOf(value)}`
    const from = cursors.get(like) ?? 2
    const chance = chanceAt(job, part.path)
    for (let i = 0; i < VARIANT_TRIES; i++) {
      // The next few numbers read best. After them, the more rows there are, the further the leap.
      const number = from + (i < 4 ? i : Math.floor(chance(i) * (job.table.rows.length + 8) * (i / 2)))
      const variants = i < 64 ? variantsOf(value, part.outline, number) : []
      if (variants.some((variant) => take([part], [variant]))) {
        cursors.set(like, i < 4 ? number + 1 : from)
        return true
      }
      if (i >= 4 && take([part], [part.outline.sample(`${maker.hash} ${job.row.index} ${i}`)])) return true
    }
    return false
  })
}

/** For fields whose values can be listed: some combinations by chance, then each in turn. */
function goThrough({ job, group, take }: Search, parts: readonly Part[]): boolean {
  const domains = parts.map(({ spot, outline }): Domain => {
    if (!spot) return domainOf(outline) as Domain
    const { rows } = job.work.store.table(spot.reference.to)
    return { size: rows.length, at: (i) => rows[i] }
  })
  const size = parts.length === 0 ? 0 : domains.reduce((product, domain) => product * domain.size, 1)
  const attempt = (number: number, allowsRepeat: boolean): boolean => {
    const picks = domains.map(({ size, at }) => {
      const index = number % size
      number = Math.floor(number / size)
      return at(index)
    })
    const rows = picks.filter((_, i) => parts[i]?.spot)
    return (allowsRepeat || new Set([job.row, ...rows]).size > rows.length) && take(parts, picks)
  }
  const chance = chanceAt(job, (group[0] as Field).path)
  for (let i = 0; i < RANDOM_TRIES && size > 0; i++)
    if (attempt(Math.floor(chance(job.rejected.size * RANDOM_TRIES + i + 100) * size), false)) return true
  // From the end, since the newest rows are the likeliest to be free. A user who follows themselves comes last.
  const cursors = job.work.cursorsOf(group)
  const start = (cursors.get('turn') ?? 0) % size
  for (const allowsRepeat of [false, true]) {
    for (let i = 0; i < size; i++) {
      const turn = (start + i) % size
      if (attempt(size - 1 - turn, allowsRepeat)) return cursors.set('turn', turn).size > 0
    }
  }
  return false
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
