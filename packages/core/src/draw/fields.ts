import { memoized } from '../base/lazy'
import { emptyObject, getOwn, setOwn, type Plain } from '../base/plain'
import type { Random } from '../base/random/random'
import type { Path } from '../base/types/options'
import { deriveFields, isDerived } from '../overrides/derive'
import { generatorFor } from '../overrides/generators'
import { overrideAt, writtenValue } from '../overrides/objects'
import type { Layout, Plan } from '../plan/plan'
import { isOmissible } from '../plan/wrappers'
import type { Override } from '../run/override'
import { noteCompleted, partOfPreset, type Preset } from '../run/preset'
import { SALT, type Site } from '../run/site'
import type { Nesting, ObjectType, OpenRecord } from '../suggest/fields'
import { draw } from './draw'
import { isExemplified } from './examples'
import { shortcutFor, type Drawer } from './scalars'

const WAITING = Symbol('waiting')
const DRAWING = Symbol('drawing')
/** Waits until the others are settled. */
const DERIVED = Symbol('derived')

/** By the index of a field. Filled in as each is first drawn. */
type Shortcuts = (Drawer | null | undefined)[]

const shortcutsOf = memoized((layout: Layout): Shortcuts => layout.keys.map(() => undefined))

/** The fields of one object. Each is drawn once: in turn, or sooner if a sibling depends on it. */
export class Fields implements OpenRecord {
  notes: unknown = undefined
  private readonly values: unknown[] = []
  private readonly overrides: (Override | undefined)[] | undefined
  /** Set where a field with no override depends on its own plan alone. */
  private readonly shortcuts: Shortcuts | undefined
  private foundNesting: Nesting | undefined | null = null

  /** `override` and `preset`, where given, hold plain objects. */
  constructor(
    readonly layout: Layout,
    private readonly site: Site,
    override: Override | undefined,
    private readonly preset: Preset | undefined,
  ) {
    const { keys } = layout
    const { run, settings, wide, careful } = site.scope
    const isPlain = preset === undefined && !wide && !careful && settings.generators.length === 0
    this.shortcuts = isPlain ? shortcutsOf(layout) : undefined
    this.overrides = override && []
    run.budget.countValues(keys.length)
    for (let i = 0; i < keys.length; i++) {
      const part = override && overrideAt(override, keys[i] as string | symbol)
      this.overrides?.push(part)
      this.values.push(isDerived(part) ? DERIVED : WAITING)
    }
    if (override && this.values.includes(DERIVED)) this.site = site.within({ isRead: true })
  }

  /** Draws every field, and returns the object. */
  build(): Plain {
    const { values, overrides } = this
    for (let i = 0; i < values.length; i++) if (values[i] === WAITING) values[i] = this.drawField(i)
    if (overrides && values.includes(DERIVED)) {
      const derived = overrides.flatMap((override, i) =>
        values[i] === DERIVED ? [[i, override as Override] as const] : [],
      )
      deriveFields(draw, this, new Map(derived), (i, value) => (values[i] = value))
    }
    return this.assemble()
  }

  get type(): ObjectType {
    return this.layout.type
  }

  get path(): Path {
    return this.site.path
  }

  get outer(): OpenRecord | undefined {
    return this.site.outer
  }

  get nesting(): Nesting | undefined {
    return this.foundNesting === null ? (this.foundNesting = this.site.findNesting()) : this.foundNesting
  }

  get index(): number | undefined {
    return this.site.isItem ? this.site.position : undefined
  }

  get hasOverrides(): boolean {
    return this.overrides !== undefined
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
    const { record, journal, budget } = this.site.run
    const start = record.mark()
    try {
      const value = journal ? journal.outOfTurn(this.site.depth, () => this.drawField(i)) : this.drawField(i)
      // What it left in the record would be dropped with the asker, if that is a union branch that fails.
      this.values[i] = record.rewind(start) ? WAITING : value
      return value
    } catch (error) {
      // The fault is the sibling's own, and shows when its turn comes.
      this.values[i] = WAITING
      budget.survive(error)
      return undefined
    }
  }

  isStated(key: string): boolean {
    const i = this.layout.indexes.get(key)
    if (i === undefined) return false
    if (this.overrides?.[i]?.value !== undefined || getOwn(this.preset?.value, key) !== undefined) return true
    const { defaults, generators } = this.site.scope.settings
    for (const layer of this.planAt(i).layers) {
      if (layer.hasExamples && isExemplified(layer, this.siteAt(i))) return true
      if (layer.kind === 'default' && defaults) return true
      if (generators.length > 0 && generatorFor(layer, this.site, true)) return true
    }
    return false
  }

  override(key: string): { readonly value: unknown } | undefined {
    const override = this.overrides?.[this.layout.indexes.get(key) ?? -1]
    return override && writtenValue(override)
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
    if (plan.layers.some((layer) => layer.kind === 'default')) this.site.run.record.noteDefaultLeftToZod()
    // Zod would take an inherited `constructor` or `toString` for the value of a key that is left out.
    return (this.layout.keys[i] as string) in Object.prototype || !isOmissible(plan)
  }

  private drawField(i: number): unknown {
    const { preset, shortcuts } = this
    const plan = this.planAt(i)
    const site = this.siteAt(i)
    const override = this.overrides?.[i]
    this.values[i] = DRAWING
    if (shortcuts && override === undefined) {
      const shortcut = shortcuts[i] === undefined ? (shortcuts[i] = shortcutFor(plan)) : shortcuts[i]
      if (shortcut) return shortcut(site)
    }
    if (!preset) return draw(plan, site, override)

    const key = site.key as string | symbol
    if (Object.hasOwn(preset.value as Plain, key))
      return draw(plan, site, override, partOfPreset(preset, (preset.value as Plain)[key]))
    const outermost = plan.layers.find((layer) => layer.kind === 'optional' || layer.kind === 'default')
    if (outermost?.kind === 'optional' && !override) return undefined
    noteCompleted(preset)
    const fallback = outermost ? undefined : getOwn(preset.fallback?.value, key)
    return draw(
      plan,
      site,
      override,
      fallback === undefined ? undefined : partOfPreset(preset.fallback as Preset, fallback),
    )
  }
}
