import { getOwn, isDate, isPlain, keysOf } from '../base/plain'
import type { Path } from '../base/types/options'
import { byFit } from '../plan/misfit'
import { planOf, type Plan } from '../plan/plan'
import type { Site } from '../run/site'
import { ANY_NODE } from '../schema/node'

const MAX_NESTED_UNIONS = 8

/** One place in a drawn value, with the plan that it was drawn from. */
export class Slot {
  /** The plan that decides the value's type. For a union, that of the branch that the value is in. */
  readonly core: Plan
  /** For a union: the branch that the value is in. */
  readonly branch: Plan | undefined
  #children: readonly Slot[] | undefined
  /** The result of a search is looked over several times. */
  #other: Slot | undefined

  constructor(
    readonly plan: Plan,
    readonly site: Site,
    readonly value: unknown,
    /** From the value at which the walk began. */
    readonly path: Path = [],
    readonly parent?: Slot,
    /** The key that selects this value's branch, where it is taken as one of a discriminated union. */
    readonly discriminator?: string,
  ) {
    let { core } = plan
    for (let i = 0; i < MAX_NESTED_UNIONS && core.is('union') && value !== undefined; i++) {
      const branch = byFit(core.children, value)[0]
      this.branch ??= branch
      core = branch?.core ?? core
    }
    this.core = core
  }

  /** The same place with another value. */
  with(value: unknown): Slot {
    if (this.#other && Object.is(this.#other.value, value)) return this.#other
    return (this.#other = new Slot(this.plan, this.site, value, this.path, this.parent, this.discriminator))
  }

  /** The same place, taken as one branch of its union. */
  inBranch(branch: Plan, value: unknown): Slot {
    const { core } = this.plan
    const discriminator = (core.is('union') ? core.node.discriminator : undefined) ?? this.discriminator
    return new Slot(branch, this.site, value, this.path, this.parent, discriminator)
  }

  get key(): PropertyKey | undefined {
    return this.path.at(-1)
  }

  /** Whether it may be left out. */
  get isOptional(): boolean {
    return !this.parent?.core.is('array') && this.plan.layers.some((layer) => layer.is('optional'))
  }

  get isNullable(): boolean {
    return this.plan.layers.some((layer) => layer.is('nullable'))
  }

  /** Whether code that we cannot read judges a value that holds this one. */
  get isUnderRule(): boolean {
    const { parent } = this
    if (!parent) return false
    return parent.isUnderRule || [...parent.plan.layers, parent.core].some(({ isOpaque }) => isOpaque)
  }

  get isEmpty(): boolean {
    return this.value === undefined || this.value === null
  }

  /** What the value is, for telling which slots can be compared. */
  get type(): string {
    return isDate(this.value)
      ? 'date'
      : Array.isArray(this.value)
        ? 'array'
        : this.value === null
          ? 'null'
          : typeof this.value
  }

  /** The fields or items. A field that is left out has a slot too. */
  get children(): readonly Slot[] {
    return (this.#children ??= this.findChildren())
  }

  /** Hides the children that are not under one of `keys`. */
  keepOnly(keys: ReadonlySet<PropertyKey> | undefined): this {
    if (keys) this.#children = this.children.filter(({ key }) => keys.has(key as PropertyKey))
    return this
  }

  child(key: PropertyKey | undefined): Slot | undefined {
    return this.children.find((slot) => slot.key === key)
  }

  private findChildren(): Slot[] {
    const { core, site, value } = this
    const slotOf = (plan: Plan, at: Site): Slot =>
      new Slot(plan, at, getOwn(value, at.key as PropertyKey), [...this.path, at.key as PropertyKey], this)
    if (core.is('object') && isPlain(value)) {
      return core.layout.keys.map((key, i) =>
        slotOf(core.layout.plans[i] as Plan, site.field(key, core.layout.hashes[i])),
      )
    }
    if (core.is('record') && isPlain(value)) {
      return keysOf(value).map((key, i) => slotOf(core.children[1] as Plan, site.itemAt(i, key)))
    }
    // A check on an unknown value may build it up key by key.
    if (core.is('any') && isPlain(value))
      return keysOf(value).map((key) => slotOf(planOf(ANY_NODE, core.name), site.field(key)))
    if (core.is('array') && Array.isArray(value))
      return value.map((_, i) => slotOf(core.inner, site.itemAt(i)))
    if (!core.is('tuple') || !Array.isArray(value)) return []
    const { length } = core.node
    return value.flatMap((_, i) => {
      const plan = core.children[Math.min(i, length)]
      return plan ? [slotOf(plan, i < length ? site.field(i) : site.itemAt(i))] : []
    })
  }
}
