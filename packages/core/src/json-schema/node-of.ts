import { memoized } from '../base/lazy'
import { ANY_NODE, changed, createNode, NEVER_NODE, refined, type Node } from '../schema/node'
import { choiceOf } from '../schema/shapes'
import { accepts, JsonValidator } from './judge/validator'
import { arrayNode } from './nodes/arrays'
import { discriminatorOf, waysOf } from './nodes/branches'
import { objectNode } from './nodes/objects'
import { likelyTypesOf, mayOverlap, mentionsNull } from './nodes/overlap'
import { bigIntNode, dateNode, literalNodes, numberNode, textNode } from './nodes/scalars'
import type { Choice } from './rules'
import { allOf, type Subschema } from './subschema'
import { summaryOf } from './summary'
import type { JsonType } from './types'

/** Choices multiply. Past this many combinations, those that remain are left to the search. */
const MAX_COMBINATIONS = 512
const USUAL_TYPES: readonly JsonType[] = ['string', 'number', 'boolean', 'object', 'array']

/** The node of a schema, the same each time. */
export const nodeOf: (schema: Subschema) => Node = memoized((schema) => {
  const core = coreOf(schema)
  if (core.kind === 'unreadable' || !mentionsNull(schema) || !accepts(schema, null)) return core
  const node = isNever(core) ? choiceOf(null) : createNode({ kind: 'nullable' }, () => [core])
  return changed(node, { validators: [new JsonValidator(schema)], origin: core.origin })
})

/** The node of a schema's values other than `null`. */
const coreOf: (schema: Subschema) => Node = memoized((schema) => {
  // Flattening comes first, since it breaks any loop of references.
  const { choices, referent, keywords, origin } = schema
  const foreign = keywords.rules?.foreign
  if (foreign) return foreign
  if (referent && !keywords.notes && !keywords.nullable && !origin?.name) return coreOf(referent)
  const node = referent ? coreOf(referent) : shapeOf(schema, choices, 1)
  return described(node, schema, schema)
})

const isNever = (node: Node): boolean => node.kind === 'choice' && node.values.length === 0

/** `node`, as `schema` judges it and as `source` describes it. */
function described(node: Node, schema: Subschema, source: Subschema): Node {
  const { name, target, rules } = source
  const fallback = source.note('default')
  // A schema that only leads to another, by a reference or as its one branch, is that other.
  const inner = node.origin && (source.referent || rules.length === 0) ? node : undefined
  return changed(node, {
    validators: [new JsonValidator(schema)],
    origin: inner?.origin ?? target.origin?.raw ?? schema,
    name: inner?.name ?? name,
    title: inner?.title ?? source.note('title') ?? name,
    description: source.note('description') ?? node.description,
    examples: source.note('examples') ?? node.examples ?? (fallback === undefined ? undefined : [fallback]),
    readOnly: source.note('readOnly') ?? node.readOnly,
    writeOnly: source.note('writeOnly') ?? node.writeOnly,
  })
}

/** `open` are the schema's choices that are yet to be made, in one of `combinations` made so far. */
function shapeOf(schema: Subschema, open: readonly Choice[], combinations: number): Node {
  const { rules } = schema
  const reason = rules.find(({ fault }) => fault)?.fault?.message
  if (reason) return createNode({ kind: 'unreadable', reason })
  const { values } = summaryOf(schema)
  if (values) {
    const literals = literalNodes(values.filter((value) => value !== null && accepts(schema, value)))
    return unionOf(literals.map((node) => judgedBy(schema, node)))
  }
  const [choice] = open
  if (choice && combinations <= MAX_COMBINATIONS) return chosen(schema, choice, open.slice(1), combinations)
  const foreign = rules.flatMap((each) => each.foreign ?? [])
  const own = foreign.length > 0 && foreign.length === rules.length ? [] : [typed(schema)]
  const node = [...own, ...foreign].reduce((a, b) =>
    refined(createNode({ kind: 'intersection' }, () => [a, b])),
  )
  return choice ? refined(node) : node
}

/** A union of the ways to make a choice, each joined with all else that the schema says. */
function chosen(schema: Subschema, choice: Choice, others: readonly Choice[], combinations: number): Node {
  const ways = waysOf(choice, schema)
  const isBare = schema.rules.length === 0 && schema.choices.length === 1
  const nodes = ways.map(({ branch, more }) => {
    if (isBare && more.length === 0) return coreOf(branch)
    const whole = allOf([schema, branch, ...more])
    const open = whole.choices.filter((each) => others.includes(each) || !schema.choices.includes(each))
    return described(shapeOf(whole, open, combinations * ways.length), whole, branch)
  })
  return unionOf(nodes, discriminatorOf(choice))
}

/** A node for each type that the schema allows. */
function typed(schema: Subschema): Node {
  const rivals = schema.rules.flatMap(({ not }) => (not && mayOverlap(schema, not) ? not : []))
  const likely = likelyTypesOf(schema)
  if (!likely && rivals.length === 0) return ANY_NODE
  const isAllowed = (type: JsonType): boolean =>
    type !== 'null' && !rivals.some((rival) => takesEvery(rival, type))
  const allowed = (likely ?? USUAL_TYPES).filter(isAllowed)
  const types = allowed.length > 0 || summaryOf(schema).types ? allowed : USUAL_TYPES.filter(isAllowed)
  const nodes = [...new Set(types)].map((type) => {
    const node = nodeOfType(type, schema, rivals)
    return rivals.length > 0 && node.kind !== 'choice' ? refined(node) : node
  })
  return unionOf(nodes.length > 1 ? nodes.map((node) => judgedBy(schema, node)) : nodes)
}

function nodeOfType(type: JsonType, schema: Subschema, rivals: readonly Subschema[]): Node {
  switch (type) {
    case 'object':
      return objectNode(schema, rivals, nodeOf)
    case 'array':
      return arrayNode(schema, nodeOf)
    case 'string':
      return textNode(schema)
    case 'number':
      return numberNode(schema)
    case 'boolean':
      return choiceOf(...[true, false].filter((value) => rivals.length === 0 || accepts(schema, value)))
    case 'bigint':
      return bigIntNode(schema)
    case 'Date':
      return dateNode(schema)
    case 'undefined':
      return choiceOf(undefined)
    default:
      return refined(ANY_NODE, 'Uint8Array')
  }
}

/** Whether a schema plainly accepts every value of a type. */
function takesEvery({ rules, choices }: Subschema, type: JsonType): boolean {
  return (
    choices.length === 0 &&
    rules.every(({ types, values, not, foreign, format, text, number, array, object }) => {
      const own = { string: text ?? format, number, array, object }[type as string]
      return (types?.includes(type) ?? true) && !(values ?? not ?? foreign ?? own)
    })
  )
}

function judgedBy(schema: Subschema, node: Node): Node {
  return changed(node, { validators: [new JsonValidator(schema)] })
}

function unionOf(all: readonly Node[], discriminator?: string): Node {
  const nodes = all.filter((node) => !isNever(node))
  if (nodes.length < 2) return nodes[0] ?? NEVER_NODE
  return createNode({ kind: 'union', discriminator }, () => nodes)
}
