import { hashText, mix, outlineOf, type Outline } from '@mocksmith/core/adapter'
import { edited, isEmpty, type Edit } from '../../values/paths'
import { textOf } from '../../values/wire'
import { listIn, viewIn, type Place } from '../read/envelopes'
import { hasFields } from '../read/fields'
import { entry, once } from '../read/memo'
import type { Resource } from '../read/resource'
import type { Role } from '../read/roles'
import { isMaker } from '../read/words'
import { heldBy } from '../rows/linking'
import { isChildOf } from '../rows/ownership'
import { fieldOf } from '../rows/row'
import { shown } from '../rows/views'
import { indexFor, type Drawer } from '../values/drawer'
import { echoIn, valuesByName } from '../values/echo'
import { nested, overlaid } from '../values/fit'
import { successIn } from '../values/success'
import type { Call, Reply } from './call'
import { pageOf } from './page'
import { editFor, factAt, factsIn, linksOf, type Fact } from './page-facts'
import { signedInRow } from './people'
import { provide } from './provide'
import { selected, type Entry } from './select'

/** How one response holds a page. */
interface Envelope {
  readonly list: Place
  /** Where an item has its record. */
  readonly record: Place
  readonly facts: readonly Fact[]
  /** The rest of it, which is the same for every page. */
  readonly frame: unknown
}

const envelopes = once<Drawer, WeakMap<Outline, Map<Resource, Envelope | undefined>>>(() => new WeakMap())

function envelopeOf(drawer: Drawer, outline: Outline, { resource, collection }: Role): Envelope | undefined {
  return entry(
    entry(envelopes(drawer), outline, () => new Map()),
    resource,
    () => {
      const list = listIn(outline, collection.thing, true)
      const item = list?.outline.item
      if (!list || !item) return undefined
      const record = (hasFields(resource.record) ? viewIn(item, resource.record) : undefined) ?? {
        path: [],
        outline: item,
      }
      const facts = list.path.length > 0 ? factsIn(outline.branchFor(nested(list.path, [])), list.path) : []
      // Each object that has a fact must be there to take it.
      const holders = facts
        .map(({ path, form }) => ({ path: form === 'object' ? path : path.slice(0, -1), value: {} }))
        .sort((a, b) => a.path.length - b.path.length)
      const wanted = overlaid(
        successIn(outline),
        edited(undefined, [...holders, { path: list.path, value: [] }]),
      )
      return {
        list,
        record,
        facts,
        frame: list.path.length > 0 ? drawer.complete(outline, { name: 'response', index: 0, wanted }) : [],
      }
    },
  )
}

export function answerList(call: Call, role: Role): Reply | undefined {
  const { request, outline, drawer } = call
  const { resource } = role
  const envelope = outline && envelopeOf(drawer, outline, role)
  if (!outline || !envelope) return undefined
  const { list, record, facts, frame } = envelope
  const declared = Object.entries(request.responseHeaders ?? {})
  const told = declared.flatMap(([name, schema]) => factAt([name], outlineOf(schema)) ?? [])
  const link = declared.find(([name]) => name.toLowerCase() === 'link')?.[0]
  const leading = [...facts, ...told].filter(({ tells }) => tells === 'next')
  const page = pageOf(selected(resource, entriesOf(call, role), request), request, {
    maxItems: list.outline.maxItems,
    leadsOn: leading.length > 0 || link !== undefined,
    hasCursor: leading.some(({ form }) => form !== 'link' && form !== 'rels' && form !== 'object'),
  })

  const items = page.entries.map(({ row, key }) => {
    const view = shown(drawer, resource, row, record.outline)
    if (record.path.length === 0) return view
    return drawer.complete(list.outline.item as Outline, {
      name: resource.name,
      index: indexFor(key),
      wanted: nested(record.path, view),
    })
  })
  const asked =
    list.path.length > 0
      ? echoIn(frame, outline, valuesByName(request.params, request.query, request.body))
      : undefined
  const edits: Edit[] = [
    ...Object.entries(asked ?? {}).flatMap(([field, value]) =>
      typeof value === 'object' ? [] : [{ path: [field], value }],
    ),
    ...facts.flatMap((fact) => editFor(fact, page) ?? []),
    { path: list.path, value: items },
  ]
  const wanted = list.path.length > 0 ? edited(frame, edits) : items
  const isValid =
    (list.path.length === 0 && !outline.isRefined && items.length >= outline.minItems) ||
    outline.accepts(wanted)

  const links = linksOf(page).map(([rel, url]) => `<${url}>; rel="${rel}"`)
  const headers = told.map((fact) => [fact.path[0] as string, editFor(fact, page)?.value] as const)
  return {
    body: isValid
      ? wanted
      : drawer.complete(outline, { name: 'response', index: 0, wanted, source: outline }),
    headers: Object.fromEntries(
      [...headers, ...(link ? [[link, links.join(', ')] as const] : [])].map(([name, value]) => [
        name,
        isEmpty(value) ? '' : textOf(value),
      ]),
    ),
    listPath: list.path,
  }
}

/** The rows beneath the request's parents. */
function entriesOf(call: Call, { resource, collection }: Role): Entry[] {
  const { shelves, keys, catalog } = call
  const scope = shelves.firstScope(resource, keys)
  provide(call, resource, scope)
  const all = shelves.open(resource, scope).rows.map((row) => ({
    key: row.content.key,
    index: row.index,
    row: shelves.rowIn({ resource, scope, row }),
  }))
  const [step, key] = [collection.step.parameters[resource.depth], keys[resource.depth]]
  if (!step || key === undefined)
    return catalog.isBeneathSelf(collection.step) && collection !== resource.home
      ? madeBySelf(call, resource, all)
      : all
  const owner = resource.ownerAt(step)
  if (resource.dealtAmong.includes(owner) || (!catalog.resourceOf(step) && !owner.isHidden)) {
    const isChild = isChildOf(shelves.parentOf(owner, scope, key))
    return all.filter(({ row }) => isChild(row))
  }
  // Nothing says which rows are this parent's, as with followers, so each gets some of the generated ones.
  const others = all.filter(
    (each) => each.index < resource.count && (each.key !== key || catalog.resourceOf(step) !== resource),
  )
  const salt = hashText(`${collection.thing} ${key}`)
  return others.filter(({ index }, i) => i === (salt >>> 0) % others.length || (mix(salt + index) & 1) === 0)
}

/** `/me/orders` beside `/orders`. */
function madeBySelf(call: Call, { links, catalog: { people } }: Resource, all: Entry[]): Entry[] {
  const link = links.find(({ to, role, path }) => to === people && isMaker(role) && path.length === 1)
  if (!link || !people) return all
  const user = signedInRow(call, people) ?? {}
  const own = textOf(fieldOf(user, link.field ?? people.key.field))
  return all.filter(({ row }) => heldBy(link, row[link.text])?.text === own)
}
