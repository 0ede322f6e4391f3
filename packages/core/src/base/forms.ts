import { isDate, isMap, isPlain, isSet } from './plain'

/** The ways in which a value is commonly written before a transform turns it into itself. */
export function formsOf(value: unknown): unknown[] {
  const forms: unknown[] = []
  if (isDate(value)) {
    const iso = Number.isNaN(value.getTime()) ? '' : value.toISOString()
    forms.push(
      iso,
      iso.slice(0, 10),
      value.getTime(),
      Math.floor(value.getTime() / 1000),
      String(value.getTime()),
    )
  } else if (typeof value === 'boolean') {
    forms.push(
      String(value),
      Number(value),
      String(Number(value)),
      value ? 'yes' : 'no',
      value ? 'on' : 'off',
    )
  } else if (typeof value === 'number' || typeof value === 'bigint') {
    forms.push(String(value), Number(value), Number(value) * 100, Number(value) / 100)
  } else if (typeof value === 'string') {
    forms.push(value.toLowerCase(), value.toUpperCase(), [value], Number(value))
  } else if (Array.isArray(value) || isSet(value) || isMap(value)) {
    const items = [...value]
    const isText = items.every((item) => typeof item !== 'object' && typeof item !== 'symbol')
    if (isText)
      forms.push(...[',', ' ', ';', '|', '\n'].map((separator) => items.join(separator)), items.map(String))
    forms.push(items, items[0], ...(isMap(value) ? [Object.fromEntries(value)] : []))
  } else if (typeof value === 'object' && value !== null && !isPlain(value)) {
    forms.push(String(value))
  }
  const json = toJson(value)
  if (json !== undefined) forms.push(json, encodeURIComponent(json.replace(/\p{Cs}/gu, '')), toBase64(json))
  if (typeof value === 'string') forms.push(toBase64(value))
  return forms.filter((form) => form !== undefined)
}

function toJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value)
  } catch {
    return undefined
  }
}

function toBase64(text: string): string | undefined {
  const { btoa } = globalThis as { btoa?: (text: string) => string }
  return /^[ -~]*$/.test(text) ? btoa?.(text) : undefined
}
