import { annotated, type Annotations } from '../schema/annotations'
import { ANY_NODE, changed, childOf, createNode, refined, type Node, type Side } from '../schema/node'
import { ANY_BIGINT, ANY_DATE, ANY_NUMBER, ANY_SIZE, ANY_TEXT, bothTexts } from '../schema/rules'
import { choiceOf, enumOf, lazyOf, objectOf, tupleOf, type Read } from '../schema/shapes'
import { openApiMetaOf } from './openapi-meta'
import { asConverter } from './user-code'
import { withChecks, type Check } from './zod4-checks'

/** The fields of a Zod 4 definition. Each kind has a few of them. */
interface Def {
  readonly type: string
  readonly check?: string
  readonly checks?: readonly Check[]
  readonly entries: Record<string, unknown>
  readonly values: readonly unknown[]
  readonly shape: Record<PropertyKey, unknown>
  readonly catchall?: Zod4
  readonly element: Zod4
  readonly items: readonly Zod4[]
  readonly rest?: Zod4
  readonly keyType: Zod4
  readonly valueType: Zod4
  readonly partial?: boolean
  readonly mode?: string
  readonly options: readonly Zod4[]
  readonly discriminator?: string
  readonly inclusive?: boolean
  readonly left: Zod4
  readonly right: Zod4
  readonly innerType: Zod4
  readonly defaultValue: unknown
  readonly in: Zod4
  readonly out: Zod4
  readonly transform?: unknown
  readonly reverseTransform?: (output: unknown, payload: object) => unknown
  readonly getter: () => unknown
  readonly output?: Zod4
  readonly parts: readonly unknown[]
}

export interface Zod4 {
  readonly _zod: {
    readonly def: Def
    readonly parent?: Zod4
    readonly values?: ReadonlySet<unknown>
    readonly pattern?: RegExp
  }
  readonly meta?: () => Annotations | undefined
}

type Reader = (def: Def, read: Read, internals: Zod4['_zod']) => Node

const wrapper =
  (kind: 'optional' | 'nullable' | 'catch'): Reader =>
  (def, read) =>
    createNode({ kind }, () => [read(def.innerType)])

const defaulted =
  (side: Side): Reader =>
  (def, read) =>
    createNode({ kind: 'default', side, value: () => def.defaultValue }, () => [read(def.innerType)])

export const ZOD4_KINDS: Record<string, Reader> = {
  string: () => createNode({ kind: 'string', rules: ANY_TEXT }),
  template_literal: (def, read, { pattern }) => {
    const rules = bothTexts(ANY_TEXT, { patterns: pattern ? [pattern] : [] })
    const isSchema = (part: unknown): boolean => typeof part === 'object' && part !== null
    return createNode({ kind: 'string', rules }, () =>
      def.parts.map((part) => (isSchema(part) ? read(part) : choiceOf(String(part)))),
    )
  },
  number: () => createNode({ kind: 'number', rules: ANY_NUMBER }),
  int: () => createNode({ kind: 'number', rules: { ...ANY_NUMBER, integer: true } }),
  bigint: () => createNode({ kind: 'bigint', rules: ANY_BIGINT }),
  date: () => createNode({ kind: 'date', rules: ANY_DATE }),
  boolean: () => choiceOf(true, false),
  null: () => choiceOf(null),
  undefined: () => choiceOf(undefined),
  void: () => choiceOf(undefined),
  nan: () => choiceOf(NaN),
  never: () => choiceOf(),
  literal: (def) => choiceOf(...def.values),
  enum: (def) => enumOf(def.entries),
  symbol: () => createNode({ kind: 'symbol' }),
  file: () => createNode({ kind: 'file', size: ANY_SIZE, mimeTypes: undefined }),
  any: () => ANY_NODE,
  unknown: () => ANY_NODE,
  custom: () => ANY_NODE,
  function: (def, read) => createNode({ kind: 'function' }, () => [def.output ? read(def.output) : ANY_NODE]),
  promise: (def, read) => refined(createNode({ kind: 'promise' }, () => [read(def.innerType)])),
  object: ({ shape, catchall }, read) => {
    const unknownKeys = !catchall ? 'strip' : catchall._zod.def.type === 'never' ? 'reject' : 'keep'
    return objectOf(shape, unknownKeys, () => read(catchall), read)
  },
  array: (def, read) => createNode({ kind: 'array', size: ANY_SIZE }, () => [read(def.element)]),
  set: (def, read) => createNode({ kind: 'set', size: ANY_SIZE }, () => [read(def.valueType)]),
  map: (def, read) =>
    createNode({ kind: 'map', size: ANY_SIZE }, () => [read(def.keyType), read(def.valueType)]),
  record: readRecord,
  tuple: (def, read) => tupleOf(def.items, def.rest, read),
  union: ({ options, discriminator, inclusive }, read) => {
    const union = createNode({ kind: 'union', discriminator }, () => options.map(read))
    const isXor = inclusive === false && discriminator === undefined
    return isXor ? refined(union) : union
  },
  intersection: (def, read) =>
    refined(createNode({ kind: 'intersection' }, () => [def.left, def.right].map(read))),
  optional: wrapper('optional'),
  nullable: wrapper('nullable'),
  catch: wrapper('catch'),
  default: defaulted('output'),
  prefault: defaulted('input'),
  nonoptional: (def, read) => refined(withoutOptional(read(def.innerType))),
  readonly: (def, read) => read(def.innerType),
  success: (def, read) => createNode({ kind: 'pipe', transforms: true }, () => [read(def.innerType)]),
  lazy: (def, read) => lazyOf(def.getter, read),
  transform: (def) =>
    refined(
      createNode({ kind: 'pipe', transforms: true }, () => [ANY_NODE]),
      def.transform,
    ),
  pipe: readPipe,
}

/** Whether `value` is a Zod 4 or `zod/mini` schema. */
export function isZod4(value: object): value is Zod4 {
  return typeof (value as Partial<Zod4>)._zod?.def?.type === 'string'
}

/** Reads one Zod 4 schema. A kind from a later Zod is left to the search. */
export function readZod4(schema: Zod4, read: Read): Node {
  const { def } = schema._zod
  const bare = ZOD4_KINDS[def.type]?.(def, read, schema._zod) ?? refined(ANY_NODE)
  // A format such as z.email() is its own first check.
  const checks = def.check ? [schema as unknown as Check, ...(def.checks ?? [])] : def.checks
  const node = checks ? withChecks(bare, checks) : bare
  const ancestors = unnarrowedAncestors(schema)
  const aliased = ancestors.length > 0 ? changed(node, { aliases: [...node.aliases, ...ancestors] }) : node
  return annotated(annotated(aliased, openApiMetaOf(schema)), metaOf(schema))
}

function readRecord({ keyType, valueType, partial, mode }: Def, read: Read): Node {
  const loose = mode === 'loose'
  const required = partial ? undefined : keyType._zod.values
  if (!required)
    return createNode({ kind: 'record', size: ANY_SIZE, loose, full: false }, () => [
      read(keyType),
      read(valueType),
    ])
  const keys = [...required].filter((key) => key !== undefined && key !== null) as PropertyKey[]
  const shape = Object.fromEntries(keys.map((key) => [key, valueType]))
  return objectOf(shape, loose ? 'keep' : 'reject', () => ANY_NODE, read)
}

function readPipe(def: Def, read: Read): Node {
  const { reverseTransform } = def
  const [first, last] = [def.in._zod.def, def.out._zod.def]
  if (last.type === 'transform') {
    return refined(
      createNode({ kind: 'pipe', transforms: true }, () => [read(def.in)]),
      last.transform,
    )
  }
  const preprocesses = first.type === 'transform'
  const encode =
    reverseTransform && ((output: unknown) => reverseTransform(output, { value: output, issues: [] }))
  const transform = preprocesses ? first.transform : def.transform
  const sides = (): Node[] => [preprocesses ? ANY_NODE : read(def.in), read(def.out)]
  return refined(
    createNode(
      {
        kind: 'pipe',
        transforms: transform !== undefined,
        encode,
        convert: transform ? asConverter(transform) : undefined,
      },
      sides,
    ),
    transform,
  )
}

function withoutOptional(node: Node): Node {
  if (node.kind === 'optional') return withoutOptional(childOf(node))
  return node.kind === 'nullable'
    ? createNode({ kind: 'nullable' }, () => [withoutOptional(childOf(node))])
    : node
}

/** Later Zods, `zod/mini` included, share one registry. An early one has its own, behind an own method. */
function metaOf(schema: Zod4): Annotations | undefined {
  const shared = (globalThis as { __zod_globalRegistry?: { get(schema: Zod4): Annotations | undefined } })
    .__zod_globalRegistry
  return shared && !Object.hasOwn(schema, 'meta') ? shared.get(schema) : schema.meta?.()
}

/** `.describe()` and `.refine()` clone a schema, and a generator for the original still applies. */
function unnarrowedAncestors({ _zod: { def, parent } }: Zod4): Zod4[] {
  if (!parent) return []
  const added = def.checks?.slice(parent._zod.def.checks?.length ?? 0) ?? []
  const narrows = added.some((check) => !['custom', 'describe', 'meta'].includes(check._zod.def.check))
  return narrows ? [] : [parent, ...unnarrowedAncestors(parent)]
}
