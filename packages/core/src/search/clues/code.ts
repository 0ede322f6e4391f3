import type { Node } from '../../schema/node'
import { distinct, MAX_SOURCE, numbersIn, patternsIn, type Found } from './found'

export interface FoundInCode extends Found {
  /** Names that the code reads from a value. */
  readonly properties: readonly string[]
}

const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`/
const REGEX = /(?<=(?:^|[(,=:!&|?{;>[]|return)\s*)\/(?![*/])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\/[a-z]*/
const TOKEN = new RegExp(`//.*|/\\*[^]*?\\*/|${STRING.source}|${REGEX.source}`, 'g')
const PROPERTY = /\.([A-Za-z_]\w*)\b(?!\s*\()|["'](\w+)["']\s+in\b/g
const CALL = new RegExp(`\\.(\\w+)\\(\\s*(${STRING.source})`, 'g')
const ESCAPES: Record<string, string> = { n: '\n', t: '\t' }

/** Reads the text of the nodes' refinements and transforms. It is never run. */
export function readCode(nodes: readonly Node[]): FoundInCode {
  const code = [...new Set(nodes.flatMap((node) => node.clues))]
    .map((clue) => String(clue ?? '').slice(0, MAX_SOURCE))
    .join('\n')
  const tokens = code.match(TOKEN) ?? []
  const bare = code.replace(TOKEN, ' ')
  const strings = tokens
    .filter((token) => /^["'`]/.test(token))
    .flatMap((token) => unquote(token).split(/\$\{.*?\}/))
  const calls = [...code.matchAll(CALL)]
  const argumentsOf = (...methods: string[]): string[] =>
    calls.filter((call) => methods.includes(call[1] as string)).map((call) => unquote(call[2] as string))
  return {
    text: code.toLowerCase(),
    strings,
    numbers: [...productsIn(bare), ...numbersIn(bare)],
    patterns: patternsIn(tokens, strings),
    prefixes: argumentsOf('startsWith'),
    suffixes: argumentsOf('endsWith'),
    infixes: argumentsOf('includes', 'indexOf', 'split'),
    properties: distinct([...code.matchAll(PROPERTY)].map((match) => (match[1] ?? match[2]) as string)),
  }
}

function unquote(token: string): string {
  return token.slice(1, -1).replace(/\\(.)/g, (_, char: string) => ESCAPES[char] ?? char)
}

/** Limits are often written as products, as in `5 * 1024 * 1024`. */
function productsIn(code: string): number[] {
  const products = code.match(/\d[\d_e.]*(?:\s*\*\s*\d[\d_e.]*)+/g) ?? []
  return products.map((product) => numbersIn(product).reduce((total, factor) => total * factor, 1))
}
