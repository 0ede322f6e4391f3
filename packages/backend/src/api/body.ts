import { MockError } from '@mocksmith/core'
import { expectPlainData, MAX_LEVELS } from '../values/untrusted'
import { HttpError } from './responses'

export const MAX_BYTES = 10 * 1024 * 1024

export function tooLarge(): HttpError {
  return new HttpError(413, 'The body is over 10 MB.')
}

/** The JSON that a request carries. `undefined` if it has none. */
export async function readBody(request: Request): Promise<unknown> {
  // The length that a request declares may be wrong, and Firefox has no stream to measure.
  const text = await request.text()
  if (text.length > MAX_BYTES) throw tooLarge()
  let body: unknown
  try {
    body = text.trim() === '' ? undefined : JSON.parse(text)
  } catch (error) {
    throw new HttpError(400, `The body is not valid JSON: ${(error as Error).message}`)
  }
  try {
    expectPlainData(body)
  } catch (error) {
    const isTooDeep = error instanceof MockError && error.code === 'limit'
    throw isTooDeep ? new HttpError(413, `The body is nested over ${MAX_LEVELS} levels deep.`) : error
  }
  return body
}
