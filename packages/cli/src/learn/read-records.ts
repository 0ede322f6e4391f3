import { extname } from 'node:path'
import { parse, type ParseError } from 'jsonc-parser'
import { reasonOf } from '../io/failure'
import { exchangesIn, isHar, readHar, type Exchange } from '../io/har'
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
  try {
    return [JSON.parse(text)]
  } catch {
    // One value after another: one to a line, or indented, as jq prints them.
    let line = 1
    return text.split(/(?<=[}\]]\s*[\r\n])(?=[ \t\uFEFF]*[{[])/).map((part) => {
      const start = line
      line += linesIn(part) - 1
      return parsed(part.replace(/^\uFEFF/, ''), start)
    })
  }
}

const linesIn = (text: string): number => text.split(/\r\n?|\n/).length

function parsed(text: string, firstLine: number): unknown {
  const value = jsonIn(text)
  if (value !== undefined) return value
  const errors: ParseError[] = []
  parse(text, errors, { disallowComments: true })
  throw new Error(
    `line ${firstLine + linesIn(text.trimEnd().slice(0, errors[0]?.offset)) - 1} is not valid JSON`,
  )
}
