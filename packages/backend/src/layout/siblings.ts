import type { Outline } from '@mocksmith/core/adapter'
import { copiesBeside } from './copies'
import { holdsKey, relationName } from './guess'
import type { Reference, Route } from './layout'
import { oneOf, wordsOf } from './names'

const isOneSide = oneOf(
  'from to source target origin destination sender recipient receiver home away buyer seller winner loser ' +
    'follower followee following followed',
)

/** Pairs each field such as `authorId` with an object `author` beside it, both ways. */
export function twinsAmong(fields: readonly (readonly [string, Outline])[]): Map<string, string> {
  const objects = new Set(fields.filter(([, { types }]) => types.has('object')).map(([field]) => field))
  const keys = fields.filter(([field, outline]) => !objects.has(field) && holdsKey(outline))
  const pairs = keys
    .map(([field]) => [field, relationName(field)] as const)
    .filter(([, name]) => objects.has(name))
  return new Map([...pairs, ...pairs.map(([key, object]) => [object, key] as const)])
}

/** Works out what the references of one object mean for the fields beside them. */
export function relateSiblings(
  route: Route,
  object: Outline,
  twins: Map<string, string>,
  parent?: string,
): void {
  const references = [...route.fields.values()].flatMap(({ reference }) => reference ?? [])
  for (const reference of references) {
    const { field, from, to } = reference
    const others = references.filter((other) => other !== reference && other.to === to)
    reference.twin = others.find((other) => other.field === twins.get(field))?.field
    const isGrouped = (other: Reference): boolean =>
      from.groups.some((group) =>
        [reference, other].every((each) => group.some(({ path }) => path.join('.') === each.path)),
      )
    const areSides = (other: Reference): boolean =>
      [field, other.field].every((name) => wordsOf(name).some(isOneSide))
    reference.rivals.push(
      ...others.filter((other) => other.field !== reference.twin && (isGrouped(other) || areSides(other))),
    )
  }
  copiesBeside(references, object, route, parent)
}
