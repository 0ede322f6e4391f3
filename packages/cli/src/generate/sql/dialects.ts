import type { DialectName } from '../../arguments'

/** How one database spells what the two do not share. */
export interface Dialect {
  readonly begin: string
  /** Goes between an insert's columns and its rows. */
  readonly values: string
  /** For a field that the row leaves out. */
  readonly absent: string
  /** Whether foreign keys are checked as each statement ends. Otherwise `begin` puts that off until the commit. */
  readonly checksEachStatement: boolean
  text(value: string): string
  boolean(value: boolean): string
  /** `NaN` or an infinity. */
  nonFinite(value: number): string
  bytes(hex: string): string
  /** Makes the database's next generated key follow those that were inserted. The names are not yet quoted. */
  advanceSequence(table: readonly string[], column: string): string
}

export function quoteName(...parts: readonly string[]): string {
  return parts.map((part) => `"${part.replaceAll('"', '""')}"`).join('.')
}

const quoteText = (value: string): string => `'${value.replaceAll("'", "''")}'`

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' }

const postgres: Dialect = {
  begin: "BEGIN;\nSET LOCAL client_encoding = 'UTF8';\n",
  // Without this, a column that is GENERATED ALWAYS AS IDENTITY refuses a stated id.
  values: 'OVERRIDING SYSTEM VALUE VALUES',
  absent: 'DEFAULT',
  checksEachStatement: true,
  text(value) {
    if (value.includes('\0')) throw new Error('Postgres cannot store text that holds a NUL character.')
    // E'…' means the same under every server setting, and keeps line breaks safe from git and editors.
    const escaped = value.replace(/[\\\n\r]/g, (character) => ESCAPES[character] as string)
    return `${escaped === value ? '' : 'E'}${quoteText(escaped)}`
  },
  boolean: (value) => (value ? 'TRUE' : 'FALSE'),
  nonFinite: (value) => `'${value}'`,
  bytes: (hex) => `decode('${hex}', 'hex')`,
  // A column with no sequence gives NULL, for which setval does nothing.
  advanceSequence(table, column) {
    const sequence = `pg_get_serial_sequence(${this.text(quoteName(...table))}, ${this.text(column)})`
    const last = `MAX(${quoteName(column)})::bigint`
    return `SELECT setval(${sequence}, ${last}) FROM ${quoteName(...table)} HAVING ${last} > 0;\n`
  },
}

const sqlite: Dialect = {
  begin: 'BEGIN;\nPRAGMA defer_foreign_keys = ON;\n',
  values: 'VALUES',
  absent: 'NULL',
  checksEachStatement: false,
  // SQLite has no escapes. Its shell drops a carriage return at the end of a line, and a NUL ends the statement.
  text: (value) =>
    /[\r\0]/.test(value) ? `CAST(X'${Buffer.from(value).toString('hex')}' AS TEXT)` : quoteText(value),
  boolean: (value) => (value ? '1' : '0'),
  nonFinite: (value) => (Number.isNaN(value) ? 'NULL' : `${Math.sign(value)}e999`),
  bytes: (hex) => `X'${hex}'`,
  // SQLite goes on from the largest key by itself.
  advanceSequence: () => '',
}

export const DIALECTS: Record<DialectName, Dialect> = { postgres, sqlite }
