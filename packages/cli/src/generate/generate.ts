import { existsSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { MockError } from '@mocksmith/core'
import type { FormatName, GenerateFlags } from '../arguments'
import { UsageError } from '../io/failure'
import { counted, reserveStdout, say } from '../io/terminal'
import { csv } from './formats/csv'
import { jsonArray, jsonTables, ndjson } from './formats/json'
import { sql } from './formats/sql'
import { Progress } from './progress'
import { select } from './select'
import type { Sheet } from './sheets'
import { fileNameOf, isFolder, targetOf } from './target'
import { isClosedPipe, writeFiles, writeToStdout, type Chunks } from './write'

const FORMATS: Record<FormatName, (sheet: Sheet, flags: GenerateFlags) => Chunks> = {
  json: (sheet) => jsonArray(sheet),
  ndjson,
  csv,
  sql: (sheet, flags) => sql([sheet], flags),
}

/** `mocksmith generate`. */
export async function generate(file: string, name: string | undefined, flags: GenerateFlags): Promise<void> {
  reserveStdout()
  const target = targetOf(flags)
  const { format, path } = target
  const selection = await select(file, name, flags)
  const { isWholeDb, sources } = selection
  if (flags.table !== undefined && selection.sheets.length > 1)
    throw new UsageError(
      '--table names the table for one schema. Name that schema after the file, or leave --table out.',
    )
  if (path !== undefined && existsSync(path) && sources.includes(realpathSync(path)))
    throw new UsageError(`-o would replace ${path}, which the schemas are loaded from. Name another file.`)

  const total = selection.sheets.reduce((sum, { count }) => sum + count, 0)
  // Rows that go to the same terminal show their own progress.
  const progress = new Progress(total, path !== undefined || !process.stdout.isTTY)
  const sheets = selection.sheets.map((sheet) => progress.following(sheet))
  const one = (sheet: Sheet): Chunks => FORMATS[format](sheet, flags)
  const all = (): Chunks =>
    format === 'sql'
      ? sql(sheets, flags)
      : format === 'json' && isWholeDb
        ? jsonTables(sheets)
        : one(sheets[0] as Sheet)
  const inFolder = isFolder(target, isWholeDb ? sheets.length : undefined)
  try {
    if (path === undefined) return await writeToStdout(all())
    if (inFolder)
      await writeFiles(sheets.map((sheet) => [join(path, fileNameOf(sheet.name, format)), one(sheet)]))
    else await writeFiles([[path, all()]])
  } catch (error) {
    if (isClosedPipe(error)) return
    if (!(error instanceof MockError) || error.code !== 'unsatisfiable') throw error
    const advice =
      'Here, give the value with --set, or export a factory that has it: defineFactory(schema, { defaults }).'
    throw new Error(`${error.message}\n${advice}`, { cause: error })
  } finally {
    progress.clear()
  }
  const tables = isWholeDb ? ` of ${counted(sheets.length, 'table')}` : ''
  say(`Wrote ${counted(total, 'row')}${tables} to ${path}, as ${format.toUpperCase()}.`)
}
