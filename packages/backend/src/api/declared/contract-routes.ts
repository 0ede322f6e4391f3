import type { Schema } from '@mocksmith/core'
import { outlineOf } from '@mocksmith/core/adapter'
import type { StateAnswer } from '../../state/exchange'
import type { Contract } from '../../types/operation'
import { fromWire } from '../../values/wire'
import type { Call, Route, Stated } from '../call'
import { preferenceOf } from '../request/prefer'
import { takesObject } from '../request/text-values'
import { HttpError, rejection, STATUS_OF } from '../responses'
import { choiceOf, preferredExample, preferredStatus, type Choice } from './choose'
import { errorResponse } from './errors'
import { reasonOf } from './reasons'
import { SessionCookies } from './session-cookies'
import { declaredResponse, seedOf } from './write'

/** A route for each operation of a contract, which its state answers. */
export function contractRoutes({ operations }: Contract): Route[] {
  const cookies = new SessionCookies(operations)
  return operations.map((operation) => ({
    operation,
    answer: (call, stated) => answer(call, stated, cookies),
  }))
}

/** The declared answer that a request is to get: the usual success, unless it asks for another with `Prefer`. */
export function choiceFor({ operation, request, url }: Call): Choice {
  return choiceOf(operation, preferredStatus(operation, preferenceOf(request, url)), request)
}

/** The example or the error that a request asks for. It changes nothing, and runs no handler. */
export function preferredResponse(call: Call): Response | undefined {
  const { operation, request, url, state } = call
  const choice = choiceFor(call)
  const { status, schema } = choice
  const example = preferredExample(choice, preferenceOf(request, url))
  if (example === undefined)
    return status < 400 ? undefined : errorResponse(new HttpError(status, reasonOf(status)), call, operation)
  const outline = schema && outlineOf(schema)
  const wanted = fromWire(example, outline)
  const isWhole = !schema || outline?.accepts(wanted)
  const body = isWhole ? wanted : state.complete(schema, { operation, seed: seedOf(call, operation), wanted })
  return declaredResponse(choice, { status, headers: {}, body }, call, operation)
}

function answer(call: Call, stated: Stated | undefined, cookies: SessionCookies): Response {
  const { operation, request } = call
  const choice = choiceFor(call)
  const { status, schema, declared } = choice
  const answered = stateAnswer(call, choice, stated && overrideOf(stated.value, schema))
  // With no schema, an example is all that is known of the body.
  const body = schema ? answered.body : (stated?.value ?? Object.values(declared?.examples ?? {})[0])
  const chosen = answered.status === status ? choice : choiceOf(operation, answered.status, request)
  const response = declaredResponse(chosen, { ...answered, body }, call, operation)
  cookies.set(response, answered.does, declared)
  return response
}

/** A handler that returns nothing has still taken the place of the operation's own write. */
function overrideOf(value: unknown, schema: Schema | undefined): unknown {
  return !schema || (value === undefined && takesObject(outlineOf(schema))) ? {} : value
}

function stateAnswer(call: Call, { status, schema, declared }: Choice, override: unknown): StateAnswer {
  const { operation, url, texts: params, query, input: body, user, state } = call
  const headers = Object.fromEntries(
    Object.entries(call.headers).map(([name, value]) => [name.toLowerCase(), value]),
  )
  const responseHeaders = declared?.headers
  const given = state.answer({
    operation,
    url,
    params,
    query,
    headers,
    body,
    user,
    status,
    schema,
    responseHeaders,
    override,
  })
  if (given && 'refused' in given) {
    const { refused, message, faults } = given
    throw refused === 'invalid' && faults.length > 0
      ? rejection(faults)
      : new HttpError(STATUS_OF[refused], message, faults)
  }
  const seed = seedOf(call, operation)
  return (
    given ?? { status, headers: {}, body: schema && state.complete(schema, { operation, seed, override }) }
  )
}
