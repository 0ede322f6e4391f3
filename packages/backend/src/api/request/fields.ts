import { setOwn, type Outline } from '@mocksmith/core/adapter'
import type { Style } from '../../types/operation'
import type { Plain } from '../../values/paths'
import { MAX_LEVELS } from '../../values/untrusted'
import type { Upload } from './multipart'
import { fromText, takesObject, type Styles, type Written } from './text-values'

export type Pairs = Iterable<readonly [string, string | Upload]>

const BRACKETED = /^([^[\]]+)((?:\[[^[\]]*\])+)$/

/** The object that a query or a form spells, with each field read as its outline wants it. */
export function fieldsOf(pairs: Pairs, outline: Outline | undefined, styles?: Styles): Plain {
  const root: Written = { values: [], below: new Map() }
  for (const [name, value] of pairs) {
    let place = root
    for (const key of keysOf(name, outline, styles)) place = stepInto(place, key)
    place.values.push(value)
  }
  const fields: Plain = {}
  for (const [name, written] of root.below) {
    const value = fromText(written, outline?.fields.get(name) ?? outline?.rest, styles?.[name])
    if (value !== undefined) setOwn(fields, name, value)
  }
  return fields
}

/** `a[0][b]` is three keys, unless a field has that very name. */
function keysOf(name: string, outline: Outline | undefined, styles: Styles | undefined): string[] {
  if (outline?.fields.has(name)) return [name]
  const [, first, brackets] = BRACKETED.exec(name) ?? []
  const keys = first && brackets ? [first, ...brackets.slice(1, -1).split('][', MAX_LEVELS)] : [name]
  if (keys.at(-1) === '' && keys.length > 1) keys.pop()
  if (!outline || outline.fields.has(keys[0] as string)) return keys
  if (outline.fields.has(`${keys[0]}[]`)) return [`${keys[0]}[]`, ...keys.slice(1)]
  const dotted = name.split('.', MAX_LEVELS)
  if (outline.fields.has(dotted[0] as string)) return dotted
  const holder = holderOf(keys[0] as string, outline, styles)
  return holder === undefined ? keys : [holder, ...keys]
}

/** An exploded object has no name of its own in a query: `?r=1&g=2` is its fields. */
function holderOf(key: string, { fields }: Outline, styles: Styles | undefined): string | undefined {
  const isExploded = (style: Style | undefined): boolean =>
    !style || (style.style === 'form' && style.explode)
  const objects = [...fields].filter(([name, field]) => takesObject(field) && isExploded(styles?.[name]))
  const isOpen = ([name, field]: [string, Outline]): boolean => field.fields.size === 0 && !!styles?.[name]
  return (objects.find(([, field]) => field.fields.has(key)) ?? objects.find(isOpen))?.[0]
}

function stepInto({ below }: Written, given: string): Written {
  // `a[][b]` starts an item.
  const key = given === '' ? String(below.size) : given
  if (!below.has(key)) below.set(key, { values: [], below: new Map() })
  return below.get(key) as Written
}
