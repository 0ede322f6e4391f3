import { hashText, mix } from '@mocksmith/core/adapter'
import type { Path } from '../values/paths'
import type { Job } from './job'

/** The share of a table's rows that nothing is generated for, so that a screen's empty state shows too. */
const CHILDLESS = 0.15
/** The lower this is, the more the first ranks stand out. At 0.15 they get about seven times the mean. */
const EVENNESS = 0.15
/** A prime above any table's size, so that multiplying by it only reorders the rows. */
const STRIDE = 2_654_435_761

/** Numbers in [0, 1) that depend on the seed, the table, the row and the path, and on nothing else. */
export function chanceAt({ table, row, round }: Job, path: Path): (attempt: number) => number {
  let hash = mix(mix(table.maker.hash + row.index) + round)
  for (const key of path) hash = mix(hash + (typeof key === 'number' ? key : hashText(key)))
  return (attempt) => (mix(hash + Math.imul(attempt, 0x9e3779b9)) >>> 0) / 2 ** 32
}

/**
 * One of `count` positions, some far more often than others and some never. The first `stated` rows were
 * written by hand, and are the ones that a demo shows, so they are the most popular.
 */
export function popularPosition(count: number, stated: number, chance: number): number {
  const ranks = count < 4 ? count : count - Math.max(1, Math.floor(count * CHILDLESS))
  const rank = Math.floor(ranks * chance * (EVENNESS + (1 - EVENNESS) * chance))
  const first = Math.max(1, stated)
  if (rank < first) return rank
  return first + (((rank - first + 1) * STRIDE) % (count - first))
}
