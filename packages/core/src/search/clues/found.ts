/** What one source of clues gives away. */
export interface Found {
  /** All of it, in lower case. */
  readonly text: string
  /** What stands in quotes. */
  readonly strings: readonly string[]
  readonly numbers: readonly number[]
  readonly patterns: readonly RegExp[]
  readonly prefixes: readonly string[]
  readonly suffixes: readonly string[]
  readonly infixes: readonly string[]
}

/** Longer text is cut, so that reading it stays cheap. */
export const MAX_SOURCE = 6000
export const MAX_CLUES = 40

/** A minus after a bracket subtracts, however it is spaced. */
const NUMBER = /(?<![\w.$])(?:(?<![)\]])-)?(?:\d[\d_]*(?:,\d{3})*\.?\d*|\.\d+)(?:e\d+)?/g

export function distinct<T>(items: readonly T[]): T[] {
  return [...new Set(items)].filter((item) => item !== '').slice(0, MAX_CLUES)
}

export function numbersIn(text: string): number[] {
  return (text.match(NUMBER) ?? []).map((number) => Number(number.replace(/[_,]/g, '')))
}

/** The regexes among `literals`, which are written as `/a/i`, and among `sources`, if they are anchored. */
export function patternsIn(literals: readonly string[], sources: readonly string[]): RegExp[] {
  const written = literals.flatMap((literal) => {
    const end = literal.lastIndexOf('/')
    if (!/^\/[^/*]/.test(literal)) return []
    return compile(literal.slice(1, end), literal.slice(end + 1).replace(/[gy]/g, ''))
  })
  return [...written, ...sources.flatMap((source) => (/^\^.|.\$$/.test(source) ? compile(source, '') : []))]
}

function compile(source: string, flags: string): RegExp[] {
  try {
    return [new RegExp(source, flags)]
  } catch {
    return []
  }
}
