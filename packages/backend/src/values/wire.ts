import { getOwn, isDate, isEqual, isMap, isPlain, isSet, setOwn, type Outline } from '@mocksmith/core/adapter'
import { BUILT_INS, builtInOf } from './built-ins'
import { parseInstant } from './instants'
import { mapValues, outlineOfPart, type Plain } from './paths'

const INTEGER = /^-?\d{1,1000}$/

/**
 * A value as JSON holds it: a date as ISO text, a bigint as text, a set as an array, and a map as an
 * array of `[key, value]` pairs. This is what the API sends.
 */
export function toWire(value: unknown): unknown {
  return wireOf(value, (object) => object)
}

/** As `toWire`. `swap` may put another value in the place of each object. */
export function wireOf(given: unknown, swap: (object: object) => unknown): unknown {
  const value = typeof given === 'object' && given !== null ? swap(given) : given
  if (typeof value === 'bigint') return String(value)
  if (typeof value === 'number') return Number.isFinite(value) ? value : null
  if (typeof value === 'function' || typeof value === 'symbol') return undefined
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value) || isSet(value) || isMap(value))
    return Array.from(value as Iterable<unknown>, (item) => wireOf(item, swap) ?? null)
  const builtIn = isPlain(value) ? undefined : builtInOf(value)
  if (builtIn) return builtIn.write(value as never)
  const { toJSON } = value as { toJSON?: unknown }
  if (typeof toJSON === 'function') return wireOf(toJSON.call(value), swap)
  const object: Plain = {}
  for (const key of Object.keys(value)) {
    const part = wireOf((value as Plain)[key], swap)
    if (part !== undefined) setOwn(object, key, part)
  }
  return object
}

/** Reads JSON as the input that a schema takes. What cannot be read is left for the schema to reject. */
export function fromWire(json: unknown, outline: Outline | undefined): unknown {
  if (!outline) return json
  if (outline.types.has('any') && outline.isRefined) return asInstance(json, outline)
  if (Array.isArray(json)) return listFromWire(json, outline)
  if (!isPlain(json)) return converted(json, outline)
  if (outline.types.has('map') && !outline.types.has('object') && !outline.types.has('record'))
    return listFromWire(Object.entries(json), outline)
  return mapValues(json, (part, key) => fromWire(part, outlineOfPart(outline, json, key)))
}

function listFromWire(json: readonly unknown[], { types, item, mapKey, positions }: Outline): unknown {
  const isPair = (entry: unknown): entry is unknown[] => Array.isArray(entry) && entry.length === 2
  if (!types.has('array') && types.has('map') && json.every(isPair))
    return new Map(json.map(([key, value]) => [fromWire(key, mapKey), fromWire(value, item)]))
  const items = json.map((each, i) => fromWire(each, positions[i] ?? item))
  return types.has('set') && !types.has('array') ? new Set(items) : items
}

/** For `z.instanceof` and `z.custom`, which do not say what they take: the first reading that they accept. */
function asInstance(given: unknown, outline: Outline): unknown {
  if (outline.accepts(given)) return given
  // A Buffer is saved as bare bytes by earlier releases, and as `{ type, data }` by `JSON.stringify`.
  const json = getOwn(given, 'type') === 'Buffer' ? getOwn(given, 'data') : toWire(given)
  if (typeof json !== 'string' && !Array.isArray(json)) return given
  const readers: ((json: never) => object)[] = [
    (text: string) => new Date(parseInstant(text) as number),
    (items: unknown[]) => new Set(items),
    (pairs: [unknown, unknown][]) => new Map(pairs),
    ...BUILT_INS.map(({ read }) => read),
  ]
  for (const read of readers) {
    try {
      const value = read(json as never)
      const isFaithful = isDate(value)
        ? !Number.isNaN(+value)
        : (typeof json === 'string' && value instanceof URL) || isEqual(toWire(value), json)
      if (isFaithful && outline.accepts(value)) return value
    } catch {
      // It is no instance of that class.
    }
  }
  return given
}

/** A date or a bigint, where the schema takes one and does not take the value as it is. */
function converted(json: unknown, outline: Outline): unknown {
  const { types } = outline
  const isText = typeof json === 'string'
  if (!types.has('date') && !types.has('bigint')) return json
  if (types.has(isText ? 'string' : 'number') && outline.accepts(json)) return json
  if (types.has('bigint') && (isText ? INTEGER.test(json) : Number.isSafeInteger(json)))
    return BigInt(json as string | number)
  const instant = isText && types.has('date') ? parseInstant(json) : undefined
  return instant === undefined ? json : new Date(instant)
}

/** Text that is the same for equal values, and for a number and its digits. */
export function textOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value)
  const wire = toWire(value)
  return isDate(value) || typeof wire === 'string' ? String(wire) : JSON.stringify(wire)
}

/** The text of a key of one or several fields, as in a URL: `7` or `7,12`. */
export function keyTextOf(parts: readonly unknown[]): string {
  if (parts.length === 1) return textOf(parts[0])
  return parts
    .map((part) => (typeof part === 'number' ? part : textOf(part).replace(/[%,]/g, encodeURIComponent)))
    .join(',')
}
