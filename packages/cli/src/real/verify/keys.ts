import { templateOf, type Operation } from '@mocksmith/backend'
import { isPlain, singular, wordsOf } from '@mocksmith/core/adapter'

type Row = Readonly<Record<string, unknown>>
type Segments = ReturnType<typeof templateOf>['segments']

/** Values for the parameters of a path, in order. */
export interface Address {
  readonly values: readonly string[]
  /** Whether a value comes from elsewhere than the list above the path, so that a 404 proves nothing. */
  readonly isGuess: boolean
}

/** The rows of one answer. `shape` is its path, with no names for the parameters. */
interface Seen {
  readonly shape: string
  readonly values: readonly string[]
  readonly rows: readonly Row[]
}

const ROWS_KEPT = 20
const DEEPEST_LIST = 4
const USUAL_KEYS = ['id', 'uuid', 'sid', 'key', 'slug']

/** The keys that the real API has told us, from which the paths of single rows are made. None is made up. */
export class Keys {
  readonly #seen: Seen[] = []

  constructor(
    /** The values of `--param`, by name. */
    private readonly given: ReadonlyMap<string, string>,
    /** The field that holds the key of a list's rows, by the shape of its path, where the mock knows it. */
    private readonly keyFields: ReadonlyMap<string, string>,
  ) {}

  note(operation: Operation, { values }: Address, json: unknown): void {
    this.#seen.push({ shape: shapeOf(templateOf(operation.path).segments), values, rows: rowsIn(json) })
  }

  /** The addresses that are known, or else the name of the first parameter that has no value. */
  addressesOf(operation: Operation): Address[] | string {
    const { segments, names } = templateOf(operation.path)
    let addresses: Address[] = [{ values: [], isGuess: false }]
    for (const name of names) {
      const at = segments.findIndex((parts) =>
        parts.some((part) => typeof part === 'object' && part.name === name),
      )
      addresses = addresses
        .flatMap((parent) => this.#below(parent, name, segments.slice(0, at)))
        .slice(0, ROWS_KEPT)
      if (addresses.length === 0) return name
    }
    return addresses
  }

  /** A value that was given under this name, or that a row has under it. */
  valueNamed(name: string): string | undefined {
    return this.given.get(name) ?? keysIn(this.#seen, [name])[0]
  }

  #below(parent: Address, name: string, collection: Segments): Address[] {
    const withEach = (keys: readonly string[], isGuess: boolean): Address[] =>
      keys.map((key) => ({ values: [...parent.values, key], isGuess: isGuess || parent.isGuess }))
    const given = this.given.get(name)
    if (given !== undefined) return withEach([given], true)

    const shape = shapeOf(collection)
    const noun = nounOf(shape)
    const lastWord = wordsOf(name).at(-1) ?? name
    const fields = [this.keyFields.get(shape) ?? name, name, lastWord, `${noun} ${lastWord}`]
    const siblings = this.#seen.filter(({ values }) => values.join('/') === parent.values.join('/'))
    const listed = keysIn(
      siblings.filter((seen) => seen.shape === shape),
      fields,
    )
    if (listed.length > 0) return withEach(listed, false)

    // `/pets/{id}` may have no list but `/pets/search` or `/owners/{id}/pets`, or only the `petId` of other rows.
    const pool = parent.values.length === 0 ? this.#seen : siblings
    const near = pool.filter(
      (seen) => nounOf(seen.shape) === noun || seen.shape.replace(/\/[^/{]*$/, '') === shape,
    )
    const mentions = [lastWord === name ? '' : name, `${noun} ${lastWord}`]
    return withEach(
      [...new Set([...keysIn(near, [...fields, ...USUAL_KEYS]), ...keysIn(pool, mentions)])],
      true,
    )
  }
}

export function shapeOf(segments: Segments): string {
  return segments
    .map((parts) => `/${parts.map((part) => (typeof part === 'string' ? part : '{}')).join('')}`)
    .join('')
}

function nounOf(shape: string): string {
  return singular(wordsOf(shape).at(-1) ?? '')
}

/** The nearest list of objects in a body, or else the body and the objects in it. */
function rowsIn(json: unknown): Row[] {
  let level = [json]
  for (let depth = 0; depth < DEEPEST_LIST; depth++) {
    const lists = level.filter((value) => Array.isArray(value)).map((list) => list.filter(isPlain))
    const [longest] = lists.sort((a, b) => b.length - a.length)
    if (longest?.length) return longest.slice(0, ROWS_KEPT).map(unwrapped)
    level = level.filter(isPlain).flatMap(Object.values)
  }
  return isPlain(json) ? [unwrapped(json)] : []
}

/** An item such as `{ cursor, node }` or `{ note }` has its fields one level down. */
function unwrapped(row: Row): Row {
  const [inner, ...others] = Object.values(row).filter(isPlain)
  return inner && others.length === 0 && Object.keys(row).length <= 2 ? { ...inner, ...row } : row
}

/** Of each row, the first of these fields that it has, however the name is spelt. */
function keysIn(lists: readonly Seen[], fields: readonly string[]): string[] {
  const spelling = (name: string): string => wordsOf(name).join('')
  const keys = lists
    .flatMap(({ rows }) => rows)
    .flatMap((row) => {
      const values = new Map(Object.entries(row).map(([key, value]) => [spelling(key), value]))
      return fields
        .map((field) => values.get(spelling(field)))
        .filter(isKey)
        .slice(0, 1)
        .map(String)
    })
  return [...new Set(keys)]
}

/** Dots alone would lead to another path. */
function isKey(value: unknown): boolean {
  return Number.isSafeInteger(value) || (typeof value === 'string' && !/^\.{0,2}$/.test(value))
}
