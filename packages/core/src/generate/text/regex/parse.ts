import { CharSet, literalSet } from './char-set'
import { mergeSingles, parseClass } from './parse-class'
import { syntaxOf, type Alternatives, type Element, type Group, type Reference } from './syntax'
import { anything, choice, END, look, oneOf, repeat, sequence, START, text, walk } from './tree'
import type { Branch, Pattern, Tree } from './tree'

/** A required count above this, of something that may be empty, is as good as this. */
const MOST_EMPTY_ROUNDS = 50

/** Reads a regex into a tree. Syntax too new or too deep to read becomes "any text". */
export function parsePattern(regex: RegExp): Pattern {
  const unicode = /[uv]/.test(regex.flags)
  try {
    const reader = new Reader()
    const tree = reader.alternatives(syntaxOf(regex), regex.flags.replace(/[dgy]/g, ''))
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
  private readonly captured = new Map<Group, Tree>()

  alternatives(alternatives: Alternatives, flags: string): Tree {
    const options = alternatives.map((elements) => this.elements(elements, flags))
    return mergeSingles(options, flags)
  }

  private elements(elements: readonly Element[], flags: string): Tree {
    const items: Tree[] = []
    let literals: CharSet[] = []
    for (const [i, element] of elements.entries()) {
      if (element.type !== 'character') items.push(this.element(element, flags))
      else if (literals.push(literalSet(element.code, flags)) && elements[i + 1]?.type !== 'character') {
        items.push(text(literals))
        literals = []
      }
    }
    return sequence(items)
  }

  private element(node: Element, flags: string): Tree {
    switch (node.type) {
      case 'character':
        return oneOf(literalSet(node.code, flags))
      case 'group':
        return this.alternatives(node.body, modified(flags, node.adds, node.removes))
      case 'capture': {
        const body = this.alternatives(node.body, flags)
        if (!node.group.isReferenced) return body
        this.captured.set(node.group, body)
        const { min, max, usual } = body
        return { kind: 'capture', min, max, usual, body, group: node.group.number }
      }
      case 'reference':
        return this.reference(node, flags)
      case 'quantifier': {
        const body = this.element(node.element, flags)
        return repeat(body, body.min === 0 ? Math.min(node.min, MOST_EMPTY_ROUNDS) : node.min, node.max)
      }
      case 'look':
        return look(this.alternatives(node.body, flags), node.look.behind, node.look.negate)
      case 'anchor':
        return anchor(node.source, flags)
      case 'class': {
        const { tree, hasStrings } = parseClass(node, flags)
        this.faithful &&= !hasStrings
        return tree
      }
    }
  }

  private reference({ groups, looks }: Reference, flags: string): Tree {
    const bodies = groups.flatMap((group) => this.captured.get(group) ?? [])
    // Captures are followed forwards only, and not out of a lookaround. A negative one keeps none anyway.
    const escapes = groups.some(({ look: home }) => home?.negate === false && !looks.includes(home))
    if (escapes || looks.at(-1)?.behind) {
      this.faithful = false
      return bodies.length > 0 ? choice(bodies) : sequence([])
    }
    const { max, usual } = bodies.length > 0 ? choice(bodies) : sequence([])
    return { kind: 'reference', min: 0, max, usual, groups: groups.map((group) => group.number), flags }
  }
}

/** The tree of `^`, `$`, `\b` or `\B`. */
function anchor(source: string, flags: string): Tree {
  if (source === '^' || source === '$') {
    if (!flags.includes('m')) return source === '^' ? START : END
    return look(oneOf(new CharSet('.', 'u')), source === '^', true)
  }
  const letter = oneOf(new CharSet('\\w', flags))
  const isBoundary = source === '\\b'
  return choice([
    sequence([look(letter, true, false), look(letter, false, isBoundary)]),
    sequence([look(letter, true, true), look(letter, false, !isBoundary)]),
  ])
}

/** The flags inside `(?i-s:...)`. */
function modified(flags: string, adds: string, removes: string): string {
  return [...new Set(flags + adds)].filter((flag) => !removes.includes(flag)).join('')
}
