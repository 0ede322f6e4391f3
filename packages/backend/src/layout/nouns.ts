// What a table's rows are, going by its name.
import type { Layout, Reference } from './layout'
import { nounOf, oneOf, wordsOf } from './names'

export const isPerson = oneOf('user member person author employee profile staff')
/** Things that own rows: what belongs to one of them refers only to other things that do. */
export const isTenant = oneOf('organization organisation org tenant workspace company')
const isOtherScope = oneOf('team project board store shop customer client account department group')
/** Roles for whoever a row is by or for. */
export const isMaker = oneOf('author creator buyer customer seller owner createdby')

export function isScope(noun: string): boolean {
  return isTenant(noun) || isOtherScope(noun)
}

export function nounOfTable({ name }: Layout): string {
  return nounOf(wordsOf(name))
}

/** What the target is to the row, in the singular: `tag` for `tagIds`. */
export function roleOf({ name }: Reference): string {
  return nounOf(wordsOf(name))
}

/** Whether a reference is named for its target's table, with no word for a role. */
export function isPlainlyNamed(reference: Reference): boolean {
  return roleOf(reference) === nounOfTable(reference.to)
}
