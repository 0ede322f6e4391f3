import { memoized } from '@mocksmith/core/adapter'
import { oneOf } from '../../layout/names'
import type { Operation } from '../../types/operation'
import { parametersOf, type Parameter } from './parameters'

/** The parameters by which a list is paged. */
export interface Paging {
  readonly size: Parameter | undefined
  readonly page: Parameter | undefined
  readonly offset: Parameter | undefined
  /** The cursors that lead on, and back. */
  readonly after: Parameter | undefined
  readonly before: Parameter | undefined
  /** The number of the first page, and the offset of the first row. */
  readonly firstPage: number
  readonly firstOffset: number
}

const NAMES = {
  size: oneOf(
    'limit perpage pagesize pagelimit pagelen pagelength itemsperpage resultsperpage maxresults maxitems maxrecords ' +
      'maxcount maxpagesize size count take top first max rows hitsperpage per length',
  ),
  page: oneOf('page pagenumber pagenum pageno pageindex currentpage startpage p'),
  offset: oneOf('offset skip start startindex startat pageoffset from skipcount firstresult startposition'),
  after: oneOf(
    'cursor after pagetoken nexttoken nextpagetoken nextcursor pagecursor startcursor aftercursor pageafter ' +
      'startingafter startafter afterid sinceid continuationtoken continuation continue marker skiptoken next ' +
      'paginationtoken nextpage page offset',
  ),
  before: oneOf('before endingbefore pagebefore beforecursor beforeid prevcursor previouscursor'),
}
const isHolder = oneOf('pagination paging pageable options')

const isTime = ({ outline }: Parameter): boolean =>
  outline.types.has('date') || /^date/.test(outline.format ?? '')
const isNumber = ({ outline }: Parameter): boolean => outline.types.has('number')
/** Many contracts declare every parameter as text. */
const mayBeNumber = (parameter: Parameter): boolean =>
  isNumber(parameter) || (parameter.outline.accepts('1') && !isTime(parameter))

export const pagingOf = memoized((operation: Operation): Paging => {
  const free = new Set(parametersOf(operation))
  const take = (role: keyof typeof NAMES, fits: (parameter: Parameter) => boolean): Parameter | undefined => {
    const found =
      [...free].find(
        (each) => NAMES[role](each.words.slice(isHolder(each.words[0]) ? 1 : 0).join('')) && fits(each),
      ) ?? [...free].find((each) => NAMES[role](each.words.join('')) && fits(each))
    if (found) free.delete(found)
    return found
  }
  const isVague = ({ name }: Parameter): boolean => /^(from|start|size|length|max|count|p)$/i.test(name)
  const counts = (parameter: Parameter): boolean =>
    isVague(parameter)
      ? isNumber(parameter) || /^\d+$/.test(String(parameter.outline.defaultValue))
      : mayBeNumber(parameter)
  const isCursor = (parameter: Parameter): boolean => !isTime(parameter) && !parameter.outline.choices
  const [size, page, offset] = [take('size', counts), take('page', counts), take('offset', counts)]
  const startsAtZero = ({ outline, words }: Parameter): boolean =>
    outline.defaultValue === undefined
      ? outline.range?.min === 0 || (words.includes('index') && outline.range?.min !== 1)
      : Number(outline.defaultValue) === 0
  const startsAtOne = ({ outline }: Parameter): boolean =>
    Number(outline.defaultValue ?? outline.range?.min) === 1
  return {
    ...{ size, page, offset, after: take('after', isCursor), before: take('before', isCursor) },
    firstPage: page && startsAtZero(page) ? 0 : 1,
    firstOffset: offset && startsAtOne(offset) ? 1 : 0,
  }
})

export function pagingParameters({ size, page, offset, after, before }: Paging): Parameter[] {
  return [page, offset, after, before, size].filter((each) => each !== undefined)
}
