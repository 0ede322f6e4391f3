import { memoized } from '../../base/lazy'
import { LIMITS } from '../../base/limits'
import { changed, createNode, refined, type Node } from '../../schema/node'
import { ANY_SIZE, bothBounds } from '../../schema/rules'
import { JsonValidator } from '../judge/validator'
import { allOf, ANYTHING, Subschema } from '../subschema'
import { summaryOf } from '../summary'
import { likelyTypesOf, mentionsNull } from './overlap'

/** Takes any value, but about half of its mocks are those of `schema`. */
const perhaps = memoized(
  (schema: Subschema) =>
    new Subschema(() => ({ choices: [{ kind: 'anyOf', branches: [schema, ANYTHING] }] })),
)

export function arrayNode(schema: Subschema, nodeOf: (schema: Subschema) => Node): Node {
  const arrays = schema.rules.flatMap(({ array }) => array ?? [])
  const contained = arrays.flatMap(({ contains }) => contains ?? [])
  const least = Math.max(0, ...contained.map(({ min }) => min))
  const isUnique = arrays.some(({ unique }) => unique)
  const size = arrays.reduce(bothBounds, { ...ANY_SIZE, min: least })
  const leftOver = arrays.flatMap(({ unevaluated }) => unevaluated ?? [])
  const itemAt = (i: number): Subschema => {
    const stated = arrays.flatMap(({ prefix, rest }) => prefix[i] ?? rest ?? [])
    const item = allOf(stated.length > 0 || contained.length > 0 ? stated : leftOver)
    if (contained.length === 0) return item
    // Some items are made to match, and the search finds a list with enough of them.
    return contained.reduce((all, each) => all.and(perhaps(each.schema)), item)
  }
  const isNever = (i: number): boolean => summaryOf(itemAt(i)).types?.length === 0

  const named = Math.max(0, ...arrays.map(({ prefix }) => prefix.length))
  const isOpaque = contained.length + leftOver.length > 0 || isUnique
  if (named === 0 || size.min > size.max || size.min > LIMITS.items) {
    const max = isUnique && !mentionsNull(itemAt(0)) ? summaryOf(itemAt(0)).values?.length : undefined
    const array = createNode({ kind: 'array', size: bothBounds(size, { max }) }, () => [nodeOf(itemAt(0))])
    return isOpaque ? refined(array) : array
  }

  let length = size.min
  while (length < Math.min(named, size.max) && !isNever(length)) length++
  // Further items are allowed unless they are forbidden, but they are made only where they are described.
  const hasRest = length >= named && size.max > length && itemAt(named) !== ANYTHING && !isNever(named)
  const tupleOf = (count: number, rest: boolean): Node => {
    const items = (): Node[] => Array.from({ length: count + Number(rest) }, (_, i) => nodeOf(itemAt(i)))
    const tuple = createNode({ kind: 'tuple', length: count }, items)
    return isOpaque || (rest && size.max < Infinity) ? refined(tuple) : tuple
  }
  const full = tupleOf(length, hasRest)
  const optional = Array.from({ length: length - size.min }, (_, i) => itemAt(size.min + i))
  // An item that holds others may lead back here, and then the shortest list is the way out.
  if (!optional.some(mayHoldValues)) return full
  const validators = [new JsonValidator(schema)]
  const branches = [full, tupleOf(size.min, false)].map((tuple) => changed(tuple, { validators }))
  return createNode({ kind: 'union', discriminator: undefined, usual: branches.slice(0, 1) }, () => branches)
}

function mayHoldValues(schema: Subschema): boolean {
  return (
    likelyTypesOf(schema)?.some((type) => type === 'array' || type === 'object') ?? schema.choices.length > 0
  )
}
