const MAX_LISTED = 12

/** How many letters must be added, dropped or changed. Importing a library for this would slow every start. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, i) => i)
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < to.length; j++) {
      const changed = (row[j] as number) + Number(from[i] !== to[j])
      next.push(Math.min(changed, (row[j + 1] as number) + 1, (next[j] as number) + 1))
    }
    row = next
  }
  return row[to.length] as number
}

/** A sentence that suggests the nearest of `known` to a misspelt `word`, or else lists them. */
export function suggest(word: string, known: readonly string[], plural: string): string {
  const distances = known.map((name) => distance(word.toLowerCase(), name.toLowerCase()))
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity)
  if (least <= Math.max(2, word.length / 2)) return `Did you mean "${known[distances.indexOf(least)]}"?`
  if (known.length === 0) return `There are no ${plural}.`
  return `The ${plural} are: ${known.slice(0, MAX_LISTED).join(', ')}${known.length > MAX_LISTED ? ', …' : '.'}`
}
