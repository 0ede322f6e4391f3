import { statSync } from 'node:fs'
import { extname } from 'node:path'
import type { FormatName, GenerateFlags } from '../arguments'
import { UsageError } from '../io/failure'

/** Where the data goes, and in what form. */
export interface Target {
  readonly format: FormatName
  /** `undefined` for standard output. */
  readonly path: string | undefined
}

const EXTENSIONS: Record<string, FormatName> = {
  '.json': 'json',
  '.ndjson': 'ndjson',
  '.jsonl': 'ndjson',
  '.csv': 'csv',
  '.sql': 'sql',
}

const formatOfPath = (path: string): FormatName | undefined => EXTENSIONS[extname(path).toLowerCase()]

/** Settles the format, and refuses a flag that would have no effect on it. */
export function targetOf(flags: GenerateFlags): Target {
  const path = flags.output === '-' || flags.output === '/dev/stdout' ? undefined : flags.output
  const format = flags.format ?? formatOfPath(path ?? '') ?? (flags.dialect || flags.table ? 'sql' : 'json')
  const limited: [flag: string, isGiven: unknown, formats: FormatName[]][] = [
    ['--dialect', flags.dialect, ['sql']],
    ['--table', flags.table, ['sql']],
    ['--native-arrays', flags.nativeArrays, ['sql']],
    ['--case', flags.case, ['sql', 'csv']],
    ['--no-escape-formulas', !flags.escapeFormulas, ['csv']],
  ]
  for (const [flag, isGiven, formats] of limited) {
    if (isGiven && !formats.includes(format))
      throw new UsageError(`${flag} is for --format ${formats.join(' or ')}, but the format is ${format}.`)
  }
  if (flags.nativeArrays && flags.dialect === 'sqlite')
    throw new UsageError('--native-arrays is for Postgres. SQLite has no arrays.')
  return { format, path }
}

/** Whether each table gets a file of its own in a folder. `tables` is `undefined` for the rows of one export. */
export function isFolder({ format, path }: Target, tables: number | undefined): boolean {
  const existing = path === undefined ? undefined : statSync(path, { throwIfNoEntry: false })
  if (existing?.isDirectory() || /[\\/]$/.test(path ?? '')) {
    if (format === 'sql')
      throw new UsageError(
        `SQL is one transaction in one file, but ${path} is a folder. Name a file, as in -o seed.sql.`,
      )
    return true
  }
  if (tables === undefined || format === 'json' || format === 'sql') return false
  if (path !== undefined && !existing && !formatOfPath(path)) return true
  if (tables === 1) return false
  throw new UsageError(
    `A ${format} file holds one table, and there are ${tables}. Write them to a folder with --format ${format} -o fixtures/, or name one table after the file.`,
  )
}

/** A table's name may hold anything, and must not lead out of the folder. */
export function fileNameOf(table: string, format: FormatName): string {
  const escape = (character: string): string =>
    `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
  return `${table.replace(/[\\/:*?"<>|%\p{Cc}]/gu, escape)}.${format}`
}
