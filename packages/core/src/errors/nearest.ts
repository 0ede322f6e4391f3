const MAX_LISTED = 12

/** A sentence that suggests the nearest of `known` to a misspelt `word`, or else lists them. */
export function suggest(word: string, known: readonly string[], plural: string): string {
  const distances = known.map((name) => distance(word.toLowerCase(), name.toLowerCase()))
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity)
  if (least <= Math.max(2, word.length / 2)) return `Did you mean "${known[distances.indexOf(least)]}"?`
  if (known.length === 0) return `There are no ${plural}.`
  return `The ${plural} are: ${known.slice(0, MAX_LISTED).join(', ')}${known.length > MAX_LISTED ? ', …' : '.'}`
}

/** Levenshtein distance. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < b.length; j++) {
      const [left, above, diagonal] = [next[j], row[j + 1], row[j]] as [number, number, number]
      next.push(Math.min(left + 1, above + 1, diagonal + (a[i] === b[j] ? 0 : 1)))
    }
    row = next
  }
  return row[b.length] as number
}
