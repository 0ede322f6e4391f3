import { readClass, type ClassSyntax } from './class-syntax'
import { Scanner } from './scanner'

/** The elements on each side of a `|`. */
export type Alternatives = readonly (readonly Element[])[]

export type Element =
  | ClassSyntax
  | { readonly type: 'character'; readonly code: number }
  | { readonly type: 'anchor'; readonly source: string }
  | { readonly type: 'quantifier'; readonly element: Element; readonly min: number; readonly max: number }
  | { readonly type: 'group'; readonly body: Alternatives; readonly adds: string; readonly removes: string }
  | { readonly type: 'capture'; readonly body: Alternatives; readonly group: Group }
  | { readonly type: 'look'; readonly body: Alternatives; readonly look: Look }
  | Reference

/** A backreference. A name may belong to several groups. */
export interface Reference {
  readonly type: 'reference'
  readonly groups: readonly Group[]
  /** The lookarounds that it lies in, innermost last. */
  readonly looks: readonly Look[]
}

/** A capturing group. */
export interface Group {
  readonly number: number
  readonly name: string | undefined
  isReferenced: boolean
  /** The innermost lookaround that it lies in. */
  look: Look | undefined
}

interface Look {
  readonly behind: boolean
  readonly negate: boolean
}

/**
 * The syntax of a regex that the engine has accepted. A parser that also checks it would add 30 to 60 kB
 * to a browser bundle.
 *
 * @throws SyntaxError on syntax that is newer than ES2025.
 */
export function syntaxOf({ source, flags }: RegExp): Alternatives {
  return new Parser(new Scanner(source, flags), groupsIn(source)).alternatives()
}

/** Found first, since they decide whether `\2` and `\k<a>` are references or characters. */
function groupsIn(source: string): Group[] {
  // Escapes and classes are matched only to step over them.
  const tokens = source.matchAll(/\\.|\[(?:\\.|[^\\\]])*\]|\((?!\?)|\(\?<(?![=!])(.+?)>/gs)
  return [...tokens]
    .filter(([token]) => token.startsWith('('))
    .map(([, name], i) => ({
      number: i + 1,
      name: name && unescaped(name),
      isReferenced: false,
      look: undefined,
    }))
}

function unescaped(name: string): string {
  return name.replace(/\\u(?:\{(\w+)\}|(\w{4}))/g, (_, long?: string, short?: string) =>
    String.fromCodePoint(parseInt((long ?? short) as string, 16)),
  )
}

class Parser {
  private opened = 0
  private readonly looks: Look[] = []

  constructor(
    private readonly scanner: Scanner,
    private readonly groups: readonly Group[],
  ) {}

  /** Reads to the end of the source, or past the `)` of the group that is open. */
  alternatives(): Alternatives {
    const { scanner } = this
    let elements: Element[] = []
    const alternatives = [elements]
    while (scanner.next !== undefined && !scanner.skip(')')) {
      if (scanner.skip('|')) alternatives.push((elements = []))
      else elements.push(this.quantified(this.atom()))
    }
    return alternatives
  }

  private quantified(element: Element): Element {
    const quantifier = this.scanner.take(/([*+?])|\{(\d+)(?:,(\d*))?\}/y)
    if (!quantifier) return element
    // Being lazy does not change which texts match.
    this.scanner.skip('?')
    const [, sign, least, most = least] = quantifier
    if (sign)
      return { type: 'quantifier', element, min: sign === '+' ? 1 : 0, max: sign === '?' ? 1 : Infinity }
    return { type: 'quantifier', element, min: Number(least), max: most ? Number(most) : Infinity }
  }

  private atom(): Element {
    const { scanner } = this
    if (scanner.skip('(')) return this.group()
    const anchor = scanner.take(/[$^]|\\[bB]/y)
    if (anchor) return { type: 'anchor', source: anchor[0] }
    return readClass(scanner) ?? this.reference() ?? { type: 'character', code: scanner.character() }
  }

  private group(): Element {
    const { scanner, looks } = this
    const lookaround = scanner.take(/\?(<?)([=!])/y)
    if (lookaround) {
      const look = { behind: lookaround[1] === '<', negate: lookaround[2] === '!' }
      looks.push(look)
      const body = this.alternatives()
      looks.pop()
      return { type: 'look', body, look }
    }
    const modifiers = scanner.take(/\?([ims]*)-?([ims]*):/y)
    if (modifiers) {
      const [, adds = '', removes = ''] = modifiers
      return { type: 'group', body: this.alternatives(), adds, removes }
    }
    if (!scanner.take(/\?<.+?>|(?!\?)/y)) throw new SyntaxError('The regex has an unknown kind of group.')
    const group = this.groups[this.opened++] as Group
    group.look = looks.at(-1)
    return { type: 'capture', body: this.alternatives(), group }
  }

  private reference(): Reference | undefined {
    const { scanner } = this
    const start = scanner.index
    const match = scanner.take(/\\(?:([1-9]\d*)|k<(.+?)>)/y)
    if (!match) return undefined
    const [, number, name] = match
    const groups = this.groups.filter((group) =>
      name ? group.name !== undefined && group.name === unescaped(name) : group.number === Number(number),
    )
    if (groups.length === 0) {
      scanner.index = start
      return undefined
    }
    for (const group of groups) group.isReferenced = true
    return { type: 'reference', groups, looks: [...this.looks] }
  }
}
