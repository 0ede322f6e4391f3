import { describeDb, type MockDb } from '@mocksmith/backend'
import { schemaOf } from '../project/source'
import type { Candidate, FoundTable } from './candidates'
import { readName } from './names'

const MOST_NAMES = 8

/** What was left out of the tables or could not be linked, each with the line that would settle it. */
export function reportOn(db: MockDb, tables: Map<string, FoundTable>, all: readonly Candidate[]): string[] {
  const variants = [...tables].flatMap(([name, { candidate, variants }]) => {
    const others = variants.filter(({ source }) => schemaOf(source) !== schemaOf(candidate.source))
    return others.length === 0 ? [] : `  ${name} is ${candidate.export}, and not ${listed(others, 3)}`
  })
  const placed = new Set(
    [...tables.values()].flatMap(({ candidate, variants }) =>
      [candidate, ...variants].map((each) => each.export),
    ),
  )
  const keyless = all
    .filter((each) => !placed.has(each.export))
    .sort((a, b) => readName(a.subject).rank - readName(b.subject).rank || a.export.length - b.export.length)
  const unmatched = describeDb(db).flatMap(({ name, unmatched }) => {
    const refs = unmatched.map((path) => `${asKey(path)}: '…'`).join(', ')
    return refs ? `  ${name}: { schema: ${tables.get(name)?.candidate.export}, refs: { ${refs} } }` : []
  })
  const more = keyless.slice(MOST_NAMES)
  const lines = [
    ...under('Some schemas describe one thing, so only one of them is its table:', variants),
    ...under('These have no key, and are left out. To make a table of one, name its key:', [
      ...keyless.slice(0, MOST_NAMES).map(keyLine),
      ...(more.length > 0 ? [`  and likewise ${listed(more, 3)}`] : []),
    ]),
    ...under(
      'These ids name no table, so their values are made up. Name the table, or write false:',
      unmatched,
    ),
  ]
  return lines.length === 0
    ? []
    : [...lines, 'To choose for yourself, export const db = mockDb({ … }) with a line for each table.']
}

function keyLine({ export: name, subject, outline }: Candidate): string {
  const [first = '…'] = outline.fields.keys()
  return `  ${readName(subject).own[0]}: { schema: ${name}, key: '${first}' }`
}

const asKey = (path: string): string => (/^[a-z_$][\w$]*$/i.test(path) ? path : `'${path}'`)

const under = (heading: string, lines: string[]): string[] => (lines.length === 0 ? [] : [heading, ...lines])

function listed(candidates: readonly Candidate[], most: number): string {
  const names = candidates.slice(0, most).map((each) => each.export)
  const more = candidates.length - names.length
  return names.join(', ') + (more > 0 ? ` and ${more.toLocaleString('en-US')} more` : '')
}
