import { nounOfTable } from './guess'
import type { Layout, Reference } from './layout'
import { oneOf } from './names'

/** Things that own rows: what belongs to one of them refers only to other things that do. */
const isScope = oneOf(
  'organization organisation org tenant workspace company team project board store shop customer client account',
)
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
