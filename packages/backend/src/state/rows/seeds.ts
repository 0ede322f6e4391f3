import { isPlain, memoized, show } from '@mocksmith/core/adapter'
import { badOption } from '../../errors'
import { clone } from '../../values/clone'
import { instantOf, SECOND, writeInstant } from '../../values/instants'
import { isEmpty, valueAt, type Plain } from '../../values/paths'
import { textOf } from '../../values/wire'
import type { Owner } from '../read/owners'
import type { Resource } from '../read/resource'
import { isMaker } from '../read/words'
import type { Drawer } from '../values/drawer'
import { Batches, building, type Batch } from './batches'
import { withWrittenLists } from './current'
import { keyField } from './keys'
import { positionFor, withTargets, type Spot } from './linking'
import { namedTarget, type LookUp } from './named-target'
import { hiddenParents, parentAt, parentFields, type Parent } from './ownership'
import { fieldOf, withHidden, withKey, type Scope } from './row'
import { firstOf, MAX_SEARCHED, reachOf, scopesOf } from './scopes'
import { statedParts } from './stated'
import { widened } from './views'

/** The levels of embedded records that are real rows. Tables may embed each other without end. */
const LINKED_DEPTH = 2

/** A row of a batch, with its links filled in to some depth. At 0 they are as they were drawn. */
interface Slot {
  readonly batch: Batch
  readonly position: number
  readonly depth: number
}

/**
 * The generated rows, each made when it is first needed. They follow from the seed alone, whatever was read or
 * written first, so forks share them.
 */
export class Seeds {
  readonly batches: Batches
  private readonly rowsByDepth = memoized<Batch, Plain[][]>(() => [])
  private readonly generated = new WeakSet<Plain>()

  constructor(readonly drawer: Drawer) {
    this.batches = new Batches(drawer)
  }

  rowsOf(batch: Batch): Plain[] {
    return batch.keys.map((_, position) => this.rowAt({ batch, position, depth: LINKED_DEPTH }))
  }

  /** The first row with this key, or else the one that the key gets on first use. */
  rowFor(resource: Resource, scope: Scope, text: string, depth = LINKED_DEPTH): Plain {
    const first = this.batches.first(resource, scope)
    const position = first.texts.indexOf(text)
    if (position >= 0) return this.rowAt({ batch: first, position, depth })
    return this.rowAt({ batch: this.batches.forKey(resource, scope, text), position: 0, depth })
  }

  /** Makes the rows of a shelf that the user wrote, which throws if one is wrong. */
  expectStated(resource: Resource, scope: Scope): void {
    const batch = this.batches.first(resource, scope)
    for (const [position, text] of batch.texts.slice(0, batch.stated.length).entries()) {
      if (batch.texts.indexOf(text) < position)
        throw badOption(`Two "rows" of the table "${resource.name}" have the key ${show(text)}.`)
      this.rowAt({ batch, position, depth: 0 })
    }
  }

  /** Whether a row is as it was generated. */
  isUntouched(row: Plain): boolean {
    return this.generated.has(row)
  }

  private rowAt(slot: Slot): Plain {
    const { batch, position, depth } = slot
    const rows = (this.rowsByDepth(batch)[depth] ??= [])
    const row = (rows[position] ??=
      depth === 0 ? building(batch, position, () => this.drawn(slot)) : this.linked(slot))
    this.generated.add(row)
    return row
  }

  private drawn(slot: Slot): Plain {
    const { resource, start, stated, keys } = slot.batch
    const { record, name, isSingle } = resource
    const [index, key, parents] = [start + slot.position, keys[slot.position], this.parentsOf(slot)]
    const { own, others, hidden } = statedParts(resource, clone(stated[slot.position]))
    const wanted = {
      ...keyField(resource, key),
      ...parentFields(resource, parents),
      ...this.creationOf(slot, parents),
    }
    const drawn = this.drawer.draw(record, { name, index, wanted, overrides: own })
    const visible = { ...(isPlain(drawn) && drawn), ...others }
    const row = withWrittenLists(
      resource,
      withHidden(visible, { ...hiddenParents(resource, parents), ...hidden }),
      isPlain(own) ? own : {},
    )
    return widened(this.drawer, resource, isSingle ? row : withKey(resource, row, key), index)
  }

  /** A row comes after its parent, and the rows of one parent come in order. */
  private creationOf(
    { batch: { resource, keys }, position }: Slot,
    parents: readonly Parent[],
  ): Plain | undefined {
    const parent = parents[resource.depth - 1]
    const to = parent?.owner.to
    const [own, theirs] = [
      resource.times.created,
      to && to === resource.parentTables.at(-1) && !to.isOpen ? to.times.created : undefined,
    ]
    const example = own && theirs && valueAt(parent?.row(), theirs.path)
    const from = instantOf(example)
    if (!own || from === undefined || own.path.length > 1) return undefined
    const time = from + (Math.max(0, this.drawer.refDate - from) * (position + 1)) / (keys.length + 1)
    const value = writeInstant(
      Math.ceil(time / SECOND) * SECOND,
      own.outline,
      own.outline.format === theirs?.outline.format ? example : undefined,
      Math.ceil,
    )
    return value === undefined ? undefined : { [own.path[0] as string]: value }
  }

  private linked(slot: Slot): Plain {
    const { batch, position, depth } = slot
    const { resource, scope, stated } = batch
    const [parents, said] = [this.parentsOf(slot), stated[position]]
    const lookUp: LookUp = (to, field, text) => {
      const theirs = this.batches.first(to, this.scopeWith(to, reachOf(resource, to, scope)))
      const has = (key: string, i: number): boolean =>
        text ===
        (field === to.key.field
          ? key
          : textOf(fieldOf(this.rowAt({ batch: theirs, position: i, depth: 0 }), field)))
      const found = theirs.texts.findIndex(has)
      return found < 0 ? undefined : this.rowAt({ batch: theirs, position: found, depth: depth - 1 })
    }
    const choose = (spot: Spot): Plain | null | undefined => {
      const named = isPlain(said) ? namedTarget(spot, said, lookUp) : undefined
      return named ? named.target : (parentAt(spot, parents) ?? this.chosenTarget(slot, spot))
    }
    const drawn = this.rowAt({ ...slot, depth: 0 })
    const row = withTargets(this.drawer, resource, drawn, choose, { said: isPlain(said) ? said : {} })
    // A summary may not take all that a target has brought in.
    return row === drawn || depth < LINKED_DEPTH
      ? row
      : widened(this.drawer, resource, row, batch.start + position)
  }

  private chosenTarget({ batch, position, depth }: Slot, spot: Spot): Plain | null | undefined {
    const { resource, scope, start } = batch
    const { to, field, copies, role } = spot.link
    if (isEmpty(spot.value)) return undefined
    const theirs = this.batches.first(to, this.scopeWith(to, reachOf(resource, to, scope)))
    // Within one table a row names an earlier one, so that no chain of parents is a loop.
    const count = theirs === batch ? position : theirs.keys.length
    const { hash } = this.drawer.makerOf(resource.record, resource.name)
    // The rows of `/me/orders` are those of the user who is signed in at first.
    const isMine = count > 0 && isMaker(role) && resource.catalog.isBeneathSelf(resource.home.step)
    const chosen = isMine ? 0 : positionFor(spot, `${hash} ${start + position}`, count)
    if (chosen === undefined) return to.isOpen && to !== resource ? undefined : null
    if (field === to.key.field && copies.length === 0) return { [field]: theirs.keys[chosen] }
    return this.rowAt({ batch: theirs, position: chosen, depth: field === undefined ? depth - 1 : 0 })
  }

  private parentsOf({ batch: { resource, scope }, position, depth }: Slot): Parent[] {
    const parentOf = (owner: Owner, key: string, prefix: Scope): Parent => {
      const { to } = owner
      return {
        owner,
        key,
        row: () => to && this.rowFor(to, this.scopeWith(to, prefix, key), key, Math.max(0, depth - 1)),
      }
    }
    const dealt = resource.dealtAmong.flatMap((owner) => {
      const to = owner.to as Resource
      const keys = this.batches.keysIn(to, this.scopeWith(to, scope))
      // Where a table lies beneath itself, a row's parent is an earlier row.
      const key = keys[to === resource ? Math.floor((position - 1) / 3) : position % keys.length]
      return key === undefined ? [] : [parentOf(owner, key, scope)]
    })
    return [
      ...resource.parents.map((owner, i) => parentOf(owner, scope[i] as string, scope.slice(0, i))),
      ...dealt,
    ]
  }

  /** The scope that starts with `prefix` and has the key, or else the first. */
  private scopeWith(resource: Resource, prefix: Scope, key?: string): Scope {
    const { batches } = this
    const scopes = firstOf(scopesOf(batches, resource, prefix), key === undefined ? 1 : MAX_SEARCHED)
    const found =
      scopes.length > 1
        ? scopes.find((scope) => batches.keysIn(resource, scope).includes(key as string))
        : undefined
    return (
      found ??
      scopes[0] ??
      resource.home.step.parameters.map((step, i) => prefix[i] ?? batches.sampleFor(step))
    )
  }
}
