import { describeDb, toWire, type MockDb } from '@mocksmith/backend'
import { messageOf } from '../io/failure'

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

/**
 * The db's state, to be saved over the file that held `earlier`. A json-server `db.json` stays one, and
 * entries that the db knows nothing of, such as json-server's `profile`, are kept.
 */
export function contentsOf(db: MockDb, earlier: Contents | undefined): Contents {
  if (!earlier || earlier.format === 'mocksmith-db') return { ...earlier, ...db.$snapshot() }
  return { ...earlier, ...Object.fromEntries(describeDb(db).map(({ name, rows }) => [name, toWire(rows())])) }
}
