import { defineFactory } from '@mocksmith/core'
import { suggest } from '@mocksmith/core/adapter'
import type { Assignment, GenerateFlags } from '../arguments'
import { UsageError } from '../io/failure'
import { withCount, type Adjustments, type Table } from '../project/adjustments'
import { exportNamesOf } from '../project/project'
import { isFactory, schemaOf } from '../project/source'
import { overridesOf } from './assignments'

/** The `only` table that flags apply to, or else all. */
interface Scope {
  readonly only: string | undefined
}

/** Whom `-n` and `--set` are for, as far as that shows before the file has run and made its db. */
export async function scopeOf(
  file: string,
  name: string | undefined,
  flags: GenerateFlags,
): Promise<Scope | undefined> {
  if (name === undefined || !changesTables(flags)) return { only: undefined }
  if (!(await exportNamesOf(file)).includes(name)) return { only: name }
  return name === 'db' || name === 'api' ? { only: undefined } : undefined
}

const changesTables = ({ count, set }: GenerateFlags): boolean => count !== undefined || set !== undefined

export function tableChanges(flags: GenerateFlags, scope: Scope | undefined): Adjustments['table'] {
  if (!scope || !changesTables(flags)) return undefined
  return (table, name) => {
    if (scope.only !== undefined && name !== scope.only) return table
    const prefix = scope.only === undefined ? `${name}.` : ''
    const assignments = (flags.set ?? []).flatMap(({ path, text }) =>
      path.startsWith(prefix) ? { path: path.slice(prefix.length), text } : [],
    )
    return withCount(withAssignments(table, assignments), flags.count)
  }
}

export function expectTableIn(path: string, tables: readonly string[]): void {
  if (tables.some((each) => path.startsWith(`${each}.`))) return
  const advice = suggest(path.split('.')[0] ?? '', tables, 'tables')
  throw new UsageError(
    `With several tables, --set names the table first, as in --set table.field=value. ${advice}`,
  )
}

function withAssignments(table: Table, assignments: readonly Assignment[]): Table {
  if (assignments.length === 0) return table
  const { schema } = table
  if (!schema)
    throw new UsageError(
      "--set is not for a contract's tables. Name one of its schemas after the file instead.",
    )
  const defaults = overridesOf(assignments, schemaOf(schema)) as never
  return {
    ...table,
    schema: isFactory(schema) ? schema.extend({ defaults }) : defineFactory(schema, { defaults }),
  }
}
