import type { Schema } from '@mocksmith/core'
import { outlineOf, type Outline } from '@mocksmith/core/adapter'
import type { Operation } from '../../types/operation'
import { fromWire } from '../../values/wire'
import type { Arrival, Call } from '../call'
import { FORM_TYPE, isJsonType, isWithin, mediaTypeOf } from '../media-types'
import type { Settings } from '../options'
import { HttpError, rejection, type Fault } from '../responses'
import { routeName } from '../routing/pattern'
import type { PathParams } from '../routing/shape'
import { bodyOf, holdsForm } from './body'
import { expectCredentials } from './credentials'
import { parametersOf } from './parameters'
import type { Payload } from './payload'
import { takesList, takesObject } from './text-values'
import { unknownKeysIn } from './unknown-keys'

const FORM_TYPES = [FORM_TYPE, 'multipart/form-data']
/** What `fetch` and curl call JSON that they are given no type for. */
const DEFAULT_TYPES = ['', 'text/plain', FORM_TYPE]

interface Body {
  readonly input: unknown
  readonly output: unknown
  readonly faults: readonly Fault[]
}

/**
 * Holds a request against an operation, and against `gate`, its schema in the option `bodies`.
 *
 * @throws HttpError with every fault that it has.
 */
export async function checkedCall(
  operation: Operation,
  texts: PathParams,
  arrival: Arrival,
  gate: Schema | undefined,
  { auth, onUnknownKeys: listener }: Settings,
): Promise<Call> {
  expectCredentials(operation, arrival, auth !== undefined)
  const { faults, ...parameters } = parametersOf(operation, arrival.request, arrival.url, texts)
  const outline = bodyOutlineOf(operation, arrival.payload)
  const gated = gate && (await readBody(operation, arrival.payload, outlineOf(gate), true))
  const body = outline || !gated ? await readBody(operation, arrival.payload, outline) : gated
  const ofBody = body.faults.length > 0 ? body.faults : (gated?.faults ?? [])
  if (faults.length + ofBody.length > 0)
    throw rejection([...faults, ...ofBody], ofBody.length > 0 ? 422 : 400)

  const onUnknownKeys =
    listener &&
    ((keys: readonly string[]) => keys.length > 0 && listener({ route: routeName(operation), keys }))
  onUnknownKeys?.(unknownKeysIn(body.input, outline))
  return {
    ...arrival,
    ...parameters,
    operation,
    texts,
    body: (gated ?? body).output,
    input: body.input,
    gate,
    onUnknownKeys,
  }
}

async function readBody(
  { body, styles }: Operation,
  payload: Payload,
  outline: Outline | undefined,
  isRequired = body?.required,
): Promise<Body> {
  const given = bodyOf(payload, outline, styles?.body)
  if (!outline || (given === undefined && !isRequired)) return { input: given, output: given, faults: [] }
  // With no body, the fields that are missing say more than the lack of an object.
  const input = fromWire(given === undefined && takesObject(outline) ? {} : given, outline)
  const { output, faults = [] } = await outline.parseAsync(input)
  return { input, output, faults }
}

/** The schema for the type that was sent. `undefined` where there is nothing to check. */
function bodyOutlineOf({ body }: Operation, payload: Payload): Outline | undefined {
  const { type, bytes } = payload
  const declared = Object.keys(body?.content ?? {})
  const among = (fits: (range: string) => boolean): string | undefined =>
    declared.find((each) => fits(mediaTypeOf(each)))
  const isForm = holdsForm(payload)
  const named =
    among((range) => range === type) ??
    among((range) => isWithin(type, range) || (isForm && FORM_TYPES.includes(range)))
  const key = named ?? among(isJsonType) ?? declared[0]
  const schema = key === undefined ? undefined : body?.content[key]
  const outline = schema ? outlineOf(schema) : undefined
  if (!outline || bytes.length === 0 || !(takesObject(outline) || takesList(outline))) return outline
  const mayBeJson = !isForm && (isJsonType(type) || DEFAULT_TYPES.includes(type))
  if (named === undefined && !mayBeJson)
    throw new HttpError(415, `The body must be ${declared.join(' or ')}, but is ${type}.`)
  // Such as XML, where the operation names it: it is let through unchecked.
  return mayBeJson || isForm || named === '*/*' ? outline : undefined
}
