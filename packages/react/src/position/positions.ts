import type { Seed } from '@mocksmith/core'
import { untilResetSeed, type CallOutline } from '@mocksmith/core/adapter'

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
  holder?: Holder | undefined
}

/** A hook call that has taken a position. */
export interface Holder {
  /** Whether it is mounted, or part of the render under way. */
  isActive(): boolean
  /** Tells it that the position is no longer its own. */
  evict(): void
}

/** Positions by the shape of their calls' schemas, so that unrelated calls do not take each other's. */
type Lists = Map<string, Position[]>

let lastOrder = 0

export function createPosition(id: string, stated: string): Position {
  return { id, order: ++lastOrder, stated, isShown: false }
}

/** The positions below one seeded provider, or those of all the hooks that have none. */
export class Positions {
  private readonly lists: Lists = new Map()
  private count = 0
  /** The lists that have grown since the last commit, once for each new position. */
  private grown: Position[][] = []

  /** `hydrated` holds positions that came from a server, to be used before any is numbered here. */
  constructor(
    private readonly prefix: string,
    private readonly hydrated?: () => Lists,
  ) {}

  /** The first free position that a call like this one has had, or else a new one. */
  take({ shape, stated }: CallOutline, holder: Holder): Position {
    const list = this.listOf(shape)
    const isFree = (each: Position): boolean => !each.holder?.isActive()
    let position =
      list.find((each) => each.stated === stated && isFree(each)) ??
      // A call that states the time differs on each attempt to mount, and must still find its position.
      list.find((each) => !each.isShown && isFree(each))
    if (!position) {
      list.push((position = createPosition(`${this.prefix}${this.count++}`, stated)))
      this.grown.push(list)
    }
    position.holder?.evict()
    return Object.assign(position, { holder, stated })
  }

  /** Makes the new positions final. */
  commit(): void {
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

/** The positions of the hooks that have no seeded provider. */
export const pagePositions: () => Positions = /* @__PURE__ */ untilResetSeed(
  (prefix) => new Positions(`${prefix}page `),
)

const hydratedBySeed = /* @__PURE__ */ untilResetSeed(() => new Map<Seed | undefined, Lists>())

/** New positions for a provider. If one with this seed has hydrated, they begin with what the server used. */
export function providerPositions(seed: Seed | undefined): Positions {
  return new Positions('', () => {
    const lists = hydratedBySeed().get(seed) ?? new Map<string, Position[]>()
    hydratedBySeed().set(seed, lists)
    return lists
  })
}
