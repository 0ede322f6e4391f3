import { numberOf, numeric } from '../fit/number'
import type { Draw, Sense } from '../sense'
import { siblingKey } from '../siblings'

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
export function paging(part: 'total' | 'pages' | 'page'): Sense {
  return (field) => {
    const [page, size, total, pages, next, previous] = KEYS.map((keys) => siblingKey(field, keys))
    const sizeIn = (draw: Draw): number => Math.max(1, numberOf(draw.value(size)) ?? 20)
    const totalIn = (draw: Draw): number => {
      const [usual, each] = [draw.shared(PAGING).int(205, 600), sizeIn(draw)]
      const [current, isLast] = [numberOf(draw.given(page)), draw.value(next) === false]
      let last = numberOf(draw.given(pages))
      if (isLast) last ??= current ?? (draw.value(previous) === false ? 1 : undefined)
      else if (current !== undefined && current * each >= usual) last ??= current + 1
      return last === undefined ? usual : Math.max(0, (last - 1) * each + 1 + (usual % each))
    }
    const pagesIn = (draw: Draw): number =>
      Math.ceil((numberOf(draw.value(total)) ?? totalIn(draw)) / sizeIn(draw))
    const pageIn = (draw: Draw): number => {
      if (draw.value(previous) === false) return 1
      const last = Math.max(1, numberOf(draw.value(pages)) ?? (total ? pagesIn(draw) : 7))
      return draw.value(next) === false
        ? last
        : Math.min(last, Math.max(2, Math.min(last - 1, draw.random.int(2, 6))))
    }
    const make = { total: totalIn, pages: pagesIn, page: pageIn }[part]
    return numeric({ min: 1, max: part === 'total' ? 600 : 12, decimals: 0 }, make)(field)
  }
}
