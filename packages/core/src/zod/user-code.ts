/** Zod 4 wraps the function of a `superRefine`, and Zod 3 that of a `refine`, in code that tells nothing. */
const ZODS_OWN = /\.addIssue\s*=[^=]|typeof Promise\b/

/** A refinement's function, or `undefined` if all that can be seen of it is Zod's wrapper. */
export function userCodeOf(refinement: unknown): unknown {
  return ZODS_OWN.test(String(refinement)) ? undefined : refinement
}

/** A `preprocess` or `decode` function, callable outside a parse. What it reports is left to the real parse. */
export function asConverter(transform: unknown): (input: unknown) => unknown {
  const run = transform as (input: unknown, context: object) => unknown
  return (value) => run(value, { value, issues: [], path: [], addIssue: () => undefined })
}
