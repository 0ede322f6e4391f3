import { fromWire } from '@mocksmith/backend'
import type { Schema } from '@mocksmith/core'
import { getOwn, isPlain, outlineOf, setOwn, type Outline } from '@mocksmith/core/adapter'
import type { Assignment } from '../arguments'
import { UsageError } from '../io/failure'

/** The overrides that `--set` flags spell. Whether they fit the schema is left to the library. */
export function overridesOf(assignments: readonly Assignment[], schema: Schema): unknown {
  let overrides: unknown
  for (const assignment of assignments) {
    if (!/^[^.[\]]+(\.[^.[\]]+|\[\d+\])*$/.test(assignment.path.replace(/^\[\d+\]/, 'item')))
      throw new UsageError(
        `--set cannot read the path "${assignment.path}". Write it like address.city or items[0].quantity.`,
      )
    overrides = assigned(overrides, assignment.path.match(/[^.[\]]+/g) ?? [], outlineOf(schema), assignment)
  }
  return overrides
}

/** Long enough for any list that is worth spelling out in flags. */
const MAX_INDEX = 9999

function assigned(
  earlier: unknown,
  keys: readonly string[],
  outline: Outline | undefined,
  flag: Assignment,
): unknown {
  const [key, ...rest] = keys
  if (key === undefined) return valueOf(flag.text, outline)
  // A field's own name may have a dot in it.
  const name = outline?.fields.has(keys.join('.')) ? keys.join('.') : key
  if (!outline?.item || !/^\d+$/.test(key)) {
    const object = isPlain(earlier) ? earlier : {}
    const field = outline?.fields.get(name) ?? outline?.rest
    setOwn(object, name, assigned(getOwn(object, name), name === key ? rest : [], field, flag))
    return object
  }
  const items: unknown[] = Array.isArray(earlier) ? earlier : []
  const index = Number(key)
  const outlineAt = (at: number): Outline | undefined => outline.positions[at] ?? outline.item
  // An array in an override sets the length, and only an object can be left for the library to complete.
  const least = Math.max(index + 1, Number.isFinite(outline.minItems) ? outline.minItems : 0)
  while (items.length < least && index <= MAX_INDEX && outlineAt(items.length)?.types.has('object'))
    items.push({})
  if (index > items.length)
    throw new UsageError(
      `--set ${flag.path} skips item ${items.length}. Set that first, or give the whole list as JSON.`,
    )
  items[index] = assigned(items[index], rest, outlineAt(index), flag)
  return items
}

/** Reads text as the field's type, so that `zip=01234` stays text and `age=30` does not. */
function valueOf(text: string, outline: Outline | undefined): unknown {
  if (text === 'null' && outline?.nullable) return null
  if (text === 'undefined' && outline?.optional) return undefined
  const [plain, json] = [fromWire(text, outline), fromWire(parsed(text), outline)]
  const isStructure =
    typeof json === 'object' && (outline?.item || outline?.types.has('object') || outline?.rest)
  const prefersPlain = typeof plain !== 'string' || (outline?.types.has('string') && !isStructure)
  const candidates = prefersPlain ? [plain, json] : [json, plain]
  return candidates[
    Math.max(
      0,
      candidates.findIndex((each) => isStructure || outline?.accepts(each)),
    )
  ]
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}
