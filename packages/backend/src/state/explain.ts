import { formatPath, outlineOf, show } from '@mocksmith/core/adapter'
import { isContract } from '../contract/define-contract'
import { databaseOf, isMockDb } from '../db/mock-db'
import { badOption } from '../errors'
import type { MockDbBase } from '../types/db'
import type { Contract, Operation } from '../types/operation'
import type { ContractFault, OperationExplanation } from '../types/state'
import { slotOf } from './answer/present'
import type { StateOptions } from './exchange'
import type { ContractKeeper } from './keeper'
import { returnedBy } from './read/bodies'
import type { Catalog } from './read/catalog'
import { listIn } from './read/envelopes'
import { selectionOf } from './read/filters'
import { pagingOf, pagingParameters } from './read/paging'
import type { Parameter } from './read/parameters'
import { roleOf } from './read/roles'
import { createState } from './state'

/** A contract, or the api that serves one. */
type Subject = Contract | { readonly db: MockDbBase }

function keeperOf(subject: Subject, options: StateOptions | undefined): ContractKeeper {
  const { db } = isContract(subject) ? createState(subject, options) : (Object(subject) as { db?: unknown })
  const keeper = isMockDb(db) ? databaseOf(db).keeper : undefined
  if (keeper && 'catalog' in keeper) return keeper as ContractKeeper
  throw badOption(`Expected a contract, or an api that serves one, but got ${show(subject)}.`)
}

/** The table, key and paging of each operation. `options` are those of `mockApi`, which an api has already. */
export function explainContract(subject: Subject, options?: StateOptions): OperationExplanation[] {
  const { catalog } = keeperOf(subject, options)
  return catalog.operations.map((operation) => explained(catalog, operation))
}

function explained(catalog: Catalog, operation: Operation): OperationExplanation {
  const { method, path } = operation
  const role = roleOf(catalog, operation)
  if (!role) return { method, path, does: 'mock' }
  const { does, resource, collection, row } = role
  const body = returnedBy(operation)
  const place = body && (does === 'list' ? listIn(body, collection.thing, true) : slotOf(body, resource))
  const names = (parameters: readonly (Parameter | undefined)[]): string =>
    parameters.flatMap((each) => each?.name ?? []).join(', ')
  const { filters, search, sort, direction } = selectionOf(resource)(operation)
  const [paging, selecting] = [
    pagingParameters(pagingOf(operation)),
    [...filters.map(({ parameter }) => parameter), ...search, ...sort, direction],
  ].map(names)
  return {
    ...{ method, path, does, table: resource.name },
    ...(!resource.isSingle && { key: resource.key.field, open: resource.isOpen }),
    ...(row === 'self' && { signedIn: true }),
    ...(place && { envelope: place.path.join('.') }),
    ...(does === 'list' && paging && { paging }),
    ...(does === 'list' && selecting && { filters: selecting }),
  }
}

/** The responses of a contract that nothing can satisfy. Each of them is served as the nearest answer. */
export function checkContract(subject: Subject, options?: StateOptions): ContractFault[] {
  const { catalog, drawer } = keeperOf(subject, options)
  return catalog.operations.flatMap(({ method, path, responses }) =>
    Object.entries(responses).flatMap(([status, { content }]) => {
      const faults = [...new Set(Object.values(content))].flatMap(
        (schema) => (schema && drawer.faultOf(outlineOf(schema), '')) ?? [],
      )
      return faults.slice(0, 1).map((fault) => ({
        method,
        path,
        status,
        place: fault.path.length > 0 ? formatPath(fault.path) : '',
        reason: fault.reason,
      }))
    }),
  )
}
