import { explainContract, type Contract, type MockApi, type OperationExplanation } from '@mocksmith/backend'
import { UsageError } from '../io/failure'
import { harmless, print, reserveStdout } from '../io/terminal'
import { loadProject } from '../project/project'
import { exportedApi, exportedContract } from '../project/subject'

const COLUMNS: Record<string, (operation: OperationExplanation) => string | undefined> = {
  operation: ({ method, path }) => `${method} ${path}`,
  does: ({ does, signedIn }) => (signedIn ? `${does} (signed in)` : does),
  table: ({ table }) => table,
  key: ({ key, open }) => key && (open ? `${key} (any)` : key),
  envelope: ({ envelope }) => envelope,
  paging: ({ paging }) => paging,
  filters: ({ filters }) => filters,
}

/** A longer cell pushes the rest of its own line along, and no other. */
const WIDEST = 56

/** Prints a line for each operation of a contract, with what was worked out for it, and how to change that. */
export async function explainOperations(file: string): Promise<void> {
  reserveStdout()
  const project = await loadProject(file)
  const api = exportedApi(project)
  const subject = api?.contract ? api : exportedContract(project)
  if (!subject) throw new UsageError(`${file} has no contract. To explain a schema, name it after the file.`)
  await print(textOf(subject))
}

function textOf(subject: Contract | MockApi): string {
  const operations = explainContract(subject)
  const columns = Object.entries(COLUMNS)
    .map(([heading, cellOf]) => [heading, ...operations.map((each) => harmless(cellOf(each) ?? ''))])
    .filter((cells) => cells.slice(1).some(Boolean))
    .map((cells) => {
      const width = cells.reduce((most, { length }) => (length > WIDEST ? most : Math.max(most, length)), 0)
      return cells.map((cell) => cell.padEnd(width))
    })
  const lines = (columns[0] ?? []).map((_, i) =>
    columns
      .map((cells) => cells[i])
      .join('  ')
      .trimEnd(),
  )
  const { table, key } = operations.find((each) => each.key) ?? {}
  const correction = `mockApi(contract, { tables: { ${table}: { key: '${key}', count: 10 } } })`
  return `${[...lines, ...(table ? ['', harmless(`To correct a table: ${correction}`)] : [])].join('\n')}\n`
}
