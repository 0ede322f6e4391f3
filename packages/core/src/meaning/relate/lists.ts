// Numbers that count or sum the items of a list beside them.
import type { OpenRecord } from '../../suggest/fields'
import { is, isA, kept, type Reading, type Sense } from '../read'
import { readingOf } from './scene'
import { all, type System, type Term } from './system'

const SMALLEST_PAGE = 10

const listsOf = ({ senses }: Reading): Sense[] => senses.filter(({ type }) => type.kind === 'list')
const fieldsOf = ({ reading, key }: Sense): Sense[] => reading.items(key).flatMap(({ senses }) => senses)
const playing = (list: Sense, ...names: string[]): Sense | undefined =>
  fieldsOf(list).find(({ roles }) => roles.some(({ name }) => names.includes(name)))

/** The list of what was bought: by its key, or by the quantity or the price that each item has. */
export const linesOf = kept((reading: Reading): Sense | undefined => {
  const priced = listsOf(reading).filter((list) => playing(list, 'total', 'subtotal', 'unit price'))
  return (
    priced.find(({ words }) => is(words.at(-1), 'lines')) ??
    priced.find((list) => playing(list, 'quantity')) ??
    priced.find((list) => isA(reading.subject, 'order', 'invoice') && playing(list, 'unit price'))
  )
})

/** The numbers that count the items of a list. A list of an order's lines is whole, where comments may be the first few. */
export const countedLists = kept((reading: Reading) => {
  const lists = listsOf(reading)
  return reading.senses.flatMap((count) => {
    if (
      lists.length === 0 ||
      !count.marks.has('counter') ||
      count.isMoney ||
      !count.isNumeric ||
      count.noun === 'position'
    )
      return []
    const isBare = lists.length === 1 && count.topic.every((word) => is(word, 'wrapper', 'lines'))
    const list =
      lists.find(({ phrase }) => phrase === count.topic.join('')) ?? (isBare ? lists[0] : undefined)
    return list
      ? {
          count,
          list,
          isExact: list.marks.has('lines') && !count.marks.has('whole') && count.noun !== 'result count',
        }
      : []
  })
})

/** The results of a realistic page. They are too few to fill it, so it is the only one, unless the user says otherwise. */
export function onlyPageOf(record: OpenRecord | undefined): readonly unknown[] | undefined {
  const reading = record && readingOf(record)
  const list = reading && countedLists(reading).find(({ count }) => count.noun === 'result count')?.list
  const isPaging = ({ marks, roles }: Sense): boolean =>
    marks.has('pageLink') || roles.some(({ name }) => /page|offset|result/.test(name))
  if (!list || reading.senses.some((sense) => isPaging(sense) && record.isStated(sense.key as string)))
    return undefined
  const results = record.value(list.key as string)
  return Array.isArray(results) && results.length <= SMALLEST_PAGE ? results : undefined
}

export function addLists(reading: Reading, system: System, total: Term | undefined): void {
  const equal = (result: Term, term: Term): unknown =>
    system.define({ kind: 'sum', result, parts: all(term), isExact: true })
  for (const { count, list, isExact } of countedLists(reading)) {
    const [term, length] = [
      system.termOf(count),
      { name: `the number of ${list.key}`, source: { kind: 'count', list } } as const,
    ]
    if (isExact) equal(term, length)
    system.order(length, term)
    system.order(term, { name: '', source: { kind: 'room', list } })
  }
  for (const list of listsOf(reading)) {
    const sumOf = (of: Sense): Term => ({
      name: `the sum of ${list.key}[].${of.key}`,
      source: { kind: 'total', list, of },
    })
    // `totalVotes` is the sum of the `votes` of the items.
    for (const sense of reading.senses.filter(
      (each) => each.marks.has('whole') && each.isNumeric && each.topic.length > 0,
    )) {
      const of = fieldsOf(list).find((each) => each.isNumeric && each.topic.join() === sense.topic.join())
      if (of && !sense.roles.some((role) => role.isMoney)) equal(system.termOf(sense), sumOf(of))
    }
    // The payments of an order make up its total.
    const amount =
      reading.items(list.key).some(({ subject }) => subject === 'payment') &&
      list !== linesOf(reading) &&
      reading.subject !== 'subscription' &&
      playing(list, 'total')
    if (amount && total?.field) equal(sumOf(amount), total)
  }
}
