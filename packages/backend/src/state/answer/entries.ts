import { hashText, mix } from '@mocksmith/core/adapter'
import { textOf } from '../../values/wire'
import { Resource } from '../read/resource'
import type { Role } from '../read/roles'
import { isMaker } from '../read/words'
import { heldBy } from '../rows/linking'
import { isChildOf } from '../rows/ownership'
import { fieldOf } from '../rows/row'
import type { Call } from './call'
import { signedInRow } from './people'
import { provide } from './provide'
import type { Entry } from './select'

/** The rows beneath the request's parents. */
export function entriesOf(call: Call, { resource, collection }: Role): Entry[] {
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
  const up = resource.links.find(({ role, to }) => role === 'parent' && to === catalog.resourceOf(step))
  if (up && /^(child|sub|repl)/i.test(collection.thing))
    return all.filter(({ row }) => heldBy(up, row[up.text])?.text === key)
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
