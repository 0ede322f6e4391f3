import { nounOfTable } from './guess'
import type { Layout, Reference } from './layout'
import { nounOf, oneOf, wordsOf } from './names'

/** Things that own rows: what belongs to one of them refers only to other things that do. */
const isScope = oneOf(
  'organization organisation org tenant workspace company team project board store shop customer client account',
)
const isOffspring = oneOf('child reply subtask subcategory subfolder')
const isMaker = oneOf('author creator buyer customer seller')
const isPerson = oneOf('user member person author employee profile')
/** Things that are one person's own, unlike a post, on which others comment. */
const isPersonal = oneOf(
  'order cart invoice subscription payment booking reservation address account session',
)

/**
 * Finds the references that must agree with a sibling's target. A reply is on the post of its parent comment,
 * and a payment is by the user of its order.
 */
export function findScopes({ references }: Layout): void {
  const own = references.filter(isOwnKey)
  for (const reference of own) {
    const noun = nounOfTable(reference.to)
    for (const sibling of own.toSorted((a, b) => Number(b.isTree) - Number(a.isTree))) {
      const theirs = sibling.to.references.find(
        (each) => isOwnKey(each) && each.field === reference.field && each.to === reference.to,
      )
      const isShared = sibling.isTree
        ? !isPerson(noun)
        : sibling.to !== sibling.from &&
          (isScope(noun) || (isPerson(noun) && isPersonal(nounOfTable(sibling.to))))
      if (!theirs || !isShared || reference.to === reference.from || leadsTo(sibling, reference)) continue
      reference.scope ??= { sibling, theirs }
    }
  }
}

/** Finds the lists of a row's own children: `posts` or `postIds` in a user, where a post has a `userId`. */
export function findInverses(layout: Layout): void {
  for (const reference of layout.references) {
    const { path, field, name, isList, to } = reference
    const isOfChildren =
      to === layout ? isOffspring(nounOf(wordsOf(name))) : nounOfTable(to).endsWith(nounOf(wordsOf(name)))
    if (!isList || path !== field || !isOfChildren) continue
    const back = to.references.filter(
      (each) => each.to === layout && each.path === each.field && !each.isList,
    )
    const isNamed = (each: Reference): boolean => nounOf(wordsOf(each.name)) === nounOfTable(layout)
    reference.inverse =
      to === layout
        ? back.find(({ isTree }) => isTree)
        : (back.find(isNamed) ?? back.find((each) => isMaker(each.name)))
  }
}

/** How many siblings must be chosen before this reference, one after another. */
export function depthOf({ scope }: Reference): number {
  return scope ? 1 + depthOf(scope.sibling) : 0
}

function isOwnKey({ path, field, isList, isEmbedded, isOwner }: Reference): boolean {
  return path === field && !isList && !isEmbedded && !isOwner
}

function leadsTo(from: Reference, to: Reference): boolean {
  return from === to || (from.scope !== undefined && leadsTo(from.scope.sibling, to))
}
