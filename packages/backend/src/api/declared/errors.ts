import { outlineOf } from '@mocksmith/core/adapter'
import type { Operation } from '../../types/operation'
import type { Arrival } from '../call'
import { asHttpError, errorBody, HttpError, isResponse, json } from '../responses'
import { choiceOf, declaredStatus } from './choose'
import { errorFields } from './error-fields'
import { declaredResponse, seedOf } from './write'

/** The answer for whatever was thrown, under the status that the operation declares for it. */
export function responseForThrown(
  thrown: unknown,
  arrival: Arrival,
  operation: Operation | undefined,
): Response {
  if (isResponse(thrown)) return thrown
  const { status, message, faults, headers } = asHttpError(thrown)
  try {
    const error = new HttpError(
      operation ? declaredStatus(operation, status) : status,
      message,
      faults,
      headers,
    )
    return errorResponse(error, arrival, operation)
  } catch {
    // The declared error cannot be made either, and the first fault is the one to tell.
    return json({ message }, status, headers)
  }
}

/** An error in the shape that the operation declares for its status. */
export function errorResponse(
  error: HttpError,
  arrival: Arrival,
  operation: Operation | undefined,
): Response {
  const { status, message, faults, headers } = error
  const choice = operation && choiceOf(operation, status, arrival.request)
  // Where it is declared with no body, a fault or a crash would still leave the client to guess.
  const isSilent = choice?.declared && choice.type === undefined && faults.length === 0 && status !== 500
  if (!operation || !choice || (!choice.schema && !isSilent)) return json(errorBody(error), status, headers)
  const { schema } = choice
  const wanted = schema && errorFields(outlineOf(schema), { status, message, faults, url: arrival.url })
  const body =
    schema && arrival.state.complete(schema, { operation, seed: seedOf(arrival, operation), wanted })
  return declaredResponse(choice, { status, headers, body }, arrival, operation)
}
