import type { Profile } from '@mocksmith/core'
import { expectProfile } from '@mocksmith/core/adapter'
import { reasonOf } from './failure'
import { parseJson } from './json'
import { readText } from './read-text'

export function readProfile(path: string): Profile {
  try {
    return expectProfile(parseJson(readText(path)))
  } catch (error) {
    const reason = reasonOf(error).replace(/\.$/, '').replace('with learn()', 'with mocksmith learn')
    throw new Error(`Cannot read the profile ${path}: ${reason}.`, { cause: error })
  }
}

/** JSON with one line for each path, so that a diff shows just the paths that changed. */
export function profileText({ version, schemas }: Profile): string {
  const lines = (object: object, indent: string, write: (value: never) => string): string => {
    const entries = Object.entries(object).map(
      ([key, value]) => `${indent}  ${JSON.stringify(key)}: ${write(value as never)}`,
    )
    return entries.length === 0 ? '{}' : `{\n${entries.join(',\n')}\n${indent}}`
  }
  const named = lines(schemas, '  ', (fields: object) => lines(fields, '    ', inOneLine))
  return `{\n  "version": ${version},\n  "schemas": ${named}\n}\n`
}

function inOneLine(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inOneLine).join(', ')}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const entries = Object.entries(value).map(([key, each]) => `${JSON.stringify(key)}: ${inOneLine(each)}`)
  return entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`
}
