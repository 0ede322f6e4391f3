import { copy } from '../../base/copy'
import { changed, createNode, refined, type Node, type Shape } from '../../schema/node'
import { ANY_SIZE, bothBounds } from '../../schema/rules'
import { JsonValidator } from '../judge/validator'
import { allOf, ANYTHING, ruled, type Subschema } from '../subschema'
import { namedKeysOf, requiredKeysOf, summaryOf } from '../summary'
import { layoutOf, restOf, type Field } from './fields'

type NodeOf = (schema: Subschema) => Node

const TEXT = /* @__PURE__ */ ruled({ types: ['string'] })
/** TypeBox spells a record's keys so. */
const ANY_KEY = /^\^?\(?\.[*+]\)?\$?$/
const leftOut = (): undefined => undefined

export function objectNode(schema: Subschema, nodeOf: NodeOf): Node {
  const { objects } = summaryOf(schema)
  const size = objects.reduce(bothBounds, ANY_SIZE)
  const rest = restOf(schema)
  const isClosed = summaryOf(rest).types?.length === 0
  const hasPatterns = objects.some(({ patterns }) => patterns.length > 0)
  const isMap =
    !isClosed && (rest !== ANYTHING || size.min > 0 || !objects.some(({ properties }) => properties))
  if (namedKeysOf(schema).size === 0 && (hasPatterns || isMap)) return recordNode(schema, nodeOf)

  const { fields } = layoutOf(schema)
  const keeps =
    hasPatterns || fields.size === 0 || objects.some((each) => each.additional ?? each.unevaluated)
  // Where nothing is said of other keys they are valid, but one in an override is more likely a slip.
  const unknownKeys = isClosed && !hasPatterns ? 'reject' : keeps ? 'keep' : 'strip'
  const node = createNode({ kind: 'object', keys: [...fields.keys()], unknownKeys }, () => {
    const nodes = [...fields.values()].map((field) => fieldNode(field, nodeOf))
    return unknownKeys === 'keep' ? [...nodes, nodeOf(hasPatterns ? ANYTHING : rest)] : nodes
  })
  const isCounted = size.min > requiredKeysOf(schema).size || size.max < fields.size
  return isCounted || objects.some(({ names, unevaluated }) => names ?? unevaluated) ? refined(node) : node
}

function fieldNode({ schema, presence, intended }: Field, nodeOf: NodeOf): Node {
  let node = nodeOf(schema)
  if (intended && node.kind === 'choice') node = changed(node, { intended: () => nodeOf(intended) })
  const isForeign = schema.target.keywords.rules?.foreign !== undefined
  if (isForeign && (node.kind === 'optional' || node.kind === 'default')) return node
  const fallback = schema.note('default')
  const value = fallback === undefined ? leftOut : () => copy(fallback)
  const around = (inner: Node, shape: Shape): Node =>
    changed(
      createNode(shape, () => [inner]),
      { validators: [new JsonValidator(schema, presence === 'required' ? undefined : value)] },
    )
  if (fallback !== undefined) node = around(node, { kind: 'default', side: 'input', value, isNote: true })
  return presence === 'required' ? node : around(node, { kind: 'optional', isUnmade: presence === 'unmade' })
}

/** Its keys are made for one pattern. Overrides may have others, which the schema then judges. */
function recordNode(schema: Subschema, nodeOf: NodeOf): Node {
  const { objects } = summaryOf(schema)
  const patterns = objects.flatMap((object) => object.patterns)
  const [pattern, values] = patterns.find(([, each]) => summaryOf(each).types?.length !== 0) ?? []
  const isAnyKey = pattern === undefined || ANY_KEY.test(pattern.source)
  const names = objects.flatMap((object) => object.names ?? [])
  const keys = allOf([TEXT, ...names, isAnyKey ? ANYTHING : ruled({ text: { ...ANY_SIZE, pattern } })])
  const size = objects.reduce(bothBounds, ANY_SIZE)
  const record = createNode({ kind: 'record', size, loose: !isAnyKey, full: false }, () => [
    nodeOf(keys),
    nodeOf(values ?? restOf(schema)),
  ])
  const isExact = patterns.length === 0 || (patterns.length === 1 && values && objects.length === 1)
  return isExact ? record : refined(record)
}
