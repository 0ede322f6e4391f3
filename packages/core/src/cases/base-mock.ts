import { drawValid, finish, rootSite, type Made } from '../api/make'
import { asMockError, type Request } from '../api/request'
import { judge } from '../draw/judge'
import type { Site } from '../draw/site'
import type { Wish } from '../draw/steering'
import { Refusal } from '../errors/refusal'
import type { Plan } from '../plan/plan'
import type { Side } from '../read/node'
import { Slot } from '../search/slot'
import { placesIn, type Place } from './places'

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
      throw asMockError(error, request.seed)
    }
  }

  /** The base mock with `value` at `place`. Other fields change only as far as a refinement or `derive` requires. */
  varied(place: Place, value: unknown): { readonly input: unknown; result(side: Side): unknown } | undefined {
    // Many variations are impossible, so the search for one is kept short.
    const site = rootSite(this.request).within({ hurried: true })
    const { run } = site
    if (value !== undefined && !judge(place.slot.plan, site, value).ok) return undefined
    run.keepsBase = true
    run.pins.push((place.holder ?? place.slot).site)
    try {
      const made = drawValid(this.plan, site, this.wish, { value: place.embed(value), side: 'input' })
      return { input: made.input, result: (side) => finish(run, made, side) }
    } catch (error) {
      if (error instanceof Refusal) return undefined
      throw error
    }
  }
}
