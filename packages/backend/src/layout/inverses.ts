import type { Layout, Reference } from './layout'
import { oneOf, wordsOf } from './names'
import { isMaker, isPerson, isPlainlyNamed, isScope, nounOfTable, roleOf } from './nouns'

const isOffspring = (role: string): boolean => /^(child|reply$|sub.|(direct)?report$)/.test(role)
/** A user's favourite product need not be one that they sell. */
const isAnyones = oneOf('favorite favourite viewed visited read seen liked saved parent')

/**
 * Finds the references to a row's own children, which name it in turn: `postIds` or `pinnedPostId` in a user,
 * where a post has a `userId`.
 */
export function findInverses(layout: Layout): void {
  for (const reference of layout.references) {
    if (reference.path !== reference.field || reference.isOwner) continue
    const back = reference.to.references.filter(
      (each) => each.to === layout && each.path === each.field && !each.isList && each !== reference,
    )
    reference.inverse = reference.to === layout ? parentAmong(back, reference) : ownerAmong(back, reference)
  }
}

function parentAmong(back: readonly Reference[], reference: Reference): Reference | undefined {
  const isDown = reference.isList ? isOffspring(roleOf(reference)) : roleOf(reference).endsWith('child')
  return isDown ? (back.find(({ isTree }) => isTree) ?? (back.length === 1 ? back[0] : undefined)) : undefined
}

function ownerAmong(back: readonly Reference[], reference: Reference): Reference | undefined {
  const owner = back.find(isPlainlyNamed) ?? back.find((each) => isMaker(roleOf(each)))
  if (!owner) return undefined
  if (reference.isList) return nounOfTable(reference.to).endsWith(roleOf(reference)) ? owner : undefined
  // Of two references that name each other's tables, only one points down.
  const lead = pointsDown(reference) - pointsDown(owner)
  const isDown = lead > 0 || (lead === 0 && reference.from.name > owner.from.name)
  return isDown && !wordsOf(reference.name).some(isAnyones) && !isUpTo(reference) ? owner : undefined
}

/** Whether it names what its row belongs to: a post's author, a user's team. */
function isUpTo(reference: Reference): boolean {
  const [from, to] = [nounOfTable(reference.from), nounOfTable(reference.to)]
  if (isPerson(to) && to !== 'profile')
    return !isScope(from) && (isPlainlyNamed(reference) || isMaker(roleOf(reference)))
  return isScope(to) && isPlainlyNamed(reference)
}

/** How much a reference looks like a parent's pointer to a child, and not the other way round. */
function pointsDown(reference: Reference): number {
  return isUpTo(reference) ? -1 : 2 * Number(!isPlainlyNamed(reference)) + Number(reference.isOptional)
}

/** Whether its target is made after its row, as a user's posts are. A team's owner is there before the team. */
export function namesLaterRow({ inverse, isList, to }: Reference): boolean {
  return inverse !== undefined && (isList || !isPerson(nounOfTable(to)) || nounOfTable(to) === 'profile')
}
