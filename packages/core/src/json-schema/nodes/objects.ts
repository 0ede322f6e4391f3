import { copy } from '../../base/copy'
import { LIMITS } from '../../base/limits'
import { changed, createNode, refined, type Node } from '../../schema/node'
import { ANY_SIZE, bothBounds } from '../../schema/rules'
import { JsonValidator } from '../judge/validator'
import { schemasOfKey, type ObjectRules } from '../rules'
import { allOf, ANYTHING, ruled, type Subschema } from '../subschema'
import { fieldOf, namedKeysOf, requiredKeysOf, summaryOf } from '../summary'

type NodeOf = (schema: Subschema) => Node

/** Whether a mock has a field: always, as the options say, or only where it is overridden. */
type Presence = 'required' | 'optional' | 'unmade'

const TEXT = /* @__PURE__ */ ruled({ types: ['string'] })
const leftOut = (): undefined => undefined

/** `rivals` are schemas that the object must not match. */
export function objectNode(schema: Subschema, rivals: readonly Subschema[], nodeOf: NodeOf): Node {
  const { objects } = summaryOf(schema)
  const size = objects.reduce(bothBounds, ANY_SIZE)
  const rest = restOf(objects)
  const isClosed = summaryOf(rest).types?.length === 0
  const hasPatterns = objects.some(({ patterns }) => patterns.length > 0)
  const isMap =
    !isClosed && (rest !== ANYTHING || size.min > 0 || !objects.some(({ properties }) => properties))
  if (namedKeysOf(schema).size === 0 && (hasPatterns || isMap)) return recordNode(objects, nodeOf)

  const fields = fieldsOf(schema)
  for (const rival of rivals) steerClear(fields, rival)
  fitCount(fields, schema, size.min, size.max)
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

interface Field {
  schema: Subschema
  presence: Presence
}

function fieldsOf(schema: Subschema): Map<string, Field> {
  const { objects } = summaryOf(schema)
  const required = requiredKeysOf(schema)
  const fields = new Map<string, Field>()
  for (const key of namedKeysOf(schema)) {
    const stated = objects.flatMap((object) => schemasOfKey(object, key))
    const field = stated.length > 0 ? allOf(stated) : restOf(objects)
    const absence = field.note('absence')
    if (absence !== 'withheld')
      fields.set(key, {
        schema: field,
        presence: absence ? 'unmade' : required.has(key) ? 'required' : 'optional',
      })
  }
  return fields
}

/** Leaves out a key that the rival needs, or else spoils the one field that it asks about. The search does the rest. */
function steerClear(fields: Map<string, Field>, rival: Subschema): void {
  const needed = [...requiredKeysOf(rival)].map((key) => fields.get(key))
  if (needed.some((field) => field === undefined || field.presence === 'unmade')) return
  const [key, other] = [...namedKeysOf(rival)].filter((each) => fieldOf(rival, each).rules.length > 0)
  const asked = key !== undefined && other === undefined ? fields.get(key) : undefined
  const spare = needed.findLast((field) => field?.presence === 'optional' && field !== asked)
  if (spare) spare.presence = 'unmade'
  else if (asked && rival.choices.length === 0) {
    asked.schema = asked.schema.and(fieldOf(rival, key as string).negated)
    if (!needed.includes(asked)) asked.presence = 'required'
  }
}

/** Adds or leaves out fields, to meet `minProperties` and `maxProperties`. */
function fitCount(fields: Map<string, Field>, schema: Subschema, min: number, max: number): void {
  for (let i = 1; fields.size < Math.min(min, LIMITS.items); i++)
    if (!fields.has(`key${i}`))
      fields.set(`key${i}`, { schema: fieldOf(schema, `key${i}`), presence: 'required' })
  if (fields.size <= max) return
  let room = max - requiredKeysOf(schema).size
  for (const field of fields.values())
    if (field.presence === 'optional' && room-- <= 0) field.presence = 'unmade'
}

function fieldNode({ schema, presence }: Field, nodeOf: NodeOf): Node {
  const node = nodeOf(schema)
  if (presence === 'required') return node
  const isForeign = schema.target.keywords.rules?.foreign !== undefined
  if (isForeign && (node.kind === 'optional' || node.kind === 'default')) return node
  const fallback = presence === 'optional' ? schema.note('default') : undefined
  const value = fallback === undefined ? leftOut : () => copy(fallback)
  const wrapper = createNode(
    fallback === undefined
      ? { kind: 'optional', isUnmade: presence === 'unmade' }
      : { kind: 'default', side: 'input', value },
    () => [node],
  )
  return changed(wrapper, { validators: [new JsonValidator(schema, value)] })
}

/** The schema of the values under keys that nothing names. */
function restOf(objects: readonly ObjectRules[]): Subschema {
  const additional = objects.flatMap((object) => object.additional ?? [])
  return allOf(additional.length > 0 ? additional : objects.flatMap(({ unevaluated }) => unevaluated ?? []))
}

/** Its keys are made for one pattern. Overrides may have others, which the schema then judges. */
function recordNode(objects: readonly ObjectRules[], nodeOf: NodeOf): Node {
  const patterns = objects.flatMap((object) => object.patterns)
  const [pattern, values] = patterns.find(([, schema]) => summaryOf(schema).types?.length !== 0) ?? []
  const isAnyKey = pattern === undefined || /^\^?\(?\.[*+]\)?\$?$/.test(pattern.source)
  const names = objects.flatMap((object) => object.names ?? [])
  const keys = allOf([TEXT, ...names, isAnyKey ? ANYTHING : ruled({ text: { ...ANY_SIZE, pattern } })])
  const size = objects.reduce(bothBounds, ANY_SIZE)
  const record = createNode({ kind: 'record', size, loose: !isAnyKey, full: false }, () => [
    nodeOf(keys),
    nodeOf(values ?? restOf(objects)),
  ])
  return patterns.length > (values && objects.length === 1 ? 1 : 0) ? refined(record) : record
}
