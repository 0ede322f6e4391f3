import { isPlain, setOwn, type Outline } from '@mocksmith/core/adapter'
import type { Plain } from '../../values/paths'

/** Stored values never change, so each is looked through once for each schema that it is sent as. */
const known = new WeakMap<object, { readonly outline: Outline; readonly result: unknown }>()

/** `value` without its `writeOnly` fields. */
export function withoutSecrets(value: unknown, outline: Outline | undefined): unknown {
  if (!outline || !(Array.isArray(value) || isPlain(value))) return value
  const before = known.get(value)
  if (before?.outline === outline) return before.result
  const result = Array.isArray(value)
    ? value.map((item, i) => withoutSecrets(item, outline.positions[i] ?? outline.item))
    : publicPart(value, outline)
  known.set(value, { outline, result })
  return result
}

function publicPart(value: Plain, outline: Outline): Plain {
  const { fields, rest } = outline.branchFor(value)
  const object: Plain = {}
  for (const [key, part] of Object.entries(value)) {
    const field = fields.get(key) ?? rest
    if (!field?.writeOnly) setOwn(object, key, withoutSecrets(part, field))
  }
  return object
}
