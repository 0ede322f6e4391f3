import type { Random } from '../../../base/random/random'
import { sample } from './sample'
import type { Tree } from './tree'

/** A lookahead that needs more characters than this is about length or shape, not content. */
const LONGEST_DEMAND = 4

/**
 * Samples a tree, then ends it with what its leading lookaheads ask to find, as in
 * `(?=.*\d)(?=.*[A-Z]).{8,}`. Most password rules are met this way, with no search.
 */
export function sampleWithDemands(random: Random, tree: Tree, min: number, max: number): string | undefined {
  let demanded = ''
  let least = min
  for (const item of tree.kind === 'sequence' ? tree.items : []) {
    if (item.kind !== 'look') break
    if (item.negate || item.behind) continue
    least = Math.max(least, item.body.min)
    if (item.body.min <= LONGEST_DEMAND) demanded += sample(random, item.body, 0, item.body.min) ?? ''
  }
  const text = sample(random, tree, least, max)
  return text && text.slice(0, Math.max(text.length - demanded.length, 0)) + demanded
}
