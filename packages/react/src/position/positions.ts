import type { CallOutline } from '@mocksmith/core/adapter'
import { currentRound } from './round'

/** A place for one hook call. It outlives the component, so that the next one like it gets the same data. */
export interface Position {
  /** Goes into the seed. */
  readonly id: string
  /** Positions are handed out in the order in which their first calls rendered. */
  readonly order: number
  /** What its call states. */
  stated: string
  /** Whether a call has ever mounted with it. */
  isShown: boolean
  /** The round in which it was taken, until that call mounts. */
  takenIn?: number | undefined
  holder?: Holder | undefined
}

/** A hook call that has taken a position. */
export interface Holder {
  readonly isMounted: boolean
  /** Tells it that the position is no longer its own. */
  evict(): void
}

/** Positions by the shape of their calls' schemas, so that unrelated calls do not take each other's. */
export type Lists = Map<string, Position[]>

let lastOrder = 0

export function createPosition(id: string, stated: string): Position {
  return { id, order: ++lastOrder, stated, isShown: false }
}

/** The positions below one seeded provider, or those of all the hooks that have none. */
export class Positions {
  private readonly lists: Lists = new Map()
  private count = 0
  /** For each shape, the round of the last call that has mounted. */
  private readonly mountedFrom = new Map<string, number>()
  private free: { readonly round: number; readonly lists: Lists } | undefined
  /** The lists that have grown since the last commit, once for each new position. */
  private grown: Position[][] = []

  /** `hydrated` holds positions that came from a server, to be used before any is numbered here. */
  constructor(
    private readonly prefix: string,
    private readonly hydrated?: () => Lists,
  ) {}

  /** The first free position that a call like this one has had, or else a new one. */
  take({ shape, stated }: CallOutline, holder: Holder): Position {
    const free = this.freeOf(shape)
    const same = free.findIndex((each) => each.stated === stated)
    // A call that states the time differs on each attempt to mount, and must still find its position.
    const index = same >= 0 ? same : free.findIndex((each) => !each.isShown)
    const position = (index >= 0 && free.splice(index, 1)[0]) || this.add(shape, stated)
    position.holder?.evict()
    return Object.assign(position, { holder, stated, takenIn: currentRound() })
  }

  /** Undoes the latest `take`. */
  giveBack(shape: string, position: Position): void {
    this.freeOf(shape).unshift(position)
  }

  /** Notes that a call has mounted with `position`. That makes the new positions final. */
  commit(shape: string, position: Position): void {
    if (position.takenIn !== undefined) this.mountedFrom.set(shape, position.takenIn)
    Object.assign(position, { isShown: true, takenIn: undefined })
    this.grown = []
  }

  /** Forgets the positions that are not final, so that a repeated render numbers them as a first one would. */
  rollBack(): void {
    for (const list of this.grown) list.pop()?.holder?.evict()
    this.count -= this.grown.length
    this.grown = []
  }

  /** Adds the position of a call that has hydrated. */
  adopt(shape: string, position: Position): void {
    insert(this.listOf(shape), position)
    const remembered = this.hydrated?.()
    if (!remembered) return
    const list = remembered.get(shape) ?? []
    remembered.set(shape, list)
    insert(list, { ...position, holder: undefined })
  }

  private add(shape: string, stated: string): Position {
    const [list, position] = [this.listOf(shape), createPosition(`${this.prefix}${this.count++}`, stated)]
    list.push(position)
    this.grown.push(list)
    return position
  }

  /**
   * The positions that no call is mounted with, or has taken in this round. Those of a suspended render come
   * first, since its next attempt must not move to those of the page that it has replaced.
   */
  private freeOf(shape: string): Position[] {
    if (this.free?.round !== currentRound()) this.free = { round: currentRound(), lists: new Map() }
    const known = this.free.lists.get(shape)
    if (known) return known
    const isAwaited = ({ takenIn = -1 }: Position): boolean => takenIn >= (this.mountedFrom.get(shape) ?? 0)
    const free = this.listOf(shape)
      .filter(({ holder }) => !holder?.isMounted)
      .sort((a, b) => Number(isAwaited(b)) - Number(isAwaited(a)))
    this.free.lists.set(shape, free)
    return free
  }

  private listOf(shape: string): Position[] {
    const list = this.lists.get(shape) ?? (this.hydrated?.().get(shape) ?? []).map((each) => ({ ...each }))
    this.lists.set(shape, list)
    return list
  }
}

/** Puts `position` in its order, or in the place of one with its id. */
function insert(list: Position[], position: Position): void {
  const same = list.findIndex(({ id }) => id === position.id)
  if (same >= 0) list[same] = position
  else list.splice(list.findLastIndex(({ order }) => order < position.order) + 1, 0, position)
}
