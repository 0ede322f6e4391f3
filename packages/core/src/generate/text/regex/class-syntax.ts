import type { Range } from './char-set'
import type { Scanner } from './scanner'

/** A class such as `[a-z]`, `\d` or `.`, and what it names at any depth. The engine decides what it matches. */
export interface ClassSyntax {
  readonly type: 'class'
  readonly source: string
  readonly negated: boolean
  /** Each range, and each character as a range of one. The ends of a range count as characters too. */
  readonly ranges: Range[]
  /** As written: `\p{Lu}`. */
  readonly properties: string[]
  /** The character codes of each string in `\q{on|off}`. */
  readonly strings: number[][]
}

const DASH = 0x2d

type Named = Pick<ClassSyntax, 'ranges' | 'properties' | 'strings'>

/** Reads a class, if one comes next. */
export function readClass(scanner: Scanner): ClassSyntax | undefined {
  const start = scanner.index
  const named: Named = { ranges: [], properties: [], strings: [] }
  if (!scanner.skip('.') && !readEscape(scanner, named) && !readBrackets(scanner, named)) return undefined
  const source = scanner.source.slice(start, scanner.index)
  return { type: 'class', source, negated: /^(\[\^|\\[DSWP])/.test(source), ...named }
}

function readEscape(scanner: Scanner, { properties }: Named): boolean {
  const property = scanner.unicode && scanner.take(/\\p\{.+?\}/iy)
  if (property) properties.push(property[0])
  return Boolean(property || scanner.take(/\\[dsw]/iy))
}

function readBrackets(scanner: Scanner, named: Named): boolean {
  if (!scanner.take(/\[\^?/y)) return false
  while (!scanner.skip(']')) {
    if (scanner.unicodeSets && scanner.take(/&&|--/y)) continue
    const first = readMember(scanner, named)
    const hasDash = scanner.take(scanner.unicodeSets ? /-(?!-)/y : /-(?!\])/y)
    const last = hasDash ? readMember(scanner, named) : undefined
    // `[\d-z]` has no range, so its dash stands for itself.
    if (hasDash) named.ranges.push(first !== undefined && last !== undefined ? [first, last] : [DASH, DASH])
    for (const code of [first, last]) if (code !== undefined) named.ranges.push([code, code])
  }
  return true
}

/** Returns the code of a character. Any other member goes into `named`. */
function readMember(scanner: Scanner, named: Named): number | undefined {
  if (readEscape(scanner, named)) return undefined
  if (scanner.unicodeSets && (readBrackets(scanner, named) || readStrings(scanner, named))) return undefined
  return scanner.character(true)
}

function readStrings(scanner: Scanner, { ranges, strings }: Named): boolean {
  if (!scanner.skip('\\q{')) return false
  do {
    const codes: number[] = []
    while (scanner.next !== '|' && scanner.next !== '}') codes.push(scanner.character(true))
    for (const code of codes) ranges.push([code, code])
    strings.push(codes)
  } while (scanner.skip('|'))
  return scanner.skip('}')
}
