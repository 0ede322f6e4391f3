import { currentTask, renderingOwner } from '../render-phase'

type Callable = (...args: unknown[]) => unknown

/** The closure that each stand-in is to call, as of one render. */
export type Closures = Map<Callable, Callable>

/** Gives the function to put at `key` of a mock, which held `before` there and now would hold `after`. */
export type KeepFunction = (before: unknown, after: Callable, key: PropertyKey | undefined) => Callable

/**
 * The stand-ins of one hook. A function that is written inline is new on each render, and may close over new
 * props. Its stand-in keeps one identity, and calls the closure of the render under way or else the committed one.
 */
export class StandIns {
  /** Counts calls that may have come from a paused render, and got the committed closure. */
  doubtfulCalls = 0
  private readonly committed = new WeakMap<object, Callable>()
  private draft:
    { readonly closures: Closures; readonly task: object; readonly hasOwner: boolean } | undefined

  /** Notes in `closures` what each stand-in that it gives is to call. */
  keeper(closures: Closures): KeepFunction {
    return (before, after, key) => {
      const previous = this.committed.get(before as object)
      const isRewritten = typeof before === 'function' && String(previous ?? before) === String(after)
      // An inline function is named after its key, and Zod's wrappers have no name. Others are likely to last.
      if (!isRewritten && after.name !== '' && after.name !== key) return after
      const standIn = previous && isRewritten ? (before as Callable) : this.create(after)
      closures.set(standIn, after)
      return standIn
    }
  }

  render(closures: Closures): void {
    this.draft =
      closures.size > 0 ? { closures, task: currentTask(), hasOwner: !!renderingOwner() } : undefined
  }

  commit(closures: Closures): void {
    for (const [standIn, closure] of closures) this.committed.set(standIn, closure)
    this.draft = undefined
  }

  private create(first: Callable): Callable {
    const standIn: Callable = new Proxy(first, {
      apply: (_, self, args) => Reflect.apply(this.closureOf(standIn), self, args),
    })
    this.committed.set(standIn, first)
    return standIn
  }

  private closureOf(standIn: Callable): Callable {
    const committed = this.committed.get(standIn) as Callable
    const drafted = this.draft?.closures.get(standIn) ?? committed
    if (!this.draft || drafted === committed) return committed
    // In a test, `act` lets an event follow a suspended render within one task.
    if (this.draft.hasOwner && !renderingOwner()) return committed
    if (this.draft.task === currentTask()) return drafted
    this.doubtfulCalls++
    return committed
  }
}
