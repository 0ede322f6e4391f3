import type { Seed } from '@mocksmith/core'
import { untilResetSeed } from '@mocksmith/core/adapter'
import { Positions, type Lists, type Position } from './positions'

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
