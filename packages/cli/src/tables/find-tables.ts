import { wordsOf, type Outline } from '@mocksmith/core/adapter'
import { isFactory } from '../project/source'
import { alwaysHas, type Candidate, type FoundTable } from './candidates'
import { nounOf, readName, wordsBeforeId, type Name } from './names'

type Named = Candidate & { readonly name: Name }
type Table = FoundTable & { readonly candidate: Named }

/** The fields that rows of any kind have, which therefore show no likeness. */
const COMMON = /^(_?id|(created|updated|deleted)_?at)$/i

/** One table for each thing that the schemas describe, and one for each schema that joins such things. */
export function findTables(candidates: readonly Candidate[]): Map<string, FoundTable> {
  const named = candidates.map((each) => ({ ...each, name: readName(each.subject) })).sort(bestFirst)
  const things = new Map<string, Table[]>()
  const tablesOf = ({ name }: Named): Table[] => things.get(name.thing) ?? []
  const add = (candidate: Named, key: readonly string[]): void =>
    void things.set(candidate.name.thing, [...tablesOf(candidate), { candidate, key, variants: [] }])

  const keyless: Named[] = []
  for (const candidate of named) {
    const key = keyOf(candidate)
    const table = key && tablesOf(candidate).findLast((each) => isVariant(candidate, each.candidate))
    if (table) table.variants.push(candidate)
    else if (key) add(candidate, [key])
    else keyless.push(candidate)
  }
  const entities = [...things.values()].flat()
  for (const candidate of keyless) {
    const key = tablesOf(candidate).length === 0 ? joinKeyOf(candidate, entities) : undefined
    if (key) add(candidate, key)
    else tablesOf(candidate)[0]?.variants.push(candidate)
  }
  return byName([...things.values()].flat())
}

/** A factory says more than its schema does, and a schema for a new row less than one for a stored row. */
function bestFirst(a: Named, b: Named): number {
  const required = ({ outline }: Named): number =>
    [...outline.fields.values()].filter((each) => !each.optional).length
  const isTied = a.name.rank > 0 && a.name.rank === b.name.rank
  return (
    a.name.rank - b.name.rank ||
    Number(isFactory(b.source)) - Number(isFactory(a.source)) ||
    (isTied ? wordsOf(a.subject).length - wordsOf(b.subject).length || required(b) - required(a) : 0)
  )
}

/** `id`, or else `_id`, `uuid` or the `userId` of a user. In a schema of what to select or how to sort, it holds no key. */
function keyOf({ outline, name }: Named): string | undefined {
  const isOwn = (field: string): boolean => name.rank < 2 && nounOf(wordsBeforeId(field)) === name.thing
  const key = ['id', '_id', 'uuid', ...[...outline.fields.keys()].filter(isOwn)].find((field) =>
    alwaysHas(outline, field),
  )
  return key !== undefined && holdsKey(outline.fields.get(key) as Outline) ? key : undefined
}

function holdsKey({ types, choices }: Outline): boolean {
  const isFilter = types.has('object') && types.size > 1
  return !isFilter && !types.has('boolean') && !choices?.includes('desc')
}

/** Whether a schema whose name is about a table's thing describes that thing, as a `SurveyResponse` does not. */
function isVariant(candidate: Named, of: Named): boolean {
  if (candidate.name.own[0] === of.name.own[0]) return true
  const [own, theirs] = [tellingFields(candidate.outline), tellingFields(of.outline)]
  const more = own.filter((field) => !theirs.includes(field))
  if (more.some((field) => nounOf(wordsBeforeId(field)) === of.name.thing)) return false
  const fewest = Math.min(own.length, theirs.length)
  return fewest === 0 || own.length - more.length > fewest / 2
}

function tellingFields({ fields }: Outline): string[] {
  return [...fields].flatMap(([field, { types }]) => (COMMON.test(field) || types.has('object') ? [] : field))
}

/** The ids by which a schema with no key of its own joins two rows or more, as `PostTag` and `Follow` do. */
function joinKeyOf({ outline, name }: Named, entities: readonly Table[]): string[] | undefined {
  if (name.rank > 1 || entities.some(({ candidate }) => holds(candidate.outline, outline))) return undefined
  const ids = tellingFields(outline).filter((field) => {
    const { optional, nullable, types } = outline.fields.get(field) as Outline
    const isOne = !optional && !nullable && !types.has('array') && !types.has('boolean')
    return isOne && alwaysHas(outline, field) && wordsBeforeId(field).length > 0
  })
  const namesTable = (field: string): boolean =>
    wordsBeforeId(field).some((_, i, words) =>
      entities.some(({ candidate }) => candidate.name.thing === nounOf(words.slice(i))),
    )
  const key =
    ids.length === tellingFields(outline).length && entities.length > 0 ? ids : ids.filter(namesTable)
  return key.length > 1 ? key : undefined
}

/** Whether `part` is kept inside the rows of a table, as the items of an order are. */
function holds({ fields }: Outline, part: Outline): boolean {
  return [...fields.values()].some((field) => (field.item ?? field).isLike(part))
}

function byName(tables: readonly Table[]): Map<string, FoundTable> {
  const named = new Map<string, FoundTable>()
  for (const table of tables) {
    const { own, shared } = table.candidate.name
    const stem = nounOf(wordsOf(own[0] as string))
    // `UserResponse` beside `UserUpdate` is about users. A `PullRequest` by itself is about no pulls.
    const isShared = table.variants.some(({ subject }) => !nounOf(wordsOf(subject)).includes(stem))
    const name = [...(isShared ? [shared] : []), ...own].find((each) => !named.has(each))
    if (name) named.set(name, table)
  }
  return named
}
