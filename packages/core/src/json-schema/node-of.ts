import { memoized } from '../base/lazy'
import { changed, createNode, NEVER_NODE, refined, type Node } from '../schema/node'
import { choiceOf } from '../schema/shapes'
import { accepts, JsonValidator } from './judge/validator'
import { discriminatorOf, idBranchOf, waysOf } from './nodes/branches'
import { described } from './nodes/described'
import { layoutOf } from './nodes/fields'
import { mentionsNull } from './nodes/overlap'
import { nodesOfTypes } from './nodes/types'
import type { Choice } from './rules'
import { allOf, type Subschema } from './subschema'
import { summaryOf } from './summary'

/** Choices multiply. Past this many combinations, those that remain are left to the search. */
const MAX_COMBINATIONS = 512

/** How far the choices of one schema have multiplied. Either count may show that there is still room. */
interface Spread {
  /** As if every way on the path here led to as many as this one. */
  readonly estimated: number
  /** The ways made so far, on any path. */
  readonly made: { count: number }
}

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
  const isBareReference = keywords.all?.length === 1 && !keywords.notes && !keywords.nullable && !origin?.name
  if (referent && isBareReference) return coreOf(referent)
  return described(
    referent ? coreOf(referent) : shapeOf(schema, choices, { estimated: 1, made: { count: 0 } }),
    schema,
    schema,
  )
})

const isNever = (node: Node): boolean => node.kind === 'choice' && node.values.length === 0

const isPlainUnion = (node: Node): boolean => node.kind === 'union' && !node.usual && !node.opaque

/** `open` are the schema's choices that are yet to be made. */
function shapeOf(schema: Subschema, open: readonly Choice[], spread: Spread): Node {
  const { rules } = schema
  const reason = rules.find(({ fault }) => fault)?.fault?.message
  if (reason) return createNode({ kind: 'unreadable', reason })
  // Listed values are simply tried, which settles every choice.
  const [choice] = summaryOf(schema).values ? [] : open
  if (choice && Math.min(spread.estimated, spread.made.count) <= MAX_COMBINATIONS)
    return chosen(schema, choice, open.slice(1), spread)
  const sides = rules.flatMap(({ foreign }) => foreign ?? [])
  if (sides.length === 0 || sides.length < rules.length) {
    const nodes = nodesOfTypes(schema, nodeOf)
    const validators = [new JsonValidator(schema)]
    sides.unshift(unionOf(nodes.length > 1 ? nodes.map((node) => changed(node, { validators })) : nodes))
  }
  const node = sides.reduce((a, b) => refined(createNode({ kind: 'intersection' }, () => [a, b])))
  return choice ? refined(node) : node
}

/** A union of the ways to make a choice, each joined with all else that the schema says. */
function chosen(schema: Subschema, choice: Choice, others: readonly Choice[], spread: Spread): Node {
  const ways = waysOf(choice, schema)
  const further = { estimated: spread.estimated * ways.length, made: spread.made }
  spread.made.count += ways.length - 1
  const isBare = schema.rules.length === 0 && schema.choices.length === 1
  const preferred = choice.kind === 'if' ? undefined : (choice.preferred ?? idBranchOf(choice))
  const usual: Node[] = []
  const nodes = ways.map(({ branch, more }) => {
    const whole = isBare && more.length === 0 ? branch : allOf([schema, branch, ...more])
    const open = whole.choices.filter((each) => others.includes(each) || !schema.choices.includes(each))
    const node = whole === branch ? coreOf(branch) : described(shapeOf(whole, open, further), whole, branch)
    const isStrained = more.length > 0 && node.kind === 'object' && layoutOf(whole).isStrained
    if (preferred ? branch === preferred : !isStrained) usual.push(node)
    return node
  })
  // A chain of conditions is one choice, so that its last way is as likely as its first.
  if (choice.kind === 'if' && usual.length === nodes.length)
    return unionOf(nodes.flatMap((node) => (isPlainUnion(node) ? node.children() : [node])))
  return unionOf(nodes, discriminatorOf(choice), usual.length < nodes.length ? usual : undefined)
}

function unionOf(all: readonly Node[], discriminator?: string, usual?: readonly Node[]): Node {
  const nodes = all.filter((node) => !isNever(node))
  if (nodes.length < 2) return nodes[0] ?? NEVER_NODE
  return createNode({ kind: 'union', discriminator, usual }, () => nodes)
}
