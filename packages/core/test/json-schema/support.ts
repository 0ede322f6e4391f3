import Ajv7 from 'ajv'
import addFormats from 'ajv-formats'
import Ajv2020 from 'ajv/dist/2020'
import { expect } from 'vitest'
import { jsonSchema, mock } from '../../src'
import { acrossSeeds } from '../support'

export const DRAFT_7 = 'http://json-schema.org/draft-07/schema#'

const OPTIONS = {
  strict: false,
  meta: false,
  validateSchema: false,
  ownProperties: true,
  logger: false,
} as const

/** Ajv's verdicts on a schema's values. */
export function oracle(schema): (value: unknown) => boolean {
  // A new one each time, since Ajv keeps all that it has compiled.
  const Ajv = schema.$schema === DRAFT_7 ? Ajv7 : Ajv2020
  const ajv = addFormats(new Ajv(OPTIONS))
  // Its tracking of evaluated keys throws on patternProperties beside a union, so it is on only where it is needed.
  ajv.opts.unevaluated = JSON.stringify(schema).includes('unevaluated')
  const validate = ajv.compile(schema)
  return (value) => validate(value) as boolean
}

export const issuesOf = (schema, value) => schema['~standard'].validate(value).issues

export const accepts = (schema, value): boolean => issuesOf(schema, value) === undefined

/** The faults of a value, each as `path: message`. */
export const faultsOf = (schema, value): string[] =>
  (issuesOf(schema, value) ?? []).map(({ path, message }) => `${path.join('.')}: ${message}`)

/** Mocks of a raw schema, each of which Ajv has accepted. */
export function validMocks(raw, overrides?, count?: number) {
  const isValid = oracle(raw)
  const mocks = acrossSeeds((options) => mock(jsonSchema(raw), overrides, options), count)
  expect(mocks.filter((value) => !isValid(value))).toEqual([])
  return mocks
}

export const object = (properties, more = {}) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  ...more,
})

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })

export const openApi = (schemas, openapi = '3.0.3') => ({ openapi, paths: {}, components: { schemas } })

export const named = (document, name: string) => jsonSchema(document, ref(name).$ref)

export const TEXT = { type: 'string' }
export const WHOLE = { type: 'integer' }
