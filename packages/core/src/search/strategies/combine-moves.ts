import type { Move, Problem } from '../problem'

/** Makes several earlier moves at once, for a check that joins conditions with `&&` and so shows no progress. */
export function* combineMoves({ proposed, random, root }: Problem): Iterable<Move> {
  if (root.children.length < 2) return
  const own = new Set<Move>()
  let parts: NonNullable<Move>[] = []
  for (let count = 0; ; count++) {
    if (count % 24 === 0)
      parts = proposed.filter((edits) => !own.has(edits) && edits.every(({ path }) => path.length > 0))
    const pick = (): NonNullable<Move> => parts[Math.floor(random.float() ** 2 * parts.length)] ?? []
    const move = Array.from({ length: random.int(2, 5) }, pick).flat()
    own.add(move)
    yield move.length > 0 ? move : undefined
  }
}
