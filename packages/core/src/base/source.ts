/** What Istanbul adds to count a statement, function or branch: `cov_1a2b().s[3]++;`. A minifier renames it. */
const COUNTER = /(?:\bcov_\w+(?:\(\))?|(?<![\w$])[\w$]+\(\))\.[sfb]\[\d+\](?:\[\d+\])?\+\+\s*[;,]?\s*/g

/** The text of a user's function, without the counters that a coverage tool has put in it. */
export function sourceOf(code: unknown): string {
  const text = String(code ?? '')
  return text.includes('++') ? text.replace(COUNTER, '') : text
}
