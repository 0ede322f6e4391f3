import { type Context, numberOf } from '../context'
import { numeric } from '../fit/number'
import type { Guesser } from '../guesser'
import { siblingKey } from '../outline'

const PAGING = 0x70616765
const KEYS = [
  'page currentpage pagenumber',
  'pagesize perpage itemsperpage limit',
  'total totalcount totalitems totalresults totalelements',
  'totalpages pagecount lastpage pages',
  'hasnextpage hasnext hasmore',
  'haspreviouspage hasprevpage hasprevious hasprev',
]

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
    return numeric({ min: 1, max: part === 'total' ? 600 : 12, decimals: 0 }, make)(field)
  }
}
