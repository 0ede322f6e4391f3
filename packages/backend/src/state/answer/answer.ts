import { MockError } from '@mocksmith/core'
import { outlineOf } from '@mocksmith/core/adapter'
import type { Database } from '../../db/database'
import { breachOf } from '../../errors'
import type { StateAnswer, StateRefusal, StateRequest } from '../exchange'
import type { ContractKeeper } from '../keeper'
import type { Catalog } from '../read/catalog'
import { fieldNamedBy } from '../read/keys'
import { roleOf, type Role } from '../read/roles'
import { NOTHING_SENT } from '../rows/sent'
import type { Shelves } from '../rows/shelves'
import { withoutSecrets } from '../values/secrets'
import type { Call, Reply } from './call'
import { answerList } from './list'
import { echoed } from './mock'
import { overridden } from './override'
import { signIn, signOut } from './people'
import { presented } from './present'
import { answerCreate, answerRow, missing, sentBy } from './rows'

export function answer(
  keeper: ContractKeeper,
  database: Database,
  request: StateRequest,
): StateAnswer | StateRefusal {
  const { catalog, drawer } = keeper
  const { operation, status, schema, override } = request
  const outline = schema && outlineOf(schema)
  const shelves = keeper.shelvesOf(database.store)
  shelves.stock.tidy()
  const role = roleOf(catalog, operation)
  const callWith = (keys: readonly string[], commit: Call['commit'] = () => {}): Call => ({
    request,
    outline,
    keys,
    catalog,
    shelves,
    drawer,
    commit,
  })
  let reply: Reply
  try {
    reply = database.transact((commit) => {
      const call = callWith(
        keysIn(catalog, shelves, request, role),
        override === undefined ? commit : undefined,
      )
      return (role && replyTo(call, role)) ?? { body: echoed(call) }
    })
  } catch (error) {
    const refused = breachOf(error)
    if (!(error instanceof MockError) || !refused) throw error
    // A handler that gave an answer knows better than the rows do.
    if (override === undefined)
      return { refused, message: error.message, faults: refused === 'missing' ? [] : error.issues }
    reply = { body: echoed(callWith([])) }
  }
  const body =
    override !== undefined && outline
      ? overridden(drawer, outline, reply, override, role?.resource)
      : reply.body
  return { status, headers: reply.headers ?? {}, body: withoutSecrets(body, outline), does: role?.does }
}

function replyTo(call: Call, role: Role): Reply | undefined {
  const { resource } = role
  switch (role.does) {
    case 'list':
      return answerList(call, role)
    case 'create':
    case 'sign-up':
      return answerCreate(call, role)
    case 'sign-in':
      return {
        body: presented(call, resource, [signIn(call, resource, sentBy(call, resource)[0] ?? NOTHING_SENT)]),
      }
    case 'sign-out':
      return void signOut(call)
    default:
      return answerRow(call, role)
  }
}

/** The key that each parameter of the path stands for. Throws if a parent is missing. */
function keysIn(
  catalog: Catalog,
  shelves: Shelves,
  { operation, params }: StateRequest,
  role: Role | undefined,
): string[] {
  const route = operation.method === 'OPTIONS' ? undefined : catalog.routeOf(operation)
  const keys: string[] = []
  for (const [i, step] of route?.step.parameters.entries() ?? []) {
    const name = route?.names[i] as string
    const text = params[name] ?? ''
    const resource = catalog.resourceOf(step)
    // Paths may find the rows of one table by different fields.
    const field = resource && fieldNamedBy(name, resource.record, resource.home.thing)
    const isByOther =
      resource && field !== undefined && field !== resource.key.field && name !== resource.parameter?.name
    const found = isByOther ? shelves.find(resource, keys, text, field) : undefined
    const isOwnRow = role?.row === 'path' && i === role.collection.step.parameters.length
    if (resource && !found && !isOwnRow && !shelves.knows(resource, keys, text)) throw missing(resource, text)
    keys.push(found?.row.content.key ?? text)
  }
  return keys
}
