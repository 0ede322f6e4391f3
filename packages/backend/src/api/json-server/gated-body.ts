import { getOwn, isEqual, isPlain, setOwn, type Outline } from '@mocksmith/core/adapter'
import { outlineOfPart, type Plain } from '../../values/paths'
import { fromWire, toWire } from '../../values/wire'

/**
 * A body with what its schema in the option `bodies` made of it, wherever the table can hold that: the trimmed
 * text, and with `takesDefaults` the defaults. `sent` is the JSON, and `made` that schema's output.
 */
export function gatedBody(
  sent: unknown,
  made: unknown,
  table: Outline | undefined,
  takesDefaults: boolean,
): unknown {
  if (!table || made === undefined) return sent
  // A schema that coerces makes 0 of the `null` that was sent to clear a field.
  if (sent === null && (table.optional || table.nullable)) return sent
  const inner = (part: unknown, key: string | number): unknown =>
    gatedBody(part, getOwn(made, key), outlineOfPart(table, made, key), takesDefaults)
  if (Array.isArray(sent) && Array.isArray(made) && sent.length === made.length) return sent.map(inner)
  if (isPlain(sent) && isPlain(made)) {
    const body: Plain = {}
    for (const key of new Set([...Object.keys(sent), ...(takesDefaults ? Object.keys(made) : [])])) {
      const value = inner(getOwn(sent, key), key)
      if (value !== undefined) setOwn(body, key, value)
    }
    return body
  }
  const json = toWire(made)
  const read = (value: unknown): unknown => table.parse(fromWire(value, table)).output
  const stored = read(json)
  // The table may have the same transform, which must not run on its own result.
  const runsTwice = !isEqual(stored, made) && isEqual(read(sent), made)
  return stored === undefined || runsTwice ? sent : json
}
