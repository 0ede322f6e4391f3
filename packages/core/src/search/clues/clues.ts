import { memoized } from '../../base/lazy'
import type { Plan } from '../../plan/plan'
import type { Issue } from '../../schema/issue'
import type { Node } from '../../schema/node'
import { readCode, type FoundInCode } from './code'
import { distinct, MAX_CLUES, MAX_SOURCE, type Found } from './found'
import { readProse, samplesIn } from './prose'

/** What a check's messages, description and function text give away. */
export interface Clues extends Omit<Found, 'strings'>, Pick<FoundInCode, 'properties'> {
  /** The messages of the issues, and the schema's description. */
  readonly prose: string
  /** The values that those hold up as valid. */
  readonly samples: readonly string[]
  /** What stands in quotes, in the messages or the code. */
  readonly quoted: readonly string[]
  /** Quoted strings first, then the other words of the messages. */
  readonly literals: readonly string[]
  mentions(key: string): boolean
}

/** Strings that `typeof` tests and Zod's own wrappers bring along. */
const NOISE = new Set(
  'custom undefined string number object function boolean Invalid input __proto__'.split(' '),
)

/** Messages that quote the value differ without end. */
const MAX_KNOWN = 32

const codeOf = memoized((plan: Plan) => readCode(nodesOf(plan)))
const knownOf = memoized<Plan, Map<string, Clues>>(() => new Map())

/** Every mock of a node meets the same few messages, and to read them costs more than a parse. So they are kept. */
export function cluesOf(plan: Plan, issues: readonly Issue[]): Clues {
  const messages = issues.slice(0, MAX_CLUES).map(({ message }) => String(message))
  const [known, key] = [knownOf(plan), messages.join('\0')]
  let clues = known.get(key)
  if (clues) return clues
  if (known.size >= MAX_KNOWN) known.clear()
  const texts = new Set([...messages, ...nodesOf(plan).map((node) => node.description ?? '')])
  known.set(key, (clues = read([...texts].map((text) => text.slice(0, MAX_SOURCE)).join('\n'), codeOf(plan))))
  return clues
}

function read(messages: string, code: FoundInCode): Clues {
  const prose = readProse(messages)
  const text = `${prose.text}\n${code.text}`
  const squeezed = `${prose.text.replaceAll(' ', '')} ${code.text}`
  let words: Set<string> | undefined
  return {
    text,
    prose: messages,
    samples: samplesIn(messages),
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
