import { decodedUri, isPlain, pointerTo, setOwn, show } from '@mocksmith/core/adapter'
import { badOption } from '../../errors'
import type { Plain } from '../../values/paths'
import { inPlaceOf, keysIn, objectOf, valueAt } from './pointer'

/** Gives the parsed contents of a file, by its path from the folder of the main document. */
export type ReadFile = (path: string) => unknown

/** Where the walk is: in a `map`, keys are the user's names and not OpenAPI's words. */
interface Spot {
  readonly file: string
  readonly inSchema: boolean
  readonly map: boolean
}

interface Target {
  readonly file: string
  readonly fragment: string
  readonly value: unknown
}

const MAIN = ''
const URL_START = /^([a-z][a-z\d+.-]*:|[/\\]{2})/i
// A `$ref` in sample data is data, and callbacks and webhooks are never served.
const SKIPPED = /^(example|value|default|enum|const|callbacks|webhooks|x-.*)$/
const MAPS =
  /^(properties|patternProperties|\$defs|definitions|schemas|responses|headers|parameters|requestBodies)$/
const SCHEMA_KEYS = /^(schema|schemas|definitions)$/

/**
 * The document with everything that it takes from other files brought in: schemas under a name among its own,
 * since they may be recursive, and the rest in place. What holds no such reference is shared, not copied.
 */
export function bundled(document: Plain, read: ReadFile | undefined): Plain {
  const home = 'swagger' in document ? '#/definitions' : '#/components/schemas'
  const rewritten = new Map<object, unknown>()
  const names = new Map<unknown, string>()
  const brought: Plain = {}
  const ids = new Set<unknown>()
  const remote = new Map<string, string>()

  function rewrite(value: unknown, spot: Spot): unknown {
    if (typeof value !== 'object' || value === null) return value
    if (rewritten.has(value)) return rewritten.get(value)
    rewritten.set(value, value)
    const { $ref, $id } = value as Plain
    if ($id !== undefined) ids.add($id)
    const inner = withChildren(value as Plain, spot)
    const result = typeof $ref === 'string' ? withReference(inner, $ref, spot) : inner
    rewritten.set(value, result)
    return result
  }

  function withChildren(value: Plain, spot: Spot): Plain {
    let copy = value
    for (const key in value) {
      const child = value[key]
      const next = typeof child === 'object' ? rewriteChild(key, child, spot) : child
      if (next === child) continue
      if (copy === value) copy = (Array.isArray(value) ? [...value] : { ...value }) as Plain
      setOwn(copy, key, next)
    }
    return copy
  }

  function rewriteChild(key: string, child: unknown, spot: Spot): unknown {
    if (spot.map) return rewrite(child, { ...spot, map: false })
    if (SKIPPED.test(key) || (spot.inSchema && key === 'examples')) return child
    if (spot.inSchema && key === 'mapping') return withMapping(objectOf(child), spot)
    return rewrite(child, { ...spot, inSchema: spot.inSchema || SCHEMA_KEYS.test(key), map: MAPS.test(key) })
  }

  function withReference(holder: Plain, reference: string, spot: Spot): unknown {
    const target = targetOf(reference, spot.file)
    if (!target) return holder
    if (target.file === MAIN) return { ...holder, $ref: target.fragment }
    if (spot.inSchema && !spot.map) return { ...holder, $ref: bring(target) }
    const contents = rewrite(target.value, { ...spot, file: target.file })
    return isPlain(contents) ? inPlaceOf(holder, contents) : contents
  }

  /** A discriminator names its branches by reference, or by the bare name of a schema. */
  function withMapping(mapping: Plain, { file }: Spot): Plain {
    const entries = Object.entries(mapping).map(([key, name]) => {
      const target = /[/#]|\.(json|ya?ml)$/.test(String(name)) ? targetOf(String(name), file) : undefined
      return [key, !target ? name : target.file === MAIN ? target.fragment : bring(target)]
    })
    return Object.fromEntries(entries) as Plain
  }

  /** `undefined` for a reference that stays as it is. */
  function targetOf(reference: string, from: string): Target | undefined {
    if (from === MAIN && reference.startsWith('#')) return undefined
    const [path = '', pointer = ''] = reference.split('#')
    if (!read || URL_START.test(path)) return void remote.set(path, from)
    const file = path === '' ? from : joined(from, decodedUri(path))
    const contents = read(file)
    const fragment = `#${pointer}`
    return { file: contents === document ? MAIN : file, fragment, value: valueAt(contents, fragment) }
  }

  function bring({ file, fragment, value }: Target): string {
    if (value === undefined) return `#/${file}${fragment.slice(1)}`
    const name = names.get(value) ?? freeName(keysIn(fragment).at(-1) ?? file.replace(/.*\/|\.\w+$/g, ''))
    names.set(value, name)
    if (!Object.hasOwn(brought, name)) {
      setOwn(brought, name, value)
      setOwn(brought, name, rewrite(value, { file, inSchema: true, map: false }))
    }
    return pointerTo(home, name)
  }

  function freeName(wanted: string): string {
    const isTaken = (name: string): boolean => Object.hasOwn(own.value, name) || Object.hasOwn(brought, name)
    let name = wanted
    for (let n = 2; isTaken(name); n++) name = `${wanted}${n}`
    return name
  }

  function followed(value: unknown, file: string): { value: Plain; file: string } {
    const { $ref } = objectOf(value)
    const target = typeof $ref === 'string' ? targetOf($ref, file) : undefined
    return target && target.file !== MAIN
      ? { value: objectOf(target.value), file: target.file }
      : { value: objectOf(value), file }
  }

  // A schema that the document names keeps that name, whichever file it is in.
  const own = keysIn(home).reduce(({ value, file }, key) => followed(value[key], file), {
    value: document,
    file: MAIN,
  })
  for (const [name, schema] of Object.entries(own.value)) {
    const { value } = followed(schema, own.file)
    if (!names.has(value)) names.set(value, name)
  }

  const result = rewrite(document, { file: MAIN, inSchema: false, map: false }) as Plain
  for (const [path, from] of remote) if (!ids.has(path)) throw refusalOf(path, from)
  return Object.keys(brought).length === 0 ? result : withAdded(result, keysIn(home), brought)
}

function withAdded(holder: Plain, [key, ...rest]: string[], added: Plain): Plain {
  return key === undefined
    ? { ...holder, ...added }
    : { ...holder, [key]: withAdded(objectOf(holder[key]), rest, added) }
}

/** The path of `to`, which is written in the file `from`. */
function joined(from: string, to: string): string {
  if (to.startsWith('/')) return to
  const names = from.split('/').slice(0, -1)
  for (const name of to.split(/[/\\]/)) {
    if (name === '..' && names.length > 0 && names.at(-1) !== '..') names.pop()
    else if (name !== '.') names.push(name)
  }
  return names.join('/')
}

function refusalOf(path: string, from: string): Error {
  const subject = from === MAIN ? 'The document' : from
  return badOption(
    URL_START.test(path)
      ? `${subject} refers to ${path}, and a URL is never fetched. Save that file beside the document, and refer to it by its path.`
      : `${subject} refers to the file ${show(path)}. Bundle the document into one file, or pass the option "read".`,
  )
}
