// All that is read from one key. The later passes know a field by this alone.
import { STAGE } from '../data/milestones'
import { type Noun, NUMBER_NOUNS, TIME_NOUNS } from '../data/nouns'
import type { Subject } from '../data/subjects'
import type { WordClass } from '../data/word-classes'
import { type Field, respelt } from './field'
import { wordsAddedBy } from './held'
import { type FieldType, formatOf, isFlag } from './keys'
import { meaningOf } from './look-up'
import { eventIn, type Milestone, type Sign, signOf, stateHeldBy } from './milestones'
import { type Half, halfOf } from './pairs'
import type { Reading } from './reading'
import { type Rendering, renderingOf } from './renderings'
import { type Role, rolesOf } from './roles'
import { thingOf } from './subject'
import { subjectNamed } from './subject-nouns'
import { eventWords, stageOf, timeUnitIn } from './times'
import { asOne, is, isNumeral, isParticiple, isPlural, marksOf, one } from './words'

const DISTINCT_NOUNS = /^(id|serial|token|code|slug|username|email|issue key|project key|checked code)$/
const DISTINCT_FORMATS = /^(email|uuid|guid|ulid|cuid2?|nanoid|xid|ksuid)$/
const NO_ROLES: readonly Role[] = []

export class Sense {
  /** `undefined` at the root. An item has the key of its list. */
  readonly key: string | undefined
  readonly isItem: boolean
  readonly type: FieldType
  readonly mayBeEmpty: boolean
  /** Its key in plain words, to be shown, and the classes of those words. */
  readonly words: readonly string[]
  readonly marks: ReadonlySet<WordClass>
  /** What it is, and what its maker needs to know. */
  readonly noun: Noun
  readonly detail: string
  readonly source: 'name' | 'description' | 'type'
  readonly isTime: boolean
  /** Whether it is a number, or a string that spells one. */
  readonly isNumeric: boolean
  readonly isMoney: boolean
  /** Whether the items of a list must differ here. */
  readonly isDistinct: boolean
  /** Whose it is: `manager` for `managerEmail`, and `''` for the record's own. For a time, which: `paid`. */
  readonly owner: string
  /** For `authorId` or `tagIds`, the thing whose id it holds. */
  readonly refersTo: readonly string[] | undefined
  readonly roles: readonly Role[]
  /** A unit of time, in milliseconds, or `cents` or `percent`. */
  readonly unit: number | 'cents' | 'percent' | undefined
  readonly half: Half | undefined
  readonly shows: Rendering | undefined
  /** A time's place in the usual order of a record's life. */
  readonly stage: number | undefined
  readonly state: 'status' | 'outcome' | undefined
  /** What it is in a locale that has content of its own, where that differs. */
  readonly abroad: Sense | undefined
  readonly kept: unknown[] = []
  readonly #field: Field
  readonly #qualifier: readonly string[]
  #phrase: string | undefined
  #topic: readonly string[] | undefined
  #sign: Sign | undefined | null = null
  #event: Milestone | undefined | null = null

  constructor(
    field: Field,
    /** The object that it is a field of. */
    readonly reading: Reading,
    /** For an object that is about one value, the keys that lead to it. The sense is then that of the value. */
    readonly heldAt?: readonly string[],
  ) {
    const { key, isItem, type, mayBeEmpty, words } = (this.#field = field)
    this.key = key
    this.isItem = isItem
    this.type = type
    this.mayBeEmpty = mayBeEmpty
    this.words = words
    this.marks = marksOf(words)
    this.shows = this.marks.size > 0 ? renderingOf(field) : undefined
    const [{ noun, detail, qualifier, isEnglish }, source] = meaningOf(
      this.shows ? respelt(field, this.shows.words) : field,
    )
    this.noun = noun
    this.detail = detail
    this.source = source
    this.#qualifier = qualifier
    this.isTime = (TIME_NOUNS as readonly Noun[]).includes(noun)
    this.isNumeric =
      (NUMBER_NOUNS as readonly Noun[]).includes(noun) || (noun === 'unknown' && type.kind === 'number')
    this.isMoney = noun === 'money' || noun === 'price'
    const takesTurns =
      isItem && (type.kind === 'choice' ? type.values.length > 2 : type.kind === 'string' && !this.isTime)
    this.isDistinct = takesTurns || DISTINCT_NOUNS.test(noun) || DISTINCT_FORMATS.test(formatOf(type) ?? '')
    this.owner = (
      this.isTime ? eventWords(words) : qualifier.filter((word) => !is(word, 'variety', 'detail'))
    ).join('')
    this.refersTo =
      words.length > 1 && one(words.at(-1) as string) === 'id' ? asOne(words.slice(0, -1)) : undefined
    this.roles = rolesFor(this, field)
    this.unit = unitOf(this)
    this.half = this.isTime || this.isNumeric ? halfOf(field) : undefined
    this.stage =
      noun === 'past event' || noun === 'deadline' ? (stageOf(field) ?? STAGE.announced) : undefined
    this.state = isItem || noun === 'state' ? undefined : stateHeldBy(field)
    this.abroad = isEnglish ? new Sense({ ...field, isAbroad: true }, reading, heldAt) : undefined
  }

  /** Its words in the singular, run together, to be compared with those of other keys. */
  get phrase(): string {
    return (this.#phrase ??= this.words.map(one).join(''))
  }

  /** What it is about: `seat`, `used` for `seatsUsedCount`. */
  get topic(): readonly string[] {
    return (this.#topic ??= this.words.filter((word) => !is(word, 'padding', 'whole')).map(one))
  }

  /** The subject of its owner, or of the thing that it refers to. */
  get subject(): Subject | undefined {
    return this.refersTo ? subjectNamed(this.refersTo) : thingOf(this.#field.keys, this.#qualifier).subject
  }

  /** Whether a number says how many there are of something. */
  get isCount(): boolean {
    return (
      !this.isMoney && this.words.some((word) => (is(word, 'counter') && word !== 'total') || isPlural(word))
    )
  }

  /** What has happened to an amount or at a time: `paid` for `amountPaid`. */
  get event(): Milestone | undefined {
    if (this.#event === null)
      this.#event = this.words.some((word) => isParticiple(word) || word === 'refund')
        ? eventIn(this.words)
        : undefined
    return this.#event
  }

  /** What it shows has happened, by being true or by being there at all. */
  get sign(): Sign | undefined {
    if (this.#sign === null)
      this.#sign =
        !this.isItem && !this.state && (this.mayBeEmpty || isFlag(this.type))
          ? signOf(this.#field)
          : undefined
    return this.#sign
  }

  /** If it is all that its object is about, the words to add to that object's key. */
  get addsWords(): readonly string[] | undefined {
    return wordsAddedBy(this.#field, this.#field.keys)
  }
}

function rolesFor(
  { noun, words, type, isItem, isTime, isNumeric, shows }: Sense,
  { keys }: Field,
): readonly Role[] {
  if (isItem || shows || words.some(isNumeral) || (keys.all.length < 2 && !keys.around.isItem))
    return NO_ROLES
  if (noun === 'result count')
    return [{ name: noun, rank: 0, isMoney: false, isShare: false, isSigned: false }]
  if (!isNumeric && !isTime && noun !== 'unknown' && !(words[0] === 'has' && isFlag(type))) return NO_ROLES
  // A `discount` that is a percentage is the discount rate.
  return rolesOf(noun === 'rate' && words.length === 1 ? [...words, 'rate'] : words, isTime)
}

function unitOf({ noun, words, type, roles, marks, isTime }: Sense): Sense['unit'] {
  if (words.includes('cents')) return 'cents'
  if (noun === 'duration' || (isTime && type.kind === 'number')) return timeUnitIn(words)
  if (noun !== 'rate' && noun !== 'progress' && !roles.some((role) => role.isShare)) return undefined
  const { max, integer } = type.kind === 'number' ? type.rules : { max: Infinity, integer: false }
  return max > 1 && (integer || max === 100 || noun === 'rate' || noun === 'progress' || marks.has('percent'))
    ? 'percent'
    : undefined
}
