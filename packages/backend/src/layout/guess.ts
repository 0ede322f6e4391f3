import type { Outline } from '@mocksmith/core/adapter'
import type { Plain } from '../values/paths'
import type { Layout } from './layout'
import { inflected, nounOf, oneOf, phraseOf, wordsOf } from './names'
import { nounOfTable } from './nouns'
import { looksLikeKey, targetOfRole } from './roles'
import { emptyValuesOf } from './spots'

/** A field, or the items of one, that may be a reference. */
export interface Candidate {
  readonly table: Layout
  readonly field: string
  readonly outline: Outline
  /** Whether it is an item of the field's list, not the field itself. */
  readonly isItem: boolean
  /** Whether the field is one of the row's own. */
  readonly isTopLevel: boolean
  /** Whether there is a list anywhere above the field. */
  readonly isInList: boolean
  /** Whether a sibling says what it names, as `ownerType` does for `ownerId`. */
  readonly isPolymorphic: boolean
}

/** The table that a reference names. */
export interface Target {
  readonly to: Layout
  readonly isLoose: boolean
  readonly where?: Plain | undefined
}

const isIdWord = oneOf('id ids uuid uuids')
/** Words that give a target a role. Any other word may mean another system, as in `stripeCustomerId`. */
export const isRole = oneOf(
  'parent child from to by source target origin destination primary secondary default main current previous ' +
    'next first last billing shipping delivery home away owner author sender recipient assignee favorite favourite',
)
const KEY_TYPES = ['string', 'number', 'bigint', 'date', 'any'] as const

export function holdsKey({ types }: Outline): boolean {
  return KEY_TYPES.some((type) => types.has(type))
}

/** The field's name without its `Id`, in the plural for a list: `buyer` for `buyerId`, `tags` for `tag_ids`. */
export function relationName(field: string): string {
  const [, stem, plural] = /^(.+?)(?:[_-](?:id|uuid|ID)|Id|ID|Uuid|UUID)([sS])?$/.exec(field) ?? []
  return stem === undefined ? field : plural ? inflected(stem, 'plural') : stem
}

/** Whether a field looks as if it held the key of some other row. */
export function isNamedAsId(candidate: Candidate): boolean {
  const { field, outline } = candidate
  return !isOwnKey(candidate) && holdsKey(outline) && !outline.choices && relationName(field) !== field
}

/** The table that a field refers to, going by its schema or its name. */
export function guessTarget(candidate: Candidate, tables: readonly Layout[]): Target | undefined {
  const { table, field, outline, isTopLevel, isItem, isInList } = candidate
  const to = certainTarget(candidate, tables)
  if (to === table && !isItem && !isInList && isNamedFor(table, field) && !outline.types.has('object')) {
    // An account's `accountId` is its number at some bank, unless it may be empty, as a parent may.
    if (isTopLevel && emptyValuesOf(outline).length === 0) return undefined
    return { to, isLoose: !isTopLevel || !looksLikeKey(outline, table) }
  }
  if (to) return { to, isLoose: false }
  if (!holdsKey(outline) || candidate.isPolymorphic || isOwnKey(candidate)) return undefined
  const words = wordsOf(field)
  const hasId = isIdWord(words.at(-1))
  if (hasId && (words.length === 1 || (!isItem && /ids$/.test(words.at(-1) as string)))) return undefined
  const likely = targetOfRole(candidate, hasId ? words.slice(0, -1) : words, hasId, tables)
  return likely && { to: likely, isLoose: true }
}

/** Whether a field is `orderId` in the table `orders`. */
export function isNamedFor(table: Layout, field: string): boolean {
  return phraseOf(relationName(field)) === nounOfTable(table)
}

function isOwnKey({ table, field, isTopLevel }: Candidate): boolean {
  return isTopLevel && table.key.length === 1 && table.key[0] === field
}

function certainTarget(candidate: Candidate, tables: readonly Layout[]): Layout | undefined {
  const { outline, field } = candidate
  if (!outline.types.has('object')) return holdsKey(outline) ? byName(candidate, tables) : undefined
  const alike = tables.filter((table) => table.outline.isLike(outline))
  const noun = nounOf(wordsOf(field))
  return alike.find((table) => nounOfTable(table) === noun) ?? alike[0]
}

function byName(candidate: Candidate, tables: readonly Layout[]): Layout | undefined {
  const { table, field, isItem, isTopLevel, isInList } = candidate
  const words = wordsOf(field)
  const last = words.pop() ?? ''
  if (words.length === 0 || (!isItem && /ids$/.test(last))) return undefined
  const isId = isIdWord(last)
  const keyed = tables.filter(
    ({ key }) => key.length === 1 && (isId || nounOf(wordsOf(key[0] as string)) === nounOf([last])),
  )
  const named = (from: number): Layout | undefined => {
    const noun = nounOf(words.slice(from))
    return keyed.find((each) => nounOfTable(each) === noun)
  }
  let target = named(0)
  for (let i = 0; !target && i < words.length - 1; i++)
    if (isRole(words[i]) || words[i]?.endsWith('ed')) target = named(i + 1)
  if (!target && isId && words.join() === 'parent' && !isInList && keyed.includes(table)) target = table
  return target === table && isTopLevel && table.key.includes(field) ? undefined : target
}
