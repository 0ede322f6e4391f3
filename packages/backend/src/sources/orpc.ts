import type { Schema } from '@mocksmith/core'
import { getOwn, isPlain, outlineOf, schemaIn, type Outline } from '@mocksmith/core/adapter'
import { templateOf } from '../contract/template'
import type { Contract, DeclaredResponse, Operation } from '../types/operation'
import { objectSchema } from './object-schema'
import { errorResponsesOf, type ErrorMap } from './orpc-errors'
import { leavesOf, type Leaf } from './routers'

interface Procedure {
  readonly '~orpc': {
    readonly route: {
      readonly method?: string
      readonly path?: string
      readonly successStatus?: number
      readonly inputStructure?: 'compact' | 'detailed'
      readonly outputStructure?: 'compact' | 'detailed'
    }
    readonly inputSchema?: Schema
    readonly outputSchema?: Schema
    readonly errorMap?: ErrorMap
  }
}

type Input = Pick<Operation, 'params' | 'query' | 'headers' | 'body'>

// oRPC's own `type()` and `eventIterator()` check nothing that could be read.
const SHAPELESS_VENDORS = ['custom', 'orpc']

/**
 * The REST routes of an oRPC contract or router, for `mockApi`: those that its `OpenAPILink` calls.
 *
 * @throws MockError if it holds anything but procedures and routers, such as a lazy router.
 */
export function fromOrpc(router: object): Contract {
  const procedures = leavesOf(router, isProcedure, 'an oRPC procedure (not a lazy one)')
  return { '~mocksmith': 'contract', operations: procedures.map(operationOf) }
}

export function isProcedure(value: unknown): value is Procedure {
  const definition: unknown = (Object(value) as Partial<Procedure>)['~orpc']
  return isPlain(definition) && isPlain(definition.route)
}

function operationOf({ keys, route: procedure }: Leaf<Procedure>): Operation {
  const { route, inputSchema, outputSchema, errorMap = {} } = procedure['~orpc']
  const { method = 'POST', path = `/${keys.join('/')}`, successStatus = 200 } = route
  const input = shapeOf(inputSchema)
  const output = shapeOf(outputSchema)
  return {
    method,
    path,
    ...(input && route.inputStructure === 'detailed'
      ? detailedInput(input)
      : compactInput(input, method, path)),
    responses: {
      ...errorResponsesOf(errorMap),
      ...(output && route.outputStructure === 'detailed'
        ? detailedOutput(output, successStatus)
        : { [successStatus]: { content: contentOf(output) } }),
    },
  }
}

function shapeOf(given: Schema | undefined): Schema | undefined {
  const vendor = getOwn(getOwn(given, '~standard'), 'vendor')
  return SHAPELESS_VENDORS.includes(String(vendor)) ? undefined : schemaIn(given)
}

/** One object holds the path's parameters, and beside them the query of a `GET`, or else the body. */
function compactInput(input: Schema | undefined, method: string, path: string): Input {
  if (!input) return {}
  const { names } = templateOf(path)
  const fields = [...outlineOf(input).fields]
  const inPath = fields.filter(([key]) => names.includes(key))
  const others = fields.filter(([key]) => !names.includes(key))
  const params = inPath.length > 0 ? objectSchema(inPath) : undefined
  if (params && others.length === 0) return { params }
  const rest = params ? objectSchema(others) : input
  if (method === 'GET') return { params, query: rest }
  return { params, body: bodyOf(rest, params ? others.some(([, field]) => !field.optional) : undefined) }
}

function detailedInput(input: Schema): Input {
  const [params, query, headers, body] = ['params', 'query', 'headers', 'body'].map(
    (key) => outlineOf(input).fields.get(key)?.schema,
  )
  return { params, query, headers, body: body && bodyOf(body) }
}

function bodyOf(schema: Schema, required = !outlineOf(schema).optional): Operation['body'] {
  return { required, content: { 'application/json': schema, '*/*': schema } }
}

/** Each branch is a `{ status, headers, body }`. */
function detailedOutput(output: Schema, successStatus: number): Operation['responses'] {
  const responseOf = ({ fields }: Outline): [string, DeclaredResponse] => {
    const headers = [...(fields.get('headers')?.fields ?? [])].map(
      ([name, field]) => [name, field.schema] as const,
    )
    const status = fields.get('status')?.choices?.find((each) => typeof each === 'number') ?? successStatus
    return [
      String(status),
      { content: contentOf(fields.get('body')?.schema), headers: Object.fromEntries(headers) },
    ]
  }
  return Object.fromEntries(outlineOf(output).branches.map(responseOf))
}

function contentOf(schema: Schema | undefined): DeclaredResponse['content'] {
  const isVoid = !schema || (outlineOf(schema).accepts(undefined) && outlineOf(schema).types.size === 0)
  return isVoid ? {} : { 'application/json': schema }
}
