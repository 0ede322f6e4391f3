import { messageOf } from './failure'

/** As `JSON.parse`, but an error gives the line. Its message is a clause, to follow the file's name. */
export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new Error('it is empty')
  try {
    return JSON.parse(text)
  } catch (error) {
    const lineAt = (_: string, position: string): string =>
      `at line ${text.slice(0, Number(position)).split('\n').length}`
    const detail = messageOf(error)
      .replace(/(?:in JSON )?at position (\d+).*/, lineAt)
      .replace(/\s+/g, ' ')
    throw new Error(`it is not valid JSON (${detail})`, { cause: error })
  }
}
