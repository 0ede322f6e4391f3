import { parser } from '@lezer/javascript'
import * as mocksmith from '@mocksmith/core'
import { schemaIn } from '@mocksmith/core/adapter'
import * as arktype from 'arktype'
import { transform } from 'sucrase'
import * as valibot from 'valibot'
import * as zod from 'zod'
import * as zodMini from 'zod/mini'
import * as zod3 from 'zod/v3'
import type { Code } from '../presets'
import { sourceUrlOf } from './mistakes'

type Scope = Record<string, unknown>

const MODULES: Scope = {
  zod,
  'zod/v4': zod,
  'zod/v3': zod3,
  'zod/mini': zodMini,
  valibot,
  arktype,
  '@mocksmith/core': mocksmith,
  '@mocksmith/react': mocksmith,
}
const GLOBALS: Scope = { ...mocksmith, z: zod, v: valibot, type: arktype.type }
const typescript = parser.configure({ dialect: 'ts' })

/** The schema to mock, and the top-level names of the code around it. */
export interface Evaluated {
  readonly schema: mocksmith.Schema
  readonly name: string
  readonly scope: Scope
}

/** A mistake that was found before the code ran. */
export class TypedSyntaxError extends SyntaxError {
  constructor(
    message: string,
    readonly line: number | undefined,
  ) {
    super(message)
  }
}

/**
 * Runs a module. Its schema is the default export, else a final expression, else the last one declared.
 * A JSON object is taken for a JSON Schema.
 */
export function evaluateSchema(code: string): Evaluated {
  const document = objectIn(code)
  if (document) return { schema: mocksmith.jsonSchema(document), name: 'jsonSchema(document)', scope: {} }
  const { topNode } = typescript.parse(code)
  const names = [topNode, ...topNode.getChildren('ExportDeclaration')]
    .flatMap((node) => node.getChildren('Statement'))
    .filter((statement) => /^(Variable|Function|Class)Declaration$/.test(statement.name))
    .flatMap((declaration) => declaration.getChildren('VariableDefinition'))
    .sort((a, b) => a.from - b.from)
    .map(({ from, to }) => code.slice(from, to))
  const last = topNode.getChildren('Statement').at(-1)
  const source =
    last?.name === 'ExpressionStatement'
      ? `${code.slice(0, last.from)};exports.last = ${code.slice(last.from)}`
      : code
  // Checked as typed first, so that a syntax error is never found in the lines added here.
  compile(code)
  const exported = run('schema', `${source}\n;exports.scope = { ${names.join(', ')} }`, GLOBALS)
  const scope = exported.scope as Scope
  const schema = [exported.default, exported.last, ...names.map((name) => scope[name]).reverse()].find(
    isSchema,
  )
  if (!schema)
    throw new Error(
      'There is no schema here. Declare one, as in: const User = z.object({ name: z.string() })',
    )
  return { schema, name: names.find((name) => scope[name] === schema) ?? 'schema', scope }
}

/** Runs one expression, which may use the names in `scope`. Blank text or a comment gives `undefined`. */
export function evaluateOverrides(code: string, scope: Scope): unknown {
  const list = `exports.values = [${code.replace(/;\s*$/, '')}\n]`
  const values = run('overrides', list, { ...GLOBALS, ...scope }).values as unknown[]
  if (values.length > 1) throw new Error('Write one value, such as { name: "Ada" }.')
  return values[0]
}

function compile(source: string): string {
  try {
    const { code } = transform(source, { transforms: ['typescript', 'imports'], disableESTransforms: true })
    // Sucrase calls an import through its `call` method, which ArkType's `type` does not have.
    return code.replace(/\b(_\w+\.\w+)\.call\(void 0, ?/g, '(0, $1)(')
  } catch (error) {
    // The overrides are wrapped, so only the line is sure to be the user's own.
    const { message, loc } = error as Error & { loc?: { line: number } }
    throw new TypedSyntaxError(message.replace(/ \(\d+:\d+\)$/, ''), loc?.line)
  }
}

function objectIn(code: string): object | undefined {
  try {
    return code.trimStart().startsWith('{') ? (JSON.parse(code) as object) : undefined
  } catch {
    return undefined
  }
}

function run(part: keyof Code, source: string, scope: Scope): Scope {
  const exports: Scope = {}
  const names = { ...scope, exports, require: importModule }
  const body = `'use strict'; {${compile(source)}\n}\n//# sourceURL=${sourceUrlOf(part)}`
  // Running typed code is what the playground is for. It happens only in the worker, which has no page to
  // reach and is ended if it loops. The block lets the code declare a name that `scope` also has.
  // eslint-disable-next-line no-new-func
  new Function(...Object.keys(names), body)(...Object.values(names))
  return exports
}

function importModule(name: string): unknown {
  if (Object.hasOwn(MODULES, name)) return { ...(MODULES[name] as object), __esModule: true }
  throw new Error(`Cannot import "${name}". The playground has: ${Object.keys(MODULES).join(', ')}.`)
}

function isSchema(value: unknown): value is mocksmith.Schema {
  return value !== undefined && schemaIn(value) === value
}
