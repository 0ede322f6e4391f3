import type { Bodies, DeclaredResponse, Operation, Style } from '../../types/operation'
import type { Plain } from '../../values/paths'
import { objectSchemaOf, stylesOf, valueSchemaOf } from './parameters'
import { listOf, objectOf, type Part } from './pointer'
import type { Reading, Side } from './reading'

const STATUS = /^([1-5](\d\d|XX)|default)$/i
const FORM_TYPES = ['application/x-www-form-urlencoded', 'multipart/form-data']

interface RequestBody {
  readonly body: Operation['body']
  /** Of a form's fields. */
  readonly styles: Readonly<Record<string, Style>>
}

export function requestBodyOf(reading: Reading, operation: Part, parameters: readonly Plain[]): RequestBody {
  if (reading.isVersion2) return bodyAmong(parameters, reading, operation)
  const holder = reading.part(operation, 'requestBody')
  const media = reading.parts(holder, 'content')
  const fields = media
    .flatMap(([, { value }]) => Object.entries(objectOf(value.encoding)))
    .map(([name, encoding]) => ({ ...objectOf(encoding), name }))
  const required = holder.value.required === true
  return {
    body: media.length === 0 ? undefined : { required, content: bodiesOf(reading, media, 'request') },
    styles: stylesOf(reading, fields),
  }
}

function bodyAmong(parameters: readonly Plain[], reading: Reading, operation: Part): RequestBody {
  const whole = parameters.find((each) => each.in === 'body')
  const fields = parameters.filter((each) => each.in === 'formData')
  if (!whole && fields.length === 0) return { body: undefined, styles: {} }
  const types = mediaTypesOf(reading, operation, 'consumes')
  const raw = whole ? (whole.schema ?? {}) : objectSchemaOf(fields)
  const schema = reading.schema(raw, `${operation.pointer}/parameters`, 'request')
  const formTypes = FORM_TYPES.filter((form) => types.some((type) => type.startsWith(form)))
  const accepted = whole ? types : formTypes.length > 0 ? formTypes : FORM_TYPES
  return {
    body: {
      required: (whole ? [whole] : fields).some((each) => each.required === true),
      content: Object.fromEntries(accepted.map((type) => [type, schema])),
    },
    styles: stylesOf(reading, fields),
  }
}

export function responsesOf(reading: Reading, operation: Part): Operation['responses'] {
  const declared = reading.parts(operation, 'responses').filter(([status]) => STATUS.test(status))
  if (declared.length === 0) return { 200: { content: {} } }
  return Object.fromEntries(
    declared.map(([status, response]) => [
      status.toLowerCase().replace('xx', 'XX'),
      responseOf(reading, operation, response),
    ]),
  )
}

function responseOf(reading: Reading, operation: Part, response: Part): DeclaredResponse {
  const media = reading.isVersion2
    ? producedBy(reading, operation, response)
    : reading.parts(response, 'content')
  const headers = reading
    .parts(response, 'headers')
    .filter(([name]) => name.toLowerCase() !== 'content-type')
    .map(
      ([name, { value, pointer }]) =>
        [name, reading.schema(valueSchemaOf(value), pointer, 'response')] as const,
    )
  return {
    content: bodiesOf(reading, media, 'response'),
    headers: Object.fromEntries(headers),
    examples: examplesOf(reading, media),
  }
}

/** A response of OpenAPI 2.0, as the media types that version 3 would list. */
function producedBy(reading: Reading, operation: Part, { value, pointer }: Part): [string, Part][] {
  const examples = objectOf(value.examples)
  const types = value.schema ? mediaTypesOf(reading, operation, 'produces') : Object.keys(examples)
  return types.map((type) => [type, { value: { schema: value.schema, example: examples[type] }, pointer }])
}

function mediaTypesOf({ root }: Reading, operation: Part, key: 'consumes' | 'produces'): string[] {
  const types = listOf(operation.value[key] ?? root.value[key]).map(String)
  return types.length > 0 ? types : ['application/json']
}

function bodiesOf(reading: Reading, media: readonly [string, Part][], side: Side): Bodies {
  return Object.fromEntries(media.map(([type, holder]) => [type, reading.schemaUnder(holder, side)]))
}

/** An example with no name is called `default`. Of two with one name, that of a JSON type is kept. */
function examplesOf(reading: Reading, media: readonly [string, Part][]): Plain {
  const jsonLast = [...media].sort(([a], [b]) => Number(a.includes('json')) - Number(b.includes('json')))
  const examples = jsonLast.flatMap(([, holder]) => [
    ['default', holder.value.example],
    ...reading.parts(holder, 'examples').map(([name, { value }]) => [name, value.value]),
  ])
  return Object.fromEntries(examples.filter(([, example]) => example !== undefined)) as Plain
}
