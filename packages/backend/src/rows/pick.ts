import type { Spot } from '../layout/spots'
import type { Row } from '../store/table'
import { matches } from '../values/matches'
import { chanceAt, popularPosition } from './chance'
import { NO_FIT, valueNaming } from './fit'
import type { Choice, Job } from './job'
import { closesLoop } from './links'
import { drawnTime, lastCreated, latestCreation } from './times'

const POPULAR_TRIES = 8
/** A row that has started afresh this often finds the popular targets used up, and takes any. */
const POPULAR_ROUNDS = 8
/** How many rows are looked at for one that is merely preferred. */
const PATIENCE = 256

type Test = (row: Row) => boolean

export interface Demands {
  readonly must: Test
  readonly should: Test
  /** The targets that the row has already. */
  readonly choices: readonly Choice[]
  /** Whether any row of its own table will do, not only an earlier one. */
  readonly mayBeLater?: boolean
}

/** Whether the spot may name `target`: its field and `where` accept it, and no loop comes of it. */
export function mayName(job: Job, spot: Spot, target: Row): boolean {
  return accepts(spot, target) && !closesLoop(job, spot.reference, target)
}

function accepts({ reference, outline, value }: Spot, { content }: Row): boolean {
  if (reference.where && !matches(content.input, reference.where)) return false
  return valueNaming(reference, content, outline, value) !== NO_FIT
}

/** Chooses the row that a spot names. `undefined` if there is none that it may. */
export function pickTarget(job: Job, spot: Spot, demands: Demands): Row | undefined {
  const { must, should, mayBeLater } = demands
  const { reference, outline } = spot
  const { rows, layout } = job.work.store.table(reference.to)
  const isSelf = reference.to === reference.from
  const known = isSelf ? undefined : job.work.accepted.get(reference)?.get(outline)
  const pool = known ?? rows
  const count = isSelf && !mayBeLater ? (job.request.position ?? pool.length) : pool.length
  if (count === 0) return undefined

  const chance = chanceAt(job, spot.path)
  const latest = latestTarget(job, spot, demands.choices)
  const isPreferred: Test = (row) => !((row.content.createdAt as number) > latest) && should(row)
  let rejected = 0
  for (let attempt = 0; attempt < POPULAR_TRIES && job.round < POPULAR_ROUNDS; attempt++) {
    const row = pool[popularPosition(count, layout.rows.length, chance(attempt))] as Row
    if (row === job.row || !isPreferred(row) || !must(row)) continue
    if (mayName(job, spot, row)) return row
    rejected++
  }
  if (rejected === POPULAR_TRIES && !isSelf && !known) {
    const byOutline = job.work.accepted.get(reference) ?? new Map()
    job.work.accepted.set(
      reference,
      byOutline.set(
        outline,
        rows.filter((row) => accepts(spot, row)),
      ),
    )
    return pickTarget(job, spot, { ...demands, mayBeLater: false })
  }

  let fallback: Row | undefined
  const start = Math.floor(chance(POPULAR_TRIES) * count)
  for (let i = 0; i < count && (i < PATIENCE || !fallback); i++) {
    const row = pool[(start + i) % count] as Row
    const isBetter = isPreferred(row)
    // The oldest target moves the row's own time least.
    const isOlder =
      reference.isLoose && (row.content.createdAt as number) < (fallback?.content.createdAt as number)
    if (row === job.row || (fallback && !isBetter && !isOlder) || !must(row) || !mayName(job, spot, row))
      continue
    if (isBetter) return row
    fallback = row
  }
  return fallback
}

/**
 * A row's time moves to follow its targets. Older targets are chosen where it cannot, where a cycle would move it
 * back, and for a loose reference, since a guess should change no other field.
 */
function latestTarget(job: Job, { reference }: Spot, choices: readonly Choice[]): number {
  const { isCyclic, isLoose, from, to } = reference
  const staysPut = (isLoose || (isCyclic && to !== from)) && job.request.now === undefined
  const natural = staysPut ? drawnTime(job, from.times.first) : undefined
  const pushed = isLoose ? lastCreated(job, choices) : -Infinity
  return Math.min(latestCreation(job), Math.max(natural ?? Infinity, pushed))
}
