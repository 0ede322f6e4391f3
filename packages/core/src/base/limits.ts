/** What is refused at once, before anything is allocated. */
export const LIMITS = {
  characters: 10_000_000,
  items: 1_000_000,
  values: 10_000_000,
  nesting: 200,
} as const
