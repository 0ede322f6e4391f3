import { copy } from '../base/copy'
import { isEqual } from '../base/equal'
import { ABSENT } from '../base/path'
import { drawParsed, finish, rootSite, type Made } from '../engine/make'
import { asMockError, type Request } from '../engine/request'
import { Refusal } from '../errors/refusal'
import { withArrivalTest } from '../overrides/arrival'
import type { Plan } from '../plan/plan'
import { Budget } from '../run/budget'
import { judge } from '../run/judge'
import type { Override } from '../run/override'
import { START } from '../run/record'
import type { Site } from '../run/site'
import { Slot } from '../search/slot'
import { placesIn, type Place } from './places'

/** Many variations are impossible, so the first search that fails is the last. */
const PATIENCE = 5000

interface Varied {
  readonly input: unknown
  output(): unknown
}

/** The mock that all cases are variations of. */
export class BaseMock {
  readonly site: Site
  readonly made: Made
  readonly places: readonly Place[]
  private readonly request: Request
  private readonly keepsOverride: (input: unknown) => boolean
  private lastShown: unknown

  private constructor(
    request: Request,
    private readonly override: Override | undefined,
  ) {
    // A factory among the overrides must give every case the same index.
    this.request = { ...request, isPure: true }
    const root = rootSite(this.request)
    ;[this.made, this.keepsOverride] = withArrivalTest(request.plan, root, () =>
      drawParsed(request.plan, root, override),
    )
    this.site = this.made.site
    this.places = placesIn(new Slot(request.plan, this.site, this.made.input))
  }

  get plan(): Plan {
    return this.request.plan
  }

  /** Runs `use` on the base mock, and turns a refusal into a `MockError`. */
  static use<T>(request: Request, override: Override | undefined, use: (base: BaseMock) => T): T {
    try {
      return use(new BaseMock(request, override))
    } catch (error) {
      throw asMockError(error, { plan: request.plan, isAsync: false }, request.seed)
    }
  }

  /** The base mock with `value` at `place`. Other fields change only as far as a refinement or `derive` requires. */
  varied(place: Place, value: unknown): Varied | undefined {
    const { slot } = place
    const isLeftOut = value === undefined && slot.isOptional && slot.parent?.core.is('object')
    if (!isLeftOut && !judge(slot.plan, this.site, value).ok) return undefined
    const input = copy(place.embed(isLeftOut ? ABSENT : value), true)
    return this.asItIs(input) ?? this.mended(input, place)
  }

  /** A valid input that has the place in it, if there is one. */
  showing(place: Place): unknown {
    const shown = place.embed(place.slot.value)
    if (isEqual(shown, this.made.input)) return shown
    // The fields of one branch come one after another, and are all shown by the same input.
    if (this.lastShown !== undefined && isEqual(shown, this.lastShown)) return shown
    // A place in another branch may need its neighbours changed first, to satisfy a refinement.
    const input = this.varied(place, place.slot.value)?.input
    if (isEqual(input, shown)) this.lastShown = shown
    return input
  }

  /** Most variations are valid as they stand, and one parse shows it. */
  private asItIs(input: unknown): Varied | undefined {
    const { record } = this.site.run
    const needsRedraw = record.derivationsSince(START).length + record.placements.length > 0
    const verdict = !needsRedraw && judge(this.plan, this.site, input)
    // Zod 4 would share a default between cases.
    return verdict && verdict.ok && this.keepsOverride(input)
      ? { input, output: () => copy(verdict.output) }
      : undefined
  }

  private mended(input: unknown, { holder, slot }: Place): Varied | undefined {
    const site = rootSite(this.request, undefined, undefined, new Budget(PATIENCE)).within({
      keepsPreset: true,
    })
    site.run.record.noteStated((holder ?? slot).site)
    try {
      const made = drawParsed(this.plan, site, this.override, { value: input, side: 'input' })
      return { input: made.input, output: () => finish(made, 'output') }
    } catch (error) {
      if (error instanceof Refusal) return undefined
      throw error
    }
  }
}
