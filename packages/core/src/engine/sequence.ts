import { hashSeed, mix } from '../base/random/hash'
import type { Seed } from '../base/types/options'
import { expectSeed } from '../options/expect'

/** The seeds that calls without one take in turn. */
export interface Sequence {
  start: number
  taken: number
  /** How often it has been restarted. A factory restarts its index when this changes. */
  restarts: number
}

const FIRST_SEED = 'mocksmith'
const SHARED = Symbol.for('mocksmith.sequence')

export function createSequence(seed: Seed = FIRST_SEED): Sequence {
  return { start: hashSeed(seed), taken: 0, restarts: 0 }
}

/** The sequence of the top-level functions. It is global, so that the ESM and CommonJS builds share it. */
export function defaultSequence(): Sequence {
  return ((globalThis as { [SHARED]?: Sequence })[SHARED] ??= createSequence())
}

export function nextSeed(sequence: Sequence): number {
  return mix(sequence.start + ++sequence.taken) >>> 0
}

export function restart(sequence: Sequence, seed: Seed | undefined): void {
  const { start } = createSequence(seed === undefined ? undefined : expectSeed(seed))
  Object.assign(sequence, { start, taken: 0, restarts: sequence.restarts + 1 })
}
