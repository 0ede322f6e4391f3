import { suggest } from '@mocksmith/core/adapter'
import type { Layout } from '../../layout/layout'
import type { Store } from '../../store/store'
import type { Params } from '../request/search'
import { HttpError } from '../responses'
import { columnOf, type Column } from './columns'
import { filterOf, OPERATORS, searchFilter, type Filter } from './filters'
import { relationsOf, type Relation } from './relations'

const DEFAULT_PAGE_SIZE = 10
const EMBEDS = ['_embed', '_expand']
const CONTROLS = ['_sort', '_order', '_start', '_end', '_limit', '_page', '_per_page', ...EMBEDS]

/** What a request may read. */
export interface View {
  readonly store: Store
  /** The tables that have routes. The others cannot be reached through these, either. */
  readonly exposed: readonly Layout[]
}

export interface Sort {
  readonly column: Column
  readonly isDescending: boolean
}

export interface Query {
  readonly filters: readonly Filter[]
  readonly sorts: readonly Sort[]
  readonly start: number
  /** `undefined` if the request asks for all the rest. */
  readonly limit: number | undefined
}

/** What a request for a list asks. */
export function queryOf(view: View, layout: Layout, params: Params): Query {
  const filters: Filter[] = []
  for (const [name, values] of params) {
    if (CONTROLS.includes(name)) continue
    filters.push(name === 'q' ? searchFilter(values) : fieldFilter(view, layout, name, values))
  }
  const orders = listIn(params, '_order').map((order) => order.toLowerCase())
  const odd = orders.find((order) => order !== 'asc' && order !== 'desc')
  if (odd !== undefined) throw new HttpError(400, `"_order" must be asc or desc, but is "${odd}".`)
  const sorts = listIn(params, '_sort').map((given, i): Sort => {
    // json-server 1.x marks a descending field with a minus.
    const hasMinus = given.startsWith('-') && !layout.outline.fields.has(given)
    const name = hasMinus ? given.slice(1) : given
    const column = columnOf(view, layout, name)
    if (typeof column === 'string')
      throw new HttpError(400, `Cannot sort "${layout.name}" by "${name}". ${column}`)
    return { column, isDescending: hasMinus || orders[i] === 'desc' }
  })
  return { filters, sorts, ...windowOf(params) }
}

function fieldFilter(view: View, layout: Layout, name: string, values: readonly string[]): Filter {
  const whole = columnOf(view, layout, name)
  const operator = OPERATORS.find((each) => name.endsWith(each))
  const isOwnName = typeof whole !== 'string' && (!operator || layout.outline.fields.has(name))
  const column = isOwnName || !operator ? whole : columnOf(view, layout, name.slice(0, -operator.length))
  if (typeof column !== 'string') return filterOf(column, isOwnName ? undefined : operator, values)
  if (typeof whole !== 'string') return filterOf(whole, undefined, values)
  const isControl = name.startsWith('_') || CONTROLS.includes(`_${name}`)
  throw unknownParam(name, isControl ? suggest(name, CONTROLS, 'parameters') : column)
}

function unknownParam(name: string, hint: string): HttpError {
  return new HttpError(
    400,
    `Unknown parameter "${name}". ${hint} To rename or ignore it, use mockApi's "params" option.`,
  )
}

/** As in json-server: `_page` outranks `_start`, and `_end` outranks `_limit`. `_per_page` is 1.x's. */
function windowOf(params: Params): Pick<Query, 'start' | 'limit'> {
  const names = ['_page', '_start', '_end', '_limit', '_per_page']
  const [page, start = 0, end, most, perPage] = names.map((name) => {
    const text = params.get(name)?.at(-1)
    const least = name === '_page' ? 1 : 0
    if (text === undefined || text === '') return undefined
    if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text)) && Number(text) >= least) return Number(text)
    throw new HttpError(
      400,
      `"${name}" must be a whole number of ${least} or more, but is "${text.slice(0, 40)}".`,
    )
  })
  const limit = perPage ?? most
  if (page === undefined) return { start, limit: end === undefined ? limit : Math.max(0, end - start) }
  const size = limit || DEFAULT_PAGE_SIZE
  return { start: (page - 1) * size, limit: size }
}

/** The relations that `_embed` and `_expand` ask for. */
export function embedsOf({ exposed }: View, layout: Layout, params: Params): Map<string, Relation> {
  const relations = new Map([...relationsOf(layout)].filter(([, { to }]) => exposed.includes(to)))
  const embeds = new Map<string, Relation>()
  for (const name of EMBEDS.flatMap((control) => listIn(params, control))) {
    const relation = relations.get(name)
    if (!relation)
      throw new HttpError(
        400,
        `Cannot embed "${name}" in "${layout.name}". ${suggest(name, [...relations.keys()], 'relations')}`,
      )
    embeds.set(name, relation)
  }
  return embeds
}

/** For a request about one row, which takes no filter and no page. */
export function expectOnlyEmbeds(params: Params): void {
  for (const name of params.keys())
    if (!EMBEDS.includes(name))
      throw unknownParam(name, 'A request for one row takes only _embed and _expand.')
}

function listIn(params: Params, name: string): string[] {
  return (params.get(name) ?? [])
    .flatMap((value) => value.split(',').map((each) => each.trim()))
    .filter(Boolean)
}
