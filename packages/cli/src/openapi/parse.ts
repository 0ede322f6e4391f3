import { CORE_SCHEMA, load, mergeTag, YAMLException } from 'js-yaml'
import { parseJson } from '../io/json'

// An honest document repeats a part a few times. An alias bomb repeats repeats.
const MOST_VALUES_ADDED_BY_ALIASES = 5_000_000
const MOST_MERGED_KEYS = 1_000_000
const MOST_LEVELS = 500

export function parseDocument(text: string, path: string): unknown {
  if (/\.json$/i.test(path)) return parseJson(text)
  if (text.trim() === '') throw new Error('it is empty')
  const document = parseYaml(text)
  if (/[\s[{,]\*\S/.test(text) && sizeOf(document, new Map()) > text.length + MOST_VALUES_ADDED_BY_ALIASES)
    throw new Error('its aliases make it endless, or millions of values large. Use $ref in their place')
  return document
}

function parseYaml(text: string): unknown {
  try {
    // `json` lets a repeated key win, as it does in JSON.
    const schema = CORE_SCHEMA.withTags(mergeTag)
    return load(text, { schema, json: true, maxTotalMergeKeys: MOST_MERGED_KEYS, maxDepth: MOST_LEVELS })
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error
    const place = error.mark ? ` at line ${error.mark.line + 1}` : ''
    throw new Error(`it is not valid YAML (${error.reason}${place})`, { cause: error })
  }
}

/** How many values there would be with every alias written out. */
function sizeOf(value: unknown, known: Map<object, number>): number {
  if (typeof value !== 'object' || value === null) return 1
  let size = known.get(value)
  if (size !== undefined) return size
  known.set(value, Infinity)
  size = Object.values(value).reduce<number>((sum, child) => sum + sizeOf(child, known), 1)
  known.set(value, size)
  return size
}
