import { MockError } from '@mocksmith/core'
import { getOwn, isEqual, isPlain, setOwn, type Outline } from '@mocksmith/core/adapter'
import { breachOf } from '../../errors'
import type { Layout } from '../../layout/layout'
import { byKeys } from '../../rows/exact'
import type { Write } from '../../store/store'
import { isBlank, type Content } from '../../store/table'
import { branchAfter } from '../../values/branches'
import { partOf, valueAt, type Path, type Plain } from '../../values/paths'
import { fromWire, textOf, toWire } from '../../values/wire'
import { faultsOf, rejection } from '../responses'
import { relationsOf } from './relations'

/**
 * The fields that a body writes to a row. A client may send back all that it was given, so this leaves out
 * what was embedded and, with `stored`, what has not changed. `extras` are fields that only a gate needs.
 */
export function fieldsIn(body: unknown, layout: Layout, extras: readonly string[], stored?: Content): Plain {
  const { outline, route, key } = layout
  if (body !== undefined && !isPlain(body))
    throw rejection([{ path: [], message: 'The body must be a JSON object' }])
  // In another branch, a value that has not changed may no longer be valid.
  const branch = branchAfter(outline, stored?.input, body ?? {})
  const mayBreak = (name: string): boolean =>
    branch !== outline.branchFor(stored?.input) && branch.fields.has(name)
  const fields: Plain = {}
  for (const [name, given] of Object.entries(body ?? {})) {
    const current = getOwn(stored?.input, name)
    const isOwn = outline.fields.has(name)
    if (!isOwn && current === undefined && (isEmbedding(layout, name, given) || extras.includes(name)))
      continue
    const value = isOwn ? unembedded(layout, name, given) : given
    const at = route.fields.get(name)
    const isUnchanged = current !== undefined && isEqual(byKeys(value, at), byKeys(toWire(current), at))
    if (isUnchanged && !mayBreak(name)) continue
    // A form sends a key that is not known yet as empty text, and a client that took one from a URL has it as text.
    if (
      key.includes(name) &&
      (isBlank(value) || (stored && isSameKey(value, current, outline.fields.get(name))))
    )
      continue
    setOwn(fields, name, value)
  }
  return byKeys(patchIn(fields, outline, stored?.input), route) as Plain
}

/** JSON as a patch of `stored`, without the keys that the schema would strip. `null` clears what cannot hold it. */
function patchIn(json: unknown, outline: Outline | undefined, stored: unknown): unknown {
  if (!outline || outline.types.has('any')) return fromWire(json, outline)
  if (Array.isArray(json) && outline.types.has('array'))
    return json.map((item, i) => {
      const inner = outline.positions[i] ?? outline.item
      // A whole item replaces the one at its index, and so is in its own branch.
      const isWhole = inner && inner.branches.length > 1 && inner.accepts(fromWire(item, inner))
      return patchIn(item, inner, isWhole ? undefined : partOf(stored, i))
    })
  if (!isPlain(json) || !(outline.types.has('object') || outline.types.has('record')))
    return fromWire(json, outline)
  const { fields, rest, isStrict } = branchAfter(outline, stored, json)
  const patch: Plain = {}
  for (const [key, part] of Object.entries(json)) {
    const field = fields.get(key)
    if (part === null && field?.optional && !field.nullable) setOwn(patch, key, undefined)
    else if (field || rest || isStrict) setOwn(patch, key, patchIn(part, field ?? rest, getOwn(stored, key)))
  }
  return patch
}

function isSameKey(given: unknown, stored: unknown, outline: Outline | undefined): boolean {
  const asRead = (value: unknown): string => textOf(outline?.parse(value).output ?? value)
  return textOf(given) === textOf(stored) || asRead(given) === asRead(stored)
}

function isEmbedding(layout: Layout, name: string, value: unknown): boolean {
  return typeof value === 'object' && relationsOf(layout).has(name)
}

/** A field that holds keys, such as `owner` or `tags`, was sent with rows in their place if it was expanded. */
function unembedded({ route }: Layout, name: string, value: unknown): unknown {
  const at = route.fields.get(name)
  const reference = at?.reference ?? at?.item?.reference
  if (!reference || reference.isEmbedded) return value
  const keyOf = (item: unknown): unknown => getOwn(item, reference.to.key[0] as string) ?? item
  return Array.isArray(value) ? value.map(keyOf) : keyOf(value)
}

/** A write stops at its first fault, but a form wants one for each field that the schema rejects. */
export function checked({ outline }: Layout, fields: Plain, plan: () => Write, stored?: Plain): Write {
  try {
    return plan()
  } catch (error) {
    if (!(error instanceof MockError) || breachOf(error) !== 'invalid') throw error
    const all = outline.parse({ ...stored, ...fields }).faults ?? []
    const own = all.filter(({ path }) => path.length > 0 && valueAt(fields, path as Path) !== undefined)
    const first = faultsOf(error).filter(
      ({ path }) => !own.some((fault) => path.every((key, i) => key === fault.path[i])),
    )
    throw rejection([...own, ...first])
  }
}
