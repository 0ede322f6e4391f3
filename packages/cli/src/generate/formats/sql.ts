import { getOwn } from '@mocksmith/core/adapter'
import type { GenerateFlags } from '../../arguments'
import { messageOf } from '../../io/failure'
import { snakeCase, withColumns } from '../columns'
import type { Sheet } from '../sheets'
import { DIALECTS, quoteName, type Dialect } from '../sql/dialects'
import { literalsFor } from '../sql/literals'
import { insertionOrder, refersAhead } from '../sql/order'
import type { Chunks } from '../write'

/** One transaction that fills tables which exist already. */
export async function* sql(sheets: readonly Sheet[], flags: GenerateFlags): Chunks {
  const script = new Script(DIALECTS[flags.dialect ?? 'postgres'], flags)
  yield script.dialect.begin
  for (const group of insertionOrder(sheets)) {
    if (script.dialect.checksEachStatement && refersAhead(group)) yield* asOneStatement(script.inserts(group))
    else for await (const insert of script.inserts(group)) yield `\n${insert};\n`
  }
  yield `\n${script.sequences.join('')}COMMIT;\n`
}

/**
 * Postgres checks foreign keys as a statement ends. So rows that refer to each other can go in together,
 * even where the columns are NOT NULL and the constraints are not DEFERRABLE.
 */
async function* asOneStatement(inserts: Chunks): Chunks {
  let count = 0
  for await (const insert of inserts)
    yield `${count === 0 ? '\nWITH' : ','} mocksmith_${++count} AS (\n${insert}\n)`
  if (count > 0) yield '\nSELECT NULL WHERE FALSE;\n'
}

class Script {
  /** The statements that advance the sequences of the tables so far. */
  readonly sequences: string[] = []

  constructor(
    readonly dialect: Dialect,
    private readonly flags: GenerateFlags,
  ) {}

  /** An insert for each batch of rows, with no semicolon. */
  async *inserts(sheets: readonly Sheet[]): Chunks {
    const { dialect, flags } = this
    for (const sheet of sheets) {
      const table = flags.table?.split('.') ?? [this.#cased(sheet.name)]
      const [key = '', ...otherKeys] = sheet.key
      let isSerial = sheet.count > 0 && otherKeys.length === 0
      for await (const [rows, columns] of withColumns(sheet, { flattens: false, case: flags.case })) {
        if (rows.length === 0) continue
        isSerial &&= rows.every((row) => isWhole(getOwn(row, key)))
        const values = columns.map(({ name, outline, valueIn }) => {
          const literal = literalsFor(outline, dialect, flags.nativeArrays ?? false)
          try {
            return rows.map((row) => literal(valueIn(row)))
          } catch (error) {
            throw new Error(`Cannot write ${sheet.name}.${name}: ${messageOf(error)}`, { cause: error })
          }
        })
        const lines = rows.map((_, i) => `  (${values.map((column) => column[i]).join(', ')})`)
        const names = columns.map(({ name }) => quoteName(name)).join(', ')
        yield `INSERT INTO ${quoteName(...table)} (${names}) ${dialect.values}\n${lines.join(',\n')}`
      }
      if (isSerial) this.sequences.push(dialect.advanceSequence(table, this.#cased(key)))
    }
  }

  #cased(name: string): string {
    return this.flags.case ? snakeCase(name) : name
  }
}

/** Whether a sequence could have given this key. They end at 2⁶³. */
function isWhole(key: unknown): boolean {
  return Number.isSafeInteger(key) || (typeof key === 'bigint' && BigInt.asIntN(64, key) === key)
}
