// An object schema as it is spelt. Only this pass sees it.
import type { Node } from '../../schema/node'
import type { BigIntRules, Bounds, NumberRules, TextRules } from '../../schema/rules'
import type { FieldSchema, ObjectType } from '../../suggest/fields'
import type { Subject } from '../data/subjects'
import { unitWordsIn } from './description'
import { asOne, is, isPlural, keyWords } from './words'

/** What a field holds, and its checks. */
export type FieldType =
  | { readonly kind: 'string'; readonly rules: TextRules }
  | { readonly kind: 'number'; readonly rules: NumberRules }
  | { readonly kind: 'date'; readonly rules: Bounds }
  | { readonly kind: 'bigint'; readonly rules: BigIntRules }
  | { readonly kind: 'choice'; readonly values: readonly unknown[] }
  | { readonly kind: 'object' | 'other' }
  | { readonly kind: 'list'; readonly ofNumbers: boolean }

/** A key of an object, or the key of the list that an item is in. */
export interface Key {
  readonly key: string | undefined
  /** The words of the key, then those of a unit that the description states: `timeout`, `seconds`. */
  readonly words: readonly string[]
  readonly type: FieldType
  readonly isItem: boolean
  readonly mayBeEmpty: boolean
  readonly description: string | undefined
  readonly schema: FieldSchema | undefined
}

/** What is known of the objects above one. It is little, so that one reading serves in many places. */
export interface Surroundings {
  /** The key that tells what the object is. */
  readonly key: string | undefined
  readonly isItem: boolean
  /** The subject of the nearest record above it that has one. */
  readonly setting: Subject | undefined
  /** Whether a key beside it starts with the same word, as `authorId` does beside `author`. */
  readonly isEchoed: boolean
  /** The habits of an API, which hold for all that is nested in a record. */
  readonly namesCurrency: boolean
  readonly isSnakeCase: boolean
  readonly countsSeconds: boolean
}

/** The keys of one object schema, in its surroundings. */
export class Keys {
  /** Sorted, so that the order in the schema never decides anything. */
  readonly all: readonly Key[]
  /** The words of the object's own key, in the singular. None for a mere wrapper. */
  readonly nounWords: readonly string[]
  /** The last of those words, or `''`. */
  readonly noun: string
  readonly isPlural: boolean
  readonly kept: unknown[] = []
  private readonly byKey = new Map<string | undefined, Key>()
  private readonly byPhrase = new Map<string, Key>()

  constructor(
    readonly type: ObjectType,
    readonly around: Surroundings,
  ) {
    const all: Key[] = []
    type.keys.forEach(
      (key, i) => typeof key === 'string' && all.push(keyOf(key, type.fields[i] as FieldSchema)),
    )
    this.all = all.sort((a, b) => ((a.key as string) < (b.key as string) ? -1 : 1))
    for (const each of all) {
      this.byKey.set(each.key, each)
      this.byPhrase.set(each.words.join(''), each)
    }
    const words = isWrapper(around.key, around.isItem) ? [] : [...keyWords(around.key ?? '')]
    this.isPlural = isPlural(words.at(-1))
    while (words.length > 1 && is(words.at(-1), 'packaging')) words.pop()
    this.nounWords = asOne(words)
    this.noun = this.nounWords.at(-1) ?? ''
  }

  get(key: string | undefined): Key | undefined {
    return this.byKey.get(key)
  }

  /** The key that is spelt `prefix` and then the first of some phrases that any is. Spaces divide the phrases. */
  find(phrases: string, prefix = '', except?: string): Key | undefined {
    for (const phrase of phrases.split(' ')) {
      const found = this.byPhrase.get(prefix + phrase)
      if (found && found.key !== except) return found
    }
    return undefined
  }
}

/** Whether a key only wraps a record. In a list, `fields` and `attributes` are things of their own. */
export function isWrapper(key: string | undefined, isItem: boolean): boolean {
  return is(key, 'wrapper') && !(isItem && /^(attributes|fields|properties)$/.test(key as string))
}

const isNull = (node: Node): boolean => node.kind === 'choice' && (node.values[0] ?? null) === null

function keyOf(key: string, schema: FieldSchema): Key {
  const { node } = schema.layers.at(-1) as { node: Node }
  let description: string | undefined
  let mayBeEmpty = node.kind === 'union' && node.children().some(isNull)
  for (const layer of schema.layers) {
    description ??= layer.node.description
    mayBeEmpty ||= layer.node.kind === 'optional' || layer.node.kind === 'nullable'
  }
  const own = keyWords(key)
  const type = typeOf(node)
  const words =
    description !== undefined && type.kind === 'number' ? [...own, ...unitWordsIn(description, own)] : own
  return { key, words, type, isItem: false, mayBeEmpty, description, schema }
}

/** A union of literals is an enum, and a union with `null` or a transform has the type of what it takes. */
function typeOf(node: Node, depth = 3): FieldType {
  switch (node.kind) {
    case 'string':
    case 'number':
    case 'date':
    case 'bigint':
    case 'choice':
      return node
    case 'object':
      return { kind: 'object' }
    case 'array':
      return { kind: 'list', ofNumbers: node.children()[0]?.kind === 'number' }
    case 'union':
    case 'pipe':
    case 'optional':
    case 'nullable': {
      const branches = node
        .children()
        .filter((branch, i) => (node.kind === 'union' ? !isNull(branch) : i === 0))
      if (branches.length === 1 && depth > 0) return typeOf(branches[0] as Node, depth - 1)
      if (!branches.every((branch) => branch.kind === 'choice')) return { kind: 'other' }
      return { kind: 'choice', values: branches.flatMap(({ values }) => values) }
    }
    default:
      return { kind: 'other' }
  }
}

/** The name of a string's format, if it has one. */
export const formatOf = (type: FieldType): string | undefined =>
  type.kind === 'string' ? type.rules.formats[0]?.name : undefined

/** Whether a string's rules say what it must contain, beyond its length and case. */
export function isShaped({ patterns, prefixes, suffixes, infixes }: TextRules): boolean {
  return patterns.length + prefixes.length + suffixes.length + infixes.length > 0
}

export const isFlag = (type: FieldType): boolean =>
  type.kind === 'choice' &&
  type.values.length === 2 &&
  type.values.every((value) => typeof value === 'boolean')

/** Whether a type alone says that a field holds a time. */
export const isTimeType = (type: FieldType): boolean =>
  type.kind === 'date' || /^(date|time|datetime)$/.test(formatOf(type) ?? '')
