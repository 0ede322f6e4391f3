import { describeDb, toWire, type MockDb } from '@mocksmith/backend'
import { messageOf, reasonOf } from '../io/failure'

export type Contents = Record<string, unknown>

export function parse(text: string): Contents {
  if (text.trim() === '') throw new Error('it is empty')
  try {
    return JSON.parse(text) as Contents
  } catch (error) {
    const lineAt = (_: string, position: string): string =>
      `at line ${text.slice(0, Number(position)).split('\n').length}`
    const detail = messageOf(error)
      .replace(/(?:in JSON )?at position (\d+).*/, lineAt)
      .replace(/\s+/g, ' ')
    throw new Error(`it is not valid JSON (${detail})`, { cause: error })
  }
}

/** Why contents were refused. A row's fault comes with advice on overrides and a seed, which are of no use for a file. */
export function faultIn(error: unknown): string {
  const [fault = '', ...rest] = reasonOf(error).split('\n')
  const issues = rest.filter((line) => line.startsWith(' '))
  return [fault.replace('the override', 'the value'), ...issues].join('\n')
}

/**
 * The db's state, to be saved over the file that held `earlier`. A json-server `db.json` stays one, and
 * entries that the db knows nothing of, such as json-server's `profile`, are kept.
 */
export function contentsOf(db: MockDb, earlier: Contents | undefined): Contents {
  if (!earlier || earlier.format === 'mocksmith-db') return { ...earlier, ...db.$snapshot() }
  return { ...earlier, ...Object.fromEntries(describeDb(db).map(({ name, rows }) => [name, toWire(rows())])) }
}
