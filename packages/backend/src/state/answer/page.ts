// Cuts one page out of a list, and says how to ask for the others.
import { refusal } from '../../errors'
import type { StateRequest } from '../exchange'
import { pagingOf, type Paging } from '../read/paging'
import type { Parameter } from '../read/parameters'
import { fitted, NO_FIT } from '../values/fit'
import { valueOf, type Entry } from './select'

const USUAL_SIZE = 20

/** The start of a page, in each way that a response may tell it. */
export interface Pointer {
  /** Whether there are rows there. */
  readonly exists: boolean
  readonly page: number
  readonly offset: number
  /** The cursors that lead there, the best first. */
  readonly cursors: readonly (string | number)[]
  readonly url: string
}

export interface Page {
  readonly entries: readonly Entry[]
  readonly total: number
  readonly size: number
  readonly pages: number
  /** The number of rows before it. */
  readonly start: number
  /** The parameter by which it is walked. */
  readonly by: 'page' | 'offset' | 'cursor'
  readonly paging: Paging
  readonly pointers: Readonly<Record<'self' | 'next' | 'prev' | 'first' | 'last', () => Pointer>>
}

/** What the response declares. */
export interface PageNeeds {
  readonly maxItems: number
  /** Whether it says where the next page is. */
  readonly leadsOn: boolean
  readonly hasCursor: boolean
}

export function pageOf(
  all: readonly Entry[],
  request: StateRequest,
  { maxItems, leadsOn, hasCursor }: PageNeeds,
): Page {
  const paging = pagingOf(request.operation)
  const { firstPage, firstOffset } = paging
  const numberIn = (parameter: Parameter | undefined): number | undefined =>
    wholeNumber(valueOf(request, parameter))
  const [after, before] = [valueOf(request, paging.after), valueOf(request, paging.before)]
  const offset = numberIn(paging.offset)
  const isBare = !paging.page && !paging.offset && !paging.after
  // A link must lead somewhere, even where the contract names no parameter for it.
  const page =
    numberIn(paging.page) ??
    (isBare && leadsOn ? wholeNumber(request.url.searchParams.get('page') ?? undefined) : undefined)
  const usual =
    wholeNumber(paging.size?.outline.defaultValue) ||
    (paging.page || paging.after || leadsOn
      ? Math.min(USUAL_SIZE, paging.size?.outline.range?.max ?? Infinity)
      : all.length)
  // Zero and below stand for "no limit" as often as for "none".
  const size = Math.max(1, Math.min(numberIn(paging.size) || usual, maxItems))

  const isByCursor = after !== undefined || before !== undefined
  const isByOffset =
    paging.offset !== undefined &&
    ((offset ?? firstOffset) > firstOffset || (page ?? firstPage) <= firstPage) &&
    (!paging.page || request.url.searchParams.has(paging.offset.name))
  const by =
    isByCursor || (paging.after && !paging.page && !paging.offset) ? 'cursor' : isByOffset ? 'offset' : 'page'
  const cursor = isByCursor
    ? positionOf(
        all,
        after ?? before,
        (after === undefined ? paging.before : paging.after) as Parameter,
        after === undefined,
        hasCursor,
      )
    : undefined
  const skipped =
    by === 'offset' ? (offset ?? firstOffset) - firstOffset : ((page ?? firstPage) - firstPage) * size
  const start = Math.max(0, cursor ? cursor.position - (cursor.isBack ? size : 0) : skipped)
  const end = cursor?.isBack ? cursor.position : start + size
  const pages = Math.ceil(all.length / size)

  const pointer = (position: number, exists: boolean, isBack = false): Pointer => {
    const parameter = (isBack ? paging.before : undefined) ?? paging.after
    const [edge, at] = isBack ? [all[start], start] : [all[Math.min(position, all.length) - 1], position]
    const readings = edge
      ? [tokenOf(edge, at, isBack), ...(isBack && !paging.before ? [] : [edge.key]), position]
      : []
    const usable = readings.filter((each) => !parameter || fitted(each, parameter.outline) !== NO_FIT)
    // A parameter that takes numbers is given an offset by the response's own cursor, and otherwise a key.
    const cursors = parameter?.outline.types.has('number')
      ? usable.filter((each) => (typeof each === 'number') === hasCursor)
      : usable
    const own = { page: Math.floor(position / size) + firstPage, offset: position + firstOffset }
    const url = new URL(request.url)
    for (const each of [paging.after, paging.before, paging.page, paging.offset])
      if (each) url.searchParams.delete(each.name)
    if (by !== 'cursor') url.searchParams.set(paging[by]?.name ?? by, String(own[by]))
    else if (parameter && cursors[0] !== undefined) url.searchParams.set(parameter.name, String(cursors[0]))
    return { exists, ...own, cursors, url: url.href }
  }
  return {
    ...{ entries: all.slice(start, end), total: all.length, size, pages, start, by, paging },
    pointers: {
      self: () => ({ ...pointer(start, true), url: request.url.href }),
      next: () => pointer(end, end < all.length),
      prev: () => pointer(Math.max(0, start - size), start > 0, true),
      first: () => pointer(0, true),
      last: () => pointer(Math.max(0, pages - 1) * size, true),
    },
  }
}

function wholeNumber(value: unknown): number | undefined {
  const number = Math.floor(Number(value))
  return value !== undefined && number >= 0 && Number.isFinite(number) ? number : undefined
}

/** A cursor knows its row, so that writes between two pages neither repeat a row nor skip one. */
function tokenOf({ index }: Entry, position: number, isBack: boolean): string {
  return btoa(`${isBack ? 'before' : 'after'}:${index}:${position}`).replace(/=+$/, '')
}

function readToken(text: string): { index: number; position: number; isBack: boolean } | undefined {
  const isBase64 = /^[A-Za-z\d]+$/.test(text) && text.length % 4 !== 1
  const [, side, index, position] = (isBase64 && /^(after|before):(\d+):(\d+)$/.exec(atob(text))) || []
  return side === undefined
    ? undefined
    : { index: Number(index), position: Number(position), isBack: side === 'before' }
}

function positionOf(
  all: readonly Entry[],
  value: unknown,
  parameter: Parameter,
  isBefore: boolean,
  hasCursor: boolean,
): { position: number; isBack: boolean } {
  const text = String(value)
  const token = readToken(text)
  const isBack = isBefore || token?.isBack === true
  const isOffset = hasCursor && parameter.outline.types.has('number')
  const found = isOffset
    ? -1
    : all.findIndex(({ index, key }) => (token ? index === token.index : key === text))
  if (found >= 0) return { position: found + Number(!isBack), isBack }
  const isInOrder = (read: (entry: Entry) => number): boolean =>
    all.every((entry, i) => i === 0 || read(all[i - 1] as Entry) < read(entry))
  const number = token?.index ?? wholeNumber(text)
  const read = token ? ({ index }: Entry) => index : ({ key }: Entry) => Number(key)
  // Its row has been deleted.
  if (number !== undefined && !isOffset && isInOrder(read))
    return { position: all.filter((entry) => read(entry) < number).length, isBack }
  if (number !== undefined)
    return { position: token ? Math.max(0, token.position - Number(!isBack)) : number, isBack }
  // A client must be able to start, whatever it sends for a cursor that it cannot leave out.
  if (
    !parameter.outline.optional ||
    value === parameter.outline.defaultValue ||
    /^(\*|null|undefined)$/.test(text)
  )
    return { position: 0, isBack: false }
  throw refusal('invalid', parameter.path, 'This is no cursor of this list')
}
