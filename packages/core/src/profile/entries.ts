import { ANY_ITEM, ANY_KEY, stepsOf, type FieldStep } from '../base/field-path'
import { memoized } from '../base/lazy'
import type { Path } from '../base/types/options'
import type { FieldProfile, Profile } from '../base/types/profile'
import { singular, wordsOf } from '../base/words'
import type { ObjectType } from '../suggest/fields'
import type { KnownPlace, KnownRecord } from '../suggest/suggester'

/** One path of a profile, and those beneath it. */
export interface Entry {
  /** Of the key above it, or at the top of the schema's name. */
  readonly noun: string
  facts: FieldProfile
  readonly below: Map<FieldStep, Entry>
}

/** Most records have these, so they say little of what a record is. */
const COMMON_KEY = /^_?(?:id|uuid|name|title|description|type|status|url|(?:created|updated)(?:_?at)?)$/i
const NEARLY_ALL = 0.8
const MOST = 0.6

/**
 * Finds the entry of a place. An object is known by its path from the object above it, and failing that by its
 * keys. So one profile serves a schema alone, in a list, in an envelope and as a table.
 */
export class Entries {
  private readonly tops: Entry[] = []
  private readonly objects = new Set<Entry>()

  constructor({ schemas }: Profile) {
    for (const [name, fields] of Object.entries(schemas)) {
      const top: Entry = { noun: nounOf(name), facts: {}, below: new Map() }
      this.tops.push(top)
      for (const [path, facts] of Object.entries(fields))
        stepsOf(path).reduce((entry, step) => this.added(entry, step), top).facts = facts
    }
  }

  at({ path, outer }: KnownPlace): Entry | undefined {
    if (!outer) return this.tops.length === 1 ? follow(this.tops[0], path) : undefined
    const { entry, depth } = this.ofRecord(outer)
    return follow(entry, path.slice(depth))
  }

  /** How like the records of the first schema an object is, from 0 up. */
  likenessOfTop(key: string | undefined, keys: readonly PropertyKey[]): number {
    return likeness(this.tops[0] as Entry, key && nounOf(key), keys)
  }

  /** The object that is most like one with these keys, if any is like enough. */
  private likest({ key, keys }: Pick<ObjectType, 'key' | 'keys'>): Entry | undefined {
    const noun = key && nounOf(key)
    const objects = [...this.objects]
    const scores = objects.map((entry) => likeness(entry, noun, keys))
    const best = scores.reduce((a, b) => Math.max(a, b), 0)
    return best > 0 ? objects[scores.indexOf(best)] : undefined
  }

  private readonly ofType = memoized((type: ObjectType) => this.likest(type))

  private readonly ofRecord = memoized((record: KnownRecord): { entry: Entry | undefined; depth: number } => {
    const { path, type, outer } = record
    const byPath = outer && this.at(record)
    // A record's keys are data, so it has none here.
    const fits =
      byPath && (type.keys.length === 0 || type.keys.some((key) => byPath.below.has(key as string)))
    return { entry: fits ? byPath : this.ofType(type), depth: path.length }
  })

  private added(entry: Entry, step: FieldStep): Entry {
    const known = entry.below.get(step)
    if (known) return known
    if (typeof step === 'string') this.objects.add(entry)
    const added: Entry = {
      noun: typeof step === 'string' ? nounOf(step) : entry.noun,
      facts: {},
      below: new Map(),
    }
    entry.below.set(step, added)
    return added
  }
}

function follow(from: Entry | undefined, path: Path): Entry | undefined {
  return path.reduce(
    (entry, key) =>
      entry?.below.get(key as FieldStep) ?? entry?.below.get(typeof key === 'number' ? ANY_ITEM : ANY_KEY),
    from,
  )
}

/** `Customer`, `customerSchema` and `customers` are one name. */
const nounOf = (name: string): string =>
  singular(
    wordsOf(name)
      .filter((word) => word !== 'schema' && word !== 'factory')
      .join(' '),
  )

/** 0 if an object is not the entry's. `noun` is that of its key, and a schema at the root has none. */
function likeness(entry: Entry, noun: string | undefined, keys: readonly PropertyKey[]): number {
  const { below } = entry
  const shared = keys.filter((each): each is string => below.has(each as string))
  if (shared.length === 0) return 0
  const [fewer, more] = [Math.min(keys.length, below.size), Math.max(keys.length, below.size)]
  const overlap = (2 * shared.length) / (fewer + more)
  const isView = shared.length >= MOST * fewer
  const isEdited = overlap >= 0.5 && fewer >= 0.75 * more
  if (noun === entry.noun) return isView || isEdited ? 1 + overlap : 0
  if (noun !== undefined) return overlap >= NEARLY_ALL ? overlap : 0
  return isEdited || (isView && shared.some((each) => !COMMON_KEY.test(each))) ? overlap : 0
}
