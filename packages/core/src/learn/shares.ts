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

/** At most `count` of the items, from all over the list. */
export function spread<T>(items: readonly T[], count: number): T[] {
  const stride = Math.max(1, items.length / count)
  return Array.from({ length: Math.min(count, items.length) }, (_, i) => items[Math.floor(i * stride)] as T)
}
