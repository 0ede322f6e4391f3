import { refusal } from '../../errors'
import type { Paging } from '../read/paging'
import type { Parameter } from '../read/parameters'
import { fitted, NO_FIT } from '../values/fit'
import type { Entry } from './select'

/** Where a cursor points: the number of rows before it, and whether the page lies before that. */
export interface Cursor {
  readonly position: number
  readonly isBack: boolean
}

interface Token extends Cursor {
  /** Of the row beside it, so that writes between two pages neither repeat a row nor skip one. */
  readonly index: number
}

/** The cursors of one list. */
export class Cursors {
  /** `areTold` says whether the response gives a cursor. If not, a client sends a row's key. */
  constructor(
    private readonly all: readonly Entry[],
    private readonly paging: Paging,
    private readonly areTold: boolean,
  ) {}

  parameterFor(isBack: boolean): Parameter | undefined {
    return (isBack ? this.paging.before : undefined) ?? this.paging.after
  }

  /** The cursor of the page that ends at `end` and starts at `start`. An offset can only say where it starts. */
  before(end: number, start: number): Cursor {
    const isByStart = !this.paging.before && this.isOffset(this.paging.after)
    return isByStart ? { position: start, isBack: false } : { position: end, isBack: true }
  }

  /** The values that stand for a cursor and that its parameter takes, the best first. */
  write({ position, isBack }: Cursor): (string | number)[] {
    const { all, paging } = this
    const parameter = this.parameterFor(isBack)
    const beside = all[isBack ? position : Math.min(position, all.length) - 1]
    if (this.isOffset(parameter)) return [position]
    if (!beside) return []
    const token = btoa(`${isBack ? 'before' : 'after'}:${beside.index}:${position}`).replace(/=+$/, '')
    // A key alone cannot say that the page lies before it.
    const values = isBack && !paging.before ? [token] : [token, beside.key]
    return values.filter((value) => !parameter || fitted(value, parameter.outline) !== NO_FIT)
  }

  read(parameter: Parameter, value: unknown): Cursor {
    const { all } = this
    const text = String(value)
    const token = tokenIn(text)
    const isBack = parameter === this.paging.before || token?.isBack === true
    const number = token?.index ?? wholeNumber(text)
    if (number !== undefined && this.isOffset(parameter)) return { position: number, isBack }
    const found = all.findIndex(({ index, key }) => (token ? index === token.index : key === text))
    if (found >= 0) return { position: found + Number(!isBack), isBack }

    // Its row has been deleted.
    const numbers = all.map(({ index, key }) => (token ? index : Number(key)))
    const isInOrder = numbers.every((each, i) => each > (numbers[i - 1] ?? -Infinity))
    if (number !== undefined && isInOrder)
      return { position: numbers.filter((each) => each < number).length, isBack }
    if (number !== undefined)
      return { position: token ? Math.max(0, token.position - Number(!isBack)) : number, isBack }
    // A client must be able to start, whatever it sends for a cursor that it cannot leave out.
    const { optional, defaultValue } = parameter.outline
    if (!optional || value === defaultValue || /^(\*|null|undefined)$/.test(text))
      return { position: 0, isBack: false }
    throw refusal('invalid', parameter.path, 'This is no cursor of this list')
  }

  private isOffset(parameter: Parameter | undefined): boolean {
    return this.areTold && parameter?.outline.types.has('number') === true
  }
}

function tokenIn(text: string): Token | undefined {
  const isBase64 = /^[A-Za-z\d]+$/.test(text) && text.length % 4 !== 1
  const [, side, index, position] = (isBase64 && /^(after|before):(\d+):(\d+)$/.exec(atob(text))) || []
  return side === undefined
    ? undefined
    : { index: Number(index), position: Number(position), isBack: side === 'before' }
}

export function wholeNumber(value: unknown): number | undefined {
  const number = Math.floor(Number(value))
  return value !== undefined && number >= 0 && Number.isFinite(number) ? number : undefined
}
