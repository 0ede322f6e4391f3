import type { Plan } from '../plan/plan'
import type { Issue } from '../read/node'

/** What a check's messages, description and function text give away. The text is read, never run. */
export interface Clues {
  /** Everything, in lower case. */
  readonly text: string
  /** Quoted strings first, then the other words of the messages. */
  readonly literals: readonly string[]
  readonly numbers: readonly number[]
  readonly patterns: readonly RegExp[]
  readonly prefixes: readonly string[]
  readonly suffixes: readonly string[]
  readonly infixes: readonly string[]
  /** Names that the code reads from a value. */
  readonly properties: readonly string[]
  mentions(key: string): boolean
}

const MAX_SOURCE = 6000
const MAX_CLUES = 40

const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`/
const REGEX = /(?<=(?:^|[(,=:!&|?{;>[]|return)\s*)\/(?![*/])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\/[a-z]*/
const TOKEN = new RegExp(`//.*|/\\*[^]*?\\*/|${STRING.source}|${REGEX.source}`, 'g')
const QUOTED = /(?<![\p{L}\d])(?:"([^"]+)"|'([^']+)'|`([^`]+)`|“([^”]+)”)/gu
const NUMBER = /(?<![\w.$])-?(?:\d[\d_]*(?:,\d{3})*\.?\d*|\.\d+)(?:e\d+)?/g
/** Strings that `typeof` tests and Zod's own wrappers bring along. */
const NOISE = new Set([
  'custom',
  'undefined',
  'string',
  'number',
  'object',
  'function',
  'boolean',
  'Invalid',
  'input',
])

export function cluesOf(plan: Plan, issues: readonly Issue[]): Clues {
  const nodes = [...plan.layers, ...(plan.is('pipe') ? plan.children : [])].map((layer) => layer.node)
  const code = [...new Set(nodes.flatMap((node) => node.clues))]
    .map((clue) => String(clue ?? '').slice(0, MAX_SOURCE))
    .join('\n')
  const messages = [
    ...issues.slice(0, MAX_CLUES).map((issue) => issue.message),
    ...nodes.map((node) => node.description ?? ''),
  ]
  const prose = messages.map((message) => String(message).slice(0, MAX_SOURCE)).join('\n')

  const tokens = code.match(TOKEN) ?? []
  const bare = code.replace(TOKEN, ' ')
  const strings = tokens
    .filter((token) => /^["'`]/.test(token))
    .flatMap((token) => unquote(token).split(/\$\{.*?\}/))
  const quoted = [...prose.matchAll(QUOTED)].map((match) => match.slice(1).join(''))
  const words = prose.split(/[\s|]+/).map(trimWord)
  const regexes = [...tokens, ...(prose.match(/(?<!\S)\/\S+\/[a-z]*(?!\S)/g) ?? [])].filter((token) =>
    /^\/[^/*]/.test(token),
  )
  const anchored = [...strings, ...quoted, ...prose.split(/\s+/)].filter((text) => /^\^.|.\$$/.test(text))
  const text = `${prose}\n${code}`.toLowerCase()
  const squeezed = `${prose.replaceAll(' ', '')} ${code}`.toLowerCase()

  const affixes = (method: string, verb: string): string[] =>
    distinct([
      ...[...code.matchAll(new RegExp(`\\.(?:${method})\\(\\s*(${STRING.source})`, 'g'))].map((match) =>
        unquote(match[1] as string),
      ),
      ...[...prose.matchAll(new RegExp(`\\b(?:${verb})\\s+(?:an?\\s+|the\\s+\\w+\\s+)?(\\S+)`, 'gi'))].map(
        (match) => trimWord(match[1] as string),
      ),
    ])

  return {
    text,
    literals: distinct([
      ...quoted,
      ...strings,
      ...words.filter((word) => !/^\p{L}?\p{Ll}+$/u.test(word)),
      ...words.reverse(),
    ]).filter((word) => !NOISE.has(word)),
    numbers: distinct([...productsIn(bare), ...(`${bare} ${prose}`.match(NUMBER) ?? []).map(toNumber)]),
    patterns: [...regexes.map(fromLiteral), ...anchored.map((source) => compile(source, ''))].filter(
      (pattern) => pattern !== undefined,
    ),
    prefixes: affixes('startsWith', '(?:start|begin)(?:s|ning|ing)? with|prefix(?:ed with)?'),
    suffixes: affixes('endsWith', 'end(?:s|ing)? (?:with|in)|suffix(?:ed with)?'),
    infixes: affixes('includes|indexOf|split', 'contains?|includes?|separated by'),
    properties: distinct(
      [...code.matchAll(/\.([A-Za-z_]\w*)\b(?!\s*\()|["'](\w+)["']\s+in\b/g)].map(
        (match) => (match[1] ?? match[2]) as string,
      ),
    ),
    mentions: (key) =>
      key.length > 3 ? squeezed.includes(key.toLowerCase()) : text.split(/\W+/).includes(key.toLowerCase()),
  }
}

function distinct<T>(items: readonly T[]): T[] {
  return [...new Set(items)].filter((item) => item !== '').slice(0, MAX_CLUES)
}

function unquote(token: string): string {
  const escapes: Record<string, string> = { n: '\n', t: '\t' }
  return token.slice(1, -1).replace(/\\(.)/g, (_, char: string) => escapes[char] ?? char)
}

function trimWord(word: string): string {
  return word.replace(/^["'`“([]+(?=.)/, '').replace(/(?<=.)(?:["'`”)\]]+[.,;:]?|(?<=\w)[.,;])$/, '')
}

function toNumber(text: string): number {
  return Number(text.replace(/[_,]/g, ''))
}

/** Limits are often written as products, as in `5 * 1024 * 1024`. */
function productsIn(code: string): number[] {
  const products = code.match(/\d[\d_e.]*(?:\s*\*\s*\d[\d_e.]*)+/g) ?? []
  return products.map((product) => product.split('*').reduce((total, factor) => total * toNumber(factor), 1))
}

function fromLiteral(literal: string): RegExp | undefined {
  const end = literal.lastIndexOf('/')
  return compile(literal.slice(1, end), literal.slice(end + 1).replace(/[gy]/g, ''))
}

function compile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags)
  } catch {
    return undefined
  }
}
