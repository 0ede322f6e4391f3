export { responseFor } from './api/declared/choose'
export { describeApi, findOperation } from './api/describe'
export { isMockApi, mockApi } from './api/mock-api'
export { routeMatcher } from './api/routing/pattern'
export { defineContract, isContract } from './contract/define-contract'
export { fillPath, templateOf } from './contract/template'
export { describeDb } from './db/describe'
export { isMockDb, mockDb } from './db/mock-db'
export { withHost, type Host } from './host'
export { tableNameOf } from './layout/names'
export { parentsFirst } from './layout/order'
export { contractOf } from './sources/contract-of'
export { fromOpenApi, type OpenApiOptions } from './sources/openapi/from-openapi'
export { fromOrpc } from './sources/orpc'
export { fromTsRest } from './sources/ts-rest'
export { checkContract, explainContract } from './state/explain'
export { fromWire, toWire } from './values/wire'

export type {
  ApiInfo,
  ApiOptions,
  FailOptions,
  FoundOperation,
  ListPage,
  LoggedRequest,
  MockApi,
  RouteHandler,
  RoutePattern,
  RouteRequest,
} from './types/api'
export type { ContractDefinition, OperationDefinition, ResponseDefinition } from './types/contract'
export type { ContractApiOptions, ContractDb, ContractRequest, ContractTable } from './types/contract-api'
export type { DbOptions, KeyOf, MockDb, MockDbBase, MockTable, Snapshot, TableOptions } from './types/db'
export type { Contract, DeclaredResponse, Operation } from './types/operation'
export type { ContractFault, ContractTableOptions, OperationExplanation } from './types/state'
export type { ReferenceInfo, TableInfo } from './types/table-info'
