import { memoized } from '../../base/lazy'
import { TEXT_FORMATS } from '../formats'
import type { Choice, ObjectRules } from '../rules'
import type { Subschema } from '../subschema'
import { common, fieldOf, namedKeysOf, requiredKeysOf, summaryOf } from '../summary'
import type { JsonType } from '../types'

const MAX_DEPTH = 2

/** The types that a schema states, or else those that its keywords are about. */
export function likelyTypesOf(schema: Subschema): readonly JsonType[] | undefined {
  const { types } = summaryOf(schema)
  if (types) return types
  const implied = schema.rules.flatMap(({ object, array, number, text, format }): JsonType[] => {
    const isNumeric = number !== undefined || format === 'float' || format === 'double'
    return object
      ? ['object']
      : array
        ? ['array']
        : isNumeric
          ? ['number']
          : (text ?? format)
            ? ['string']
            : []
  })
  return implied.length > 0 ? [...new Set(implied)] : undefined
}

/** The schemas that a mock must not match, and might. */
export const rivalsOf = memoized((schema: Subschema): readonly Subschema[] =>
  schema.rules.flatMap(({ not }) => (not && mayOverlap(schema, not) ? not : [])),
)

/** Whether `rival` might accept a mock of `own`, other than `null`. It errs towards yes. */
export function mayOverlap(own: Subschema, rival: Subschema, depth = 0): boolean {
  const [ours, theirs] = [summaryOf(own), summaryOf(rival)]
  const types = (own.choices.length > 0 ? ours.types : likelyTypesOf(own))?.filter(
    (type) => type !== 'null' && (theirs.types?.includes(type) ?? true),
  )
  if (types?.length === 0) return false
  if (ours.values && theirs.values && common(ours.values, theirs.values).length === 0) return false
  if (depth >= MAX_DEPTH) return true
  const missesAll = rival.choices.some(
    ({ kind, branches }) => kind !== 'if' && !branches.some((branch) => mayOverlap(own, branch, depth + 1)),
  )
  if (missesAll) return false
  return !types?.every((type) => type === 'object') || mayOverlapAsObject(own, rival, depth)
}

function mayOverlapAsObject(own: Subschema, rival: Subschema, depth: number): boolean {
  const keys = namedKeysOf(own)
  const hasOnlyThose = keys.size > 0 && own.choices.length === 0
  if (hasOnlyThose) for (const key of requiredKeysOf(rival)) if (!keys.has(key)) return false
  for (const key of requiredKeysOf(own)) {
    const [ours, theirs] = [fieldOf(own, key), fieldOf(rival, key)]
    if (!(mentionsNull(ours) && mentionsNull(theirs)) && !mayOverlap(ours, theirs, depth + 1)) return false
  }
  return true
}

/** Whether `rival` plainly accepts every value of a type that `own` does, so that no search need try. It errs towards no. */
export function takesEvery(rival: Subschema, type: JsonType, own: Subschema, depth = 0): boolean {
  const asksNoMore = ({
    required,
    properties,
    patterns,
    additional,
    unevaluated,
    names,
    min,
    max,
  }: ObjectRules): boolean =>
    required.every((key) => requiredKeysOf(own).has(key)) &&
    !(properties?.size || patterns.length || additional || unevaluated || names || min > 0 || max < Infinity)
  const takes = (branch: Subschema): boolean => depth < MAX_DEPTH && takesEvery(branch, type, own, depth + 1)
  const isMet = ({ kind, branches }: Choice): boolean =>
    kind === 'anyOf' ? branches.some(takes) : kind === 'if' && branches.slice(1).every(takes)
  return (
    rival.rules.every(({ types, values, not, foreign, fault, format, text, number, array, object }) => {
      if (types?.includes(type) === false || (values ?? not ?? foreign ?? fault)) return false
      if (type === 'object') return !object || asksNoMore(object)
      if (type === 'string') return !text && !TEXT_FORMATS.get(format)?.test
      return type === 'array' ? !array : type === 'boolean' || !number
    }) && rival.choices.every(isMet)
  )
}

/** Whether a schema says that it takes `null`, rather than merely leave its type open. */
export function mentionsNull(schema: Subschema): boolean {
  const schemas = new Set([schema])
  for (const { parts, choices } of schemas) {
    for (const { keywords } of parts)
      if (
        keywords.nullable ||
        keywords.rules?.types?.includes('null') ||
        keywords.rules?.values?.includes(null)
      )
        return true
    for (const { branches } of choices) for (const branch of branches) schemas.add(branch)
  }
  return false
}
