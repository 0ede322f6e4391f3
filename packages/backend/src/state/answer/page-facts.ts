// What the fields and headers around a list say of its page, going by their names.
import { wordsOf, type Outline } from '@mocksmith/core/adapter'
import { oneOf } from '../../layout/names'
import type { Edit } from '../../values/paths'
import { fieldNamed, hasFields } from '../read/fields'
import { phrase } from '../read/words'
import { fitted, NO_FIT } from '../values/fit'
import type { Page, Pointer } from './page'

type Direction = keyof Page['pointers']
type Figure = 'pages' | 'total' | 'count' | 'length' | 'page' | 'size' | 'offset' | 'from' | 'to'
type Flag = 'hasNext' | 'hasPrev' | 'isLast' | 'isFirst' | 'isEmpty'

/** One place in an envelope, and what it tells. */
export interface Fact {
  readonly path: readonly string[]
  readonly outline: Outline
  readonly tells: Figure | Flag | Direction
  /** For a direction: how it is told. An `object` has facts of its own, and `rels` is a list of links. */
  readonly form?: 'number' | 'cursor' | 'link' | 'either' | 'object' | 'rels'
}

const FIGURES: readonly (readonly [Figure, RegExp])[] = [
  ['pages', /^(total|num|nb|numberof)?pages(total|count)?$|^(total)?page(count|total)$|^totalnumberofpages$/],
  [
    'total',
    /^total|total(count)?$|^(item|result|record|row|entry|hit|odata|all)s?count$|^(num|nb|numberof)(found|hits|results|items|records)$/,
  ],
  ['count', /^count$/],
  ['length', /^numberofelements$|returned|^(results|items)onpage$|^currentitemcount$/],
  ['page', /^(current)?page(number|num|no|index)?$|^(number|current)$/],
  ['size', /^(limit|size|pagesize|pagelen|pagelimit|maxresults|take|top)$|perpage$/],
  ['offset', /^(offset|skip|start|startat|startindex)$/],
  ['from', /^from$/],
  ['to', /^(to|end)$/],
]
const FLAGS: readonly (readonly [Flag, RegExp])[] = [
  ['hasNext', /more|next|truncated/],
  ['hasPrev', /prev/],
  ['isLast', /^(is)?last(page)?$/],
  ['isFirst', /^(is)?first(page)?$/],
  ['isEmpty', /^(is)?empty$/],
]
const DIRECTIONS: readonly (readonly [Direction, RegExp])[] = [
  [
    'next',
    /^(odata|hydra)?next|^(after|endcursor|cursor|marker|continue|continuation(token)?|(page|pagination)token)$/,
  ],
  ['prev', /^(hydra)?prev|^(before|startcursor)$/],
  ['first', /^(hydra)?first(page)?(ur[il]|link|href)?$/],
  ['last', /^(hydra)?last(page)?(ur[il]|link|href)?$/],
  ['self', /^(self|current)(page)?(ur[il]|link|href)?$|^(ur[il]|href)$/],
]
const isLinkWord = oneOf('url uri link links href path')
const isCursorWord = oneOf('cursor cursors token marker after before key id')
const isFiller = oneOf('x wp pagination paging')
const MAX_DEPTH = 3

/** The facts of an envelope, whose list is at `listPath`. */
export function factsIn(
  object: Outline,
  listPath: readonly string[],
  path: readonly string[] = [],
  within?: Direction,
): Fact[] {
  const facts = [...object.fields].flatMap(([key, outline]): Fact | Fact[] => {
    const here = [...path, key]
    if (here.length === listPath.length && here.every((each, i) => each === listPath[i])) return []
    if (outline.item && fieldNamed(outline.item, 'rel'))
      return [{ path: here, outline, tells: 'next', form: 'rels' }]
    if (phrase(key) === `${phrase(listPath.at(-1) ?? '')}count`)
      return { path: here, outline, tells: 'count' }
    if (!hasFields(outline)) return factAt(here, outline, within) ?? []
    const direction = DIRECTIONS.find(([, pattern]) => pattern.test(phrase(key)))?.[0]
    const inner =
      here.length < MAX_DEPTH && outline.fields.size < 20
        ? factsIn(outline, listPath, here, phrase(key) === 'cursor' ? within : (direction ?? within))
        : []
    return direction && phrase(key) !== 'cursor'
      ? [...inner, { path: here, outline, tells: direction, form: 'object' }]
      : inner
  })
  if (path.length > 0) return facts
  const hasTotal = facts.some(({ tells }) => tells === 'total')
  return facts.map((fact) =>
    fact.tells === 'count' ? { ...fact, tells: hasTotal ? 'length' : 'total' } : fact,
  )
}

/** The fact that one field or header is, if any. */
export function factAt(path: readonly string[], outline: Outline, within?: Direction): Fact | undefined {
  const words = wordsOf(path.at(-1) as string).filter((word) => !isFiller(word))
  const name = words.join('')
  const find = <T>(rows: readonly (readonly [T, RegExp])[]): T | undefined =>
    rows.find(([, pattern]) => pattern.test(name))?.[0]
  if (outline.types.has('boolean')) {
    const flag = find(FLAGS)
    return flag && { path, outline, tells: flag }
  }
  const isNumber = outline.types.has('number')
  const figure = find(FIGURES)
  const direction = within ?? find(DIRECTIONS)
  // `totalAmount` is about the rows, not the page.
  if (figure && !within && !/amount|price|cost|value|bytes|time|duration/.test(name))
    return outline.accepts(1) || outline.accepts('1') || isNumber
      ? { path, outline, tells: figure }
      : undefined
  if (!direction || outline.choices || !(isNumber || outline.types.has('string') || outline.types.has('any')))
    return undefined
  if (isNumber)
    return figure === 'size'
      ? { path, outline, tells: figure }
      : { path, outline, tells: direction, form: 'number' }
  const all = path.flatMap((key) => wordsOf(key))
  const isLink =
    /^ur[il]/.test(outline.format ?? '') ||
    words.some(isLinkWord) ||
    (all.some(isLinkWord) && !words.some(isCursorWord))
  if (within && !isLink && !figure && !words.some(isCursorWord)) return undefined
  return {
    path,
    outline,
    tells: direction,
    form: isLink ? 'link' : all.some(isCursorWord) || figure ? 'cursor' : 'either',
  }
}

const FIGURE_OF: Record<Figure | Flag, (page: Page) => unknown> = {
  pages: ({ pages }) => pages,
  total: ({ total }) => total,
  count: ({ total }) => total,
  length: ({ entries }) => entries.length,
  page: ({ pointers }) => pointers.self().page,
  size: ({ size }) => size,
  offset: ({ pointers }) => pointers.self().offset,
  from: ({ start, entries }) => (entries.length > 0 ? start + 1 : 0),
  to: ({ start, entries }) => (entries.length > 0 ? start + entries.length : 0),
  hasNext: ({ pointers }) => pointers.next().exists,
  hasPrev: ({ start }) => start > 0,
  isLast: ({ pointers }) => !pointers.next().exists,
  isFirst: ({ start }) => start === 0,
  isEmpty: ({ entries }) => entries.length === 0,
}

/** What a page makes of a fact. None where its schema takes nothing that would be true. */
export function editFor(fact: Fact, page: Page): Edit | undefined {
  for (const each of readingsOf(fact, page)) {
    const value = fitted(each, fact.outline)
    if (value !== NO_FIT) return { path: fact.path, value }
  }
  return undefined
}

function readingsOf({ tells, form, outline, path }: Fact, page: Page): unknown[] {
  if (!form) return [FIGURE_OF[tells as Figure](page), ...(tells === 'pages' ? [1] : [])]
  if (form === 'rels') return [linksOf(page).map(([rel, href]) => ({ rel, href, url: href, uri: href }))]
  const pointer = page.pointers[tells as Direction]()
  if (form === 'object') return pointer.exists ? [] : [null]
  const name = phrase(path.at(-1) as string)
  const told = toldBy(pointer, form, name, page)
  // Where a field cannot be empty, it leads to a page that is.
  return pointer.exists
    ? told
    : [null, '', ...(outline.types.has('number') && tells === 'next' ? [0] : []), ...told]
}

function toldBy(pointer: Pointer, form: Fact['form'], name: string, { by, paging }: Page): unknown[] {
  const { url, cursors } = pointer
  const isOffset = /offset|start|skip/.test(name) || (by === 'offset' && !name.includes('page'))
  const number = isOffset ? pointer.offset : pointer.page
  const isCursor =
    paging.after !== undefined && (by === 'cursor' || (form === 'cursor' && !/offset|page$/.test(name)))
  const { pathname, search } = new URL(url)
  const links = name.includes('path') ? [pathname + search] : [url, pathname + search]
  if (form === 'link' || (form === 'either' && !isCursor && !/page$|offset/.test(name))) return links
  return isCursor ? [...cursors] : [number]
}

/** By their `rel`, as a `Link` header has them. */
export function linksOf({ pointers, by, pages }: Page): [string, string][] {
  const rels: Direction[] =
    by === 'cursor' || pages < 2 ? ['prev', 'next'] : ['prev', 'next', 'last', 'first']
  const isElsewhere = (rel: Direction): boolean =>
    pointers[rel === 'last' ? 'next' : rel === 'first' ? 'prev' : rel]().exists
  return rels.filter(isElsewhere).map((rel) => [rel, pointers[rel]().url])
}
