import { copy } from '../base/copy'
import { ABSENT } from '../base/path'
import { drawValid, finish, rootSite, type Made } from '../engine/make'
import { asMockError, type Request } from '../engine/request'
import { Refusal } from '../errors/refusal'
import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import { MAX_WASTE } from '../run/run'
import type { Site } from '../run/site'
import type { Wish } from '../run/steering'
import { Slot } from '../search/slot'
import { placesIn, type Place } from './places'

const SPARE_EFFORT = 5000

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

  private constructor(
    request: Request,
    private readonly wish: Wish | undefined,
  ) {
    // A factory among the overrides must give every case the same index.
    this.request = { ...request, isPure: true }
    this.site = rootSite(this.request)
    this.made = drawValid(request.plan, this.site, wish)
    this.places = placesIn(new Slot(request.plan, this.site, this.made.input))
  }

  get plan(): Plan {
    return this.request.plan
  }

  /** Runs `use` on the base mock, and turns a refusal into a `MockError`. */
  static use<T>(request: Request, wish: Wish | undefined, use: (base: BaseMock) => T): T {
    try {
      return use(new BaseMock(request, wish))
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

  /** Most variations are valid as they stand, and one parse shows it. */
  private asItIs(input: unknown): Varied | undefined {
    const { derivations, placements } = this.site.run
    const verdict = derivations.length + placements.length === 0 && judge(this.plan, this.site, input)
    // Zod 4 would share a default between cases.
    return verdict && verdict.ok ? { input, output: () => copy(verdict.output) } : undefined
  }

  private mended(input: unknown, { holder, slot }: Place): Varied | undefined {
    const site = rootSite(this.request)
    const { run } = site
    // Many variations are impossible, so the first search that fails is the last.
    run.waste = 2 * MAX_WASTE - SPARE_EFFORT
    run.keepsBase = true
    run.pins.push((holder ?? slot).site)
    try {
      const made = drawValid(this.plan, site, this.wish, { value: input, side: 'input' })
      return { input: made.input, output: () => finish(run, made, 'output') }
    } catch (error) {
      if (error instanceof Refusal) return undefined
      throw error
    }
  }
}
