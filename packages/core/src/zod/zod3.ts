import { annotated, type Annotations } from '../schema/annotations'
import {
  ANY_NODE,
  changed,
  createNode,
  refined,
  withRefinement,
  withTypeCheck,
  type Node,
} from '../schema/node'
import { ANY_SIZE, bothBounds, type Bounds } from '../schema/rules'
import { choiceOf, enumOf, lazyOf, objectOf, tupleOf, type Read } from '../schema/shapes'
import { asConverter, userCodeOf } from './user-code'
import { readBigInt, readDate, readNumber, readString, type Check } from './zod3-checks'

type Limit = { readonly value: number } | null

/** The fields of a Zod 3 definition. Each kind has a few of them. */
interface Def {
  readonly typeName: string
  readonly description?: string
  /** Where zod-to-openapi 7 and earlier keep what `.openapi()` was given. */
  readonly openapi?: { readonly metadata?: Annotations; readonly _internal?: { readonly refId?: string } }
  readonly checks: readonly Check[]
  readonly value: unknown
  readonly values: readonly unknown[] & Record<string, unknown>
  readonly shape: () => Record<PropertyKey, unknown>
  readonly unknownKeys: 'strip' | 'strict' | 'passthrough'
  readonly catchall: Zod3
  readonly type: Zod3
  readonly minLength: Limit
  readonly maxLength: Limit
  readonly exactLength: Limit
  readonly minSize: Limit
  readonly maxSize: Limit
  readonly items: readonly Zod3[]
  readonly rest: Zod3 | null
  readonly keyType: Zod3
  readonly valueType: Zod3
  readonly options: readonly Zod3[]
  readonly discriminator?: string
  readonly left: Zod3
  readonly right: Zod3
  readonly innerType: Zod3
  readonly defaultValue: () => unknown
  readonly in: Zod3
  readonly out: Zod3
  readonly schema: Zod3
  readonly effect: { readonly type: string; readonly refinement?: unknown; readonly transform?: unknown }
  readonly getter: () => unknown
  readonly returns: Zod3
}

export interface Zod3 {
  readonly _def: Def
}

type Reader = (def: Def, read: Read) => Node

const wrapper =
  (kind: 'optional' | 'nullable' | 'catch'): Reader =>
  (def, read) =>
    createNode({ kind }, () => [read(def.innerType)])

const union: Reader = ({ options, discriminator }, read) =>
  createNode({ kind: 'union', discriminator }, () => options.map(read))

const between = (min: Limit, max: Limit): Bounds => bothBounds(ANY_SIZE, { min: min?.value, max: max?.value })

export const ZOD3_KINDS: Record<string, Reader> = {
  ZodString: (def) => readString(def.checks),
  ZodNumber: (def) => readNumber(def.checks),
  ZodBigInt: (def) => readBigInt(def.checks),
  ZodDate: (def) => readDate(def.checks),
  ZodBoolean: () => choiceOf(true, false),
  ZodNull: () => choiceOf(null),
  ZodUndefined: () => choiceOf(undefined),
  ZodVoid: () => choiceOf(undefined),
  ZodNaN: () => choiceOf(NaN),
  ZodNever: () => choiceOf(),
  ZodLiteral: (def) => choiceOf(def.value),
  ZodEnum: (def) => createNode({ kind: 'choice', values: [...new Set(def.values)] }),
  ZodNativeEnum: (def) => enumOf(def.values),
  ZodSymbol: () => createNode({ kind: 'symbol' }),
  ZodAny: () => ANY_NODE,
  ZodUnknown: () => ANY_NODE,
  ZodFunction: (def, read) => createNode({ kind: 'function' }, () => [read(def.returns)]),
  ZodPromise: (def, read) => createNode({ kind: 'promise' }, () => [read(def.type)]),
  ZodObject: ({ shape, catchall, unknownKeys }, read) => {
    if (catchall._def.typeName !== 'ZodNever') return objectOf(shape(), 'keep', () => read(catchall), read)
    const policy = ({ strip: 'strip', strict: 'reject', passthrough: 'keep' } as const)[unknownKeys]
    return objectOf(shape(), policy, () => ANY_NODE, read)
  },
  ZodArray: (def, read) => {
    const size = bothBounds(between(def.minLength, def.maxLength), between(def.exactLength, def.exactLength))
    return createNode({ kind: 'array', size }, () => [read(def.type)])
  },
  ZodSet: (def, read) =>
    createNode({ kind: 'set', size: between(def.minSize, def.maxSize) }, () => [read(def.valueType)]),
  ZodMap: (def, read) =>
    createNode({ kind: 'map', size: ANY_SIZE }, () => [def.keyType, def.valueType].map(read)),
  ZodRecord: (def, read) =>
    createNode({ kind: 'record', size: ANY_SIZE, loose: false, full: true }, () =>
      [def.keyType, def.valueType].map(read),
    ),
  ZodTuple: (def, read) => tupleOf(def.items, def.rest, read),
  ZodUnion: union,
  ZodDiscriminatedUnion: union,
  ZodIntersection: (def, read) =>
    refined(createNode({ kind: 'intersection' }, () => [def.left, def.right].map(read))),
  ZodOptional: wrapper('optional'),
  ZodNullable: wrapper('nullable'),
  ZodCatch: wrapper('catch'),
  ZodDefault: (def, read) =>
    createNode({ kind: 'default', side: 'input', value: def.defaultValue }, () => [read(def.innerType)]),
  ZodReadonly: (def, read) => read(def.innerType),
  ZodBranded: (def, read) => read(def.type),
  ZodLazy: (def, read) => lazyOf(def.getter, read),
  ZodPipeline: (def, read) =>
    refined(createNode({ kind: 'pipe', transforms: false }, () => [def.in, def.out].map(read))),
  ZodEffects: ({ schema, effect }, read) => {
    if (effect.type === 'refinement') {
      const refine = effect.refinement as (value: unknown, context: object) => unknown
      return withRefinement(
        withTypeCheck(read(schema), (value) => accepts(refine, value)),
        userCodeOf(refine),
        (value) => refine(value, { path: [], addIssue: () => undefined }),
      )
    }
    const sides = (): Node[] => (effect.type === 'preprocess' ? [ANY_NODE, read(schema)] : [read(schema)])
    const convert = effect.type === 'preprocess' ? asConverter(effect.transform) : undefined
    return refined(createNode({ kind: 'pipe', transforms: true, convert }, sides), effect.transform)
  },
}

function accepts(refine: (value: unknown, context: object) => unknown, value: unknown): unknown {
  let isValid = true
  const result = refine(value, { path: [], addIssue: () => (isValid = false) })
  return result instanceof Promise ? result : isValid
}

/** Whether `value` is a Zod 3 schema. */
export function isZod3(value: object): value is Zod3 {
  return typeof (value as Partial<Zod3>)._def === 'object' && '_parse' in value
}

/** Reads one Zod 3 schema. A kind that a subclass adds is left to the search. */
export function readZod3({ _def: def }: Zod3, read: Read): Node {
  const node = ZOD3_KINDS[def.typeName]?.(def, read) ?? refined(ANY_NODE)
  const described = def.description === undefined ? node : changed(node, { description: def.description })
  return annotated(described, def.openapi && { id: def.openapi._internal?.refId, ...def.openapi.metadata })
}
