import { outlineOf } from '@mocksmith/core/adapter'
import { Database } from '../db/database'
import { faceOf } from '../db/mock-db'
import { laidOver } from '../db/options'
import type { MockDb } from '../types/db'
import type { Contract } from '../types/operation'
import { answer } from './answer/answer'
import type { State, StateOptions } from './exchange'
import { ContractKeeper } from './keeper'
import { readTablesOption, tablesWithOptions } from './options'
import { Catalog } from './read/catalog'
import { expectStatedRows } from './rows/stated'
import { indexFor } from './values/drawer'
import { withoutSecrets } from './values/secrets'

/**
 * The state of a contract. Nothing is worked out or generated before a request needs it, apart from what the
 * option `tables` names, so that a mistake in it shows at once.
 */
export function createState(contract: Contract, given: StateOptions = {}): State {
  const { tables, ...options } = laidOver<StateOptions>({}, given)
  const keeper = new ContractKeeper(new Catalog(contract.operations, readTablesOption(tables)), options)
  const database = new Database(keeper, options)
  for (const resource of tablesWithOptions(keeper.catalog))
    expectStatedRows(keeper.shelvesOf(database.store), resource)
  return stateOf(keeper, database)
}

function stateOf(keeper: ContractKeeper, database: Database): State {
  const { drawer } = keeper
  return {
    db: faceOf(database) as MockDb,
    answer: (request) => drawer.answering(request.operation, () => answer(keeper, database, request)),
    complete(schema, { operation, seed, name = '', wanted, override }) {
      const outline = outlineOf(schema)
      const order = { name, index: indexFor(seed), wanted, overrides: override }
      return withoutSecrets(
        drawer.answering(operation, () => drawer.complete(outline, order)),
        outline,
      )
    },
    reset: () => database.reset(),
    fork: () => stateOf(keeper, database.fork()),
  }
}
