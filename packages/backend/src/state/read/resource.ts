import type { Outline } from '@mocksmith/core/adapter'
import { memoized } from '@mocksmith/core/adapter'
import type { Times } from '../../layout/layout'
import { timesOf } from '../../layout/time-fields'
import type { Operation } from '../../types/operation'
import type { ContractTableOptions } from '../../types/state'
import type { Catalog } from './catalog'
import type { Collection } from './collections'
import { areAlike, hasFields, isSameRecord } from './fields'
import { keyOf, type Key, type KeyParameter } from './keys'
import { linksOf, type Link } from './links'
import { isOpen } from './openness'
import { ownerAt, type Owner } from './owners'
import { selfRecordAt } from './people'
import { roleOf } from './roles'
import type { Step } from './tree'
import { isPlural, noun, PEOPLE, phrase } from './words'

const DEFAULT_COUNT = 10
/** Where rows are dealt out among parents that can delete them, each gets this many. */
const DEALT_TO_EACH = 3

/** What is known of one table of a contract. */
export class Resource {
  /** The collection whose parameters keep its rows apart. */
  readonly home: Collection
  readonly isSingle: boolean
  /** The number of those parameters. */
  readonly depth: number
  readonly record: Outline
  readonly parameter: KeyParameter | undefined
  readonly key: Key
  readonly options: ContractTableOptions
  /** The schemas that show a row, starting with `record`. */
  readonly views: readonly Outline[]

  constructor(
    readonly catalog: Catalog,
    readonly name: string,
    readonly collections: readonly [Collection, ...Collection[]],
  ) {
    const [home] = collections
    const fullest = collections.find(({ isRead, record }) => isRead && hasFields(record)) ?? home
    const options =
      Object.entries(catalog.tables).find(([given]) => phrase(given) === phrase(name))?.[1] ?? {}
    this.home = home
    this.isSingle = home.isSingle
    this.depth = home.step.parameters.length
    this.record = fullest.record
    this.parameter = fullest.parameter ?? collections.find((each) => each.parameter)?.parameter
    this.options = options
    this.key =
      options.key === undefined
        ? keyOf(this.record, home.thing, this.parameter)
        : { field: options.key, source: 'stated' }
    this.views = [this.record, ...collections.flatMap(({ listed }) => listed ?? [])].filter(
      (view, i, all) => all.findIndex((other) => other === view || other.isLike(view)) === i,
    )
  }

  get hasItems(): boolean {
    return this.parameter !== undefined
  }

  /** Whether no list could have told a client a key, so that any key names a row. */
  get isOpen(): boolean {
    return isOpen(this)
  }

  /** Whether a path finds a row without its parent, so that keys must differ among all parents. */
  get isFoundAlone(): boolean {
    return this.collections.some(({ step }) => step.parameters.length < this.depth)
  }

  /** Where it only shows another table's rows, as `/pets/findByStatus` and `/users/by-email/{email}` do: that table. */
  get source(): Resource | undefined {
    return sourceOf(this)
  }

  /** The number of rows that are generated for each parent. */
  get count(): number {
    return countOf(this)
  }

  get links(): readonly Link[] {
    return linksOf(this)
  }

  get times(): Times {
    return timesIn(this)
  }

  /** The views whose fields a row holds beside those of `record`. */
  get otherViews(): readonly Outline[] {
    const selves = this.isPeople ? this.catalog.selfSteps.flatMap((step) => selfRecordAt(step) ?? []) : []
    return [
      ...this.views.slice(1),
      ...selves.filter((view) => !view.isLike(this.record) && areAlike(view, this.record)),
    ]
  }

  /** The operations by which one of its people signs up or in. */
  get signUps(): readonly Operation[] {
    const does = (operation: Operation): string => roleOf(this.catalog, operation)?.does ?? ''
    const isNear = (operation: Operation): boolean =>
      operation.method === 'POST' && this.catalog.routeOf(operation)?.names.length === 0
    return this.isPeople
      ? this.catalog.operations.filter((each) => isNear(each) && does(each).startsWith('sign'))
      : []
  }

  private get isPeople(): boolean {
    return PEOPLE.includes(noun(this.home.thing)) && this.catalog.people === this
  }

  /** The table that each parameter of its home names, where one does. */
  get parentTables(): readonly (Resource | undefined)[] {
    return parentTablesOf(this)
  }

  /** One for each parameter that keeps its rows apart. */
  get parents(): readonly Owner[] {
    return this.home.step.parameters.map((step) => this.ownerAt(step))
  }

  /** The further parents among which its rows are dealt out, as orders are among `/customers/{id}/orders`. */
  get dealtAmong(): readonly Owner[] {
    return dealtAmong(this)
  }

  ownerAt(step: Step): Owner {
    return ownerAt(this)(step)
  }
}

const timesIn = memoized(({ record, name }: Resource) => timesOf(record, name))

const parentTablesOf = memoized((resource: Resource) => {
  const above = ({ catalog, home }: Resource): (Resource | undefined)[] =>
    home.step.parameters.map((step) => catalog.resourceOf(step))
  // Paths without a parent can make a table its own ancestor, and then neither could come first.
  const leadsBack = (parent: Resource): boolean => {
    const ancestors = new Set([parent])
    for (const each of ancestors) for (const next of above(each)) if (next) ancestors.add(next)
    return ancestors.has(resource)
  }
  return above(resource).map((parent) => (parent && !leadsBack(parent) ? parent : undefined))
})

const dealtAmong = memoized((resource: Resource): Owner[] => {
  const further = resource.collections.flatMap(({ step }) => step.parameters[resource.depth] ?? [])
  return [...new Set(further)]
    .filter((step) => resource.catalog.resourceOf(step))
    .map((step) => resource.ownerAt(step))
})

const countOf = memoized((resource: Resource): number => {
  const { options, collections, depth, isSingle } = resource
  const stated = options.count ?? options.rows?.length
  if (isSingle) return 1
  if (stated !== undefined) return stated
  // Nothing could show them.
  if (depth > 0 && !collections.some(({ list }) => list)) return 0
  const shares = collections.map(({ step, parameter }) => {
    const further = step.parameters[depth]
    const parent = further && resource.catalog.resourceOf(further)
    return parent && parent !== resource && parent.depth <= depth
      ? ownCountOf(parent) * (parameter ? DEALT_TO_EACH : 1)
      : 0
  })
  return Math.max(DEFAULT_COUNT, ...shares)
})

/** Two tables may each be dealt out among the other's rows, so this looks no further. */
function ownCountOf({ options }: Resource): number {
  return options.count ?? options.rows?.length ?? DEFAULT_COUNT
}

const sourceOf = memoized((resource: Resource): Resource | undefined => {
  const { catalog, collections, home, record, depth, hasItems, key } = resource
  if (resource.isSingle || collections.some(({ create, list }) => create ?? (hasItems ? list : !list)))
    return undefined
  const above = home.step.parent?.isParameter ? undefined : catalog.collectionAt(home.step.parent)
  const holder =
    above && !above.isSingle
      ? catalog.ofNoun(noun(above.thing)).find((each) => each.collections.includes(above))
      : undefined
  if (hasItems)
    return holder &&
      key.source === 'stated' &&
      key.field !== holder.key.field &&
      isSameRecord(holder.record, record)
      ? holder
      : undefined
  if (holder && (isPlural(home.thing) ? isSameRecord : areAlike)(holder.record, record))
    return holder.source ?? holder
  const same = catalog.sameAs(record, [home.thing])
  return same?.depth === 0 && depth <= 1 ? same : undefined
})
