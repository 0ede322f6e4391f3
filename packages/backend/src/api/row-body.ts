import { MockError } from '@mocksmith/core'
import { getOwn, isEqual, isPlain, setOwn } from '@mocksmith/core/adapter'
import type { Write } from '../db/writes'
import { breachOf } from '../errors'
import type { Layout } from '../layout/layout'
import { byKeys, declared } from '../rows/exact'
import type { Content } from '../store/table'
import { isEmpty, valueAt, type Path, type Plain } from '../values/paths'
import { fromWire, textOf, toWire } from '../values/wire'
import { relationsOf } from './relations'
import { faultsOf, rejection } from './responses'

/**
 * The fields that a body writes to a row. A client may send back all that it was given, so this leaves out
 * what was embedded and, with `stored`, what has not changed. `extras` are fields that only a gate needs.
 */
export function fieldsIn(body: unknown, layout: Layout, extras: readonly string[], stored?: Content): Plain {
  const { outline, route, key } = layout
  if (body !== undefined && !isPlain(body))
    throw rejection([{ path: [], message: 'The body must be a JSON object' }])
  const fields: Plain = {}
  for (const [name, given] of Object.entries(body ?? {})) {
    const current = getOwn(stored?.input, name)
    const isOwn = outline.fields.has(name)
    if (!isOwn && current === undefined && (isEmbedding(layout, name, given) || extras.includes(name)))
      continue
    const value = isOwn ? unembedded(layout, name, given) : given
    const at = route.fields.get(name)
    if (current !== undefined && isEqual(byKeys(value, at), byKeys(toWire(current), at))) continue
    // A client that took the key from a URL has it as text.
    if (stored && key.includes(name) && (isEmpty(value) || textOf(value) === textOf(current))) continue
    setOwn(fields, name, value)
  }
  const branch = stored ? outline.branchFor(fields).branchFor({ ...stored.input, ...fields }) : outline
  return byKeys(declared(fromWire(fields, branch), branch), route) as Plain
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
