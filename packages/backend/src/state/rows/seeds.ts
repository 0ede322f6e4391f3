import { outlineOf, getOwn, isPlain, show } from '@mocksmith/core/adapter'
import { attempting, badOption } from '../../errors'
import { isEmpty, type Plain } from '../../values/paths'
import { textOf } from '../../values/wire'
import { sharedParents } from '../read/catalog'
import { entry, once } from '../read/memo'
import type { Owner } from '../read/owners'
import type { Resource } from '../read/resource'
import type { Step } from '../read/tree'
import { isIdName } from '../read/words'
import { indexFor, type Drawer } from '../values/drawer'
import { NO_FIT, fitted } from '../values/fit'
import { countingIn, freeKey, keyFrom } from './keys'
import { heldBy, positionFor, withTargets, type Spot } from './linking'
import { hiddenParents, parentAt, parentFields, type Parent } from './ownership'
import { fieldOf, pick, shelfName, withHidden, withKey, type Scope } from './row'
import { firstOf, scopesOf, valuesOf, type KeySource } from './scopes'
import { isStatedFor, statedParts } from './stated'
import { widened } from './views'

/** The levels of embedded records that are real rows. Tables may embed each other without end. */
const LINKED_DEPTH = 2
/** Clients choose scopes, and a batch can always be made again. */
const MAX_BATCHES = 2000
/** The parents among which a row is looked for, where a path does not say. */
export const MAX_SEARCHED = 300

/** The rows that one shelf starts with. Each is made when it is first needed. */
interface Batch {
  readonly resource: Resource
  readonly scope: Scope
  /** The index at which its first row is drawn. */
  readonly start: number
  readonly stated: readonly unknown[]
  readonly keys: readonly unknown[]
  readonly texts: readonly string[]
  /** By the depth to which their links are filled in. */
  readonly rows: Plain[][]
}

/** The generated rows. They follow from the seed alone, whatever was read or written first, so forks share them. */
export class Seeds implements KeySource {
  private readonly batches = new Map<string, Batch>()
  private readonly generated = new WeakSet<Plain>()

  constructor(readonly drawer: Drawer) {}

  keysIn(resource: Resource, scope: Scope): readonly string[] {
    return this.batch(resource, scope).texts
  }

  readonly sampleFor = once((step: Step): string => {
    const beneath = (at: Step): Step =>
      at.operations[0] ? at : beneath(at.item ?? ([...at.words.values()][0] as Step))
    const params = beneath(step).operations[0]?.params
    const outline = params && outlineOf(params).fields.get(step.name)
    return textOf((outline && this.drawer.draw(outline, { name: step.name, index: 0 })) ?? 1)
  })

  rowsIn(resource: Resource, scope: Scope): Plain[] {
    const batch = this.batch(resource, scope)
    return batch.keys.map((_, position) => this.rowAt(batch, position, LINKED_DEPTH))
  }

  /** The rows of a shelf that the user wrote. */
  statedIn(resource: Resource, scope: Scope): Plain[] {
    const batch = this.batch(resource, scope)
    const twice = batch.texts.find((text, i) => i < batch.stated.length && batch.texts.indexOf(text) < i)
    if (twice !== undefined)
      throw badOption(`Two "rows" of the table "${resource.name}" have the key ${show(twice)}.`)
    return batch.stated.slice(0, batch.keys.length).map((_, position) => this.rowAt(batch, position, 0))
  }

  /** The row that a key gets on first use. */
  rowFor(resource: Resource, scope: Scope, text: string, depth = LINKED_DEPTH): Plain {
    const batch = this.batch(resource, scope)
    const position = batch.texts.indexOf(text)
    if (position >= 0) return this.rowAt(batch, position, depth)
    const start = indexFor(`${shelfName(resource, scope)}/${text}`)
    return this.rowAt(
      { resource, scope, start, stated: [], keys: [keyFrom(resource, text)], texts: [text], rows: [] },
      0,
      depth,
    )
  }

  /** Whether a row is as it was generated. */
  isUntouched(row: Plain): boolean {
    return this.generated.has(row)
  }

  /** The number of keys that a table's generated rows may have taken, beneath all parents. */
  keysTakenBy(resource: Resource): number {
    const parents = isCountedThroughout(resource) ? resource.parents : []
    return parents.reduce(
      (product, { to }) => product * (to ? this.widthOf(resource, to) : 1),
      resource.count,
    )
  }

  private widthOf(child: Resource, parent: Resource): number {
    return Math.max(1, parent.depth >= child.depth ? MAX_SEARCHED : parent.count)
  }

  private batch(resource: Resource, scope: Scope): Batch {
    if (this.batches.size > MAX_BATCHES) this.batches.clear()
    return entry(this.batches, shelfName(resource, scope), () => {
      const { ordinal, isListed } = this.placeOf(resource, scope)
      const start = isListed ? ordinal * resource.count : indexFor(shelfName(resource, scope))
      const stated = (resource.options.rows ?? []).filter((row) => isStatedFor(resource, scope, row))
      const batch = { resource, scope, start, stated, keys: [], texts: [], rows: [] }
      const keys = this.keysOf(batch, isCountedThroughout(resource) ? ordinal * resource.count : 0)
      return { ...batch, keys, texts: keys.map(textOf) }
    })
  }

  /** Where a scope comes among the generated ones. Beneath a parent that was made on first use, counting starts anew. */
  private placeOf(resource: Resource, scope: Scope): { ordinal: number; isListed: boolean } {
    const known = Math.min(...resource.collections.map(({ step }) => step.parameters.length))
    let [ordinal, isListed] = [0, true]
    for (const [i, { to }] of resource.parents.entries()) {
      const width = to ? this.widthOf(resource, to) : 1
      const position = firstOf(valuesOf(this, resource, scope.slice(0, i)), width).indexOf(scope[i] as string)
      isListed &&= position >= 0
      if (position >= 0) ordinal = ordinal * width + position
      else ordinal = i < known ? 0 : width + indexFor(scope.slice(0, i + 1).join('/'))
    }
    return { ordinal, isListed }
  }

  private keysOf(batch: Batch, skipped: number): unknown[] {
    const { resource, stated, start } = batch
    const { key, count, record, name, isSingle } = resource
    if (isSingle) return [ONLY]
    const counting = countingIn(resource)
    const written = stated
      .map((row) => getOwn(row, key.field))
      .map((value) => (typeof value === 'function' ? undefined : value))
    const taken = new Set(written.flatMap((value) => (isEmpty(value) ? [] : [textOf(value)])))
    const counted = (position: number): unknown => {
      for (let n = position; counting; n += count) {
        const number =
          counting.first + counting.step * (n === position ? skipped + n : this.keysTakenBy(resource) + n)
        if (number > counting.last) return undefined
        if (!taken.has(String(number))) return counting.cast(number)
      }
      return undefined
    }
    const drawn = (position: number): unknown => {
      if (!record.fields.has(key.field)) return undefined
      const sketch = position < stated.length ? undefined : this.sketchOf(resource, start + position)
      // An id has no bearing on the other fields, so it is not worth a whole draw.
      if (sketch || (isIdName(key.field) && position >= stated.length)) return getOwn(sketch, key.field)
      return getOwn(
        this.drawer.draw(record, {
          name,
          index: start + position,
          overrides: statedParts(resource, stated[position]).own,
        }),
        key.field,
      )
    }
    const keys: unknown[] = []
    for (let position = 0; position < count; position++) {
      const isComputed = typeof getOwn(stated[position], key.field) === 'function'
      const value =
        written[position] ??
        (isComputed ? undefined : counted(position)) ??
        this.building(batch, position, () =>
          freeKey(this.drawer, resource, { index: start + position, drawn: drawn(position) }, (text) =>
            taken.has(text),
          ),
        )
      if (isEmpty(value)) break
      taken.add(textOf(value))
      keys.push(value)
    }
    return keys
  }

  private sketchOf({ record, name, key }: Resource, index: number): object | undefined {
    return this.drawer.faultOf(record, name)
      ? undefined
      : this.drawer.makerOf(record, name).row(index).sketch([key.field])
  }

  private building<T>({ resource, stated }: Batch, position: number, work: () => T): T {
    return position < stated.length
      ? attempting(() => `build row ${position + 1} of the table "${resource.name}"`, work)
      : work()
  }

  private rowAt(batch: Batch, position: number, depth: number): Plain {
    const rows = (batch.rows[depth] ??= [])
    if (rows[position]) return rows[position]
    const { resource, stated } = batch
    const parents = this.parentsOf(batch, position, depth - 1)
    const row =
      depth === 0
        ? this.building(batch, position, () => this.drawn(batch, position, parents))
        : withTargets(this.drawer, resource, this.rowAt(batch, position, 0), (spot) =>
            this.targetOf(spot, batch, position, depth - 1, parents, stated[position]),
          )
    this.generated.add(row)
    return (rows[position] = row)
  }

  private drawn(
    { resource, start, stated, keys }: Batch,
    position: number,
    parents: readonly Parent[],
  ): Plain {
    const { record, name, key, isSingle } = resource
    const [index, field] = [start + position, isSingle ? undefined : record.fields.get(key.field)]
    const own = field ? fitted(keys[position], field) : NO_FIT
    const wanted = { ...(own !== NO_FIT && { [key.field]: own }), ...parentFields(resource, parents) }
    const parts = statedParts(resource, stated[position])
    const drawn = this.drawer.draw(record, { name, index, wanted, overrides: parts.own })
    const hidden = { ...hiddenParents(resource, parents), ...parts.hidden }
    const row = withHidden({ ...(isPlain(drawn) ? drawn : {}), ...parts.others }, hidden)
    return widened(this.drawer, resource, isSingle ? row : withKey(resource, row, keys[position]), index)
  }

  private parentsOf({ resource, scope }: Batch, position: number, depth: number): Parent[] {
    const parentOf = (owner: Owner, key: string, within: Scope): Parent => ({
      ...{ owner, key },
      row: () =>
        owner.to && this.rowFor(owner.to, this.scopeWith(owner.to, within, key), key, Math.max(0, depth)),
    })
    const dealt = resource.dealtAmong.flatMap((owner) => {
      const keys = owner.to ? this.keysIn(owner.to, this.scopeWith(owner.to, scope)) : []
      // Where a table lies beneath itself, a row's parent is an earlier row.
      const key = owner.to === resource ? keys[Math.floor((position - 1) / 3)] : keys[position % keys.length]
      return key === undefined ? [] : [parentOf(owner, key, scope)]
    })
    return [
      ...resource.parents.map((owner, i) => parentOf(owner, scope[i] as string, scope.slice(0, i))),
      ...dealt,
    ]
  }

  /** The scope that starts with `prefix` and has the key, or else the first. */
  private scopeWith(resource: Resource, prefix: Scope, key?: string): Scope {
    const scopes = firstOf(scopesOf(this, resource, prefix), key === undefined ? 1 : MAX_SEARCHED)
    const found =
      scopes.length > 1
        ? scopes.find((scope) => this.keysIn(resource, scope).includes(key as string))
        : undefined
    return found ?? scopes[0] ?? resource.parents.map(({ step }, i) => prefix[i] ?? this.sampleFor(step))
  }

  private targetOf(
    spot: Spot,
    batch: Batch,
    position: number,
    depth: number,
    parents: readonly Parent[],
    stated: unknown,
  ): Plain | null | undefined {
    const { resource, scope, start } = batch
    const { to, role, path } = spot.link
    const targets = (): Batch => this.batch(to, this.scopeWith(to, reachOf(resource, to, scope)))
    const statedLink = isPlain(stated)
      ? resource.links.find((each) => each.role === role && Object.hasOwn(stated, each.path[0] as string))
      : undefined
    if (statedLink) {
      // What the user wrote stays. Only its twin, such as `author` beside `authorId`, follows it.
      const held =
        statedLink === spot.link && !isOnlyKey(stated, spot)
          ? undefined
          : heldBy(statedLink, path.length === 1 ? getOwn(stated, statedLink.path[0] as string) : undefined)
      const theirs = held && targets()
      const found =
        theirs?.keys.findIndex(
          (_, i) => textOf(fieldOf(this.rowAt(theirs, i, 0), held?.field as string)) === held?.text,
        ) ?? -1
      return theirs && found >= 0 ? this.rowAt(theirs, found, depth) : undefined
    }
    const parent = parentAt(spot, parents)
    if (parent || isEmpty(spot.value)) return parent
    const theirs = targets()
    const count = to === resource ? Math.min(position, theirs.keys.length) : theirs.keys.length
    const chosen = positionFor(
      spot,
      `${this.drawer.makerOf(resource.record, resource.name).hash} ${start + position}`,
      count,
    )
    if (chosen === undefined) return to.isOpen && to !== resource ? undefined : null
    const isKeyEnough = spot.link.field === to.key.field && !spot.link.hasCopies
    return isKeyEnough
      ? { [to.key.field]: theirs.keys[chosen] }
      : this.rowAt(theirs, chosen, spot.link.field === undefined ? depth : 0)
  }
}

/** The key of a record that is the only one at its path. */
export const ONLY = ''

/** The part of a row's scope that a table which it links to shares. */
export function reachOf(from: Resource, to: Resource, scope: Scope): Scope {
  return scope.slice(0, sharedParents(from.home.step.parameters, to.home.step.parameters))
}

/** An id counts on through all parents, and a number such as an issue's starts again beneath each. */
function isCountedThroughout(resource: Resource): boolean {
  return isIdName(resource.key.field) || resource.isFoundAlone
}

function isOnlyKey(stated: unknown, { link }: Spot): boolean {
  const value = getOwn(stated, link.path[0] as string)
  return !isPlain(value) || Object.keys(pick(value, (key) => key !== link.to.key.field)).length === 0
}
