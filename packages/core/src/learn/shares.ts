/** To two decimals, so that a diff stays quiet. Only none gives 0, and only all gives 1. */
export function shareOf(count: number, total: number): number {
  if (count === 0 || count === total) return Math.sign(count)
  return Math.min(0.99, Math.max(0.01, Math.round((100 * count) / total) / 100))
}

/** Each value and how often it occurs, the commonest first. */
export function tally<T>(values: readonly T[]): [value: T, count: number][] {
  const counts = new Map<T, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].sort(([, a], [, b]) => b - a)
}

/** Whether enough of the values agree for the odd one out to be ignored. */
export const isMost = (count: number, total: number): boolean => count > 0 && count >= 0.6 * total
