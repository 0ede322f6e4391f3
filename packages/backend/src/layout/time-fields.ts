import type { Outline } from '@mocksmith/core/adapter'
import type { Field, Times } from './layout'
import { oneOf, wordsOf } from './names'

/** The events with which a row may begin. It begins with the first of these that it has. */
const BEGINNINGS = (
  'created creation create inserted added registered registration joined signedup signup ' +
  'placed ordered order opened submitted posted uploaded issued sent published'
).split(' ')
const CHANGES = 'updated update lastupdated lastupdate modified lastmodified'.split(' ')

const isTimeWord = oneOf('at on date time datetime timestamp ts utc ms')
const holdsTimes = oneOf('meta metadata timestamps audit sys')
const TIME_TYPES = ['date', 'string', 'number', 'bigint'] as const

/** Finds the fields that say when a row was created and changed, by their names. */
export function timesOf(row: Outline): Times {
  const own = eventsIn(row, [])
  const nested = [...row.fields].flatMap(([key, part]) => (holdsTimes(key) ? eventsIn(part, [key]) : []))
  const all = [...own, ...nested]
  const first = (names: readonly string[]): Field | undefined =>
    names.flatMap((name) => all.filter(({ event }) => event === name))[0]
  const created = first(BEGINNINGS)
  const events = all.filter((field) => field === created || /ed$|^paid$|^sent$/.test(field.event))
  return { created, updated: first(CHANGES), events }
}

function eventsIn(object: Outline, path: readonly string[]): (Field & { event: string })[] {
  return [...object.fields].flatMap(([key, outline]) => {
    const words = wordsOf(key)
    const event = words.filter((word) => !isTimeWord(word)).join('')
    const saysTime =
      words.some(isTimeWord) || outline.types.has('date') || /(creat|updat|modifi)ed$/.test(event)
    const holdsTime = !outline.choices && TIME_TYPES.some((type) => outline.types.has(type))
    return saysTime && holdsTime ? [{ path: [...path, key], outline, event }] : []
  })
}
