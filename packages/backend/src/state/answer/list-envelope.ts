import type { Outline } from '@mocksmith/core/adapter'
import { memoized } from '@mocksmith/core/adapter'
import { edited } from '../../values/paths'
import { listIn, viewIn, type Place } from '../read/envelopes'
import { entry } from '../read/memo'
import { Resource } from '../read/resource'
import type { Role } from '../read/roles'
import { Drawer } from '../values/drawer'
import { nested, overlaid } from '../values/fit'
import { successIn } from '../values/success'
import { factsIn, type Fact } from './page-facts'

/** How one response holds a page. */
export interface Envelope {
  readonly outline: Outline
  readonly list: Place
  /** Where an item has its record. */
  readonly record: Place
  readonly facts: readonly Fact[]
  /** The rest of it, which is the same for every page. */
  readonly frame: unknown
}

const known = memoized<Resource, WeakMap<Drawer, Map<Outline, Envelope | undefined>>>(() => new WeakMap())

export function envelopeOf(drawer: Drawer, outline: Outline, role: Role): Envelope | undefined {
  const byOutline = entry(known(role.resource), drawer, () => new Map())
  return entry(byOutline, outline, () => readEnvelope(drawer, outline, role))
}

function readEnvelope(
  drawer: Drawer,
  outline: Outline,
  { resource, collection }: Role,
): Envelope | undefined {
  const list = listIn(outline, collection.thing, true)
  const item = list?.outline.item
  if (!list || !item) return undefined
  const record = viewIn(item, resource.record) ?? { path: [], outline: item }
  if (list.path.length === 0) return { outline, list, record, facts: [], frame: [] }
  const facts = factsIn(outline.branchFor(nested(list.path, [])), list.path)
  // Each object that has a fact must be there to take it.
  const holders = facts
    .map(({ path, form }) => ({ path: form === 'object' ? path : path.slice(0, -1), value: {} }))
    .sort((a, b) => a.path.length - b.path.length)
  const wanted = overlaid(successIn(outline), edited(undefined, [...holders, { path: list.path, value: [] }]))
  return {
    outline,
    list,
    record,
    facts,
    frame: drawer.complete(outline, { name: 'response', index: 0, wanted }),
  }
}
