// The references of one row that must agree: a review is of a product in its order.
import type { Layout, Reference, Step } from './layout'
import { nounOf, oneOf, wordsOf } from './names'
import { isMaker, isPerson, isPlainlyNamed, isScope, isTenant, nounOfTable, roleOf } from './nouns'

/** Things that are one person's own, unlike a post, on which others comment. */
const isPersonal = oneOf(
  'order cart invoice subscription payment paymentmethod booking reservation address account session wallet card ' +
    'vehicle device pet',
)
/** What each row has its own of: a task's status is not its project's. */
const isTrait = oneOf('status stage priority type kind role label tag image photo file icon color')
const isMembership = oneOf('member membership participant enrollment enrolment user')
const isLine = oneOf('item line entry detail')
/** Rows that are about someone who is not a member yet. */
const isOutsider = oneOf('invite invitation request application')
const MAX_STEPS = 3

const along = (reference: Reference): Step => ({ reference, isBack: false })
const reversed = (steps: readonly Step[]): Step[] =>
  steps.map(({ reference, isBack }) => ({ reference, isBack: !isBack })).reverse()
const lastNounOf = ({ name }: Layout): string => nounOf(wordsOf(name).slice(-1))

/** Gives both references of each such pair a bond. */
export function findBonds({ references }: Layout): void {
  const open = references.filter(isFree)
  for (const narrow of open) {
    for (const wide of open) {
      const isNew = narrow !== wide && !wide.bonds.some(({ other }) => other === narrow)
      const steps = isNew && meet(narrow, wide) ? wayBetween(narrow, wide) : undefined
      if (!steps) continue
      wide.bonds.push({ other: narrow, steps, isFromNarrower: true })
      narrow.bonds.push({ other: wide, steps: reversed(steps), isFromNarrower: false })
    }
  }
}

/** The tables, other than its targets, whose rows a table's bonds lead through. */
export function passedBy({ references }: Layout): Layout[] {
  return references.flatMap(({ bonds }) =>
    bonds.flatMap(({ steps }) => steps.map(({ reference }) => reference.from)),
  )
}

function isFree({ isOwner, inverse }: Reference): boolean {
  return !isOwner && !inverse
}

/** Whether they are about the same thing: one is the whole row's, or both are in the same item of a list. */
function meet(a: Reference, b: Reference): boolean {
  const holderOf = ({ path, field }: Reference): string => path.slice(0, -field.length)
  return a.twin !== b.field && (!a.isList || !b.isList || (holderOf(a) === holderOf(b) && holderOf(a) !== ''))
}

/** The way from the target of `narrow` to the rows that `wide` may then name. */
function wayBetween(narrow: Reference, wide: Reference): Step[] | undefined {
  const { from, to } = wide
  if (to === from || isTrait(nounOfTable(to))) return undefined
  // A reply is on the post of its parent.
  if (narrow.to === from)
    return narrow.isTree && !isPerson(nounOfTable(to)) && !wide.isList ? [along(wide)] : undefined
  if (narrow.to === to) return throughTenant(narrow, wide)
  return direct(narrow.to, wide) ?? throughLinks(narrow.to, wide) ?? throughTenant(narrow, wide)
}

function direct(start: Layout, wide: Reference): Step[] | undefined {
  const theirs = start.references.filter((each) => each.to === wide.to && isFree(each))
  const isMain = (reference: Reference): boolean => isPlainlyNamed(reference) || isMaker(roleOf(reference))
  const same = theirs.find((each) => roleOf(each) === roleOf(wide))
  if (isPerson(nounOfTable(wide.to))) {
    const isOwned = isPersonal(nounOfTable(start)) || roleOf(wide) === 'owner'
    const own = isOwned && (same ?? (isMain(wide) && theirs.find(isMain)))
    const found = own || theirs.find((each) => each.isList && isMembership(roleOf(each)))
    return found && [along(found)]
  }
  const found = same ?? (isMain(wide) ? theirs.find(isMain) : undefined)
  if (found) return [along(found)]
  return isPlainlyNamed(wide) && isScope(nounOfTable(wide.to))
    ? wayUp(start, (table) => table === wide.to)
    : undefined
}

/** Through a table that lists what belongs to `start`, such as an order's lines or a project's members. */
function throughLinks(start: Layout, { from, to }: Reference): Step[] | undefined {
  if (isOutsider(lastNounOf(from))) return undefined
  const listsOf = (table: Layout): boolean =>
    (isPerson(nounOfTable(to)) ? isMembership : isLine)(lastNounOf(table)) ||
    nounOfTable(table) === nounOfTable(start) + nounOfTable(to)
  if (listsOf(from)) return undefined
  for (const back of start.incoming) {
    const links = back.from
    const onward = parentsOf(links).find((each) => each.to === to)
    const isOwn =
      nounOfTable(links).startsWith(nounOfTable(start)) ||
      wordsOf(links.name).length === 1 ||
      lastNounOf(links) === 'item'
    const isFor = !isPerson(nounOfTable(start)) && !wayUp(links, (table) => table === from)
    if (onward && parentsOf(links).includes(back) && isOwn && isFor && listsOf(links))
      return [{ reference: back, isBack: true }, along(onward)]
  }
  return undefined
}

/** Through the organisation that both targets are in, where the row does not name that itself. */
function throughTenant(narrow: Reference, wide: Reference): Step[] | undefined {
  const isIt = (table: Layout): boolean => isTenant(nounOfTable(table))
  if (wide.from.references.some(({ to }) => isIt(to))) return undefined
  const up = wayUp(narrow.to, isIt)
  const down = up && wayUp(wide.to, (table) => table === up.at(-1)?.reference.to)
  return down && [...up, ...reversed(down)]
}

/** The shortest way from a table to an ancestor that passes the test. */
function wayUp(start: Layout, isGoal: (table: Layout) => boolean): Step[] | undefined {
  const ways = new Map<Layout, Step[]>([[start, []]])
  for (const [table, way] of ways) {
    if (way.length > 0 && isGoal(table)) return way
    // What a person belongs to says nothing of the things that they have written.
    if (way.length === MAX_STEPS || (way.length > 0 && isPerson(nounOfTable(table)))) continue
    for (const parent of parentsOf(table))
      if (!ways.has(parent.to)) ways.set(parent.to, [...way, along(parent)])
  }
  return undefined
}

function parentsOf({ references }: Layout): Reference[] {
  return references.filter((each) => isFree(each) && !each.isList && isPlainlyNamed(each))
}
