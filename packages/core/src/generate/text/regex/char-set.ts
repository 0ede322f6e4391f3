import { readablePool, type Pool } from './char-pool'

export type Range = readonly [first: number, last: number]

/** What the syntax of a class says about where its members lie. */
export interface ClassHints {
  /** Characters and ranges that it names outside printable ASCII. */
  readonly ranges: Range[]
  /** It asks for characters beyond ASCII, rather than merely allowing them. */
  exotic: boolean
}

/**
 * The characters that one regex atom matches. The engine's own `RegExp` decides membership,
 * so case folding, Unicode properties and set operations need no tables here.
 */
export class CharSet {
  private regex: RegExp | undefined
  private readable: Pool | undefined

  constructor(
    readonly source: string,
    readonly flags: string,
    readonly clues: ClassHints = { ranges: [], exotic: false },
    /** Set when the atom is one character. */
    readonly literal?: string,
  ) {}

  has(char: string): boolean {
    if (this.literal !== undefined && !this.flags.includes('i')) return char === this.literal
    return (this.regex ??= new RegExp(`^(?:${this.source})$`, this.flags)).test(char)
  }

  /** The members worth drawing. */
  get pool(): Pool {
    return (this.readable ??= readablePool(this))
  }
}

/** The set of one character, and of its other cases under the `i` flag. */
export function literalSet(code: number, flags: string): CharSet {
  const hex = code.toString(16).padStart(4, '0')
  const source = code > 0xffff ? `\\u{${hex}}` : `\\u${hex}`
  const ranges: Range[] = isPrintable(code) ? [] : [[code, code]]
  return new CharSet(source, flags, { ranges, exotic: code > 0x7f }, String.fromCodePoint(code))
}

export function isPrintable(code: number): boolean {
  return code >= 0x20 && code < 0x7f
}
