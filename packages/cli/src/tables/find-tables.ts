import { wordsOf, type Outline } from '@mocksmith/core/adapter'
import { isFactory } from '../project/source'
import { alwaysHas, type Candidate, type FoundTable } from './candidates'
import { holdsKey, keyOf } from './keys'
import { nounOf, wordsBeforeId } from './names'

/** The fields that rows of any kind have, which therefore show no likeness. */
const COMMON = /^(_?id|(created|updated|deleted)_?at)$/i

/** One table for each thing that the schemas describe, and one for each schema that joins such things. */
export function findTables(candidates: readonly Candidate[]): Map<string, FoundTable> {
  const tables: FoundTable[] = []
  const tableOf = (candidate: Candidate, isAlike: (table: Candidate) => boolean): FoundTable | undefined => {
    const near = tables.filter((each) => each.candidate.name.thing === candidate.name.thing)
    return (
      near.find((each) => each.candidate.name.own[0] === candidate.name.own[0]) ??
      near.find((each) => !pointsTo(candidate, each.candidate) && isAlike(each.candidate))
    )
  }
  const place = (candidate: Candidate, table?: FoundTable, key?: readonly string[]): void => {
    if (table) table.variants.push(candidate)
    else if (key) tables.push({ candidate, key, variants: [] })
  }

  const keyless: Candidate[] = []
  for (const candidate of candidates.toSorted(bestFirst)) {
    const key = keyOf(candidate)
    if (key === undefined) keyless.push(candidate)
    else
      place(
        candidate,
        tableOf(candidate, (table) => sharesFields(candidate, table)),
        [key],
      )
  }
  const things = tables.map(({ candidate }) => candidate)
  for (const candidate of keyless)
    place(
      candidate,
      tableOf(candidate, () => true),
      joinKeyOf(candidate, things),
    )
  return byName(tables)
}

/** A factory says more than its schema does, and a schema for a new row less than one for a stored row. */
function bestFirst(a: Candidate, b: Candidate): number {
  const required = ({ outline }: Candidate): number =>
    [...outline.fields.values()].filter(({ optional }) => !optional).length
  return (
    a.name.rank - b.name.rank ||
    Number(isFactory(b.source)) - Number(isFactory(a.source)) ||
    (a.name.rank > 0 ? a.name.length - b.name.length || required(b) - required(a) : 0)
  )
}

/** A `SurveyResponse` with a `surveyId` is a thing of its own, and no way to describe a survey. */
function pointsTo({ outline }: Candidate, table: Candidate): boolean {
  return [...outline.fields.keys()].some(
    (field) => !table.outline.fields.has(field) && nounOf(wordsBeforeId(field)) === table.name.thing,
  )
}

function sharesFields(a: Candidate, b: Candidate): boolean {
  const [own, theirs] = [tellingFields(a.outline), tellingFields(b.outline)]
  const fewest = Math.min(own.length, theirs.length)
  return fewest === 0 || own.filter((field) => theirs.includes(field)).length > fewest / 2
}

function tellingFields({ fields }: Outline): string[] {
  return [...fields].flatMap(([field, { types }]) => (COMMON.test(field) || types.has('object') ? [] : field))
}

/** The ids by which a schema with no key of its own joins two rows or more, as `PostTag` and `Follow` do. */
function joinKeyOf({ outline, name }: Candidate, things: readonly Candidate[]): string[] | undefined {
  if (name.rank > 1 || things.length === 0) return undefined
  const fields = tellingFields(outline)
  const ids = fields.filter((field) => {
    const id = outline.fields.get(field) as Outline
    return (
      wordsBeforeId(field).length > 0 &&
      alwaysHas(outline, field) &&
      holdsKey(id) &&
      !id.optional &&
      !id.nullable
    )
  })
  const namesThing = (field: string): boolean =>
    wordsBeforeId(field).some((_, i, words) =>
      things.some((each) => each.name.thing === nounOf(words.slice(i))),
    )
  const key = ids.length === fields.length ? ids : ids.filter(namesThing)
  return key.length > 1 && !things.some((each) => holds(each.outline, outline)) ? key : undefined
}

/** Whether `part` is kept inside the rows of a table, as the items of an order are. */
function holds({ fields }: Outline, part: Outline): boolean {
  return [...fields.values()].some((field) => (field.item ?? field).isLike(part))
}

function byName(tables: readonly FoundTable[]): Map<string, FoundTable> {
  const named = new Map<string, FoundTable>()
  for (const table of tables) {
    const { own, shared } = table.candidate.name
    const stem = nounOf(wordsOf(own[0] as string))
    // A `UserResponse` beside a `UserUpdate` is about users. A `PullRequest` is about no pulls.
    const isShared = table.variants.some(({ subject }) => !wordsOf(subject).join('').includes(stem))
    const name = [...(isShared ? [shared] : []), ...own].find((each) => !named.has(each))
    if (name) named.set(name, table)
  }
  return named
}
