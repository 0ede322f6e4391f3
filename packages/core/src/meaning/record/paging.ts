import { type Context, numberOf } from '../context'
import type { OpenRecord } from '../field'
import { numeric } from '../fit/number'
import type { Guesser } from '../guesser'
import { perOutline, siblingKey } from '../outline'

const PAGING = 0x70616765
const SMALLEST_PAGE = 10
const KEYS = [
  'page currentpage pagenumber',
  'pagesize perpage itemsperpage limit',
  'total totalcount totalitems totalresults totalelements',
  'totalpages pagecount lastpage pages',
  'hasnextpage hasnext hasmore',
  'haspreviouspage hasprevpage hasprevious hasprev',
]

/** In a page of results, the key of those results. */
const resultsOf = perOutline((outline) => {
  const lists = outline.fieldsWhere(({ node }) => node.kind === 'array')
  return lists.length === 1 && outline.find(KEYS[1] as string) && outline.find(KEYS[2] as string)
    ? lists[0]?.key
    : undefined
})

/** The results of a realistic page. They are too few to fill it, so it is the only one, unless the user says otherwise. */
export function onlyPageOf(record: OpenRecord | undefined): readonly unknown[] | undefined {
  const key = record && resultsOf(record.outline)
  if (!record || key === undefined) return undefined
  const isSteered = [...KEYS, 'offset skip', 'next nextcursor', 'previous'].some((keys) =>
    record.isStated(record.outline.find(keys) ?? ''),
  )
  const results = isSteered ? undefined : record.value(key)
  return Array.isArray(results) && results.length <= SMALLEST_PAGE ? results : undefined
}

/** How many results came before this page. */
export const offset: Guesser = numeric({ min: 0, max: 100, decimals: 0 }, ({ realistic, record, random }) =>
  realistic && onlyPageOf(record) ? 0 : random.pick([0, 10, 20, 40, 100]),
)

/** The total, the number of pages or the current page. Each follows those before it, and the flags. */
export function paging(part: 'total' | 'pages' | 'page'): Guesser {
  return (field) => {
    const [page, size, total, pages, next, previous] = KEYS.map((keys) => siblingKey(field, keys))
    const sizeIn = (context: Context): number => Math.max(1, numberOf(context.value(size)) ?? 20)
    const totalIn = (context: Context): number => {
      const [usual, each] = [context.shared(PAGING).int(205, 600), sizeIn(context)]
      const [current, isLast] = [numberOf(context.stated(page)), context.value(next) === false]
      let last = numberOf(context.stated(pages))
      if (isLast) last ??= current ?? (context.value(previous) === false ? 1 : undefined)
      else if (current !== undefined && current * each >= usual) last ??= current + 1
      return last === undefined ? usual : Math.max(0, (last - 1) * each + 1 + (usual % each))
    }
    const pagesIn = (context: Context): number =>
      Math.ceil((numberOf(context.value(total)) ?? totalIn(context)) / sizeIn(context))
    const pageIn = (context: Context): number => {
      if (context.value(previous) === false) return 1
      const last = Math.max(1, numberOf(context.value(pages)) ?? (total ? pagesIn(context) : 7))
      return context.value(next) === false
        ? last
        : Math.min(last, Math.max(2, Math.min(last - 1, context.random.int(2, 6))))
    }
    const make = { total: totalIn, pages: pagesIn, page: pageIn }[part]
    return numeric({ min: 1, max: part === 'total' ? 600 : 12, decimals: 0 }, (context) => {
      const results = context.realistic && part === 'total' ? onlyPageOf(context.record) : undefined
      return results?.length ?? make(context)
    })(field)
  }
}
