import { suggest, type Outline } from '@mocksmith/core/adapter'
import { badOption } from '../errors'

import {
  guessTarget,
  holdsKey,
  isNamedAsId,
  isNamedFor,
  relationName,
  type Candidate,
  type Target,
} from './guess'
import type { Layout, Reference, Route } from './layout'
import { phraseOf, wordsOf } from './names'
import { relateSiblings, twinsAmong } from './siblings'
import { emptyValuesOf } from './spots'
import { statedTargets } from './stated-targets'

/** A schema that builds a new one at each level never repeats itself, so the walk needs an end. */
const MAX_DEPTH = 24
/** After this many objects, a schema that was met before is not walked again under each new path. */
const MAX_VISITS = 2000

interface Place extends Omit<Candidate, 'table'> {
  readonly path: string
  readonly isOptional: boolean
  /** The other field of a pair such as `authorId` and `author`. */
  readonly twin?: Outline | undefined
}

/** Fills in a table's references: those that `refs` states, and those that names and schemas suggest. */
export function findReferences(table: Layout, refs: unknown, tables: readonly Layout[]): void {
  const stated = statedTargets(table, refs, tables)
  const targetAt = (place: Place, sibling?: Target): Target | undefined => {
    if (stated.has(place.path)) return stated.get(place.path)
    return sibling ?? guessTarget({ ...place, table }, tables)
  }
  const paths = new Set<string>()
  const routes = new Map<Outline, Route>()
  const above = new Set<Outline>()
  let visits = 0

  const routeTo = (place: Place, sibling?: Target): Route | undefined => {
    const { outline, path } = place
    const known = routes.get(outline)
    const item = outline.item ?? (outline.types.has('record') ? outline.rest : undefined)
    paths.add(path)
    if (above.size > MAX_DEPTH) return undefined
    const target = item ? undefined : targetAt(place, sibling)
    const to = target?.to
    if (!to && !item && !stated.has(path) && isNamedAsId({ ...place, table })) table.unmatched.push(path)
    const isRepeat = above.has(outline) || (known !== undefined && visits > MAX_VISITS)
    if (!to && isRepeat) return known
    const route: Route = { fields: new Map() }
    if (target) route.reference = addReference(table, target, place)
    if (isRepeat || (!item && !outline.types.has('object'))) return to && route
    visits++
    routes.set(outline, route)
    above.add(outline)
    if (item) route.item = routeTo({ ...place, outline: item, isItem: true })
    else walkFields(route, outline, place.isItem ? `${path}[].` : `${path}.`, place, to)
    above.delete(outline)
    return to || route.item || route.fields.size > 0 ? route : undefined
  }

  /** An embedded object's fields are its target's to fill, so only those that the target lacks are walked. */
  const walkFields = (
    route: Route,
    object: Outline,
    prefix: string,
    outer?: Place,
    embedded?: Layout,
  ): void => {
    const phrases = new Set([...object.fields.keys()].map(phraseOf))
    const placeOf = (field: string, outline: Outline): Place => ({
      field,
      outline,
      path: prefix + field,
      isItem: false,
      isTopLevel: !outer,
      isInList: outer !== undefined && (outer.isInList || outer.isItem),
      isPolymorphic: ['type', 'kind', 'model'].some((word) =>
        phrases.has(phraseOf(relationName(field)) + word),
      ),
      isOptional:
        outline.optional ||
        outline.nullable ||
        outer?.isOptional === true ||
        object.branches.some((branch) => !branch.fields.has(field)),
    })
    const own = [...object.fields].filter(([field]) => !embedded?.outline.fields.has(field))
    const walk = (field: string, outline: Outline, sibling?: Target): void => {
      const twin = own.find(([other]) => other === twins.get(field))?.[1]
      const found = routeTo({ ...placeOf(field, outline), twin }, sibling)
      if (found) route.fields.set(field, found)
    }
    const twins = twinsAmong(own)
    const targetOf = (field: string): Target | undefined =>
      targetAt(placeOf(field, object.fields.get(field) as Outline))
    for (const [field, outline] of own) {
      const twin = twins.get(field)
      const both = twin === undefined ? [] : [targetOf(field), targetOf(twin)]
      const shared = both.find((each) => each && !each.isLoose) ?? both.find(Boolean)
      const fits =
        shared?.to.key.length === 1 &&
        (holdsKey(outline) || [...outline.fields.keys()].some((key) => shared.to.outline.fields.has(key)))
      walk(field, outline, fits ? shared : undefined)
    }
    relateSiblings(route, object, twins, outer?.field)
  }

  routes.set(table.outline, table.route)
  above.add(table.outline)
  walkFields(table.route, table.outline, '')
  for (const path of [...stated.keys()].filter((each) => !paths.has(each))) {
    const hint = suggest(path, [...paths], 'paths')
    throw badOption(`"refs" of the table "${table.name}" names no field "${path}". ${hint}`)
  }
}

function addReference(from: Layout, target: Target, place: Place): Reference {
  const { to, where } = target
  const isLoose = target.isLoose || to.isOpen === true
  const { path, field, outline, isItem, isInList, isOptional } = place
  const isEmbedded = outline.types.has('object')
  const cannot = `"${path}" of the table "${from.name}" cannot refer to "${to.name}"`
  if (!isEmbedded && !holdsKey(outline)) throw badOption(`${cannot}: it holds neither a key nor an object.`)
  if (!isEmbedded && to.key.length > 1)
    throw badOption(`${cannot}, whose key has several fields. Refer to it with an object that has them.`)
  const name = isEmbedded ? field : relationName(field)
  const isSelf = from === to
  const isList = isItem || isInList
  const namesOwnTable = isSelf && !isItem && !isEmbedded && isNamedFor(to, field)
  // A tree needs a root, and a key is never empty while the embedded row beside it is required.
  const mayBeRoot = [outline, place.twin ?? outline].every((each) => emptyValuesOf(each).length > 0)
  const isParent = namesOwnTable && place.isTopLevel && mayBeRoot
  const reference: Reference = {
    ...{ path, field, name, from, to, isList, isEmbedded, isOptional, isLoose, where },
    isTree:
      isSelf &&
      (isParent || wordsOf(field)[0]?.startsWith('parent') || (isEmbedded && !isList && outline.isRecursive)),
    isOwner: namesOwnTable && !isParent,
    isCyclic: false,
    twin: undefined,
    rivals: [],
    copies: [],
    inverse: undefined,
    bonds: [],
  }
  from.references.push(reference)
  to.incoming.push(reference)
  return reference
}
