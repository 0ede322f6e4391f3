import { ANY_NODE, childOf, createNode, refined, type Node } from '../schema/node'
import { ANY_BIGINT, ANY_NUMBER, ANY_SIZE, ANY_TEXT } from '../schema/rules'
import { choiceOf, lazyOf, objectOf, tupleOf, type Read } from '../schema/shapes'
import { customOf, DATE_NODE, FILE_NODE, instanceOf } from '../standard/instances'
import { assumed } from './parts'
import type { Valibot } from './schema'

type Reader = (schema: Valibot, read: Read) => Node

const nullable: Reader = (schema, read) => createNode({ kind: 'nullable' }, () => [read(schema.wrapped)])

const object =
  (unknownKeys: Node<'object'>['unknownKeys']): Reader =>
  ({ entries, rest }, read) =>
    objectOf(entries, unknownKeys, () => (rest ? read(rest) : ANY_NODE), read)

const tuple: Reader = ({ items, rest }, read) => tupleOf(items, rest, read)

const without =
  (...kinds: Node['kind'][]): Reader =>
  (schema, read) =>
    refined(unwrapped(read(schema.wrapped), kinds))

/** By the `type` of a schema. The async ones have the same types. */
export const VALIBOT_KINDS: Record<string, Reader> = {
  string: () => createNode({ kind: 'string', rules: ANY_TEXT }),
  number: () => createNode({ kind: 'number', rules: ANY_NUMBER }),
  bigint: () => createNode({ kind: 'bigint', rules: ANY_BIGINT }),
  date: () => DATE_NODE,
  boolean: () => choiceOf(true, false),
  null: () => choiceOf(null),
  undefined: () => choiceOf(undefined),
  void: () => choiceOf(undefined),
  nan: () => choiceOf(NaN),
  never: () => choiceOf(),
  literal: (schema) => choiceOf(schema.literal),
  picklist: ({ options }) => createNode({ kind: 'choice', values: [...new Set(options)] }),
  enum: ({ options }) => createNode({ kind: 'choice', values: [...new Set(options)] }),
  symbol: () => createNode({ kind: 'symbol' }),
  file: () => FILE_NODE,
  blob: () => FILE_NODE,
  any: () => ANY_NODE,
  unknown: () => ANY_NODE,
  custom: (schema) => customOf(schema.check),
  instance: (schema) => instanceOf(schema.class),
  function: () => createNode({ kind: 'function' }, () => [ANY_NODE]),
  promise: () => createNode({ kind: 'promise' }, () => [ANY_NODE]),
  object: object('strip'),
  strict_object: object('reject'),
  loose_object: object('keep'),
  object_with_rest: object('keep'),
  array: (schema, read) => createNode({ kind: 'array', size: ANY_SIZE }, () => [read(schema.item)]),
  set: (schema, read) => createNode({ kind: 'set', size: ANY_SIZE }, () => [read(schema.value)]),
  map: ({ key, value }, read) => createNode({ kind: 'map', size: ANY_SIZE }, () => [read(key), read(value)]),
  record: ({ key, value }, read) =>
    createNode({ kind: 'record', size: ANY_SIZE, loose: false, full: true }, () => [read(key), read(value)]),
  tuple,
  strict_tuple: tuple,
  tuple_with_rest: tuple,
  loose_tuple: ({ items }, read) => tupleOf(items, assumed('unknown'), read),
  union: ({ options }, read) =>
    createNode({ kind: 'union', discriminator: undefined }, () => options.map(read)),
  variant: ({ options, key }, read) =>
    createNode({ kind: 'union', discriminator: key as string }, () => options.map(read)),
  intersect: ({ options }, read) => intersectionOf(options, read),
  optional: (schema, read) => omissible(schema, () => read(schema.wrapped)),
  exact_optional: (schema, read) => omissible(schema, () => read(schema.wrapped)),
  nullish: (schema, read) => omissible(schema, () => nullable(schema, read)),
  nullable,
  // Unlike an optional's, its key may not be left out.
  undefinedable: ({ wrapped }, read) =>
    createNode({ kind: 'union', discriminator: undefined }, () => [read(wrapped), choiceOf(undefined)]),
  non_optional: without('optional'),
  non_nullable: without('nullable'),
  non_nullish: without('optional', 'nullable'),
  lazy: (schema, read) => lazyOf(schema.getter as () => unknown, read),
}

/** A default is an input, and may be a function that gives one. */
function omissible({ default: given }: Valibot, inner: () => Node): Node {
  const value = typeof given === 'function' ? (given as () => unknown) : () => given
  return createNode(
    given === undefined ? { kind: 'optional' } : { kind: 'default', side: 'input', value },
    () => [inner()],
  )
}

function intersectionOf([first, ...rest]: readonly unknown[], read: Read): Node {
  if (rest.length === 0) return first ? read(first) : choiceOf()
  return refined(createNode({ kind: 'intersection' }, () => [read(first), intersectionOf(rest, read)]))
}

function unwrapped(node: Node, kinds: readonly Node['kind'][]): Node {
  if (node.kind !== 'optional' && node.kind !== 'nullable') return node
  const inner = (): Node => unwrapped(childOf(node), kinds)
  return kinds.includes(node.kind) ? inner() : createNode({ kind: node.kind }, () => [inner()])
}
