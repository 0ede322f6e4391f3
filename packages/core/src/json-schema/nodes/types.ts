import { ANY_NODE, refined, type Node } from '../../schema/node'
import { choiceOf } from '../../schema/shapes'
import { accepts } from '../judge/validator'
import type { Subschema } from '../subschema'
import { summaryOf } from '../summary'
import type { JsonType } from '../types'
import { arrayNode } from './arrays'
import { objectNode } from './objects'
import { likelyTypesOf, rivalsOf, takesEvery } from './overlap'
import { bigIntNode, dateNode, literalNodes, numberNode, textNode } from './scalars'

const USUAL_TYPES: readonly JsonType[] = ['string', 'number', 'boolean', 'object', 'array']

/** A node for each type of value that a schema allows, apart from `null`. Its choices are left aside. */
export function nodesOfTypes(schema: Subschema, nodeOf: (schema: Subschema) => Node): Node[] {
  const { types: stated, values } = summaryOf(schema)
  if (values) return literalNodes(values.filter((value) => value !== null && accepts(schema, value)))
  const rivals = rivalsOf(schema)
  const likely = likelyTypesOf(schema)
  if (!likely && rivals.length === 0) return [ANY_NODE]
  const isAllowed = (type: JsonType): boolean =>
    type !== 'null' && !rivals.some((rival) => takesEvery(rival, type, schema))
  const allowed = (likely ?? USUAL_TYPES).filter(isAllowed)
  const types = allowed.length > 0 || stated ? allowed : USUAL_TYPES.filter(isAllowed)
  return [...new Set(types)].map((type) => {
    const node = nodeOfType(type, schema, nodeOf)
    return rivals.length > 0 && node.kind !== 'choice' ? refined(node) : node
  })
}

function nodeOfType(type: JsonType, schema: Subschema, nodeOf: (schema: Subschema) => Node): Node {
  switch (type) {
    case 'object':
      return objectNode(schema, nodeOf)
    case 'array':
      return arrayNode(schema, nodeOf)
    case 'string':
      return textNode(schema)
    case 'number':
      return numberNode(schema)
    case 'boolean':
      return choiceOf(
        ...[true, false].filter((value) => rivalsOf(schema).length === 0 || accepts(schema, value)),
      )
    case 'bigint':
      return bigIntNode(schema)
    case 'Date':
      return dateNode(schema)
    case 'undefined':
      return choiceOf(undefined)
    default:
      // The search makes an instance of a built-in class that a clue names.
      return refined(ANY_NODE, 'Uint8Array')
  }
}
