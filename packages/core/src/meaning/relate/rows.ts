// Applies the rows of `data/relations.ts` to the fields that play their roles.
import { lazy } from '../../base/lazy'
import { DAY } from '../../generate/date'
import { RELATIONS } from '../data/relations'
import { between, type Part, type System, type Term } from './system'

/** The term that plays each role. */
export type Cast = Map<string, Term>

/** Each row as its names, with an operator between every two. */
const rows = lazy(() => RELATIONS.split('\n').map((row) => row.split(/(?: |(?=:))(\^=|<=|[-+*/=~<:]) /)))

function termNamed(name: string, cast: Cast): Term | undefined {
  if (!/^\d/.test(name)) return cast.get(name)
  const [min = 0, max] = name
    .split('..')
    .map((number) => parseFloat(number) * (number.endsWith('d') ? DAY : 1))
  return between(min, max)
}

export function applyRows(system: System, cast: Cast): void {
  for (const row of rows())
    (row[1] === ':' || row[1]?.startsWith('<') ? applyOrder : applyEquation)(row, system, cast)
}

function applyOrder(row: readonly string[], system: System, cast: Cast): void {
  const [low, high, flag] = [row.at(-3), row.at(-1), row[0]].map((name) => termNamed(name as string, cast))
  if (low && high && flag) system.order(low, high, row.at(-2) === '<', row[1] === ':' ? flag : undefined)
}

function applyEquation([name = '', operator, ...rest]: readonly string[], system: System, cast: Cast): void {
  const parts: Part[] = []
  for (let i = 0; i < rest.length; i += 2) {
    const written = rest[i] as string
    const [isOptional, mustBeField] = [written.endsWith('?'), written.endsWith('!')]
    const term = termNamed(isOptional || mustBeField ? written.slice(0, -1) : written, cast)
    // A tax that no field shows is charged only if a rate that is shown gives it.
    const isThere = term && (term.field || (isOptional ? system.equations.get(term)?.isExact : !mustBeField))
    if (isThere) parts.push({ term, sign: /[-/]/.test(rest[i - 1] ?? '') ? -1 : 1, isOptional })
    else if (!isOptional) return
  }
  const result = cast.get(name) ?? { name }
  const kind = /[*/]/.test(rest[1] ?? '') ? 'product' : 'sum'
  if (system.define({ kind, result, parts, isExact: operator !== '~', roundsUp: operator === '^=' }))
    cast.set(name, result)
}
