import { memoized } from '@mocksmith/core/adapter'
import { oneOf } from '../../layout/names'
import type { Operation } from '../../types/operation'
import { returnedBy, takenBy } from './bodies'
import type { Catalog } from './catalog'
import { isListVerb, type Collection } from './collections'
import { roomIn, viewIn } from './envelopes'
import { areAlike, fieldNamed, hasFields } from './fields'
import { entry } from './memo'
import { isSignIn, isSignOut, isSignUp, selfRecordAt } from './people'
import type { Resource } from './resource'
import { operationAt, type Step } from './tree'
import { noun, PEOPLE, phrase } from './words'

export type Deed =
  'list' | 'read' | 'create' | 'update' | 'delete' | 'action' | 'sign-in' | 'sign-up' | 'sign-out'

/** What an operation does to which table. */
export interface Role {
  readonly does: Deed
  readonly resource: Resource
  /** The path that the rows are reached by. */
  readonly collection: Collection
  /** Where the request says which row: in the `path`, in a `field` of its query or body, or by being signed in. */
  readonly row: 'path' | 'field' | 'self' | 'only' | undefined
}

const ON_A_ROW: Readonly<Record<string, Deed | undefined>> = {
  GET: 'read',
  HEAD: 'read',
  PUT: 'update',
  PATCH: 'update',
  POST: 'update',
  DELETE: 'delete',
}

const VERBS: readonly (readonly [Deed, (word: string) => boolean])[] = [
  ['create', oneOf('create add new insert')],
  ['read', oneOf('get info show detail details retrieve')],
  ['update', oneOf('update edit modify rename')],
  ['delete', oneOf('delete remove destroy')],
]

/** `undefined` for an operation that has no state. */
export function roleOf(catalog: Catalog, operation: Operation): Role | undefined {
  return entry(roles(catalog), operation, () => findRole(catalog, operation))
}

const roles = memoized<Catalog, Map<Operation, Role | undefined>>(() => new Map())

function findRole(catalog: Catalog, operation: Operation): Role | undefined {
  const step = catalog.routeOf(operation)?.step
  if (!step) return undefined
  return (
    aboutPeople(catalog, operation, step) ??
    onCollection(catalog, operation, step) ??
    onItem(catalog, operation, step) ??
    onWhatIsAbove(catalog, operation, step)
  )
}

function roleAt(
  catalog: Catalog,
  step: Step | undefined,
  does: Deed | undefined,
  row: Role['row'],
): Role | undefined {
  const [collection, resource] = [catalog.collectionAt(step), catalog.resourceAt(step)]
  return does && collection && resource && { does, resource, collection, row }
}

function aboutPeople(catalog: Catalog, operation: Operation, step: Step): Role | undefined {
  const { method } = operation
  const as = (does: Deed | undefined, row?: 'self'): Role | undefined => {
    const resource = catalog.people
    return does && resource && { does, resource, collection: resource.home, row }
  }
  if (step.parameters.length > 0) return undefined
  if (catalog.selfSteps.includes(step)) {
    const [record, people] = [selfRecordAt(step), catalog.people]
    return record && people && areAlike(record, people.record) ? as(ON_A_ROW[method], 'self') : undefined
  }
  const word = phrase(step.name)
  if (isSignOut(word) || (method === 'DELETE' && /^sessions?$/.test(word))) return as('sign-out')
  const body = method === 'POST' ? takenBy(operation) : undefined
  const isPeople = PEOPLE.includes(noun(word))
  if (!hasFields(body) || !(isSignIn(word) || isSignUp(word) || isPeople) || !catalog.people) return undefined
  const sent = viewIn(body, catalog.people.record)?.outline ?? body
  const hasPassword = fieldNamed(sent, 'password') !== undefined
  if (isSignIn(word)) return hasPassword || !step.item ? as('sign-in') : undefined
  if (isSignUp(word)) return as('sign-up')
  const isOwnTable = (catalog.resourceAt(step) ?? catalog.people) === catalog.people
  const isOpen = !operation.security?.length || operation.security.some(({ length }) => length === 0)
  return isOwnTable ? as(hasPassword && isOpen ? 'sign-up' : 'create') : undefined
}

function onCollection(catalog: Catalog, operation: Operation, step: Step): Role | undefined {
  const collection = catalog.collectionAt(step)
  const { method } = operation
  if (!collection) return undefined
  if (collection.isSingle) return roleAt(catalog, step, ON_A_ROW[method], 'only')
  if (method === collection.list?.method) return roleAt(catalog, step, 'list', undefined)
  if (method === collection.create?.method) return roleAt(catalog, step, 'create', undefined)
  return step.isParameter || method === 'POST' ? undefined : roleAt(catalog, step, ON_A_ROW[method], 'field')
}

function onItem(catalog: Catalog, { method }: Operation, step: Step): Role | undefined {
  const isItem = step.isParameter && catalog.resourceOf(step) && !catalog.collectionAt(step)?.list
  return isItem ? roleAt(catalog, step.parent, ON_A_ROW[method], 'path') : undefined
}

/** A word after a collection or an item, as in `/notes/create` and `/orders/{id}/cancel`. */
function onWhatIsAbove(
  catalog: Catalog,
  operation: Operation,
  { parent, name, isParameter }: Step,
): Role | undefined {
  if (!parent || isParameter) return undefined
  const verb = VERBS.find(([, isIt]) => isIt(phrase(name)))?.[0]
  if (!parent.isParameter) {
    return onNamedRow(catalog, operation, parent, verb)
  }
  const resource = catalog.resourceOf(parent)
  if (!resource) return undefined
  const sent =
    operation.method.startsWith('P') && operation.method !== 'POST' ? takenBy(operation) : undefined
  const changesRow =
    !operationAt(parent.words.get(name), 'GET') && hasFields(sent) && viewIn(sent, resource.record)
  const does = verb && verb !== 'create' ? verb : changesRow ? 'update' : 'action'
  const hasRoom = does !== 'action' || roomIn(returnedBy(operation), resource.record)
  return hasRoom ? roleAt(catalog, parent.parent, does, 'path') : undefined
}

/** Where paths are methods, as `/notes.list` and `/notes.delete` are, a field of the request says which row. */
function onNamedRow(
  catalog: Catalog,
  operation: Operation,
  above: Step,
  verb: Deed | undefined,
): Role | undefined {
  const lists = [...above.words.values()].filter(({ name }) => isListVerb(phrase(name)))
  const step = [above, ...lists].find((each) => catalog.collectionAt(each)?.isSingle === false)
  const record = catalog.resourceAt(step)?.record
  const isAction = !above.item && record && roomIn(returnedBy(operation), record)
  return roleAt(
    catalog,
    step,
    verb ?? (isAction ? 'action' : undefined),
    verb === 'create' ? undefined : 'field',
  )
}
