import { formatPath, isDate, isMap, isPlain, isSet, setOwn, show } from '@mocksmith/core/adapter'
import { badOption } from '../errors'
import { builtInNamed, builtInOf, type BuiltIn } from './built-ins'
import { mapValues, type Path, type Plain } from './paths'

const listOf = (held: unknown): unknown[] => (held as unknown[]).map(fromTagged)

/** How to read each tag. Snapshots are stored, so a tag is never dropped or given another meaning. */
const READERS = new Map<string, (held: unknown) => unknown>([
  ['$date', (held) => new Date((held as string | null) ?? NaN)],
  ['$bigint', (held) => BigInt(held as string)],
  ['$number', Number],
  ['$undefined', () => undefined],
  ['$set', (held) => new Set(listOf(held))],
  ['$map', (held) => new Map(listOf(held) as [unknown, unknown][])],
  ['$bytes', (held) => (isPlain(held) ? instanceIn(held) : new Uint8Array(held as number[]))],
  ['$url', (held) => new URL(held as string)],
  ['$object', (held) => mapValues(held as Plain, fromTagged)],
])

/** These share the tag of bytes, since a new tag would change the meaning of a saved object that has it as its key. */
function instanceIn({ type, data }: Plain): unknown {
  return (builtInNamed(type) as BuiltIn).read(data as never)
}

function tagOf(object: Plain): string | undefined {
  const keys = Object.keys(object)
  return keys.length === 1 && READERS.has(keys[0] as string) ? keys[0] : undefined
}

/** A value as plain JSON that loses nothing: `{ "$date": "2026-01-01T00:00:00.000Z" }` for a date. */
export function toTagged(value: unknown, path: Path = []): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return { $number: '-0' }
    return Number.isFinite(value) ? value : { $number: String(value) }
  }
  if (typeof value === 'bigint') return { $bigint: String(value) }
  if (value === undefined) return { $undefined: true }
  const list = (items: Iterable<unknown>): unknown[] =>
    Array.from(items, (item, i) => toTagged(item, [...path, i]))
  if (Array.isArray(value)) return list(value)
  if (isPlain(value)) {
    const object: Plain = {}
    for (const [key, part] of Object.entries(value))
      if (part !== undefined) setOwn(object, key, toTagged(part, [...path, key]))
    return tagOf(object) ? { $object: object } : object
  }
  if (isDate(value)) return { $date: value.toJSON() }
  if (isSet(value)) return { $set: list(value) }
  if (isMap(value)) return { $map: list(value) }
  const builtIn = typeof value === 'object' ? builtInOf(value) : undefined
  const data = builtIn?.write(value as never)
  if (builtIn?.name === 'URL') return { $url: data }
  if (builtIn) return { $bytes: builtIn.name === 'Uint8Array' ? data : { type: builtIn.name, data } }
  throw badOption(`At ${formatPath(path)}: JSON cannot hold ${show(value)}. Describe it as data instead.`)
}

/** The value that `toTagged` wrote. */
export function fromTagged(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(fromTagged)
  if (!isPlain(json)) return json
  const tag = tagOf(json)
  if (tag === undefined) return mapValues(json, fromTagged)
  try {
    return READERS.get(tag)?.(json[tag])
  } catch {
    throw badOption(`${show(json[tag])} is not a valid ${tag}.`)
  }
}
