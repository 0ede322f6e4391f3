import { invalidOverride } from '../errors/refusals'
import type { Siblings } from '../meaning/field'
import { markerKind, type MarkerContents } from '../overrides/markers'
import type { Layout, Plan } from '../plan/plan'
import type { Random } from '../random/random'
import { getOwn, setOwn, type Plain } from '../values/plain'
import { show } from '../values/show'
import { draw } from './draw'
import { generatorFor, guarded } from './resolve'
import { SALT, type Site } from './site'
import { noteCompleted, partOfBase, partOfWish, type Base, type Wish } from './steering'
import { isOmissible } from './wrappers'

const WAITING = Symbol('waiting')
const DRAWING = Symbol('drawing')

/** The fields of one object. Each is drawn once: in turn, or sooner if a sibling depends on it. */
export class Fields implements Siblings {
  private readonly values: unknown[]

  /** `wish` and `base`, where given, hold plain objects. */
  constructor(
    private readonly layout: Layout,
    private readonly site: Site,
    private readonly wish: Wish | undefined,
    private readonly base: Base | undefined,
  ) {
    this.values = new Array<unknown>(layout.keys.length).fill(WAITING)
  }

  /** Draws every field, and returns the object. */
  build(): Plain {
    const { values, wish } = this
    this.site.run.drawn += values.length
    for (let i = 0; i < values.length; i++) {
      if (values[i] === WAITING && !(wish && this.isDerived(i))) values[i] = this.drawField(i)
    }
    if (wish) for (let i = 0; i < values.length; i++) if (values[i] === WAITING) this.derive(i)
    return this.assemble()
  }

  random(salt: number): Random {
    return this.site.random(SALT.siblings + salt)
  }

  distinctRandom(): Random {
    return this.site.distinctRandom()
  }

  value(key: string): unknown {
    const i = this.layout.indexes.get(key)
    if (i === undefined || this.isDerived(i) || this.values[i] === DRAWING) return undefined
    if (this.values[i] !== WAITING) return this.values[i]
    try {
      return (this.values[i] = this.drawField(i))
    } catch (error) {
      // The fault is the sibling's own, and shows when its turn comes.
      this.values[i] = WAITING
      return void this.site.run.survive(error)
    }
  }

  given(key: string): unknown {
    const i = this.layout.indexes.get(key)
    if (i === undefined) return undefined
    const { settings } = this.site.scope
    const isGiven =
      getOwn(this.wish?.value, key) !== undefined ||
      getOwn(this.base?.value, key) !== undefined ||
      this.planAt(i).layers.some(
        (layer) =>
          layer.node.examples ||
          layer.node.kind === 'choice' ||
          (layer.node.kind === 'default' && settings.defaults) ||
          (settings.generators.length > 0 && generatorFor(layer, this.site, true)),
      )
    return isGiven ? this.value(key) : undefined
  }

  private planAt(i: number): Plan {
    return this.layout.plans[i] as Plan
  }

  private keyAt(i: number): string | symbol {
    return this.layout.keys[i] as string | symbol
  }

  private siteAt(i: number): Site {
    return this.site.field(this.keyAt(i), this.layout.hashes[i], this)
  }

  private isDerived(i: number): boolean {
    return this.wish !== undefined && markerKind(getOwn(this.wish.value, this.keyAt(i))) === 'derive'
  }

  private drawField(i: number): unknown {
    const { wish, base } = this
    const plan = this.planAt(i)
    this.values[i] = DRAWING
    if (wish === undefined && base === undefined) return draw(plan, this.siteAt(i))

    const key = this.keyAt(i)
    const part =
      wish && Object.hasOwn(wish.value as Plain, key)
        ? partOfWish(wish, (wish.value as Plain)[key])
        : undefined
    if (!base) return draw(plan, this.siteAt(i), part)
    if (Object.hasOwn(base.value as Plain, key))
      return draw(plan, this.siteAt(i), part, partOfBase(base, (base.value as Plain)[key]))

    const outermost = plan.layers.find((layer) => layer.is('optional') || layer.is('default'))
    if (outermost?.is('optional') && !part) return undefined
    noteCompleted(base)
    const fallback = outermost ? undefined : getOwn(base.fallback?.value, key)
    return draw(
      plan,
      this.siteAt(i),
      part,
      fallback === undefined ? undefined : partOfBase(base.fallback as Base, fallback),
    )
  }

  private derive(i: number): unknown {
    const site = this.siteAt(i)
    const wish = this.wish as Wish
    const { compute } = getOwn(wish.value, this.keyAt(i)) as MarkerContents
    if (typeof compute !== 'function') {
      throw invalidOverride(
        site.path,
        `derive() takes a function, but got ${show(compute)}.`,
        'Write derive((parent) => value).',
      )
    }
    if (this.values[i] === DRAWING) {
      throw invalidOverride(
        site.path,
        'its derive() depends on itself.',
        'Derive it from fields that are not derived from it.',
      )
    }
    this.values[i] = DRAWING
    const redo = (parent: unknown): unknown => {
      const value = guarded(site, () => compute(parent))
      return draw(this.planAt(i), site, {
        ...partOfWish(wish, value),
        resolved: markerKind(value) !== 'factory',
      })
    }
    const value = (this.values[i] = redo(this.parentOf(i)))
    site.run.derivations.push({ path: site.path, redo })
    return value
  }

  /** The settled siblings. One that is itself derived is worked out when it is read. */
  private parentOf(own: number): Plain {
    const parent = this.assemble()
    this.values.forEach((value, i) => {
      if (i === own || (value !== WAITING && value !== DRAWING)) return
      const get = (): unknown =>
        this.values[i] === WAITING || this.values[i] === DRAWING ? this.derive(i) : this.values[i]
      Object.defineProperty(parent, this.keyAt(i), { get, configurable: true })
    })
    return parent
  }

  private assemble(): Plain {
    const { values, layout } = this
    const object: Plain = {}
    for (let i = 0; i < values.length; i++) {
      const value = values[i]
      const key = layout.keys[i] as string | symbol
      if (value === WAITING || value === DRAWING) continue
      if (value === undefined && this.planAt(i).layers.some((layer) => layer.is('default')))
        this.site.run.leavesDefaults = true
      // Zod would take an inherited `constructor` or `toString` for the value of a key that is left out.
      if (value !== undefined || key in object || !isOmissible(this.planAt(i))) setOwn(object, key, value)
    }
    return object
  }
}
