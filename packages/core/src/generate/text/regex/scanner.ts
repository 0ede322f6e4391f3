const CONTROLS: Readonly<Record<string, number>> = { b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 }

/** A position in the source of a regex. The engine has accepted the source, so nothing here checks it. */
export class Scanner {
  index = 0
  /** The `u` or `v` flag. Without it, the lax rules of the standard's Annex B apply. */
  readonly unicode: boolean
  /** The `v` flag: classes may nest, and hold strings. */
  readonly unicodeSets: boolean

  constructor(
    readonly source: string,
    flags: string,
  ) {
    this.unicodeSets = flags.includes('v')
    this.unicode = this.unicodeSets || flags.includes('u')
  }

  get next(): string | undefined {
    return this.source[this.index]
  }

  /** Steps over `text`, if it comes next. */
  skip(text: string): boolean {
    const isNext = this.source.startsWith(text, this.index)
    if (isNext) this.index += text.length
    return isNext
  }

  /** Steps over a match of `token`, which must be sticky. */
  take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.index
    const match = token.exec(this.source)
    if (match) this.index = token.lastIndex
    return match
  }

  /** The code of the next character, written plainly or as an escape. */
  character(isInClass = false): number {
    return this.skip('\\') ? this.escaped(isInClass) : this.plain()
  }

  private plain(): number {
    if (this.next === undefined) throw new SyntaxError('The regex ends early.')
    const code = this.unicode ? (this.source.codePointAt(this.index) as number) : this.next.charCodeAt(0)
    this.index += code > 0xffff ? 2 : 1
    return code
  }

  private escaped(isInClass: boolean): number {
    const control = this.take(/[btnvfr]/y)
    if (control) return CONTROLS[control[0]] as number
    if (this.next === 'c') {
      const letter = this.take(isInClass ? /c\w/y : /c[a-z]/iy)
      // With no letter, as in `\c!`, the backslash stands for itself.
      return letter ? letter[0].charCodeAt(1) % 32 : '\\'.charCodeAt(0)
    }
    const octal = this.take(/[0-3][0-7]{0,2}|[4-7][0-7]?/y)
    if (octal) return parseInt(octal[0], 8)
    const hex =
      this.take(/x([\da-fA-F]{2})/y) ??
      (this.unicode ? this.take(/u\{(\w+)\}/y) : null) ??
      this.take(/u([\da-fA-F]{4})/y)
    if (hex) {
      const code = parseInt(hex[1] as string, 16)
      return this.unicode && !hex[0].includes('{') ? this.paired(code) : code
    }
    // The standard keeps these letters for later syntax.
    if (this.unicode && this.take(/[a-z]/iy)) throw new SyntaxError('The regex has an unknown escape.')
    return this.plain()
  }

  /** `\ud83d\ude00` is one character. */
  private paired(code: number): number {
    const trail = code >= 0xd800 && code < 0xdc00 ? this.take(/\\u(d[c-f]\w\w)/iy) : null
    if (!trail) return code
    return String.fromCharCode(code, parseInt(trail[1] as string, 16)).codePointAt(0) as number
  }
}
