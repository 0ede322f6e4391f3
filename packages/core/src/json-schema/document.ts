import { keysOfPointer } from '../base/pointer'
import { getOwn, isPlain, type Plain } from '../base/plain'
import type { Read } from '../schema/shapes'
import { dialectOf, type Dialect } from './dialect'
import { readKeywords } from './keywords'
import { idOf, Resource } from './resources'
import { ANYTHING, NOTHING, Subschema } from './subschema'
import { resolveUri } from './uri'

export interface DocumentOptions {
  /** With `read`: the schemas of other libraries, which may stand wherever a subschema does. */
  readonly isSchema: (value: unknown) => boolean
  readonly read: Read
  /** Makes the error for a schema that cannot be read. */
  readonly errorOf: (message: string) => Error
  /** A request need not have `readOnly` fields, and a response has no `writeOnly` ones. */
  readonly side?: 'request' | 'response' | undefined
  /** If given, what cannot be read is reported here and then passed over. Otherwise it is an error. */
  readonly onFault?: ((message: string) => void) | undefined
}

/** The places where schemas are kept by name. */
const NAMED = /\/(?:components\/schemas|definitions|\$defs)\/[^/]+$/

/** A document of schemas, each of which is read when it is first needed. */
export class JsonDocument {
  readonly dialect: Dialect
  readonly #top: Scope

  constructor(
    private readonly raw: unknown,
    readonly options: DocumentOptions,
  ) {
    this.dialect = dialectOf(raw)
    const id = isPlain(raw) ? idOf(raw, this.dialect) : undefined
    const resource = new Resource(raw, resolveUri(id ?? '', '')[0], this.dialect)
    this.#top = new Scope(this, resource, [resource], new Map())
  }

  get root(): Subschema {
    return this.schema(this.raw, '#')
  }

  /** A schema in the document, or one that was built beside it. `pointer` says where, for messages. */
  schema(raw: unknown, pointer: string): Subschema {
    return this.#top.schema(raw, pointer)
  }

  /** What a reference leads to, if anything. */
  resolve(reference: string): Subschema | undefined {
    return this.#top.resolve(reference)
  }
}

/** All that a schema's meaning depends on besides its own text: where it stands, and how it was reached. */
export class Scope {
  readonly #schemas = new WeakMap<object, Subschema>()
  readonly #targets = new Map<string, Subschema | undefined>()

  constructor(
    readonly document: JsonDocument,
    private readonly resource: Resource,
    /** The resources on the way here that a `$dynamicRef` may lead to, outermost first. */
    private readonly dynamic: readonly Resource[],
    /** The scopes that have the same `dynamic`, or one more. */
    private readonly kin: Map<Resource, Scope>,
  ) {
    kin.set(resource, this)
  }

  schema(raw: unknown, pointer: string): Subschema {
    if (typeof raw === 'boolean') return raw ? ANYTHING : NOTHING
    if (Object(raw) !== raw)
      return new Subschema(() => readKeywords(raw, pointer, this), {
        pointer,
        options: this.document.options,
      })
    let schema = this.#schemas.get(raw as object)
    if (schema) return schema
    const scope = isPlain(raw) ? this.within(this.resource.of(raw)) : this
    if (scope !== this) return scope.schema(raw, pointer)
    const name = NAMED.test(pointer) ? keysOfPointer(pointer).at(-1) : undefined
    const origin = { raw: raw as object, pointer, name, options: this.document.options }
    schema = new Subschema(() => readKeywords(raw, pointer, this), origin)
    this.#schemas.set(raw as object, schema)
    return schema
  }

  resolve(reference: string): Subschema | undefined {
    if (!this.#targets.has(reference)) this.#targets.set(reference, this.lookUp(reference))
    return this.#targets.get(reference)
  }

  /** As `resolve`, but an anchor of the same name further out takes the target's place. */
  resolveDynamic(reference: string): Subschema | undefined {
    const [uri, name] = resolveUri(reference, this.resource.uri)
    const hasAnchor = (each: Resource | undefined): boolean =>
      each?.contents.dynamicAnchors.has(name) === true
    const outermost = hasAnchor(this.resource.find(uri)) ? this.dynamic.find(hasAnchor) : undefined
    return outermost
      ? this.within(outermost).schema(outermost.contents.dynamicAnchors.get(name), reference)
      : this.resolve(reference)
  }

  private lookUp(reference: string): Subschema | undefined {
    const [uri, fragment] = resolveUri(reference, this.resource.uri)
    let resource = this.resource.find(uri)
    if (!resource) return undefined
    const isAnchor = fragment !== '' && !fragment.startsWith('/')
    let raw = isAnchor ? resource.contents.anchors.get(fragment) : resource.raw
    for (const key of isAnchor ? [] : keysOfPointer(fragment)) {
      if (isPlain(raw)) resource = resource.of(raw as Plain)
      raw = getOwn(raw, key)
    }
    const pointer = `${reference.startsWith('#') ? '' : uri}#${fragment}`
    if (raw !== undefined) return this.within(resource).schema(raw, pointer)
    // Under an `$id`, many documents still point from their own root.
    const { outer } = this.resource
    return outer && reference.startsWith('#/') ? this.within(outer).resolve(reference) : undefined
  }

  private within(resource: Resource): Scope {
    const { document, dynamic, kin } = this
    let scope = kin.get(resource)
    if (scope) return scope
    scope =
      dynamic.includes(resource) || resource.contents.dynamicAnchors.size === 0
        ? new Scope(document, resource, dynamic, kin)
        : new Scope(document, resource, [...dynamic, resource], new Map())
    kin.set(resource, scope)
    return scope
  }
}
