import { isContainer, type Plain } from '../base/plain'
import type { Dialect } from './dialect'
import { resolveUri } from './uri'

/** Keywords that hold data, in which an `$id` means nothing. */
const DATA = new Set(['enum', 'const', 'default', 'example', 'examples'])
/** Keywords that hold schemas by name, where any name may look like a keyword. */
const BY_NAME = new Set([
  'properties',
  'patternProperties',
  'dependentSchemas',
  'definitions',
  '$defs',
  'schemas',
])

interface Contents {
  readonly anchors: Map<string, Plain>
  /** `$recursiveAnchor` is the one with an empty name. */
  readonly dynamicAnchors: Map<string, Plain>
  readonly inner: Resource[]
}

/** A document, or a schema within it that has a URI of its own. It is searched only if a reference needs that. */
export class Resource {
  #contents: Contents | undefined
  #byUri: Map<string, Resource> | undefined
  readonly #inner = new WeakMap<object, Resource>()

  constructor(
    readonly raw: unknown,
    readonly uri: string,
    private readonly dialect: Dialect,
    readonly outer?: Resource,
  ) {}

  get contents(): Contents {
    return (this.#contents ??= this.search())
  }

  /** The resource of a schema that stands in this one: its own, if it has an id. */
  of(raw: Plain): Resource {
    const id = raw === this.raw ? undefined : idOf(raw, this.dialect)
    if (id === undefined || id.startsWith('#')) return this
    let own = this.#inner.get(raw)
    if (!own) this.#inner.set(raw, (own = new Resource(raw, resolveUri(id, this.uri)[0], this.dialect, this)))
    return own
  }

  /** The resource with this URI. The nearest wins, since TypeBox repeats an id wherever a schema is used. */
  find(uri: string): Resource | undefined {
    if (uri === this.uri) return this
    if (!this.#byUri) {
      const within = new Map<unknown, Resource>([[this.raw, this]])
      for (const { contents } of within.values())
        for (const inner of contents.inner) if (!within.has(inner.raw)) within.set(inner.raw, inner)
      this.#byUri = new Map([...within.values()].reverse().map((each) => [each.uri, each]))
    }
    return this.#byUri.get(uri) ?? this.outer?.find(uri)
  }

  private search(): Contents {
    const contents: Contents = { anchors: new Map(), dynamicAnchors: new Map(), inner: [] }
    const found = new Set([this.raw])
    for (const value of found) {
      if (!isContainer(value)) continue
      const raw = value as Plain
      const resource = this.of(raw)
      if (resource !== this) {
        contents.inner.push(resource)
        continue
      }
      const { $anchor, $dynamicAnchor, $recursiveAnchor } = raw
      for (const name of [$anchor, $dynamicAnchor, idOf(raw, this.dialect)?.split('#')[1]])
        if (typeof name === 'string') contents.anchors.set(name, raw)
      if (typeof $dynamicAnchor === 'string') contents.dynamicAnchors.set($dynamicAnchor, raw)
      if ($recursiveAnchor === true && raw === this.raw) contents.dynamicAnchors.set('', raw)
      for (const [key, part] of Object.entries(raw)) {
        if (DATA.has(key) || !isContainer(part)) continue
        for (const schema of BY_NAME.has(key) ? Object.values(part) : [part]) found.add(schema)
      }
    }
    return contents
  }
}

export function idOf(raw: Plain, { idKeyword, readsBesideRef }: Dialect): string | undefined {
  const id = idKeyword && (readsBesideRef || raw.$ref === undefined) ? raw[idKeyword] : undefined
  return typeof id === 'string' ? id : undefined
}
