import { createRowMaker } from '@mocksmith/core/adapter'
import { DB_DEFAULTS } from '../db/database'
import { mockDb } from '../db/mock-db'
import type { Contract } from '../types/operation'
import type { State, StateOptions } from './exchange'

/** The state of a contract. */
export function createState(contract: Contract, given: StateOptions = {}): State {
  const options = Object.fromEntries(Object.entries(given).filter(([name]) => name !== 'tables'))
  const db = mockDb({}, options)
  return {
    db,
    answer: () => undefined,
    complete: (schema, { seed, wanted, override }) =>
      createRowMaker(schema, '', DB_DEFAULTS, { ...options, seed: `${given.seed} ${seed}` })
        .row(0, override)
        .draw(wanted).input,
    reset: () => db.$reset(),
    fork: () => createState(contract, given),
  }
}
