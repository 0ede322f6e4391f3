import type { CallOutline } from '@mocksmith/core/adapter'
import { renderingOwner, type Owner } from '../render-phase'
import { createPosition, type Holder, type Position, type Positions } from './positions'
import { currentRound, endRound } from './round'

interface Held {
  readonly position: Position
  readonly shape: string
  readonly from: Positions
}

/**
 * One hook call's hold on a position. A claim is made while rendering, and React may throw that render away,
 * as it does when a child suspends. So a claim that has not mounted lapses with its round, and the next
 * attempt gets the same position.
 */
export class Claim implements Holder {
  /** React's own id for the call, where a server renders it or the client hydrates it. */
  serverId: string | undefined
  isMounted = false
  private held: Held | undefined
  private evictedFrom: Positions | undefined
  private evictions = 0

  /** The position, which is taken on the first call and after an eviction. */
  take(from: Positions, outlineOf: () => CallOutline): Position {
    if (this.held) return this.held.position
    const outline = outlineOf()
    const takenByOwner = this.serverId === undefined ? takenInThisRender() : undefined
    // A server shares `from` between requests, so its ids join that only once they mount.
    const position =
      this.serverId === undefined ? from.take(outline, this) : createPosition(this.serverId, outline.stated)
    this.held = { position, shape: outline.shape, from }
    takenByOwner?.push(this.held)
    return position
  }

  /** Keeps the position until the function that it returns is called. */
  mount(): () => void {
    this.setMounted(true)
    if (this.held) {
      const { position, shape, from } = this.held
      from.commit(shape, position)
      if (!position.holder) from.adopt(shape, Object.assign(position, { holder: this }))
      this.serverId = undefined
    }
    return () => this.setMounted(false)
  }

  evict(): void {
    this.evictedFrom = this.held?.from
    this.held = undefined
    this.evictions++
  }

  /**
   * How often the position has been lost. If React asks after a loss, the render was only paused and will now
   * be repeated, so the way is cleared for that.
   */
  countEvictions(): number {
    if (this.evictedFrom) {
      endRound()
      this.evictedFrom.rollBack()
      this.evictedFrom = undefined
    }
    return this.evictions
  }

  private setMounted(isMounted: boolean): void {
    this.isMounted = isMounted
    endRound()
  }
}

const takenByOwners = new WeakMap<
  Owner,
  { readonly hooks: unknown; readonly round: number; readonly taken: Held[] }
>()

/**
 * The list of what the rendering component has taken. React 18's StrictMode mounts a component's hooks twice in
 * a row and keeps the second set, so what the first set took is given back.
 */
function takenInThisRender(): Held[] | undefined {
  const owner = renderingOwner()
  if (!owner) return undefined
  const [earlier, round] = [takenByOwners.get(owner), currentRound()]
  if (earlier?.round === round) {
    if (earlier.hooks === owner.memoizedState) return earlier.taken
    for (const { from, shape, position } of earlier.taken.reverse()) from.giveBack(shape, position)
  }
  const taken: Held[] = []
  takenByOwners.set(owner, { hooks: owner.memoizedState, round, taken })
  return taken
}
