import { sourceOf } from '../../base/source'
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

/** What coverage tools and minifiers add or respell. None of it says anything about a value. */
const FILLER =
  /\b(?:else|if|const|let|var|function|true|false|undefined|void 0)\b|![01]\b|\(0,(?=\s*[\w$]+\.)/g
/** Limits are often written as products, as in `5 * 1024 * 1024`. A minifier leaves only the result. */
const PRODUCT = /(?<![\w.$])\d[\d_e.]*(?:\s*\*\s*\d[\d_e.]*)+/g

/** `code` with no comments, and with each string or regex reduced to `""` if it is empty and `"…"` if not. */
export function withoutLiterals(code: string): string {
  return code.replace(TOKEN, (token) => (isComment(token) ? ' ' : token.length > 2 ? '"…"' : '""'))
}

/** Reads the text of the nodes' refinements and transforms. It is never run. */
export function readCode(nodes: readonly Node[]): FoundInCode {
  const code = [...new Set(nodes.flatMap((node) => node.clues))]
    .map((clue) => tidied(sourceOf(clue)).slice(0, MAX_SOURCE))
    .join('\n')
  const tokens = code.match(TOKEN) ?? []
  const strings = tokens
    .filter((token) => /^["'`]/.test(token))
    .flatMap((token) => unquote(token).split(/\$\{.*?\}/s))
  const calls = [...code.matchAll(CALL)]
  const argumentsOf = (...methods: string[]): string[] =>
    calls.filter((call) => methods.includes(call[1] as string)).map((call) => unquote(call[2] as string))
  return {
    text: code.toLowerCase(),
    strings,
    numbers: numbersIn(withoutLiterals(code).replace(PRODUCT, (product) => String(productOf(product)))),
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

const isComment = (token: string): boolean => /^\/[/*]/.test(token)

/** The same text, as far as can be, whether or not a tool has rewritten the function. */
function tidied(source: string): string {
  const parts = source.slice(0, 10 * MAX_SOURCE).split(new RegExp(`(${TOKEN.source})`))
  return parts
    .map((part, i) =>
      i % 2 === 0 ? part.replace(FILLER, '').replace(/\s+/g, ' ') : isComment(part) ? ' ' : part,
    )
    .join('')
}

function productOf(product: string): number {
  return numbersIn(product).reduce((total, factor) => total * factor, 1)
}
