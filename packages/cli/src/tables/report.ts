import { describeDb, type MockDb } from '@mocksmith/backend'
import { counted } from '../io/terminal'
import { schemaOf } from '../project/source'
import type { Candidate, FoundTable } from './candidates'
import { holdsKey } from './keys'

const MOST_LINES = 8
const MOST_NAMES = 4

type Tables = ReadonlyMap<string, FoundTable>

/** What was left out of the tables or could not be linked, with the lines that would settle it. */
export function reportOn(db: MockDb, tables: Tables, all: readonly Candidate[]): string[] {
  const under = (heading: string, lines: string[]): string[] =>
    lines.length === 0 ? [] : [heading, ...lines.map((line) => `  ${line}`)]
  const lines = [
    ...under('Where several schemas describe one thing, only one is its table:', variantLines(tables)),
    ...under(
      'These have no key, so they are left out. To make a table of one, name its key:',
      keylessLines(tables, all),
    ),
    ...under(
      'These ids name no table, so their values are made up. Name the table, or write false:',
      idLines(db, tables),
    ),
  ]
  const advice = 'To settle any of this, export const db = mockDb({ … }), with such a line for each table.'
  return lines.length === 0 ? [] : [...lines, advice]
}

function variantLines(tables: Tables): string[] {
  const lines = [...tables].flatMap(([name, { candidate, variants }]) => {
    const others = variants.filter(({ source }) => schemaOf(source) !== schemaOf(candidate.source))
    return others.length === 0 ? [] : `${name}: ${candidate.export}, // left out: ${listed(others)}`
  })
  if (lines.length <= MOST_LINES) return lines
  return [
    ...lines.slice(0, MOST_NAMES),
    `// and likewise for ${counted(lines.length - MOST_NAMES, 'more table')}`,
  ]
}

function keylessLines(tables: Tables, all: readonly Candidate[]): string[] {
  const placed = new Set([...tables.values()].flatMap(({ candidate, variants }) => [candidate, ...variants]))
  const keyless = all.filter((each) => !placed.has(each)).sort((a, b) => a.name.rank - b.name.rank)
  const lines = new Map<string, string>()
  const others: Candidate[] = []
  for (const candidate of keyless) {
    const [table, key] = [candidate.name.own[0] as string, likelyKeyOf(candidate)]
    if (key === undefined || lines.has(table) || lines.size === MOST_LINES) others.push(candidate)
    else lines.set(table, `${table}: { schema: ${candidate.export}, key: '${key}' },`)
  }
  return [...lines.values(), ...(others.length > 0 ? [`// left out: ${listed(others)}`] : [])]
}

function likelyKeyOf({ outline }: Candidate): string | undefined {
  const fit = [...outline.fields].flatMap(([name, field]) =>
    holdsKey(field) && !field.optional && !field.choices && !field.types.has('object') ? name : [],
  )
  return fit.find((name) => /(id|key|slug|code|token|sku)$/i.test(name)) ?? fit[0]
}

function idLines(db: MockDb, tables: Tables): string[] {
  return describeDb(db).flatMap(({ name, key, unmatched }) => {
    const refs = unmatched
      .map((path) => `${/^[a-z_$][\w$]*$/i.test(path) ? path : `'${path}'`}: '…'`)
      .join(', ')
    const stated = String(key) === 'id' ? '' : ` key: ['${key.join("', '")}'],`
    return refs
      ? `${name}: { schema: ${tables.get(name)?.candidate.export},${stated} refs: { ${refs} } },`
      : []
  })
}

function listed(candidates: readonly Candidate[]): string {
  const names = candidates.slice(0, candidates.length > MOST_LINES ? 2 : undefined).map((each) => each.export)
  const more = candidates.length - names.length
  return names.join(', ') + (more > 0 ? ` and ${more.toLocaleString('en-US')} more` : '')
}
