import { markerKind } from '../base/markers'
import { emptyObject, getOwn, setOwn, type Plain } from '../base/plain'
import type { Random } from '../base/random/random'
import type { Siblings } from '../meaning/field'
import { deriveFields } from '../overrides/derive'
import { generatorFor } from '../overrides/resolve'
import type { Layout, Plan } from '../plan/plan'
import { SALT, type Site } from '../run/site'
import { noteCompleted, partOfBase, partOfWish, type Base, type Wish } from '../run/steering'
import { draw } from './draw'
import { isOmissible } from './wrappers'

const WAITING = Symbol('waiting')
const DRAWING = Symbol('drawing')
/** Waits until the others are settled. */
const DERIVED = Symbol('derived')

/** The fields of one object. Each is drawn once: in turn, or sooner if a sibling depends on it. */
export class Fields implements Siblings {
  private readonly values: unknown[] = []
  private readonly wishes: (Wish | undefined)[] | undefined
  /** Whether nothing but its own plan has a say in a field with no wish. */
  private readonly isPlain: boolean

  /** `wish` and `base`, where given, hold plain objects. */
  constructor(
    readonly layout: Layout,
    private readonly site: Site,
    wish: Wish | undefined,
    private readonly base: Base | undefined,
  ) {
    const { keys } = layout
    const { run, settings, wild } = site.scope
    this.isPlain = base === undefined && !wild && !run.careful && settings.generators.length === 0
    this.wishes = wish && []
    run.drawn += keys.length
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i] as string | symbol
      const part =
        wish && Object.hasOwn(wish.value as Plain, key)
          ? partOfWish(wish, (wish.value as Plain)[key])
          : undefined
      this.wishes?.push(part)
      this.values.push(part && markerKind(part.value) === 'derive' ? DERIVED : WAITING)
    }
    if (wish && this.values.includes(DERIVED)) this.site = site.within({ isRead: true })
  }

  /** Draws every field, and returns the object. */
  build(): Plain {
    const { values, wishes } = this
    for (let i = 0; i < values.length; i++) if (values[i] === WAITING) values[i] = this.drawField(i)
    if (wishes && values.includes(DERIVED)) {
      const derived = wishes.flatMap((wish, i) => (values[i] === DERIVED ? [[i, wish as Wish] as const] : []))
      deriveFields(this, new Map(derived), (i, value) => (values[i] = value))
    }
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
    if (i === undefined || this.values[i] === DERIVED || this.values[i] === DRAWING) return undefined
    if (this.values[i] !== WAITING) return this.values[i]
    try {
      return (this.values[i] = this.drawField(i))
    } catch (error) {
      // The fault is the sibling's own, and shows when its turn comes.
      this.values[i] = WAITING
      this.site.run.survive(error)
      return undefined
    }
  }

  given(key: string): unknown {
    const i = this.layout.indexes.get(key)
    if (i === undefined) return undefined
    if (this.wishes?.[i]?.value !== undefined || getOwn(this.base?.value, key) !== undefined)
      return this.value(key)
    const { defaults, generators } = this.site.scope.settings
    for (const layer of this.planAt(i).layers) {
      const isStated = layer.hasExamples || layer.kind === 'choice' || (layer.kind === 'default' && defaults)
      if (isStated || (generators.length > 0 && generatorFor(layer, this.site, true))) return this.value(key)
    }
    return undefined
  }

  planAt(i: number): Plan {
    return this.layout.plans[i] as Plan
  }

  siteAt(i: number): Site {
    return this.site.field(this.layout.keys[i] as string | symbol, this.layout.hashes[i], this)
  }

  /** The object, with the fields that are settled so far. */
  assemble(): Plain {
    const { values, layout } = this
    const object = emptyObject(values.length)
    for (let i = 0; i < values.length; i++) {
      const value = values[i]
      if (value !== DERIVED && (value !== undefined || this.keepsEmpty(i)))
        setOwn(object, layout.keys[i] as string | symbol, value)
    }
    return object
  }

  private keepsEmpty(i: number): boolean {
    const plan = this.planAt(i)
    if (plan.layers.some((layer) => layer.kind === 'default')) this.site.run.leavesDefaults = true
    // Zod would take an inherited `constructor` or `toString` for the value of a key that is left out.
    return (this.layout.keys[i] as string) in Object.prototype || !isOmissible(plan)
  }

  private drawField(i: number): unknown {
    const { base } = this
    const plan = this.planAt(i)
    const site = this.siteAt(i)
    const wish = this.wishes?.[i]
    this.values[i] = DRAWING
    if (this.isPlain && wish === undefined && plan.shortcut) return plan.shortcut(site)
    if (!base) return draw(plan, site, wish)

    const key = site.key as string | symbol
    if (Object.hasOwn(base.value as Plain, key))
      return draw(plan, site, wish, partOfBase(base, (base.value as Plain)[key]))
    const outermost = plan.layers.find((layer) => layer.kind === 'optional' || layer.kind === 'default')
    if (outermost?.kind === 'optional' && !wish) return undefined
    noteCompleted(base)
    const fallback = outermost ? undefined : getOwn(base.fallback?.value, key)
    return draw(
      plan,
      site,
      wish,
      fallback === undefined ? undefined : partOfBase(base.fallback as Base, fallback),
    )
  }
}
