import { extname } from 'node:path'
import { reasonOf } from '../io/failure'
import { exchangesIn, isHar, readHar, type Exchange } from '../io/har'
import { parseJson } from '../io/json'
import { readText } from '../io/read-text'
import { jsonIn } from '../real/findings'

/** The JSON values in a file, or else the exchanges that it recorded. */
export type Contents = { readonly values: readonly unknown[] } | { readonly exchanges: readonly Exchange[] }

/** Reads JSON, NDJSON or HAR, whatever the file is called. No error quotes it, since it holds real data. */
export function readRecords(path: string): Contents {
  if (['.har', '.zip'].includes(extname(path).toLowerCase())) return { exchanges: readHar(path) }
  try {
    const values = valuesIn(readText(path))
    return values.length === 1 && isHar(values[0]) ? { exchanges: exchangesIn(values[0], path) } : { values }
  } catch (error) {
    throw new Error(`Cannot read ${path}: ${reasonOf(error)}.`, { cause: error })
  }
}

function valuesIn(text: string): unknown[] {
  if (text.trim() === '') throw new Error('it is empty')
  if (!/^\s*[[{"\d-]/.test(text)) throw new Error('it is not JSON, NDJSON or HAR')
  const whole = jsonIn(text)
  if (whole !== undefined) return [whole]
  // One value after another: one to a line, or indented, as jq prints them.
  const parts = text.replace(/^\uFEFF/gm, '').split(/(?<=[}\]]\s*[\r\n])(?=[ \t]*[{[])/)
  // The blank lines make the error count from the top of the file.
  const blanksBefore = (i: number): string =>
    parts
      .slice(0, i)
      .join('')
      .replace(/[^\r\n]+/g, '')
  return parts.map((part, i) => jsonIn(part) ?? parseJson(blanksBefore(i) + part))
}
