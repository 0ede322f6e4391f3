// One value in the shape of another schema. What that schema would reject is passed over.
import { getOwn, isDate, isPlain, setOwn, type Outline } from '@mocksmith/core/adapter'
import { NO_FIT } from '../../rows/fit'
import { instantOf, writeInstant } from '../../values/instants'
import { isEmpty, type Plain } from '../../values/paths'
import { fromWire, textOf } from '../../values/wire'
import { fieldNamed, hasFields, holdsObject } from '../read/fields'
import { HANDLES } from '../read/words'

export { NO_FIT }

const IDENTITIES = ['id', 'uuid', ...HANDLES]

/** The objects that a schema is known to accept, which so need no second look. */
const accepted = new WeakMap<object, Outline>()

export function knownToFit<T>(value: T, outline: Outline): T {
  if (typeof value === 'object' && value !== null) accepted.set(value, outline)
  return value
}

/** As overrides, in which `undefined` keeps a field out. `NO_FIT` if nothing of the value is of use. */
export function fitted(value: unknown, outline: Outline, source?: Outline): unknown {
  return new Fitting(true).fit(value, outline, source)
}

/** As `fitted`, where that leaves nothing to be generated. */
export function fittedWhole(value: unknown, outline: Outline, source?: Outline): unknown {
  const fitting = new Fitting(false)
  const result = fitting.fit(value, outline, source)
  return fitting.isWhole ? result : NO_FIT
}

class Fitting {
  isWhole = true

  constructor(private readonly marksGaps: boolean) {}

  /** `source` is the value's own schema. A field that it declares and the value lacks is absent, not unknown. */
  fit(value: unknown, outline: Outline, source: Outline | undefined): unknown {
    if (isEmpty(value)) return emptyFor(value, outline)
    if (typeof value === 'object' && accepted.get(value) === outline) return value
    if (Array.isArray(value) && outline.item && outline.types.has('array'))
      return this.list(value, outline, source)
    if (isPlain(value) && holdsObject(outline)) return this.object(value, outline, source)
    if (source === outline || outline.accepts(value)) return value
    if (isPlain(value)) {
      // A record, where its key or its name is wanted.
      const keys = IDENTITIES.map((name) => getOwn(value, name)).filter((part) => !isEmpty(part))
      return keys.find((part) => outline.accepts(part)) ?? NO_FIT
    }
    const reading = readingsOf(value, outline).find((each) => each !== undefined && outline.accepts(each))
    if (reading !== undefined) return reading
    if (typeof value === 'object') return NO_FIT
    if (typeof value === 'string' && outline.types.has('array') && outline.item)
      return this.list(value.split(/\s*,\s*/).filter(Boolean), outline, undefined)
    // A key or a name, where its record is wanted.
    const names =
      typeof value === 'string' && !/^\d+$|^[\da-f-]{36}$/.test(value) ? [...HANDLES, 'id'] : IDENTITIES
    const key = names
      .map((name) => fieldNamed(outline, name))
      .find((each) => each && outline.fields.get(each)?.accepts(value))
    return key === undefined ? NO_FIT : this.object({ [key]: value }, outline, undefined)
  }

  private list(value: readonly unknown[], outline: Outline, source: Outline | undefined): unknown {
    const items = value
      .slice(0, outline.maxItems)
      .map((item, i) => this.fit(item, outline.positions[i] ?? (outline.item as Outline), source?.item))
      .filter((item) => item !== NO_FIT && item !== undefined)
    return items.length < outline.minItems || (items.length === 0 && value.length > 0) ? NO_FIT : items
  }

  private object(value: Plain, outline: Outline, source: Outline | undefined): unknown {
    if (outline.types.has('any')) return value
    const { branches } = outline.branchFor(value)
    const branch =
      (branches.length > 1 ? branches.find((each) => each.accepts(value)) : undefined) ??
      branches[0] ??
      outline
    const object: Plain = {}
    const said = new Set<string>()
    const put = (key: string, part: unknown): void => {
      if (part === NO_FIT) return
      said.add(key)
      if (part !== undefined || this.marksGaps) setOwn(object, key, part)
    }
    const { fields } = branch
    const rest = branch.rest ?? outline.rest
    for (const [name, part] of Object.entries(value)) {
      const key = fieldNamed(branch, name)
      const from = source?.fields.get(name)
      if (key === undefined) {
        // An open object would take every field of a fuller view.
        if (rest && part !== undefined && (!from || !hasFields(branch)))
          put(name, this.fit(part, rest, undefined))
      } else if (key === name || !Object.hasOwn(value, key))
        put(key, this.fit(part, fields.get(key) as Outline, from))
    }
    for (const [key, field] of fields)
      if (!said.has(key) && source?.fields.has(key) && !Object.hasOwn(value, key))
        put(key, emptyFor(undefined, field))
    if ([...fields.keys()].some((key) => !said.has(key))) this.isWhole = false
    return object
  }
}

function emptyFor(value: null | undefined, { nullable, optional }: Outline): unknown {
  if (value === null ? nullable : !optional && nullable) return null
  return optional ? undefined : NO_FIT
}

/** The same thing in the other types that a field may want. */
function readingsOf(value: unknown, outline: Outline): unknown[] {
  if (typeof value === 'object' && !isDate(value)) return []
  const text = textOf(value)
  const instant =
    typeof value === 'number' && !/^date/.test(outline.format ?? '') ? undefined : instantOf(value)
  return [
    instant === undefined ? undefined : writeInstant(instant, outline, undefined, Math.floor),
    typeof value === 'boolean' ? undefined : text,
    String(Number(text)) === text ? Number(text) : undefined,
    text === 'true' ? true : text === 'false' ? false : undefined,
    fromWire(text, outline),
    outline.choices?.find((choice) => String(choice).toLowerCase() === text.toLowerCase()),
  ]
}

/** `upper` over `lower`. Objects merge, and all else replaces. */
export function overlaid(lower: unknown, upper: unknown): unknown {
  if (!isPlain(lower) || !isPlain(upper)) return upper
  const object = { ...lower }
  for (const [key, part] of Object.entries(upper)) setOwn(object, key, overlaid(getOwn(lower, key), part))
  return object
}

/** A value at a path of new objects. */
export function nested(path: readonly string[], value: unknown): unknown {
  return path.reduceRight((inner, key) => ({ [key]: inner }), value)
}
