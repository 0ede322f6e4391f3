import { distance } from 'fastest-levenshtein'

const MAX_LISTED = 12

/** A sentence that suggests the nearest of `known` to a misspelt `word`, or else lists them. */
export function suggest(word: string, known: readonly string[], plural: string): string {
  const distances = known.map((name) => distance(word.toLowerCase(), name.toLowerCase()))
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity)
  if (least <= Math.max(2, word.length / 2)) return `Did you mean "${known[distances.indexOf(least)]}"?`
  if (known.length === 0) return `There are no ${plural}.`
  return `The ${plural} are: ${known.slice(0, MAX_LISTED).join(', ')}${known.length > MAX_LISTED ? ', …' : '.'}`
}
