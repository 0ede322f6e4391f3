import { DistinctRandom } from '../base/random/distinct-random'
import { hashSeed, hashText, mix } from '../base/random/hash'
import { Random } from '../base/random/random'
import type { Path, Seed } from '../base/types/options'
import type { Settings } from '../options/settings'
import type { FieldPlace, Nesting, OpenRecord } from '../suggest/fields'
import type { Journal } from './journal'
import { Run } from './run'

/** The recursive nodes above a site, innermost first, and how often each has been met. */
export interface Trail {
  readonly lap: unknown
  readonly count: number
  readonly outer: Trail | undefined
}

/** What a site hands down unchanged to most of the sites beneath it. */
export interface Scope {
  readonly run: Run
  readonly settings: Settings
  readonly trail: Trail | undefined
  /** The highest count on the trail. */
  readonly laps: number
  /** How many ways the mock has forked into heavy parts on the way here. */
  readonly forks: number
  /** The recursive nodes that get the least of the size budget, and the depth of the outermost object that leads to any. */
  readonly pervasive: { readonly laps: ReadonlySet<unknown>; readonly depth: number } | undefined
  /** How many like this the schema, the options and the overrides ask for. */
  readonly copies: number
  /** 0 for a first draw. */
  readonly attempt: number
  /** Whether to ignore names, defaults and options, for a wider spread. */
  readonly wide: boolean
  /** Whether a search should give up early, because another union branch may do. */
  readonly hurried: boolean
  /** Whether a `derive` will read the input, which must then show each default that it can. */
  readonly isRead: boolean
  /** Whether Zod judges every node, rather than only those with code that we cannot read. */
  readonly careful: boolean
  /** Whether the search must start from the preset and never draw it afresh, as a named case requires. */
  readonly keepsPreset: boolean
  /** A transform whose output goes on into another schema, which is then the one to say what it should hold. */
  readonly piped: object | undefined
}

const MAX_START = 9000

const hashIndex = (index: number): number => mix(mix(index / 2 ** 32) + index + 0x632be5ab)

/** A place in a mock. Its randomness comes from the seed and its path, and from nothing else. */
export class Site implements FieldPlace {
  /** The nearest site, this one included, that is an item of a list or a row. */
  private item: Site | undefined = undefined
  siblings: OpenRecord | undefined = undefined
  outer: OpenRecord | undefined = undefined
  position: number | undefined = undefined
  /** For an item of an array, how many the array has. */
  count: number | undefined = undefined
  /** What a callback gets as `index`. */
  index = 0

  private constructor(
    readonly scope: Scope,
    private readonly parent: Site | undefined,
    /** `undefined` for the root. */
    readonly key: PropertyKey | undefined,
    private readonly hash: number,
    private readonly low: number,
    private readonly high: number,
    readonly depth: number,
  ) {}

  /** The root of a lone mock, or of one row of a list. */
  static root(run: Run, settings: Settings, seed: Seed, row: number | undefined): Site {
    const scope = {
      run,
      settings,
      trail: undefined,
      laps: 0,
      forks: 1,
      pervasive: undefined,
      copies: 1,
      attempt: 0,
      wide: false,
      hurried: false,
      isRead: false,
      careful: false,
      keepsPreset: false,
      piped: undefined,
    }
    const root = new Site(scope, undefined, undefined, 0, hashSeed(seed), hashSeed(seed, 1), 0)
    return row === undefined ? root : root.below(scope, undefined, hashIndex(row), 0).asItem(row)
  }

  get run(): Run {
    return this.scope.run
  }

  get path(): Path {
    const path = this.parent?.key === undefined ? [] : (this.parent.path as PropertyKey[])
    if (this.key !== undefined) path.push(this.key)
    return path
  }

  /** The site of an object's field or a tuple's item. */
  field(key: PropertyKey, hash = hashText(String(key)), siblings?: OpenRecord): Site {
    const site = this.below(this.scope, key, hash, this.depth + 1)
    site.siblings = siblings
    site.outer = siblings ?? this.outer
    return site
  }

  /** The site of a list's item. A record's entry goes by its `key`, as it does when an override names it. */
  itemAt(position: number, key: PropertyKey = position): Site {
    const hash = key === position ? hashIndex(position) : hashText(String(key))
    return this.below(this.scope, key, hash, this.depth + 1).asItem(position)
  }

  /** Whether this is itself an item of a list or a row, rather than something inside one. */
  get isItem(): boolean {
    return this.item !== undefined && this.item.parent === this.parent
  }

  /** Whether it is within a list of the mock itself, which every row has. */
  get isInList(): boolean {
    return typeof this.key === 'number' || (this.parent?.isInList ?? false)
  }

  /** A number that counts the items of its list. Each list within a row starts somewhere else, so that two rows differ. */
  get serial(): number {
    return (this.isInList ? 1 + (this.distinctRandom().uint32() % MAX_START) : 0) + (this.position ?? 0)
  }

  findNesting(count?: number): Nesting | undefined {
    if (!this.siblings) return this.isItem ? this.parent?.findNesting(count ?? this.item?.count) : undefined
    return typeof this.key === 'string' ? { outer: this.siblings, key: this.key, count } : undefined
  }

  /** The same place, with changes to what it hands down. */
  within(changes: Partial<Scope>): Site {
    const site = this.twin({ ...this.scope, ...changes }, this.low, this.high)
    site.siblings = this.siblings
    return site
  }

  /** The same place in a run of its own, which spends none of this mock's budget and adds nothing to its record. */
  apart(changes?: Partial<Scope>, journal?: Journal): Site {
    const run = new Run(this.run.solve, true, journal)
    return this.within({ run, careful: false, keepsPreset: false, ...changes })
  }

  /** Takes `count` steps that do not depend on each other, such as drawing the items of a list here. */
  forEach(count: number, step: (index: number) => void): void {
    const { journal, budget } = this.run
    if (journal) journal.sideBySide(count, step, this.depth, () => budget.troubles)
    else for (let i = 0; i < count; i++) step(i)
  }

  /** Whether no override or generator decides anything at `path`, which starts here. */
  isFreeAt(path: Path): boolean {
    const { record } = this.run
    return record.statedCount === 0 || record.isFree([...this.path, ...path])
  }

  /** The same place with other randomness, for another try. */
  again(attempt: number, wide = this.scope.wide): Site {
    const scope = { ...this.scope, attempt: mix(this.scope.attempt + attempt) | 1, wide }
    return this.twin(scope, mix(this.low + attempt), mix(this.high ^ attempt))
  }

  /** A fresh stream. Each salt gives another, so that one decision does not shift the next. */
  random(salt = 0): Random {
    return new Random(this.low, (this.high + Math.imul(salt, 0x85ebca6b)) | 0)
  }

  distinctRandom(): Random {
    const list = this.item?.parent
    if (!list) return this.random()
    const route = this.hashFrom(list) + this.scope.attempt + Math.floor((this.position as number) / 2 ** 32)
    return new DistinctRandom(mix(list.low ^ route), mix(list.high + route), this.position as number)
  }

  /** The path from an item of `list` to here, which is the same for every item. */
  private hashFrom(list: Site): number {
    return !this.parent || this.parent === list ? 1 : mix(this.parent.hashFrom(list) + this.hash)
  }

  private below(scope: Scope, key: PropertyKey | undefined, hash: number, depth: number): Site {
    const low = mix(this.low ^ hash)
    return this.handDown(new Site(scope, this, key, hash, low, mix(this.high + low), depth))
  }

  private twin(scope: Scope, low: number, high: number): Site {
    return this.handDown(new Site(scope, this.parent, this.key, this.hash, low, high, this.depth))
  }

  private handDown(site: Site): Site {
    site.item = this.item
    site.outer = this.outer
    site.position = this.position
    site.index = this.index
    return site
  }

  private asItem(position: number): Site {
    this.item = this
    this.position = this.index = position
    return this
  }
}

/** The decisions made at a site, apart from its value. */
export const SALT = {
  optional: 1,
  nullable: 2,
  branch: 3,
  size: 4,
  example: 5,
  callback: 6,
  search: 7,
  picture: 8,
  siblings: 64,
} as const
