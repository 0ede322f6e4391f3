// A URL, a header and a form hold only text. These read it as the JSON that a schema wants in its place.
import { setOwn, type Outline } from '@mocksmith/core/adapter'
import type { Style } from '../../types/operation'
import type { Plain } from '../../values/paths'
import { fromWire } from '../../values/wire'
import type { Upload } from './multipart'

export type Styles = Readonly<Record<string, Style>>

/** All that was written for one field: its own values, and what brackets put below it. */
export interface Written {
  readonly values: (string | Upload)[]
  readonly below: Map<string, Written>
}

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i
const BOOLEANS = new Map(
  Object.entries({ true: true, on: true, 1: true, false: false, off: false, 0: false }),
)
const SEPARATORS: Partial<Record<Style['style'], string>> = {
  spaceDelimited: ' ',
  pipeDelimited: '|',
  tabDelimited: '\t',
}

export function only(value: string | Upload): Written {
  return { values: [value], below: new Map() }
}

/** What cannot be read is left as text, for the schema to reject. */
export function fromText({ values, below }: Written, outline: Outline | undefined, style?: Style): unknown {
  if (below.size > 0) return fromBrackets(below, outline)
  const [first] = values
  if (first !== undefined && values.length === 1) return fromOne(first, outline, style)
  // A form has a hidden field before a checkbox, so that the last one counts.
  if (outline?.types.has('boolean') && !takesList(outline)) return fromOne(values.at(-1) as string, outline)
  return listOf(
    values.flatMap((value) => itemsIn(value, style)),
    outline,
  )
}

function fromBrackets(below: Written['below'], outline: Outline | undefined): unknown {
  const entries = [...below]
  const isIndexed = entries.every(([key]) => /^\d+$/.test(key))
  if (isIndexed && !(outline && takesObject(outline) && !takesList(outline)))
    return entries
      .sort(([a], [b]) => Number(a) - Number(b))
      .map(([, item], i) => fromText(item, outline?.positions[i] ?? outline?.item))
  const object: Plain = {}
  for (const [key, part] of entries) {
    const value = fromText(part, outline?.fields.get(key) ?? outline?.rest)
    if (value !== undefined) setOwn(object, key, value)
  }
  return object
}

function fromOne(value: string | Upload, outline: Outline | undefined, style?: Style): unknown {
  if (!outline) return typeof value === 'string' ? value : value.file
  const readings =
    typeof value === 'string' ? readingsOf(value, outline, style) : readingsOfUpload(value, outline)
  if (readings.length === 1) return readings[0]
  return readings[
    Math.max(
      0,
      readings.findIndex((reading) => outline.accepts(fromWire(reading, outline))),
    )
  ]
}

/** The first is the one whose fault is told, if the schema accepts none. */
function readingsOf(text: string, outline: Outline, style: Style | undefined): unknown[] {
  const { types, optional, nullable } = outline
  const takesText = types.has('string') || types.has('any')
  const readings: unknown[] = []
  if (style?.style === 'json' || (/^[[{]/.test(text) && !takesText)) readings.push(...asJson(text))
  if (takesText) readings.push(text)
  if (text === '' && (optional || nullable)) readings.push(optional ? undefined : null)
  if (text === 'null' && nullable) readings.push(null)
  if (types.has('number') && NUMBER.test(text)) readings.push(Number(text))
  if (types.has('boolean') && BOOLEANS.has(text.toLowerCase()))
    readings.push(BOOLEANS.get(text.toLowerCase()))
  if (takesList(outline)) {
    readings.push(listOf(text === '' ? [] : itemsIn(text, style), outline))
    if (text.includes(',')) readings.push(listOf(text.split(','), outline))
  }
  if (takesObject(outline)) readings.push(objectIn(text, outline, style))
  return takesText ? readings : [...readings, text]
}

function readingsOfUpload(upload: Upload, outline: Outline): unknown[] {
  const { file, json } = upload
  // A browser sends this for a file input that was left empty.
  if (file.name === '' && file.size === 0) return [undefined]
  const parsed = json !== undefined && (takesObject(outline) || takesList(outline)) ? asJson(json) : []
  if (takesList(outline)) return [...parsed, listOf([upload], outline)]
  // JSON Schema calls a file a string. Its name is the text that is worth storing.
  return [...parsed, outline.types.has('string') ? file.name : file]
}

function itemsIn(value: string | Upload, style: Style | undefined): (string | Upload)[] {
  if (typeof value !== 'string' || !style || (style.explode && style.style !== 'simple')) return [value]
  return value.split(SEPARATORS[style.style] ?? ',')
}

function listOf(items: readonly (string | Upload)[], outline: Outline | undefined): unknown[] {
  return items.map((item, i) => fromOne(item, outline?.positions[i] ?? outline?.item))
}

/** `r=1,g=2` if exploded, and otherwise `r,1,g,2`. */
function objectIn(text: string, outline: Outline, style: Style | undefined): unknown {
  const items = text.split((style && SEPARATORS[style.style]) ?? ',')
  const flat = items.every((item) => item.includes('='))
    ? items.flatMap((item) => item.split(/=(.*)/s, 2))
    : items
  if (flat.length % 2 === 1) return text
  const pairs = flat.flatMap((key, i) => (i % 2 === 0 ? [[key, only(flat[i + 1] as string)] as const] : []))
  return fromBrackets(new Map(pairs), outline)
}

function asJson(text: string): unknown[] {
  try {
    return [JSON.parse(text)]
  } catch {
    return []
  }
}

export function takesList({ types }: Outline): boolean {
  return types.has('array') || types.has('set')
}

export function takesObject({ types }: Outline): boolean {
  return types.has('object') || types.has('record')
}
