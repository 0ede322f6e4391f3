import { RegExpParser, type AST } from '@eslint-community/regexpp'
import { CharSet, literalSet } from './char-set'
import { mergeSingles, parseClass } from './parse-class'
import { anything, choice, END, look, oneOf, repeat, sequence, START, text, walk } from './tree'
import type { Branch, Pattern, Tree } from './tree'

/** A required count above this, of something that may be empty, is as good as this. */
const MOST_EMPTY_ROUNDS = 50

/** Reads a regex into a tree. Syntax too new or too deep to read becomes "any text". */
export function parsePattern(regex: RegExp): Pattern {
  const unicode = /[uv]/.test(regex.flags)
  try {
    const modes = { unicode: regex.unicode, unicodeSets: regex.flags.includes('v') }
    const ast = new RegExpParser().parsePattern(regex.source, 0, regex.source.length, modes)
    const reader = new Reader()
    const tree = reader.alternatives(ast.alternatives, regex.flags.replace(/[dgy]/g, ''))
    const branches = toBranches(tree, regex.sticky, false)
    let plain = reader.faithful
    for (const { body } of branches) {
      walk(body, ({ kind }) => (plain &&= !['look', 'reference', 'start', 'end'].includes(kind)))
    }
    return { branches, unicode, plain, faithful: reader.faithful }
  } catch {
    const branches = [{ body: anything(), atStart: true, atEnd: true }]
    return { branches, unicode, plain: false, faithful: false }
  }
}

function toBranches(tree: Tree, atStart: boolean, atEnd: boolean): Branch[] {
  const items = tree.kind === 'sequence' ? tree.items : [tree]
  if (items[0] === START) return toBranches(sequence(items.slice(1)), true, atEnd)
  if (items.at(-1) === END) return toBranches(sequence(items.slice(0, -1)), atStart, true)
  if (tree.kind === 'choice') return tree.items.flatMap((item) => toBranches(item, atStart, atEnd))
  return [{ body: tree, atStart, atEnd }]
}

class Reader {
  faithful = true
  private readonly captured = new Map<AST.CapturingGroup, Tree>()

  alternatives(alternatives: readonly AST.Alternative[], flags: string): Tree {
    const options = alternatives.map(({ elements }) => this.elements(elements, flags))
    return mergeSingles(options, flags)
  }

  private elements(elements: readonly AST.Element[], flags: string): Tree {
    const items: Tree[] = []
    let literals: CharSet[] = []
    for (const [i, element] of elements.entries()) {
      if (element.type !== 'Character') items.push(this.element(element, flags))
      else if (literals.push(literalSet(element.value, flags)) && elements[i + 1]?.type !== 'Character') {
        items.push(text(literals))
        literals = []
      }
    }
    return sequence(items)
  }

  private element(node: AST.Element, flags: string): Tree {
    switch (node.type) {
      case 'Character':
        return oneOf(literalSet(node.value, flags))
      case 'Group':
        return this.alternatives(node.alternatives, modified(flags, node.modifiers))
      case 'CapturingGroup': {
        const body = this.alternatives(node.alternatives, flags)
        if (node.references.length === 0) return body
        this.captured.set(node, body)
        return { kind: 'capture', min: body.min, max: body.max, usual: body.usual, body, group: node.start }
      }
      case 'Backreference':
        return this.reference(node, flags)
      case 'Quantifier': {
        const body = this.element(node.element, flags)
        return repeat(body, body.min === 0 ? Math.min(node.min, MOST_EMPTY_ROUNDS) : node.min, node.max)
      }
      case 'Assertion':
        return this.assertion(node, flags)
      default: {
        const { tree, hasStrings } = parseClass(node, flags)
        this.faithful &&= !hasStrings
        return tree
      }
    }
  }

  private reference(node: AST.Backreference, flags: string): Tree {
    const groups = [node.resolved].flat()
    const bodies = groups.flatMap((group) => this.captured.get(group) ?? [])
    const around = enclosingLook(node)
    // Captures are followed forwards only, and not out of a lookaround. A negative one keeps none anyway.
    const escapes = groups.some((group) => {
      const home = enclosingLook(group)
      return home?.negate === false && (node.start < home.start || node.end > home.end)
    })
    if (escapes || around?.kind === 'lookbehind') {
      this.faithful = false
      return bodies.length > 0 ? choice(bodies) : sequence([])
    }
    const { max, usual } = bodies.length > 0 ? choice(bodies) : sequence([])
    return { kind: 'reference', min: 0, max, usual, groups: groups.map((group) => group.start), flags }
  }

  private assertion(node: AST.Assertion, flags: string): Tree {
    if (node.kind === 'lookahead' || node.kind === 'lookbehind') {
      return look(this.alternatives(node.alternatives, flags), node.kind === 'lookbehind', node.negate)
    }
    if (node.kind === 'word') {
      const letter = oneOf(new CharSet('\\w', flags))
      return choice([
        sequence([look(letter, true, false), look(letter, false, !node.negate)]),
        sequence([look(letter, true, true), look(letter, false, node.negate)]),
      ])
    }
    if (!flags.includes('m')) return node.kind === 'start' ? START : END
    return look(oneOf(new CharSet('.', 'u')), node.kind === 'start', true)
  }
}

function enclosingLook(node: AST.Node): AST.LookaroundAssertion | undefined {
  let parent = node.parent
  while (parent && parent.type !== 'Assertion') parent = parent.parent
  return parent ?? undefined
}

/** The flags inside `(?i-s:...)`. */
function modified(flags: string, modifiers: AST.Modifiers | null): string {
  if (!modifiers) return flags
  const all = new Set(flags + modifiers.add.raw)
  return [...all].filter((flag) => !modifiers.remove?.raw.includes(flag)).join('')
}
