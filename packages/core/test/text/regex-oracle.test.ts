// Our parser trusts the engine to have checked a regex, so it is held against one that follows the standard.
import { RegExpParser } from '@eslint-community/regexpp'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { syntaxOf } from '../../src/generate/text/regex/syntax'

/** For a longer hunt: `PROPERTY_RUNS=1000000 PROPERTY_SEED=2 vitest run regex-oracle`. */
const RUNS = {
  numRuns: Number(process.env.PROPERTY_RUNS ?? 5000),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
}

const tokens = (list) => fc.constantFrom(...list.split(/\s+/))
const CHARACTERS =
  tokens(String.raw`a b c k p q u x z A 0 1 7 8 _ , < > = ! : & - é 😀 \t \n \0 \1 \2 \8 \12 \101 \400
  \cJ \c1 \c \x41 \x4 \u0041 \u00 \u{41} \u{1f600} \ud83d \ude00 \k \k<a> \k<\u0062> \- \/ \. \\ \] \[ \( \) \{ \| \^
  \b \B \d \D \w \s \S \p{L} \P{Lu} \p{Script=Greek} \p \a . ^ $ { } ]`)
const QUANTIFIERS = tokens('* + ? *? +? ?? {2} {0} {1,} {2,3} {2,3}? {02} {,2} {2')
const OPENERS = tokens(String.raw`( ( (?: (?= (?! (?<= (?<! (?<a> (?<b> (?<\u{63}>`)

const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''))
const inTurn = (...parts) => fc.tuple(...parts).map((each) => each.join(''))

const { source: SOURCES } = fc.letrec((tie) => {
  const member = fc.oneof(
    { arbitrary: CHARACTERS, weight: 6 },
    { arbitrary: tokens(String.raw`a-z 0-9 - - -- && ( ) [ \q{ab|c} \q{} \q{a\|b}`), weight: 3 },
    { arbitrary: tie('class'), weight: 1 },
  )
  const piece = fc.oneof(
    { maxDepth: 3 },
    { arbitrary: CHARACTERS, weight: 4 },
    { arbitrary: inTurn(CHARACTERS, QUANTIFIERS), weight: 2 },
    { arbitrary: inTurn(tie('class'), joined(QUANTIFIERS, 1)), weight: 2 },
    { arbitrary: inTurn(OPENERS, tie('source'), fc.constant(')'), joined(QUANTIFIERS, 1)), weight: 2 },
    fc.constant('|'),
  )
  return { class: inTurn(tokens('[ [ [^'), joined(member, 4), fc.constant(']')), source: joined(piece, 4) }
})

const sorted = (list) => [...new Set(list.map(String))].sort()

/** Our tree, in a form that both parsers can give. */
function ours(alternatives) {
  const of = (node) => {
    const { type, source } = node
    if (type === 'character') return node.code
    if (type === 'anchor') return source
    if (type === 'quantifier') return { min: node.min, max: node.max, of: of(node.element) }
    if (type === 'reference') return { refers: node.groups.map(({ number }) => number) }
    if (type === 'capture') return { number: node.group.number, name: node.group.name, body: ours(node.body) }
    if (type === 'look') return { ...node.look, body: ours(node.body) }
    if (type === 'group') return { body: ours(node.body) }
    const [ranges, properties, strings] = [node.ranges, node.properties, node.strings].map(sorted)
    return { source, negated: node.negated, ranges, properties, strings }
  }
  return alternatives.map((elements) => elements.map(of))
}

/** A node and all that is inside it, in the order of the source. */
const within = (node) => [
  node,
  ...['alternatives', 'elements', 'element', 'expression', 'left', 'right']
    .flatMap((key) => node[key] ?? [])
    .concat(node.type === 'CharacterClassRange' ? [node.min, node.max] : [])
    .flatMap(within),
]

function theirs({ source, flags }) {
  const mode = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') }
  const pattern = new RegExpParser().parsePattern(source, 0, source.length, mode)
  const groups = within(pattern).filter(({ type }) => type === 'CapturingGroup')
  const numberOf = (group) => groups.indexOf(group) + 1
  const bodyOf = ({ alternatives }) => alternatives.map(({ elements }) => elements.map(of))
  const of = (node) => {
    const { type, raw, negate } = node
    if (type === 'Character') return node.value
    if (type === 'Quantifier') return { min: node.min, max: node.max, of: of(node.element) }
    if (type === 'Backreference') return { refers: [node.resolved].flat().map(numberOf) }
    if (type === 'CapturingGroup')
      return { number: numberOf(node), name: node.name ?? undefined, body: bodyOf(node) }
    if (type === 'Group') return { body: bodyOf(node) }
    if (type === 'Assertion')
      return node.alternatives ? { behind: node.kind === 'lookbehind', negate, body: bodyOf(node) } : raw
    const named = (wanted, read) => within(node).flatMap((each) => (each.type === wanted ? read(each) : []))
    return {
      source: raw,
      negated: negate ?? false,
      ranges: sorted([
        ...named('Character', ({ value }) => [[value, value]]),
        ...named('CharacterClassRange', ({ min, max }) => [[min.value, max.value]]),
      ]),
      properties: sorted(named('CharacterSet', (set) => (set.kind === 'property' ? set.raw : []))),
      strings: sorted(named('StringAlternative', ({ elements }) => [elements.map(({ value }) => value)])),
    }
  }
  return bodyOf(pattern)
}

function compiled(source, flags) {
  try {
    return new RegExp(source, flags)
  } catch {
    return undefined
  }
}

test.each(['', 'u', 'v'])('random regexes with the flags "%s" are read as regexpp reads them', (flags) => {
  let compared = 0
  const property = fc.property(SOURCES, (source) => {
    const regex = compiled(source, flags)
    if (!regex) return
    compared++
    expect(ours(syntaxOf(regex))).toEqual(theirs(regex))
  })
  fc.assert(property, RUNS)
  expect(compared).toBeGreaterThan(RUNS.numRuns / 5)
})
