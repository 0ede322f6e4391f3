/** A part of a path that varies. */
export interface Parameter {
  /** `*` for a wildcard. */
  readonly name: string
  /** A regular expression that its value must match, and which may take in slashes. */
  readonly pattern?: string
}

/** What stands between two slashes: `{id}.pdf` is `[{ name: 'id' }, '.pdf']`. */
export type Segment = readonly (string | Parameter)[]

/** A path with parameters, read into its parts. */
export interface Template {
  /** Empty for the root. A slash at the end adds none. */
  readonly segments: readonly Segment[]
  /** Of its parameters, in order, without the wildcards. */
  readonly names: readonly string[]
}

export const WILDCARD = '*'

const WORD = String.raw`[\p{L}\p{N}_$]`
const BRACED = String.raw`\{(?<braced>[^{}/]+)\}`
// After a word or a parameter, a colon is text, as in `/notes:search` and `/:id:archive`. `/v:version` has no word.
const COLON = String.raw`(?<!${WORD}{2}|:${WORD}|\}):(?<named>${WORD}+(?:-${WORD}+)*)`
const PATTERN = String.raw`\{(?<pattern>(?:[^{}]|\{[^{}]*\})+)\}`
const TOKEN = new RegExp(String.raw`\\(?<escaped>.)|${BRACED}|${COLON}(?:${PATTERN})?|[^/\\{:*]+|[^]`, 'gu')

/**
 * Reads `/teams/:team/files/{name}.pdf`. `:id{[0-9]+}` must match its expression, `{path+}` and `{+path}` take
 * in slashes, `*` is a wildcard, and a backslash makes text of the next character.
 */
export function templateOf(path: string): Template {
  const segments: (string | Parameter)[][] = [[]]
  const names: string[] = []
  for (const token of path.matchAll(TOKEN)) {
    const segment = segments.at(-1) as (string | Parameter)[]
    const part = token[0] === '/' ? undefined : partOf(token)
    if (part === undefined) segments.push([])
    else if (typeof part === 'string' && typeof segment.at(-1) === 'string')
      segment.push(`${segment.pop() as string}${part}`)
    else segment.push(part)
    if (typeof part === 'object' && part.name !== WILDCARD) names.push(part.name)
  }
  return { segments: segments.filter((segment) => segment.length > 0), names }
}

function partOf({ 0: text, groups = {} }: RegExpExecArray): string | Parameter {
  const { escaped, braced, named, pattern } = groups
  if (named !== undefined) return pattern === undefined ? { name: named } : { name: named, pattern }
  if (braced === undefined) return text === WILDCARD ? { name: WILDCARD } : (escaped ?? text)
  const name = braced.replace(/^\+(?=.)|(?<=.)[+*]$/, '')
  return name === braced ? { name } : { name, pattern: '.+' }
}

/** The path that has these values for its parameters. One without a value is left as `{name}`. */
export function fillPath({ segments }: Template, values: Readonly<Record<string, unknown>>): string {
  const textOf = (part: string | Parameter): string => {
    if (typeof part === 'string') return part
    const value = Object.hasOwn(values, part.name) ? values[part.name] : undefined
    if (value === undefined) return `{${part.name}}`
    const text = encodeURIComponent(String(value))
    return part.pattern === undefined ? text : text.replaceAll('%2F', '/')
  }
  return `/${segments.map((segment) => segment.map(textOf).join('')).join('/')}`
}
