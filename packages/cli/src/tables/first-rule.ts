import { tableNameOf } from '@mocksmith/backend'
import { isFactory } from '../project/source'
import { alwaysHas, type Candidate, type FoundTable } from './candidates'

/** The first release made a table of every object with an `id`, and its state files hold tables by those names. */
export function tablesByFirstRule(candidates: readonly Candidate[]): Map<string, FoundTable> {
  const tables = new Map<string, FoundTable>()
  const factoriesFirst = candidates.toSorted(
    (a, b) => Number(isFactory(b.source)) - Number(isFactory(a.source)),
  )
  for (const candidate of factoriesFirst.filter(({ outline }) => alwaysHas(outline, 'id'))) {
    const name = tableNameOf(candidate.subject)
    if (!tables.has(name)) tables.set(name, { candidate, key: ['id'], variants: [] })
  }
  return tables
}
