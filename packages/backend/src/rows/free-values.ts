// Three searches for values of a unique group that no other row has.
import type { Field, Group } from '../layout/layout'
import type { Spot } from '../layout/spots'
import { valueAt } from '../values/paths'
import { keyTextOf, textOf } from '../values/wire'
import { chanceAt } from './chance'
import { domainOf, variantsOf, type Domain } from './domains'
import type { Job } from './job'
import { countedField, type Counting } from './serial'

const BELIEVABLE_TRIES = 3
const RANDOM_TRIES = 8
const VARIANT_TRIES = 1000

/** One field of a group that is ours to change. Where it is a reference, its values are rows. */
export interface Part extends Field {
  readonly position: number
  readonly spot: Spot | undefined
}

interface Search {
  readonly job: Job
  readonly group: Group
  readonly values: readonly unknown[]
  /** Gives the parts these values, if they pass their checks and no other row has them. */
  readonly take: (parts: readonly Part[], picks: readonly unknown[]) => boolean
}

/** Numbers the lines of one order 1, 2, 3. */
export function countUp({ job, group, values, take }: Search, part: Part): boolean {
  const { first, step, last, cast } = countedField(job.table) as Counting
  const cursors = job.work.cursorsOf(group)
  const within = `count ${keyTextOf(values.filter((_, i) => i !== part.position))}`
  const end = Math.min(last, first + step * (job.table.rows.length + VARIANT_TRIES))
  for (let number = cursors.get(within) ?? first; number <= end; number += step) {
    cursors.set(within, number)
    if (take([part], [cast(number)])) return true
  }
  return false
}

/** For fields with countless values: other believable ones, then numbered ones, then any that pass the checks. */
export function vary({ job, group, values, take }: Search, parts: readonly Part[]): boolean {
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
export function goThrough({ job, group, take }: Search, parts: readonly Part[]): boolean {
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
    if (attempt(Math.floor(chance(job.tried.length * RANDOM_TRIES + i + 100) * size), false)) return true
  // From the end, since the newest rows are the likeliest to be free. A user who follows themselves comes last.
  const cursors = job.work.cursorsOf(group)
  const start = (cursors.get('turn') ?? 0) % size
  for (const allowsRepeat of [false, true]) {
    for (let i = 0; i < size; i++) {
      const turn = (start + i) % size
      if (!attempt(size - 1 - turn, allowsRepeat)) continue
      cursors.set('turn', turn)
      return true
    }
  }
  return false
}
