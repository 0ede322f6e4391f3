import { DistinctRandom } from '../../base/random/distinct-random'
import type { Random } from '../../base/random/random'

export const LOWER = 'abcdefghijklmnopqrstuvwxyz'
export const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'
export const DIGITS = '0123456789'
export const BASE36 = DIGITS + LOWER

/** The longest string that is ever built. */
export const MAX_TEXT_LENGTH = 10_000_000

/** Longer text repeats a block of about this size, which keeps millions of characters quick. */
export const BLOCK = 3000

const SHORTEST = 3
const LONGEST = 9

/** One row for each length from 3 to 9. Rows are sliced in place, so nothing is built on import. */
const WORDS = [
  'air arc art bay box cup day dew elm fig fir fox gem hub ink ivy jet key map oak orb owl ray sea sky sun tea web',
  'arch bell bird blue bolt cove dawn dune echo fern gate glen gold hill iris jade lake leaf lime mint moon nova opal peak pine reef sage tide',
  'amber atlas birch brook cedar cloud coral delta ember field flint grove haven ivory lemon lotus maple north ocean olive orbit pearl plaza ridge river solar stone trail',
  'anchor autumn bamboo beacon breeze bridge canyon castle cobalt copper falcon forest garden harbor indigo island lagoon marble meadow orchid pebble planet silver spring summit timber valley willow',
  'apricot balance blossom caravan cascade channel chapter compass cottage crystal current dolphin feather gallery glacier granite harvest horizon journey juniper lantern library morning orchard pattern prairie station village',
  'aquarium backpack baseline campfire cardinal chestnut cinnamon daylight festival firewood fountain hillside keystone landmark lavender magnolia marigold meridian midnight mountain notebook overlook pavilion platform sapphire seashore sunlight woodland',
  'adventure afternoon blueberry boulevard butterfly cathedral chocolate coastline courtyard crossroad discovery driftwood evergreen fireplace grassland landscape limestone moonlight orchestra peninsula pineapple riverside sandstone satellite starlight sunflower telescope waterfall',
]

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value))
}

/** Whether every item of a list needs text of its own, which outranks looking natural. */
export function wantsDistinct(random: Random): boolean {
  return random instanceof DistinctRandom
}

/** `count` characters of `alphabet`. */
export function characters(random: Random, alphabet: ArrayLike<string>, count: number): string {
  if (count > BLOCK) {
    const repeated = characters(random, alphabet, BLOCK).repeat(Math.floor(count / BLOCK))
    return repeated + characters(random, alphabet, count % BLOCK)
  }
  let text = ''
  for (let i = 0; i < count; i++) text += alphabet[random.below(alphabet.length)]
  return text
}

/** A lowercase word of `length` letters, 9 at most. */
export function word(random: Random, length = random.int(4, 8)): string {
  const row = WORDS[length - SHORTEST]
  if (row === undefined) return characters(random, LOWER, length)
  const start = random.below((row.length + 1) / (length + 1)) * (length + 1)
  return row.slice(start, start + length)
}

/** Lowercase words that fill exactly `length` characters, with `separator` only between them. */
export function words(random: Random, length: number, separator: string): string {
  const blocks = Math.floor(length / BLOCK) - 1
  let text = blocks > 0 ? (words(random, BLOCK - separator.length, separator) + separator).repeat(blocks) : ''
  while (length - text.length > LONGEST) {
    const longest = Math.min(LONGEST, length - text.length - separator.length - SHORTEST)
    text += word(random, random.int(4, longest)) + separator
  }
  return text + word(random, length - text.length)
}

/** Words or, where items must differ, letters: of a natural length within the bounds. */
export function filler(random: Random, min: number, max: number, separator: string): string {
  if (wantsDistinct(random)) return characters(random, LOWER, clamp(10, min, max))
  const shortest = clamp(4, min, max)
  return words(random, random.int(shortest, Math.min(max, shortest + 4)), separator)
}
