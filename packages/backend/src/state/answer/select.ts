// Filters, searches and sorts the rows of a list.
import { getOwn, isPlain, memoized, wordsOf } from '@mocksmith/core/adapter'
import { instantOf } from '../../values/instants'
import { isEmpty, valueAt, type Plain } from '../../values/paths'
import { textOf, toWire } from '../../values/wire'
import type { StateRequest } from '../exchange'
import { columnNamed, selectionOf, type Column, type Filter, type Operator } from '../read/filters'
import type { Parameter } from '../read/parameters'
import type { Resource } from '../read/resource'
import { HANDLES } from '../read/words'
import { fieldOf, visiblePart } from '../rows/row'

/** A row in a list. */
export interface Entry {
  readonly key: string
  /** Rises through its shelf. */
  readonly index: number
  readonly row: Plain
}

export function valueOf(request: StateRequest, parameter: Parameter | undefined): unknown {
  const value = parameter && valueAt(request[parameter.in], parameter.path)
  return isEmpty(value) || value === '' ? undefined : value
}

/** The rows that a request asks for, in its order. */
export function selected(
  resource: Resource,
  entries: readonly Entry[],
  request: StateRequest,
): readonly Entry[] {
  const { filters, search } = selectionOf(resource)(request.operation)
  const terms = search
    .flatMap((each) => listOf(valueOf(request, each)))
    .flatMap((term) => textOf(term).toLowerCase().split(/\s+/))
  const tests = [
    ...filters.flatMap((filter) => testOf(filter, request) ?? []),
    ...terms.map((term) => (row: Plain) => searchTextOf(row).includes(term)),
  ]
  const kept = tests.length === 0 ? entries : entries.filter(({ row }) => tests.every((test) => test(row)))
  const orders = ordersOf(resource, request)
  if (orders.length === 0) return kept
  const keyed = kept.map((entry) => ({
    entry,
    values: orders.map(({ column }) => (column ? valuesIn(entry.row, column)[0] : entry.index)),
  }))
  keyed.sort((a, b) =>
    orders.reduce((result, { sign }, i) => result || compare(a.values[i], b.values[i], sign), 0),
  )
  return keyed.map(({ entry }) => entry)
}

const listOf = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : value === undefined ? [] : [value]

const searchTextOf = memoized((row: Plain): string => {
  const texts = (json: unknown): string[] =>
    typeof json === 'string'
      ? [json]
      : Array.isArray(json) || isPlain(json)
        ? Object.values(json).flatMap(texts)
        : []
  return texts(toWire(visiblePart(row)))
    .join('\n')
    .toLowerCase()
})

/** A list gives each of its items, and a record each field that it goes by. */
function valuesIn(row: Plain, { path: [first = '', ...rest] }: Column): unknown[] {
  const values = rest.reduce(
    (all, key) => all.flatMap((each) => listOf(getOwn(each, key))),
    listOf(fieldOf(row, first)),
  )
  return values
    .flatMap((value) =>
      isPlain(value) ? [...HANDLES, 'value', 'id', 'uuid'].map((name) => getOwn(value, name)) : [value],
    )
    .filter((value) => !isEmpty(value))
}

export function testOf(
  { parameter, column, operator }: Filter,
  request: StateRequest,
): ((row: Plain) => boolean) | undefined {
  const given = valueOf(request, parameter)
  const choices = (column.outline?.item ?? column.outline)?.choices
  const isDefault =
    parameter.in === 'query' &&
    ![...request.url.searchParams.keys()].some((name) => name.startsWith(parameter.path[0] as string))
  // A default picks among a few states. For any other field it is only an example.
  if (given === undefined || (isDefault && !choices)) return undefined
  const split = (value: unknown): unknown[] =>
    typeof value === 'string' && value.includes(',') ? [value, ...value.split(',')] : [value]
  const wanted = listOf(given).flatMap(split)
  const isChoice = (value: unknown): boolean => choices?.some((choice) => MATCHES.is(choice, value)) ?? false
  const isEverything = (value: unknown): boolean => /^(all|any|\*)$/i.test(textOf(value)) && !isChoice(value)
  // A word of the parameter's own, such as `mine`, says nothing that a row can be held to.
  const isForeign =
    parameter.outline.choices !== undefined && (choices ? !wanted.some(isChoice) : typeof given === 'boolean')
  if (wanted.length === 0 || wanted.some(isEverything) || isForeign) return undefined
  const matches = MATCHES[operator === 'not' ? 'is' : operator]
  return (row) =>
    valuesIn(row, column).some((value) => wanted.some((each) => matches(value, each))) !==
    (operator === 'not')
}

const lower = (value: unknown): string => textOf(value).toLowerCase()
const DAY = /^\d{4}-\d\d-\d\d$/

/** A bound that is only a day takes in the whole of it. */
function against(value: unknown, bound: unknown): number {
  const instant = typeof bound === 'string' && DAY.test(bound) ? instantOf(value) : undefined
  return compare(instant === undefined ? value : new Date(instant).toISOString().slice(0, 10), bound, 1)
}

const MATCHES: Record<Exclude<Operator, 'not'>, (value: unknown, wanted: unknown) => boolean> = {
  is: (value, wanted) =>
    lower(value) === lower(wanted) ||
    (typeof value !== 'number' && instantOf(value) !== undefined && against(value, wanted) === 0),
  has: (value, wanted) => lower(value).includes(lower(wanted).replaceAll('%', '')),
  starts: (value, wanted) => lower(value).startsWith(lower(wanted)),
  ends: (value, wanted) => lower(value).endsWith(lower(wanted)),
  '>': (value, wanted) => against(value, wanted) > 0,
  '>=': (value, wanted) => against(value, wanted) >= 0,
  '<': (value, wanted) => against(value, wanted) < 0,
  '<=': (value, wanted) => against(value, wanted) <= 0,
}

let collator: Intl.Collator | undefined

/** Empty values come last either way. */
function compare(a: unknown, b: unknown, sign: number): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined)
  const isNumeric = (value: unknown): boolean =>
    typeof value !== 'object' && value !== '' && !Number.isNaN(Number(value))
  if (isNumeric(a) && isNumeric(b)) return sign * (Number(a) - Number(b))
  const [x, y] = [instantOf(a), instantOf(b)]
  return (
    sign *
    (x !== undefined && y !== undefined
      ? x - y
      : (collator ??= new Intl.Collator('en')).compare(textOf(a), textOf(b)))
  )
}

interface Order {
  /** Without one, the order of creation. */
  readonly column: Column | undefined
  readonly sign: number
}

const isDown = (word: string): boolean => /^(desc|descending|true|newest|latest|recent)$/.test(word)
const isUp = (word: string): boolean => /^(asc|ascending|false|oldest)$/.test(word)

/** Reads `-price`, `price:desc`, `price,desc`, `price desc`, `PRICE_DESC`, `sort[price]=desc` and `newest`. */
function ordersOf(resource: Resource, request: StateRequest): Order[] {
  const { sort, direction } = selectionOf(resource)(request.operation)
  const given = valueOf(request, direction)
  const usual = isDown(lower(given)) ? -1 : 1
  const created = resource.times.created as Column | undefined
  const terms = sort.flatMap((parameter) =>
    listOf(valueOf(request, parameter)).flatMap((value) =>
      [...parameter.path.slice(1), textOf(value)].join(' ').split(/,(?!\s*(?:asc|desc)\b)/i),
    ),
  )
  const orders = terms.flatMap((term, i): Order[] => {
    const words = wordsOf(term)
    const named = words.filter((word) => !isUp(word) && !isDown(word))
    const column = columnNamed(resource, named) ?? columnNamed(resource, named.slice(1))
    const next = lower(terms[i + 1])
    const sign =
      term.trim().startsWith('-') || words.some(isDown) || next === 'desc' ? -1 : words.some(isUp) ? 1 : usual
    return column ? [{ column, sign }] : named.length === 0 && i === 0 ? [{ column: created, sign }] : []
  })
  return orders.length === 0 && given !== undefined && terms.length === 0
    ? [{ column: created, sign: usual }]
    : orders
}
