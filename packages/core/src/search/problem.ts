import { isEqual } from '../base/equal'
import { ABSENT, startsWith } from '../base/path'
import type { Random } from '../base/random/random'
import type { Path } from '../base/types/options'
import { draw } from '../draw/draw'
import { drawPresent } from '../draw/wrappers'
import { takesAnything } from '../plan/edges'
import { misfit, MISFIT } from '../plan/misfit'
import type { Plan } from '../plan/plan'
import { judge, type Screen } from '../run/judge'
import type { Derivation } from '../run/record'
import { SALT, type Site } from '../run/site'
import type { Issue } from '../schema/issue'
import { cluesOf, type Clues } from './clues/clues'
import { isInReach } from './edits'
import { Slot } from './slot'

/** What stays the same throughout the search at one node. */
export interface Task {
  readonly plan: Plan
  readonly site: Site
  readonly screen: Screen | undefined
  /** How many values the first draw held. */
  readonly size: number
  /** The effort of one attempt. */
  readonly cost: number
  /** The site whose record says which places are stated. It is `site`, unless the task has a run of its own. */
  readonly origin: Site
  /** The only fields of the object to look at, if not all. */
  readonly focus?: ReadonlySet<PropertyKey>
  /** The places that must not be left out or emptied. */
  readonly keeps?: readonly Path[]
  /** Whether nothing outside those places may change. */
  readonly isConfined?: boolean
  /** How often each place has been drawn again. Counted apart, so that other fields make no difference. */
  readonly redraws: Map<string, number>
  readonly derivations: readonly Derivation[]
  /** Draws the whole node again, overrides and all. */
  readonly redraw: (site: Site) => unknown
}

export interface Edit {
  readonly path: Path
  readonly value: unknown
}

/** Edits to try together. `undefined` is a move that turned out not to be allowed. */
export type Move = readonly Edit[] | undefined

/** Proposes moves, the likeliest first. It may go on for ever: the search takes as many as it can afford. */
export type Strategy = (problem: Problem) => Iterable<Move>

/** A move that ends a strategy's turn, so that the others go first. */
export const WAIT: Move = []

/** Stands for a value that could not be drawn. No slot takes it. */
export const NOTHING = Symbol('nothing')

const MAX_SLOTS = 300

/** A value that Zod rejected, and the means to propose changes to it. */
export class Problem {
  readonly root: Slot
  readonly random: Random
  /** The problem that the search began with. */
  readonly first: Problem
  /** The moves proposed so far, for strategies that build on others. */
  readonly proposed: (readonly Edit[])[] = []
  #all: readonly Slot[] | undefined
  #free: readonly Slot[] | undefined
  #clues: Clues | undefined

  constructor(
    readonly task: Task,
    readonly value: unknown,
    readonly issues: readonly Issue[],
    /** 0 for the first draw. */
    readonly serial = 0,
    first?: Problem,
  ) {
    this.first = first ?? this
    this.root = new Slot(task.plan, task.site, value).keepOnly(task.focus)
    this.random = task.site.again(serial).random(SALT.search)
  }

  get refDate(): number {
    return this.task.site.scope.settings.refDate
  }

  get clues(): Clues {
    return (this.#clues ??= cluesOf(this.task.plan, this.issues))
  }

  /** Every slot near the top, fixed ones too. Those that the issues or the check's text name come first. */
  get all(): readonly Slot[] {
    if (this.#all) return this.#all
    const slots = [this.root]
    if (this.root.children.length === 0) return (this.#all = slots)
    for (let i = 0; i < slots.length && slots.length < MAX_SLOTS; i++)
      slots.push(...(slots[i] as Slot).children.slice(0, MAX_SLOTS))
    const named = this.issues.flatMap(({ path }) => (path.length > 0 ? [this.slotAt(path)] : []))
    const isBeneath = (slot: Slot): boolean =>
      named.some(({ path }) => path.length > 0 && startsWith(slot.path, path))
    const mentioned = slots.filter((slot) => typeof slot.key === 'string' && this.clues.mentions(slot.key))
    return (this.#all = [...new Set([...named, ...mentioned, ...slots.filter(isBeneath), ...slots])])
  }

  /** The slots that may be changed. */
  get slots(): readonly Slot[] {
    return (this.#free ??= this.all.filter((slot) => this.isFree(slot)))
  }

  isFree(slot: Slot): boolean {
    return this.task.origin.isFreeAt(slot.path) && isInReach(this.task, slot.path)
  }

  /** The slot at `path`, or else the nearest above it. */
  slotAt(path: Path): Slot {
    let slot = this.root
    for (const key of path) {
      const child = slot.child(key)
      if (!child) break
      slot = child
    }
    return slot
  }

  /** A move that puts `value` in `slot`, if the slot is free and its own schema takes the value. */
  set(slot: Slot, value: unknown): Move {
    return this.setAll([[slot, value]])
  }

  /** As `set`, for several slots at once. All must be allowed. */
  setAll(changes: readonly (readonly [Slot, unknown])[]): Move {
    this.task.site.run.budget.spend(changes.length - 1)
    const real = changes.filter(([slot, value]) => !isEqual(slot.value, value === ABSENT ? undefined : value))
    if (real.length === 0 || !real.every(([slot, value]) => this.allows(slot, value))) return undefined
    return real.map(([slot, value]) => ({ path: slot.path, value }))
  }

  /** As `setAll`, leaving out the changes that are not allowed. */
  setSome(changes: readonly (readonly [Slot, unknown])[]): Move {
    const edits = changes.flatMap(([slot, value]) => this.set(slot, value) ?? [])
    return edits.length > 0 ? edits : undefined
  }

  /** Another value for a slot, or `NOTHING`. It is never left out unless the spread is `wide`. */
  drawFor(slot: Slot, wide = false): unknown {
    if (slot === this.root) return this.attempt(() => this.task.redraw(this.anotherSite(slot.site, wide)))
    const site = this.anotherSite(slot.site, wide)
    const value = this.attempt(() => (wide ? draw(slot.plan, site) : drawPresent(slot.plan, site)))
    return value === undefined && slot.isOptional ? ABSENT : value
  }

  /** A value of `plan` at `site`, or `NOTHING`. */
  drawAt(plan: Plan, site: Site, wide = false): unknown {
    return this.attempt(() => draw(plan, this.anotherSite(site, wide)))
  }

  /** A move that draws the whole node again. Overrides hold, since they steer the draw. */
  redraw(wide: boolean): Move {
    const value = this.drawFor(this.root, wide)
    return value === NOTHING ? undefined : [{ path: [], value }]
  }

  /** A move that draws the whole node again with no optional part, and lists of `size` where they may be. */
  redrawSmall(size: number): Move {
    const { site, redraw } = this.task
    const settings = {
      ...site.scope.settings,
      optional: 0,
      nullable: size,
      maxDepth: 0,
      array: { min: size, max: size },
    }
    const value = this.attempt(() => redraw(this.anotherSite(site, false).within({ settings })))
    return value === NOTHING ? undefined : [{ path: [], value }]
  }

  private anotherSite(site: Site, wide: boolean): Site {
    const place = `${wide}${site.path.map(String).join('.')}`
    const count = (this.task.redraws.get(place) ?? 0) + 1
    this.task.redraws.set(place, count)
    return site.again(wide ? -count : count, wide)
  }

  private attempt(drawValue: () => unknown): unknown {
    const { run } = this.task.site
    const mark = run.record.mark()
    try {
      return drawValue()
    } catch (error) {
      run.budget.survive(error)
      return NOTHING
    } finally {
      run.record.rewind(mark)
    }
  }

  private allows(slot: Slot, value: unknown): boolean {
    if (value === NOTHING || !this.isFree(slot)) return false
    if (value === ABSENT) return slot.isOptional
    const { layers } = slot.plan
    const isRaw = layers.some((layer) => layer.is('pipe') && takesAnything(layer.node))
    if (!isRaw && misfit(slot.plan, value) >= MISFIT.check) return false
    // A slot's own refinement is asked here, so that a move never trades one fault for another.
    const refined = slot === this.root ? undefined : [...layers, slot.core].find((layer) => layer.node.opaque)
    return !refined || value === null || judge(refined, slot.site, value).ok
  }
}
