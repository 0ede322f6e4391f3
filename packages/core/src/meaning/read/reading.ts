// The first pass: an object's subject, and a sense for each of its fields.
import { memoized } from '../../base/lazy'
import type { ObjectType } from '../../suggest/fields'
import { MINOR, type Subject } from '../data/subjects'
import type { WordClass } from '../data/word-classes'
import { scoresOf } from './clues'
import { fieldOf } from './field'
import { wordsAddedBy } from './held'
import { type FieldType, isWrapper, type Key, Keys, type Surroundings } from './keys'
import { Sense } from './sense'
import { type Identity, identityOf, scopesOf } from './subject'
import { isA, subjectNamed } from './subject-nouns'
import { is, keyWords, marksOf } from './words'

/** How many objects may lie around a held value. It also ends the search in a recursive schema. */
const DEEPEST = 2

/** One object schema, as it reads in its surroundings. */
export class Reading {
  readonly identity: Identity
  readonly subject: Subject | undefined
  /** Its own subject and that of the record around it, the nearest first. */
  readonly scopes: readonly Subject[]
  /** What is known of the objects above, with the habits that this one adds. */
  readonly around: Surroundings
  /** The classes of the words of its own key, and those words. */
  readonly marks: ReadonlySet<WordClass>
  readonly words: readonly string[]
  /** Whether it is a mere part of the record above, as `timestamps` or `stats` is. */
  readonly isPart: boolean
  /** Whether any of its fields is an object or a list. */
  readonly holdsOthers: boolean
  readonly kept: unknown[] = []
  readonly #keys: Keys
  #inner: WeakMap<ObjectType, Reading> | undefined
  #senses: ReadonlyMap<string | undefined, Sense> | undefined
  #all: readonly Sense[] | undefined

  constructor(type: ObjectType, around: Surroundings) {
    const keys = (this.#keys = new Keys(type, around))
    this.identity = identityOf(keys)
    this.subject = this.identity.subject
    this.scopes = scopesOf(keys)
    this.around = withHabits(keys)
    this.words = keys.nounWords
    this.marks = marksOf(keys.nounWords)
    this.holdsOthers = keys.all.some(({ type }) => type.kind === 'object' || type.kind === 'list')
    this.isPart = !around.isItem && !subjectNamed(keys.nounWords) && !keys.find('id')
  }

  /** The senses of its fields, sorted by key. */
  get senses(): readonly Sense[] {
    return (this.#all ??= this.#keys.all.map((key) => this.#read(key)))
  }

  /** The keys that suggest its subject. */
  get clues(): readonly string[] {
    return scoresOf(this.#keys).find(({ subject }) => subject === this.subject)?.clues ?? []
  }

  sense(key: string | undefined): Sense | undefined {
    return (this.#senses ??= new Map(this.senses.map((sense) => [sense.key, sense]))).get(key)
  }

  /** Whether it, or the record around it, is one of these. */
  isWithin(...subjects: Subject[]): boolean {
    return this.scopes.some((scope) => isA(scope, ...subjects))
  }

  /** The sense of a value of some type under a key: the field itself, a branch of its union, or an item of it. */
  senseAs(
    key: string | undefined,
    type: FieldType,
    isItem: boolean,
    description?: string,
    added: readonly string[] = [],
  ): Sense {
    const own = this.#keys.get(key)
    const isOwn =
      own &&
      !isItem &&
      added.length === 0 &&
      'rules' in own.type &&
      'rules' in type &&
      own.type.rules === type.rules
    if (isOwn || (own?.type === type && !isItem)) return this.sense(key) as Sense
    const words = [...(own?.words ?? keyWords(key ?? '')), ...added]
    const as: Key = {
      key,
      words,
      type,
      isItem,
      mayBeEmpty: own?.mayBeEmpty ?? false,
      description: description ?? own?.description,
      schema: undefined,
    }
    return new Sense(fieldOf(as, this.#keys, words, [], false), this)
  }

  /** The reading of the object that a field holds, alone or as the items of a list. */
  inner(key: string | undefined): Reading | undefined {
    const type = this.#keys.get(key)?.schema?.heldObject
    return type && this.nested(type)
  }

  /** The readings of the objects that the items of a list may be. There are several where they are a union. */
  items(key: string | undefined): readonly Reading[] {
    return this.#keys.get(key)?.schema?.itemObjects.map((type) => this.nested(type)) ?? []
  }

  /** The reading of an object that lies anywhere under one of its keys. */
  nested(type: ObjectType): Reading {
    let found = (this.#inner ??= new WeakMap()).get(type)
    if (!found)
      this.#inner.set(
        type,
        (found = this.#keys.get(type.key) ? readingIn(type, this.#surround(type)) : rootReading(type)),
      )
    return found
  }

  #surround({ key, isItem }: ObjectType): Surroundings {
    const [keys, { subject, around }] = [this.#keys, this]
    const first = keys.get(key)?.words[0]
    // In `issues.nodes` and `thumbnails.small`, it is the key above that tells what the object is.
    const isOneOfMany = is(key, 'member') && keys.isPlural && (key !== 'variants' || isA(subject, 'file'))
    return {
      ...around,
      key: around.key !== undefined && (isWrapper(key, isItem) || isOneOfMany) ? around.key : key,
      isItem: isItem || (around.isItem && is(key, 'wrapper')),
      setting: subject === undefined || MINOR.includes(subject) ? around.setting : subject,
      isEchoed: !isItem && keys.all.some((other) => other.key !== key && other.words[0] === first),
    }
  }

  #read(key: Key): Sense {
    const held = this.#heldIn(key, DEEPEST)
    const as = held ? { ...key, type: held.type, words: [...key.words, ...held.words] } : key
    return new Sense(fieldOf(as, this.#keys, as.words, [], false), this, held?.path)
  }

  /** The one value that an object under a key is about, such as the `amount` of `{ amount, currency }`. */
  #heldIn(
    { key, type }: Key,
    depth: number,
  ): { type: FieldType; words: readonly string[]; path: string[] } | undefined {
    const inner = type.kind === 'object' && depth > 0 ? this.inner(key) : undefined
    if (!inner) return undefined
    for (const field of inner.#keys.all) {
      const words = wordsAddedBy(field, inner.#keys)
      const held =
        words &&
        (field.type.kind === 'object' ? inner.#heldIn(field, depth - 1) : { type: field.type, path: [] })
      if (held && !words.includes('html'))
        return { type: held.type, words, path: [field.key as string, ...held.path] }
    }
    return undefined
  }
}

function withHabits({ around, all }: Keys): Surroundings {
  let { namesCurrency, isSnakeCase, countsSeconds } = around
  for (const { key = '', words, type, schema } of all) {
    namesCurrency ||= words.includes('currency') || words.includes('cents')
    namesCurrency ||=
      type.kind === 'object' &&
      schema?.heldObject?.keys.some((each) => /^currency/i.test(String(each))) === true
    isSnakeCase ||= words.length > 1 && key.includes('_', 1)
    // Most APIs that have a bare `created` count it in seconds.
    countsSeconds ||=
      type.kind === 'number' && (key === 'created' || key === 'updated' || words.includes('unix'))
  }
  return { ...around, namesCurrency, isSnakeCase, countsSeconds }
}

const readingsOf = memoized<ObjectType, Map<string, Reading>>(() => new Map())

/** Surroundings that are alike share a reading, so that a recursive schema has few. */
function readingIn(type: ObjectType, around: Surroundings): Reading {
  const [known, id] = [readingsOf(type), Object.values(around).join('\0')]
  if (!known.has(id)) known.set(id, new Reading(type, around))
  return known.get(id) as Reading
}

/** The reading of an object that lies in no other. */
export const rootReading = memoized((type: ObjectType): Reading =>
  readingIn(type, {
    key: type.key,
    isItem: type.isItem,
    setting: undefined,
    isEchoed: false,
    namesCurrency: false,
    isSnakeCase: false,
    countsSeconds: false,
  }),
)
