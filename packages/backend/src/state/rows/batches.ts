// Which rows a shelf starts with, and their keys. That is known without drawing them.
import { getOwn, memoized, outlineOf } from '@mocksmith/core/adapter'
import { attempting } from '../../errors'
import { isEmpty } from '../../values/paths'
import { textOf } from '../../values/wire'
import { entry } from '../read/memo'
import type { Resource } from '../read/resource'
import { operationBeneath, type Step } from '../read/tree'
import { isIdName } from '../read/words'
import { indexFor, type Drawer } from '../values/drawer'
import { countingIn, freeKey, keyFrom } from './keys'
import { ONLY, shelfName, type Scope } from './row'
import { firstOf, MAX_SEARCHED, valuesOf, type KeySource } from './scopes'
import { isStatedFor, statedParts } from './stated'

/** Clients choose scopes and keys, and a batch can always be made again. */
const MAX_BATCHES = 500

/** Some generated rows of one shelf. */
export interface Batch {
  readonly resource: Resource
  readonly scope: Scope
  /** The index at which its first row is drawn. */
  readonly start: number
  /** Overrides for its first rows. */
  readonly stated: readonly unknown[]
  readonly keys: readonly unknown[]
  readonly texts: readonly string[]
}

type Plan = Omit<Batch, 'keys' | 'texts'>

export class Batches implements KeySource {
  private readonly known = new Map<string, Batch>()

  constructor(private readonly drawer: Drawer) {}

  keysIn(resource: Resource, scope: Scope): readonly string[] {
    return this.first(resource, scope).texts
  }

  readonly sampleFor = memoized((step: Step): string => {
    const { params } = operationBeneath(step)
    const outline = params && outlineOf(params).fields.get(step.name)
    return textOf((outline && this.drawer.draw(outline, { name: step.name, index: 0 })) ?? 1)
  })

  /** The rows that a shelf starts with. */
  first(resource: Resource, scope: Scope): Batch {
    const name = shelfName(resource, scope)
    return this.remembered(name, () => {
      const { ordinal, isListed } = this.placeOf(resource, scope)
      const start = isListed ? ordinal * resource.count : indexFor(name)
      const stated = (resource.options.rows ?? []).filter((row) => isStatedFor(resource, scope, row))
      const skipped = isCountedThroughout(resource) ? ordinal * resource.count : 0
      return this.withKeys({ resource, scope, start, stated }, resource.count, skipped)
    })
  }

  /** The row that a key gets on first use. */
  forKey(resource: Resource, scope: Scope, text: string): Batch {
    const name = `${shelfName(resource, scope)}//${text}`
    const plan = { resource, scope, start: indexFor(name), stated: [] }
    return this.remembered(name, () => ({ ...plan, keys: [keyFrom(resource, text)], texts: [text] }))
  }

  /** Further rows with these overrides, which `name` stands for. */
  further(resource: Resource, scope: Scope, name: string, stated: readonly unknown[]): Batch {
    const start = indexFor(name)
    const skipped = this.keysTakenBy(resource) + (start + 1) * stated.length
    return this.withKeys({ resource, scope, start, stated }, stated.length, skipped)
  }

  /** The number of keys that a table's first rows may have taken, beneath all parents. */
  keysTakenBy(resource: Resource): number {
    const parents = isCountedThroughout(resource) ? resource.parentTables : []
    return parents.reduce((product, parent) => product * widthOf(resource, parent), resource.count)
  }

  private remembered(name: string, make: () => Batch): Batch {
    if (this.known.size > MAX_BATCHES) this.known.clear()
    return entry(this.known, name, make)
  }

  /** Where a scope comes among the generated ones. Beneath a key that no list tells, counting starts anew. */
  private placeOf(resource: Resource, scope: Scope): { ordinal: number; isListed: boolean } {
    const known = Math.min(...resource.collections.map(({ step }) => step.parameters.length))
    let [ordinal, isListed] = [0, true]
    for (const [i, parent] of resource.parentTables.entries()) {
      const width = widthOf(resource, parent)
      // Names come from whole rows, which are too dear to draw for a parent that nothing lists.
      const isKnown = parent && (!parent.isOpen || countingIn(parent) || isIdName(parent.key.field))
      const siblings = isKnown ? firstOf(valuesOf(this, resource, scope.slice(0, i)), width) : []
      const position = siblings.indexOf(scope[i] as string)
      isListed &&= position >= 0
      if (position >= 0) ordinal = ordinal * width + position
      else ordinal = i < known ? 0 : width + indexFor(scope.slice(0, i + 1).join('/'))
    }
    return { ordinal, isListed }
  }

  private withKeys(plan: Plan, count: number, skipped: number): Batch {
    const { resource, stated, start } = plan
    if (resource.isSingle) return { ...plan, keys: [ONLY], texts: [ONLY] }
    const written = stated.map((_, position) =>
      building(plan, position, () => this.writtenKey(plan, position)),
    )
    const taken = new Set(written.filter((value) => !isEmpty(value)).map(textOf))
    const keys: unknown[] = []
    for (let position = 0; position < count; position++) {
      const drawn = (): unknown => {
        const key = { index: start + position, drawn: this.drawnKey(plan, position) }
        return freeKey(this.drawer, resource, key, (text) => taken.has(text))
      }
      const value =
        written[position] ??
        this.counted(resource, skipped + position, taken) ??
        building(plan, position, drawn)
      if (isEmpty(value)) break
      taken.add(textOf(value))
      keys.push(value)
    }
    return { ...plan, keys, texts: keys.map(textOf) }
  }

  /** The key that the user states for a row. What a callback or a factory says is known only from a draw. */
  private writtenKey({ resource, stated, start }: Plan, position: number): unknown {
    const { record, name, key } = resource
    const row = stated[position]
    const isLiteral = (value: unknown): boolean => typeof value !== 'function' && !getOwn(value, '~mocksmith')
    if (isLiteral(row) && isLiteral(getOwn(row, key.field))) return getOwn(row, key.field)
    const drawing = this.drawer.makerOf(record, name).row(start + position, statedParts(resource, row).own)
    const { input } = drawing.draw()
    return drawing.isStated([key.field]) ? getOwn(input, key.field) : undefined
  }

  /** The key at a place in the count, or the next that is free. */
  private counted(resource: Resource, place: number, taken: ReadonlySet<string>): unknown {
    const counting = countingIn(resource)
    if (!counting) return undefined
    const { first, step, last, cast } = counting
    let number = first + step * place
    while (taken.has(String(number))) number += step
    return number <= last ? cast(number) : undefined
  }

  /** The key that the row would have by itself, such as the slug of its title. */
  private drawnKey({ resource, stated, start }: Plan, position: number): unknown {
    const { record, name, key } = resource
    const order = { name, index: start + position, overrides: statedParts(resource, stated[position]).own }
    if (!record.fields.has(key.field)) return undefined
    const sketch = this.drawer.sketch(record, order, key.field)
    // No other field has a bearing on an id, so it is not worth a whole draw.
    const isEnough = sketch ?? isIdName(key.field)
    return getOwn(isEnough ? sketch : this.drawer.draw(record, order), key.field)
  }
}

/** Runs `work`, and says in an error which of the user's rows it was for. */
export function building<T>({ resource, stated }: Plan, position: number, work: () => T): T {
  const task = (): string => `build row ${position + 1} of the table "${resource.name}"`
  return position < stated.length ? attempting(task, work) : work()
}

/** An id counts on through all parents, and a number such as an issue's starts again beneath each. */
export function isCountedThroughout(resource: Resource): boolean {
  return isIdName(resource.key.field) || resource.isFoundAlone
}

/** The most values that one of a table's parameters has, once those before it are known. */
function widthOf(child: Resource, parent: Resource | undefined): number {
  return parent ? Math.max(1, parent.depth >= child.depth ? MAX_SEARCHED : parent.count) : 1
}
