import type { CallOutline } from '@mocksmith/core/adapter'
import { currentTask, renderingOwner, type Owner } from '../render-phase'
import { createPosition, type Holder, type Position, type Positions } from './positions'

/** Goes up to end every claim that is not mounted. */
let generation = 0

/**
 * One hook call's hold on a position. A claim is made while rendering, and React may throw that render away,
 * as it does when a child suspends. So a claim that has not mounted lapses with the task that made it, and the
 * next attempt gets the same position.
 */
export class Claim implements Holder {
  /** React's own id for the call, where a server renders it or the client hydrates it. */
  serverId: string | undefined
  private held: { readonly position: Position; readonly shape: string; readonly from: Positions } | undefined
  private made: { readonly task: object; readonly generation: number } | undefined
  private isMounted = false
  private evictions = 0
  private noticed = 0
  private evictedFrom: Positions | undefined

  /** The position, which is taken on the first call and after an eviction. */
  take(from: Positions, outlineOf: () => CallOutline): Position {
    if (this.held) return this.held.position
    const outline = outlineOf()
    if (this.serverId === undefined) this.replaceFirstOfDoubleRender()
    this.made = { task: currentTask(), generation }
    // A server shares `from` between requests, so its ids join it only once they mount.
    const position =
      this.serverId === undefined ? from.take(outline, this) : createPosition(this.serverId, outline.stated)
    this.held = { position, shape: outline.shape, from }
    return position
  }

  /** Keeps the position until the function that it returns is called. */
  mount(): () => void {
    generation++
    this.isMounted = true
    if (this.held) {
      const { position, shape, from } = this.held
      position.isShown = true
      from.commit()
      if (!position.holder) from.adopt(shape, Object.assign(position, { holder: this }))
      this.serverId = undefined
    }
    return () => void (this.isMounted = false)
  }

  isActive(): boolean {
    return this.isMounted || (this.made?.generation === generation && this.made.task === currentTask())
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
    if (this.noticed !== this.evictions) {
      generation++
      this.evictedFrom?.rollBack()
      this.noticed = this.evictions
    }
    return this.evictions
  }

  /** React 18's StrictMode mounts a component's hooks twice in a row, and keeps the second set. */
  private replaceFirstOfDoubleRender(): void {
    const owner = renderingOwner()
    if (!owner) return
    const earlier = claimsByOwner.get(owner)
    const isSameRender = earlier !== undefined && earlier.hooks === owner.memoizedState
    if (!isSameRender) for (const claim of earlier?.claims ?? []) claim.made = undefined
    claimsByOwner.set(owner, {
      hooks: owner.memoizedState,
      claims: isSameRender ? [...earlier.claims, this] : [this],
    })
  }
}

const claimsByOwner = new WeakMap<Owner, { readonly hooks: unknown; readonly claims: readonly Claim[] }>()
