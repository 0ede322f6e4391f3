import type { Plan } from '../../plan/plan'
import type { Issue } from '../../schema/issue'
import type { Node } from '../../schema/node'
import { readCode, type FoundInCode } from './code'
import { distinct, MAX_CLUES, MAX_SOURCE, type Found } from './found'
import { readProse } from './prose'

/** What a check's messages, description and function text give away. */
export interface Clues extends Omit<Found, 'strings'>, Pick<FoundInCode, 'properties'> {
  /** What stands in quotes, in the messages or the code. */
  readonly quoted: readonly string[]
  /** Quoted strings first, then the other words of the messages. */
  readonly literals: readonly string[]
  mentions(key: string): boolean
}

/** Strings that `typeof` tests and Zod's own wrappers bring along. */
const NOISE = new Set('custom undefined string number object function boolean Invalid input'.split(' '))

const codeByPlan = new WeakMap<Plan, FoundInCode>()

/** The messages of the issues, and the schema's description. */
export function proseOf(plan: Plan, issues: readonly Issue[]): string {
  const messages = issues.slice(0, MAX_CLUES).map((issue) => issue.message)
  return [...new Set([...messages, ...nodesOf(plan).map((node) => node.description ?? '')])]
    .map((message) => String(message).slice(0, MAX_SOURCE))
    .join('\n')
}

export function cluesOf(plan: Plan, messages: string): Clues {
  const code = codeByPlan.get(plan) ?? readCode(nodesOf(plan))
  codeByPlan.set(plan, code)
  const prose = readProse(messages)
  const text = `${prose.text}\n${code.text}`
  const squeezed = `${prose.text.replaceAll(' ', '')} ${code.text}`
  let words: Set<string> | undefined
  return {
    text,
    quoted: distinct([...prose.strings, ...code.strings]).filter((word) => !NOISE.has(word)),
    literals: distinct([...prose.strings, ...code.strings, ...prose.words]).filter(
      (word) => !NOISE.has(word),
    ),
    numbers: distinct([...code.numbers, ...prose.numbers]),
    patterns: [...code.patterns, ...prose.patterns],
    prefixes: distinct([...code.prefixes, ...prose.prefixes]),
    suffixes: distinct([...code.suffixes, ...prose.suffixes]),
    infixes: distinct([...code.infixes, ...prose.infixes]),
    properties: code.properties,
    mentions: (key) =>
      key.length > 3
        ? squeezed.includes(key.toLowerCase())
        : (words ??= new Set(text.split(/\W+/))).has(key.toLowerCase()),
  }
}

function nodesOf(plan: Plan): Node[] {
  return [...plan.layers, ...(plan.is('pipe') ? plan.children : [])].map((layer) => layer.node)
}
