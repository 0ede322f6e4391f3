import type { Node } from '../schema/node'
import type { Subject } from './data/subjects'
import { unitWordsIn } from './description'
import type { FieldName } from './field'
import { anyOf, isPlural, phraseOf, singular, wordsOf } from './key-words'

/** What the plan knows about a field. */
export interface FieldSchema {
  /** Its wrappers, outermost first, and then the node that decides its type. */
  readonly layers: readonly { readonly node: Node }[]
  /** The outline of the object that it holds, alone or as the items of an array. */
  readonly nestedOutline: Outline | undefined
}

/** A field, as the other fields of its object see it. */
export interface Sibling {
  readonly key: string
  /** The words of the key, then those of a unit that the description states: `timeout`, `seconds`. */
  readonly words: readonly string[]
  /** The node that decides its type. */
  readonly node: Node
  readonly description: string | undefined
  readonly schema: FieldSchema
}

/** Keys that only wrap a record, and say nothing about it. */
export const isWrapper = anyOf(
  'data result results row rows elements record records entry entries node nodes edge edges value values payload ' +
    'body input response attributes fields properties props snippet object _embedded',
)

/** As `isWrapper`, except that in a list `fields` and `attributes` are things of their own. */
export function isMereWrapper(key: string | undefined, isItem: boolean): boolean {
  return isWrapper(key) && !(isItem && /^(attributes|fields|properties)$/.test(key ?? ''))
}

/** Last words of a key that say only that it holds an object. */
const isPackaging = anyOf('info detail details data list obj ref range ranges extra json from to')

/** What an outline knows of the object above it. It is little, so that one outline serves in many places. */
export interface Surroundings {
  /** The key of the object, or of the collection that holds it. */
  readonly key?: string | undefined
  /** Whether a key beside it starts with the same word, as `authorId` does beside `author`. */
  readonly isEchoed?: boolean
  /** Whether it is an item of a collection. */
  readonly isItem?: boolean
  /** The subject of the nearest record above it that has one. */
  readonly setting?: Subject | undefined
}

let slots = 0

/** The keys and field schemas of one object schema, under one key. Whatever follows from them is kept here. */
export class Outline {
  readonly key: string | undefined
  readonly isEchoed: boolean
  readonly isItem: boolean
  readonly setting: Subject | undefined
  #fields: Map<string, Sibling> | undefined
  #keysByPhrase: Map<string, string> | undefined
  #firstWords: Map<string | undefined, number> | undefined
  #nounWords: readonly string[] | undefined
  #isPlural: boolean | undefined
  readonly #kept = new Array<{ value: unknown } | undefined>(slots)

  constructor(
    { key, isEchoed = false, isItem = false, setting }: Surroundings = {},
    private readonly keys: readonly PropertyKey[] = [],
    private readonly schemas: readonly FieldSchema[] = [],
    /** The title of the object's schema, or else its description. */
    readonly about?: string,
  ) {
    this.key = key
    this.isEchoed = isEchoed
    this.isItem = isItem
    this.setting = setting
  }

  /** How many fields the object has. */
  get size(): number {
    return this.keys.length
  }

  /** Whether its key names several things. */
  get isPlural(): boolean {
    return (this.#isPlural ??= isPlural(wordsOf(this.key).at(-1)))
  }

  /** The words of the object's key, in the singular: `event`, `type` for `eventTypes`. None for a mere wrapper. */
  get nounWords(): readonly string[] {
    if (this.#nounWords) return this.#nounWords
    const words = isMereWrapper(this.key, this.isItem) ? [] : wordsOf(this.key)
    while (words.length > 1 && isPackaging(words.at(-1))) words.pop()
    // A `typeOfEmployment` is an employment type.
    if (words[1] === 'of') words.push(words.splice(0, 2)[0] as string)
    return (this.#nounWords = words.map((word, i) => (i === words.length - 1 ? singular(word) : word)))
  }

  /** The last of those words, or `''`. */
  get noun(): string {
    return this.nounWords.at(-1) ?? ''
  }

  field(key: string | undefined): Sibling | undefined {
    return this.fieldsByKey().get(key as string)
  }

  /** The fields that pass a test, sorted by key, so that the order in the schema never decides anything. */
  fieldsWhere(test: (field: Sibling) => unknown): Sibling[] {
    const found: Sibling[] = []
    for (const field of this.fieldsByKey().values()) if (test(field)) found.push(field)
    return found.sort((a, b) => (a.key < b.key ? -1 : 1))
  }

  /** The key that is spelt `prefix` plus the first of `phrases` that any is, however it divides its words. */
  find(phrases: string | readonly string[], prefix = '', except?: string): string | undefined {
    const keys = (this.#keysByPhrase ??= indexByPhrase(this.keys))
    for (const phrase of typeof phrases === 'string' ? split(phrases) : phrases) {
      const key = keys.get(prefix + phrase)
      if (key !== undefined && key !== except) return key
    }
    return undefined
  }

  /** Whether another key starts with the same word as this field's. */
  hasNamesake({ words }: Sibling): boolean {
    if (!this.#firstWords) {
      const counts = (this.#firstWords = new Map<string | undefined, number>())
      for (const each of this.fieldsByKey().values())
        counts.set(each.words[0], (counts.get(each.words[0]) ?? 0) + 1)
    }
    return (this.#firstWords.get(words[0]) as number) > 1
  }

  /** Backs `perOutline`. */
  keep<T>(slot: number, build: (outline: Outline) => T): T {
    return (this.#kept[slot] ??= { value: build(this) }).value as T
  }

  private fieldsByKey(): Map<string, Sibling> {
    if (this.#fields) return this.#fields
    const fields = new Map<string, Sibling>()
    this.keys.forEach((key, i) => {
      if (typeof key === 'string') fields.set(key, siblingOf(key, this.schemas[i] as FieldSchema))
    })
    return (this.#fields = fields)
  }
}

function siblingOf(key: string, schema: FieldSchema): Sibling {
  const { layers } = schema
  const { node } = layers[layers.length - 1] as { node: Node }
  let description: string | undefined
  for (const layer of layers) description ??= layer.node.description
  const words = wordsOf(key)
  if (description !== undefined && node.kind === 'number') words.push(...unitWordsIn(description, words))
  return { key, words, node, description, schema }
}

/** Whether a field may be absent or `null`. */
export function mayBeEmpty({ schema, node }: Sibling): boolean {
  const isEmpty = (branch: Node): boolean => branch.kind === 'choice' && (branch.values[0] ?? null) === null
  if (node.kind === 'union' && node.children().some(isEmpty)) return true
  return schema.layers.some((layer) => layer.node.kind === 'optional' || layer.node.kind === 'nullable')
}

function indexByPhrase(keys: readonly PropertyKey[]): Map<string, string> {
  const found = new Map<string, string>()
  for (const key of keys) {
    if (typeof key !== 'string') continue
    // `taxCents` is found as `tax`.
    const phrase = phraseOf(key).replace(/(?<=..)(in)?cents$/, '')
    if (key >= (found.get(phrase) ?? '')) found.set(phrase, key)
  }
  return found
}

const splitPhrases = new Map<string, readonly string[]>()

/** A string of phrases has spaces between them and is remembered, so those made from a user's keys come as a list. */
function split(phrases: string): readonly string[] {
  let list = splitPhrases.get(phrases)
  if (!list) splitPhrases.set(phrases, (list = phrases.split(' ')))
  return list
}

/** Something that is worked out on first use, once for each outline. */
export function perOutline<T>(build: (outline: Outline) => T): (outline: Outline) => T {
  const slot = slots++
  return (outline) => outline.keep(slot, build)
}

/** The key of another field of the same object, as `Outline.find` finds it. */
export function siblingKey(
  { key, outline, item }: FieldName,
  phrases: string | readonly string[],
  prefix = '',
): string | undefined {
  return item ? undefined : outline.find(phrases, prefix, key)
}
