// What a new record says where the client did not: nothing has happened to it yet.
import { wordsOf, type Outline } from '@mocksmith/core/adapter'
import type { Plain } from '../../values/paths'
import { fieldNamed } from '../read/fields'
import { Resource } from '../read/resource'
import { isMaker, phrase } from '../read/words'
import { fitted, NO_FIT } from '../values/fit'

/** A flag such as `archived`, which no new record has. */
const HAS_HAPPENED = /((?<!enabl|allow)ed|done|complete|read|following)$/i

/** `body` is the schema of what the client could have sent. */
export function beginningsOf(resource: Resource, body: Outline | undefined): Plain {
  const entries = [...resource.record.fields].flatMap(([name, field]) => {
    const offered = body?.fields.get(fieldNamed(body, name) ?? '')
    const values = name === resource.key.field ? [] : [...candidatesFor(resource, name, field, offered)]
    const fitting = values.map((value) => fitted(value, field)).filter((value) => value !== NO_FIT)
    return fitting.slice(0, 1).map((value) => [name, value] as const)
  })
  return Object.fromEntries(entries)
}

/** The best first. `null` is whichever empty value the field takes. */
function* candidatesFor(
  { times, links }: Resource,
  name: string,
  field: Outline,
  offered: Outline | undefined,
): Generator<unknown> {
  if (offered?.defaultValue !== undefined) yield offered.defaultValue
  if (offered && field.types.has('array')) yield []
  if (field.defaultValue !== undefined) return
  const isItsMaker = links.some(({ role, text }) => text === name && isMaker(role))
  const isLaterEvent = times.events.some(
    (event) =>
      event.path[0] === name && event.path.length === 1 && event !== times.created && event !== times.updated,
  )
  if ((offered && !isItsMaker && !field.choices) || isLaterEvent) yield null
  if (field.types.has('boolean') && HAS_HAPPENED.test(name)) yield false
  if (/.count$/.test(phrase(name)) && wordsOf(name).at(-1) === 'count') yield 0
  if (/^(status|state)$/.test(phrase(name)) && field.choices) yield field.choices[0]
}
