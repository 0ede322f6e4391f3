/** A value as JSON, with the name of each type that JSON lacks. It can be posted from a worker. */
export type Tree = { readonly type?: string } & (
  | { readonly leaf: string | number | boolean | null }
  | { readonly items: readonly Tree[] }
  | { readonly entries: readonly (readonly [string, Tree])[] }
)

export function toTree(value: unknown, ancestors: readonly unknown[] = []): Tree {
  if (value === undefined) return { type: 'undefined', leaf: null }
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return { leaf: value }
  if (typeof value === 'number')
    return Number.isFinite(value) ? { leaf: value } : { type: 'Number', leaf: String(value) }
  if (typeof value === 'bigint') return { type: 'BigInt', leaf: String(value) }
  if (typeof value === 'symbol') return { type: 'Symbol', leaf: value.description ?? '' }
  if (typeof value === 'function') return { type: 'Function', leaf: null }
  if (ancestors.includes(value)) return { type: 'Circular', leaf: null }
  return objectTree(value as object, (part) => toTree(part, [...ancestors, value]))
}

function objectTree(value: object, inner: (part: unknown) => Tree): Tree {
  const record = (entries: [string, unknown][]): Tree => ({
    entries: entries.filter(([, part]) => part !== undefined).map(([key, part]) => [key, inner(part)]),
  })
  if (Array.isArray(value)) return { items: Array.from(value, inner) }
  const prototype = Object.getPrototypeOf(value) as object | null
  if (prototype === null || prototype === Object.prototype) return record(Object.entries(value))

  const type = prototype.constructor.name
  if (value instanceof Map && [...value.keys()].every((key) => typeof key === 'string'))
    return { type, ...record([...value]) }
  if (value instanceof File)
    return { type, ...record(Object.entries({ name: value.name, type: value.type, size: value.size })) }
  if (value instanceof RegExp || value instanceof Error) return { type, leaf: String(value) }
  if (Symbol.iterator in value) return { type, items: Array.from(value as Iterable<unknown>, inner) }
  if ('toJSON' in value && typeof value.toJSON === 'function') return { ...inner(value.toJSON()), type }
  return { type, ...record(Object.entries(value)) }
}

/** The JSON text of a tree: on one line, unless `indent` is given. */
export function toJson(tree: Tree, indent?: number): string {
  const plain = (part: Tree): unknown => {
    if ('leaf' in part) return part.leaf
    if ('items' in part) return part.items.map(plain)
    return Object.fromEntries(part.entries.map(([key, entry]) => [key, plain(entry)]))
  }
  return JSON.stringify(plain(tree), null, indent)
}
