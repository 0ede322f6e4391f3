import type { Schema } from '@mocksmith/core'
import { expectKeys, getOwn, isPlain, outlineOf, schemaIn, show, suggest } from '@mocksmith/core/adapter'
import { badOption } from '../errors'
import type { ContractDefinition, OperationName } from '../types/contract'
import type { Contract, Credential, DeclaredResponse, Operation } from '../types/operation'
import { templateOf } from './template'

const NAME = /^(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS) +(\/[^\s?#]*)$/
const STATUS = /^([1-5](\d\d|XX)|default)$/
const PLACES = ['params', 'query', 'headers', 'cookies'] as const
const CREDENTIAL_PLACES = { header: 'headers', cookie: 'cookies', query: 'query' } as const
const USUAL_CREDENTIALS = ['authorization', 'x-api-key', 'cookie'].map((name): Credential[] => [
  { in: 'headers', name },
])

/**
 * An API's operations, each under its method and path. `mockApi` serves them, with state.
 *
 * @example
 * const contract = defineContract({
 *   'GET /notes': z.array(Note),
 *   'POST /notes': { body: NewNote, responses: { 201: Note, 422: Problem }, auth: true },
 * })
 * @throws MockError if an operation is written wrongly.
 */
export function defineContract<const Routes extends ContractDefinition>(
  routes: Routes & { readonly [Name in Exclude<keyof Routes, OperationName>]: never },
): Contract<Routes> {
  if (!isPlain(routes))
    throw badOption(`A contract is an object, as in { 'GET /notes': schema }, but got ${show(routes)}.`)
  const entries = Object.entries(routes).filter(([, given]) => given !== undefined)
  return { '~mocksmith': 'contract', operations: entries.map(([name, given]) => operationOf(name, given)) }
}

/** Whether `value` is what `defineContract` or one of its kin, such as `fromOpenApi`, returns. */
export function isContract(value: unknown): value is Contract {
  return getOwn(value, '~mocksmith') === 'contract'
}

function operationOf(name: string, given: unknown): Operation {
  const [, method, path] = NAME.exec(name) ?? []
  if (method === undefined || path === undefined)
    throw badOption(
      `A key of a contract must be a method and a path, as in 'GET /notes/:id', but is ${show(name)}.`,
    )
  const keys = [...PLACES, 'body', 'response', 'responses', 'auth']
  const parts = schemaIn(given) ? { response: given } : expectKeys(`"${name}"`, given, keys)
  const [params, query, headers, cookies, body] = [...PLACES, 'body'].map((key) =>
    parts[key] === undefined ? undefined : expectSchema(`"${key}" of "${name}"`, parts[key]),
  )
  expectParameters(name, path, params)
  return {
    method,
    path,
    params,
    query,
    headers,
    cookies,
    body: body && { required: !outlineOf(body).optional, content: { 'application/json': body, '*/*': body } },
    responses: responsesOf(name, parts.response, parts.responses),
    security: securityOf(name, parts.auth),
  }
}

function expectSchema(subject: string, given: unknown): Schema {
  const schema = schemaIn(given)
  if (schema) return schema
  throw badOption(`${subject} must be a schema, but is ${show(given)}.`)
}

function expectParameters(name: string, path: string, params: Schema | undefined): void {
  const { names } = templateOf(path)
  const twice = names.find((each, i) => names.indexOf(each) < i)
  if (twice !== undefined) throw badOption(`"${name}" has two parameters called "${twice}". Rename one.`)
  for (const [key, field] of params ? outlineOf(params).fields : [])
    if (!names.includes(key) && !field.optional)
      throw badOption(`The path of "${name}" has no parameter "${key}". ${suggest(key, names, 'parameters')}`)
}

function responsesOf(name: string, success: unknown, byStatus: unknown = {}): Operation['responses'] {
  if (!isPlain(byStatus) || schemaIn(byStatus))
    throw badOption(
      `"responses" of "${name}" must be an object, as in { 201: schema }. For one schema, write "response".`,
    )
  const entries = Object.entries(byStatus).filter(([, given]) => given !== undefined)
  const succeeds = entries.some(([status]) => status < '4' || status === 'default')
  if (success !== undefined || !succeeds) entries.unshift(success ? ['200', success] : ['204', null])
  const responses: Record<string, DeclaredResponse> = {}
  for (const [status, given] of entries) {
    if (!STATUS.test(status))
      throw badOption(
        `A key of "responses" of "${name}" must be a status, such as 201, '4XX' or default, but is ${show(status)}.`,
      )
    if (status in responses)
      throw badOption(
        `"${name}" declares the ${status} twice, in "response" and in "responses". Take one out.`,
      )
    responses[status] = responseOf(`The ${status} of "${name}"`, given)
  }
  return responses
}

function responseOf(subject: string, given: unknown): DeclaredResponse {
  if (given === null) return { content: {} }
  const {
    body,
    type,
    headers = {},
  } = schemaIn(given) ? { body: given } : expectKeys(subject, given, ['body', 'type', 'headers'])
  if (type !== undefined && (typeof type !== 'string' || !type.includes('/')))
    throw badOption(`${subject} must have a "type" such as 'text/csv', but has ${show(type)}.`)
  if (!isPlain(headers) || schemaIn(headers))
    throw badOption(`${subject} must have "headers" by name, as in { ETag: z.string() }.`)
  const schema = body === undefined || body === null ? null : expectSchema(subject, body)
  return {
    content: schema || type ? { [type ?? 'application/json']: schema } : {},
    headers: Object.fromEntries(
      Object.entries(headers).map(([key, each]) => [
        key,
        expectSchema(`${subject}: the header "${key}"`, each),
      ]),
    ),
  }
}

function securityOf(name: string, auth: unknown = false): Operation['security'] {
  if (typeof auth === 'boolean') return auth ? USUAL_CREDENTIALS : undefined
  const subject = `"auth" of "${name}"`
  const [entry, ...others] = isPlain(auth)
    ? Object.entries(expectKeys(subject, auth, Object.keys(CREDENTIAL_PLACES)))
    : []
  if (typeof entry?.[1] !== 'string' || others.length > 0)
    throw badOption(
      `${subject} must be true, or one place, as in { cookie: 'session' }, but is ${show(auth)}.`,
    )
  return [[{ in: CREDENTIAL_PLACES[entry[0] as keyof typeof CREDENTIAL_PLACES], name: entry[1] }]]
}
