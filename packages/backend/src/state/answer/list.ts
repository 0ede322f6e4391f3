import { isPlain, outlineOf, type Outline } from '@mocksmith/core/adapter'
import { edited } from '../../values/paths'
import { textOf } from '../../values/wire'
import type { Resource } from '../read/resource'
import type { Role } from '../read/roles'
import { shown } from '../rows/views'
import { indexFor } from '../values/drawer'
import { echoIn, valuesByName } from '../values/echo'
import { nested } from '../values/fit'
import type { Call, Reply } from './call'
import { entriesOf } from './entries'
import { envelopeOf, type Envelope } from './list-envelope'
import { pageOf, type Page } from './page'
import { editFor, factAt, linksOf } from './page-facts'
import { selected } from './select'

export function answerList(call: Call, role: Role): Reply | undefined {
  const { request, outline, drawer } = call
  const envelope = outline && envelopeOf(drawer, outline, role)
  if (!envelope) return undefined
  const declared = Object.entries(request.responseHeaders ?? {})
  const headerFacts = declared.flatMap(([name, schema]) => factAt([name], outlineOf(schema)) ?? [])
  const linkHeader = declared.find(([name]) => name.toLowerCase() === 'link')?.[0]
  const leading = [...envelope.facts, ...headerFacts].filter(({ tells }) => tells === 'next')
  const page = pageOf(selected(role.resource, entriesOf(call, role), request), request, {
    maxItems: envelope.list.outline.maxItems,
    leadsOn: leading.length > 0 || linkHeader !== undefined,
    hasCursor: leading.some(({ form }) => form === 'cursor' || form === 'number' || form === 'either'),
  })

  // Empty text keeps a header from being made up.
  const headers = Object.fromEntries(
    headerFacts.map((fact) => [fact.path[0], textOf(editFor(fact, page)?.value ?? '')]),
  )
  if (linkHeader !== undefined)
    headers[linkHeader] = linksOf(page)
      .map(([rel, url]) => `<${url}>; rel="${rel}"`)
      .join(', ')
  return { body: bodyOf(call, role.resource, envelope, page), headers, listPath: envelope.list.path }
}

function bodyOf({ request, drawer }: Call, resource: Resource, envelope: Envelope, page: Page): unknown {
  const { outline, list, record, facts, frame } = envelope
  const items = page.entries.map(({ row, key }) => {
    const wanted = nested(record.path, shown(drawer, resource, row, record.outline))
    const order = { name: resource.name, index: indexFor(key), wanted }
    return record.path.length === 0 ? wanted : drawer.complete(list.outline.item as Outline, order)
  })
  // Each item is known to be valid.
  if (list.path.length === 0 && !outline.isRefined && items.length >= outline.minItems) return items

  const echo = echoIn(frame, outline, valuesByName(request.params, request.query, request.body))
  const repeated = Object.entries(isPlain(echo) ? echo : {}).filter(([, value]) => typeof value !== 'object')
  const wanted = edited(frame, [
    ...repeated.map(([field, value]) => ({ path: [field], value })),
    ...facts.flatMap((fact) => editFor(fact, page) ?? []),
    { path: list.path, value: items },
  ])
  return outline.accepts(wanted)
    ? wanted
    : drawer.complete(outline, { name: 'response', index: 0, wanted, source: outline })
}
