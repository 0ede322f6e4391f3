// Which field of a row each parameter of a list filters by, and how.
import { memoized, wordsOf, type Outline } from '@mocksmith/core/adapter'
import { oneOf } from '../../layout/names'
import type { Operation } from '../../types/operation'
import { hasFields } from './fields'
import { relationOf } from './links'
import { pagingOf, pagingParameters } from './paging'
import { parametersOf, type Parameter } from './parameters'
import type { Resource } from './resource'
import { noun, phrase } from './words'

export type Operator = 'is' | 'not' | 'has' | 'starts' | 'ends' | '>' | '>=' | '<' | '<='

/** A field of a row. One of a parent that the record does not declare has no outline. */
export interface Column {
  readonly path: readonly string[]
  readonly outline: Outline | undefined
}

export interface Filter {
  readonly parameter: Parameter
  readonly column: Column
  readonly operator: Operator
}

/** What the parameters of a list do, apart from paging. */
export interface Selection {
  readonly filters: readonly Filter[]
  readonly search: readonly Parameter[]
  readonly sort: readonly Parameter[]
  readonly direction: Parameter | undefined
}

/** The words that may stand before or after a field's name, by what they ask of it. */
type Affixes = Readonly<Partial<Record<Operator, string>>>

const PREFIXES: Affixes = {
  '>=': 'min from start since',
  '<=': 'max to end until',
  '>': 'after',
  '<': 'before',
  not: 'not exclude',
}
const SUFFIXES: Affixes = {
  '>=': 'min from start since gte ge',
  '<=': 'max to end until lte le',
  '>': 'after gt',
  '<': 'before lt',
  is: 'eq in is equals exact iexact',
  not: 'not ne neq nin n',
  has: 'like ilike contains icontains ic search',
  starts: 'startswith prefix',
  ends: 'endswith',
}

function operatorOf(word: string | undefined, affixes: Affixes): Operator | undefined {
  return (Object.keys(affixes) as Operator[]).find((operator) =>
    affixes[operator]?.split(' ').includes(word ?? ''),
  )
}

const isSearch = oneOf(
  'q query search keyword keywords term searchterm searchtext searchquery searchstring text s filter',
)
const isSort = oneOf(
  'sort sortby orderby ordering order sortfield sortkey sortcolumn sorton sorting sorts orderfield',
)
const isDirection = oneOf(
  'direction dir order sortorder sortdirection sortdir orderdirection orderdir desc descending reverse',
)
const isHolder = oneOf('filter filters where by')
const isProjection = oneOf('fields include expand embed select format callback view locale')
const holdsFields = oneOf('attributes fields properties')
const isTimeWord = oneOf('at on date time datetime timestamp')

export const selectionOf = memoized((resource: Resource) =>
  memoized((operation: Operation): Selection => {
    const paging = pagingParameters(pagingOf(operation))
    const free = parametersOf(operation).filter(
      (each) => !paging.includes(each) && !isProjection(each.words[0]),
    )
    const name = ({ words }: Parameter): string => words.join('')
    const hasOther = (parameter: Parameter): boolean =>
      free.some((each) => each !== parameter && isSort(name(each)))
    const isUpOrDown = ({ outline }: Parameter): boolean =>
      outline.choices?.every((choice) => /^(asc|desc|true|false)/i.test(String(choice))) ?? false
    const direction = free.find(
      (each) =>
        (isDirection(name(each)) || isSort(name(each))) &&
        (isUpOrDown(each) || (!each.outline.choices && isDirection(name(each)) && hasOther(each))),
    )
    const sort = free.filter(
      (each) =>
        each !== direction &&
        (isSort(name(each)) || (each.path.length > 1 && isSort(phrase(each.path[0] as string)))) &&
        !each.outline.types.has('number'),
    )
    const rest = free.filter((each) => each !== direction && !sort.includes(each))
    const filters = rest.flatMap((parameter) => filterOf(resource, parameter) ?? [])
    const search = rest.filter(
      (each) =>
        isSearch(name(each)) && !each.outline.choices && !filters.some(({ parameter }) => parameter === each),
    )
    return { filters, search, sort, direction }
  }),
)

function filterOf(resource: Resource, parameter: Parameter): Filter | undefined {
  const words = parameter.words.slice(parameter.words.length > 1 && isHolder(parameter.words[0]) ? 1 : 0)
  // `StartTime<` is how some write a bound.
  const sign = /[<>]$/.exec(parameter.name)?.[0]
  const readings: [readonly string[], Operator | undefined][] = [
    [words, sign ? (`${sign}=` as Operator) : 'is'],
    [words.slice(0, -1), operatorOf(words.at(-1), SUFFIXES)],
    [words.slice(0, -2), operatorOf(words.slice(-2).join(''), SUFFIXES)],
    [words.slice(1), operatorOf(words[0], PREFIXES)],
  ]
  for (const [rest, operator] of readings) {
    if (!operator) continue
    const isOnlyTime =
      operator !== 'is' &&
      rest.every(isTimeWord) &&
      (rest.length > 0 || !parameter.outline.types.has('number'))
    const { created, updated } = resource.times
    const time = words.includes('since') ? (updated ?? created) : created
    const column =
      columnNamed(resource, rest) ??
      (isOnlyTime && /[<>]/.test(operator) ? (time as Column | undefined) : undefined)
    if (column) return { parameter, column, operator }
  }
  return undefined
}

/** The field that some words name: by its own name, its noun, its role or its event, or within an object. */
export function columnNamed(resource: Resource, words: readonly string[]): Column | undefined {
  if (words.length === 0) return undefined
  const hidden = [...resource.dealtAmong.filter(({ isHidden }) => isHidden)].map(
    ({ field }) => [field, undefined] as const,
  )
  const fields = [...resource.views.flatMap((view) => [...view.fields]), ...hidden]
  const own = noun(resource.home.thing)
  return (
    columnAmong(fields, words, 0) ??
    (noun(words[0] ?? '') === own ? columnAmong(fields, words.slice(1), 0) : undefined)
  )
}

type Fields = readonly (readonly [string, Outline | undefined])[]

function columnAmong(fields: Fields, words: readonly string[], depth: number): Column | undefined {
  const name = words.join(' ')
  const withoutTime = (key: string): string =>
    wordsOf(key)
      .filter((word) => !isTimeWord(word))
      .join('')
  const withoutList = (key: string): string => noun(key).replace(/^is(?=...)|(?<=..)list$/, '')
  for (const read of [phrase, noun, (key: string) => relationOf(key), withoutList, withoutTime]) {
    const found = read(name) === '' ? undefined : fields.find(([key]) => read(key) === read(name))
    if (found) return { path: [found[0]], outline: found[1] }
  }
  for (const [key, field] of depth < 2 ? fields : []) {
    const [object, prefix] = [field?.item ?? field, wordsOf(key)]
    const isPrefix = noun(words.slice(0, prefix.length).join(' ')) === noun(key)
    const rest = isPrefix ? words.slice(prefix.length) : holdsFields(phrase(key)) ? words : []
    const inner =
      rest.length > 0 && hasFields(object) ? columnAmong([...object.fields], rest, depth + 1) : undefined
    if (inner) return { ...inner, path: [key, ...inner.path] }
  }
  return undefined
}
