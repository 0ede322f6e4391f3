import { outlineOf } from '@mocksmith/core/adapter'
import type { Operation } from '../../types/operation'
import type { Arrival } from '../call'
import { asHttpError, errorBody, json } from '../responses'
import { choiceOf, declaredStatus } from './choose'
import { errorFields } from './error-fields'
import { declaredResponse, seedOf } from './write'

/** The answer for whatever was thrown, in the status and the shape that the operation declares for it. */
export function errorResponse(thrown: unknown, arrival: Arrival, operation: Operation | undefined): Response {
  const error = asHttpError(thrown)
  const { headers, faults } = error
  const status = operation ? declaredStatus(operation, error.status) : error.status
  const choice = operation && choiceOf(operation, status, arrival.request)
  // A 400 that is declared with no body would leave the client to guess what is wrong.
  const isSilent = choice?.declared && choice.type === undefined && faults.length === 0 && status !== 500
  if (!operation || !choice || (!choice.schema && !isSilent)) return json(errorBody(error), status, headers)
  const { schema } = choice
  const wanted =
    schema && errorFields(outlineOf(schema), { ...error, message: error.message, status, url: arrival.url })
  const body =
    schema && arrival.state.complete(schema, { operation, seed: seedOf(arrival, operation), wanted })
  return declaredResponse(choice, { status, headers, body }, arrival, operation)
}
