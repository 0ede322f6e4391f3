import { isPlain, type Outline } from '@mocksmith/core/adapter'
import { mapValues, valueAt } from '../../values/paths'
import type { Resource } from '../read/resource'
import { pick } from '../rows/row'
import type { Drawer } from '../values/drawer'
import type { Reply } from './call'

/** What a handler returned, over the answer that it replaces. */
export function overridden(
  drawer: Drawer,
  outline: Outline,
  { body, listPath }: Reply,
  override: unknown,
  resource: Resource | undefined,
): unknown {
  // A list of the handler's own has nothing to do with the page that was cut, nor with its totals.
  const isOwnList = listPath !== undefined && valueAt(override, listPath) !== undefined
  return drawer.complete(outline, {
    name: resource?.name ?? 'response',
    index: 0,
    wanted: isOwnList ? undefined : body,
    source: outline,
    overrides: resource ? asView(override, outline, resource) : override,
  })
}

/** A handler may return a whole row where the response shows a summary. Any other unknown key is its mistake. */
function asView(value: unknown, outline: Outline | undefined, resource: Resource): unknown {
  if (!outline) return value
  if (Array.isArray(value)) return value.map((item) => asView(item, outline.item, resource))
  if (!isPlain(value) || '~mocksmith' in value || outline.fields.size === 0) return value
  const isOfRow = (key: string): boolean =>
    [resource.record, ...resource.otherViews].some(({ fields }) => fields.has(key))
  const isRow =
    Object.hasOwn(value, resource.key.field) ||
    [...resource.record.fields.keys()].every((key) => key in value)
  const kept = pick(
    value,
    (key) => outline.fields.has(key) || outline.rest !== undefined || !(isRow && isOfRow(key)),
  )
  return mapValues(kept, (part, key) => asView(part, outline.fields.get(key), resource))
}
