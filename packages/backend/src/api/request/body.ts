import { MockError } from '@mocksmith/core'
import type { Outline } from '@mocksmith/core/adapter'
import { expectPlainData, MAX_LEVELS } from '../../values/untrusted'
import { FORM_TYPE, isJsonType, isTextType } from '../media-types'
import { HttpError } from '../responses'
import { fieldsOf } from './fields'
import { startsAsJson, type Payload } from './payload'
import { takesList, takesObject, type Styles } from './text-values'

/**
 * A body as JSON would hold it, apart from files and bytes. `undefined` if there is none. Text that is JSON is read
 * as JSON whatever its type, since `fetch` and curl each give it a wrong one by default.
 */
export function bodyOf(payload: Payload, outline?: Outline, styles?: Styles): unknown {
  const { type, bytes, parts, error } = payload
  if (error) throw error
  if (parts) return plainData(fieldsOf(parts, outline, styles))
  if (bytes.length === 0) return undefined
  const isStructured = outline !== undefined && (takesObject(outline) || takesList(outline))
  const isFile = outline && !isStructured && !isJsonType(type) && asFile(payload, outline)
  if (isFile) return isFile
  const text = new TextDecoder().decode(bytes)
  const isText = outline?.types.has('string') === true && !isStructured
  if (isText && !isJsonType(type)) return text
  if (text.trim() === '') return undefined
  try {
    return plainData(JSON.parse(text))
  } catch (fault) {
    if (!(fault instanceof SyntaxError)) throw fault
    if (holdsForm(payload)) return plainData(fieldsOf(new URLSearchParams(text), outline, styles))
    if (isStructured || isJsonType(type) || type === FORM_TYPE)
      throw new HttpError(400, `The body is not valid JSON: ${fault.message}`)
    return isTextType(type) ? text : bytes.slice()
  }
}

export function holdsForm({ type, bytes, parts }: Payload): boolean {
  return parts !== undefined || (type === FORM_TYPE && !startsAsJson(bytes))
}

/** For a schema of a class, which does not say what it takes: the first reading that it accepts. */
function asFile({ type, bytes }: Payload, outline: Outline): unknown {
  const { types, isRefined } = outline
  if (!types.has('other') && !(types.has('any') && isRefined)) return undefined
  const file = new File([bytes], 'body', { type })
  const readings = [file, bytes.slice(), bytes.slice().buffer]
  return readings.find((reading) => outline.accepts(reading)) ?? (types.has('other') ? file : undefined)
}

export function plainData<Value>(value: Value): Value {
  try {
    expectPlainData(value)
    return value
  } catch (error) {
    const isTooDeep = error instanceof MockError && error.code === 'limit'
    throw isTooDeep ? new HttpError(413, `The request is nested over ${MAX_LEVELS} levels deep.`) : error
  }
}
