// Cuts one page out of a list, and says how to ask for the others.
import type { StateRequest } from '../exchange'
import { pagingOf, pagingParameters, type Paging } from '../read/paging'
import { Cursors, wholeNumber } from './cursors'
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

export function pageOf(all: readonly Entry[], request: StateRequest, needs: PageNeeds): Page {
  const paging = pagingOf(request.operation)
  const { firstPage, firstOffset } = paging
  const size = sizeOf(request, paging, needs, all.length)
  const cursors = new Cursors(all, paging, needs.hasCursor)
  const given = [paging.after, paging.before].find((each) => valueOf(request, each) !== undefined)
  const cursor = given && cursors.read(given, valueOf(request, given))
  const { by, skipped } = cursor
    ? { by: 'cursor' as const, skipped: cursor.position - (cursor.isBack ? size : 0) }
    : countedStart(request, paging, needs, size)
  const start = Math.max(0, skipped)
  const end = cursor?.isBack ? cursor.position : start + size
  const pages = Math.ceil(all.length / size)

  const pointer = (position: number, exists: boolean, isBack = false): Pointer => {
    const numbers = { page: Math.floor(position / size) + firstPage, offset: position + firstOffset }
    const values = cursors.write(isBack ? cursors.before(start, position) : { position, isBack })
    const [name, value] =
      by === 'cursor'
        ? [cursors.parameterFor(isBack)?.name, values[0]]
        : [paging[by]?.name ?? by, numbers[by]]
    const url = new URL(request.url)
    for (const each of pagingParameters(paging)) if (each !== paging.size) url.searchParams.delete(each.name)
    if (name !== undefined && value !== undefined) url.searchParams.set(name, String(value))
    return { exists, ...numbers, cursors: values, url: url.href }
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

function sizeOf(
  request: StateRequest,
  { size, page, after }: Paging,
  { leadsOn, maxItems }: PageNeeds,
  total: number,
): number {
  const usual = page || after || leadsOn ? Math.min(USUAL_SIZE, size?.outline.range?.max ?? Infinity) : total
  // Zero and below stand for "no limit" as often as for "none".
  const wanted = wholeNumber(valueOf(request, size)) || wholeNumber(size?.outline.defaultValue) || usual
  return Math.max(1, Math.min(wanted, maxItems))
}

/** How a request with no cursor is paged, and the number of rows that it skips. */
function countedStart(
  request: StateRequest,
  paging: Paging,
  { leadsOn }: PageNeeds,
  size: number,
): { by: Page['by']; skipped: number } {
  const { page, offset, after, firstPage, firstOffset } = paging
  if (after && !page && !offset) return { by: 'cursor', skipped: 0 }
  const rows = (wholeNumber(valueOf(request, offset)) ?? firstOffset) - firstOffset
  if (offset && (!page || rows > 0)) return { by: 'offset', skipped: rows }
  // A link must lead somewhere, even where the contract names no parameter for it.
  const number =
    page || !leadsOn ? valueOf(request, page) : (request.url.searchParams.get('page') ?? undefined)
  return { by: 'page', skipped: ((wholeNumber(number) ?? firstPage) - firstPage) * size }
}
