import type { Path } from '../base/types/options'
import type { Source } from '../errors/refusals'
import type { Plan } from '../plan/plan'

/** A value that goes into the result after parsing. */
export interface Placement {
  readonly path: Path
  /** Makes the value from the one that it replaces. */
  readonly replace: (current: unknown) => unknown
  /** The code above it that may have moved the value that it replaces, if there is any. */
  readonly under?: 'transform' | 'preprocess'
}

/** A place that an override names, which must still be there after the parse. */
export interface WrittenPlace {
  readonly site: { readonly path: Path }
  readonly source: Source
  /** Whether everything beneath it is stated too. */
  readonly isWhole: boolean
}

/** A field that must be worked out again whenever the search changes its siblings. */
export interface Derivation {
  readonly path: Path
  readonly redo: (parent: unknown) => unknown
}

/** A moment in the record, to return to if a choice is given up. */
export type Mark = readonly [derivations: number, placements: number, written: number]

export const START: Mark = [0, 0, 0]

const keyOf = (path: Path): string => path.map(String).join('\0')

/** What has been decided while one mock is made. */
export class RunRecord {
  /** Sites rather than paths, since most mocks never ask for them. */
  readonly #stated: { readonly path: Path }[] = []
  #statedPaths: { count: number; readonly keys: Set<string> } | undefined
  readonly #written: WrittenPlace[] = []
  #watchers = 0
  readonly #derivations: Derivation[] = []
  readonly #placements: Placement[] = []
  #leavesDefaults = false
  #passed: { readonly plan: Plan; readonly value: unknown; readonly output: unknown } | undefined
  #nextIndexes: Map<object, number> | undefined
  #answers: Map<unknown, Map<string, unknown>> | undefined

  /** Notes that an override or a generator decides the value at `site`. The search will not change it. */
  noteStated(site: { readonly path: Path }): void {
    this.#stated.push(site)
  }

  get statedCount(): number {
    return this.#stated.length
  }

  /** Whether no override or generator decides anything at or beneath `path`. */
  isFree(path: Path): boolean {
    const known = (this.#statedPaths ??= { count: 0, keys: new Set() })
    for (const { path: stated } of this.#stated.slice(known.count))
      for (let length = stated.length; length >= 0; length--) known.keys.add(keyOf(stated.slice(0, length)))
    known.count = this.#stated.length
    return !known.keys.has(keyOf(path))
  }

  /** Runs `draw`, and keeps the places that overrides name meanwhile. Most mocks have no use for them. */
  watchingWritten<T>(draw: () => T): T {
    this.#watchers++
    try {
      return draw()
    } finally {
      if (--this.#watchers === 0) this.#written.length = 0
    }
  }

  get isWatchingWritten(): boolean {
    return this.#watchers > 0
  }

  noteWritten(place: WrittenPlace): void {
    this.#written.push(place)
  }

  writtenSince([, , count]: Mark): WrittenPlace[] {
    return this.#written.slice(count)
  }

  addDerivation(derivation: Derivation): void {
    this.#derivations.push(derivation)
  }

  derivationsSince([count]: Mark): Derivation[] {
    return this.#derivations.slice(count)
  }

  addPlacement(path: Path, replace: Placement['replace']): void {
    this.#placements.push({ path, replace })
  }

  get placements(): readonly Placement[] {
    return this.#placements
  }

  /** Notes that a transform or a preprocess lies above the placements made since `mark`. */
  noteCodeAbove([, count]: Mark, code: Placement['under']): void {
    for (let i = count; i < this.#placements.length; i++) {
      const placement = this.#placements[i] as Placement
      if (placement.under !== 'transform') this.#placements[i] = { ...placement, under: code }
    }
  }

  /** Notes that Zod fills in a default, which Zod 4 would share between mocks. */
  noteDefaultLeftToZod(): void {
    this.#leavesDefaults = true
  }

  get leavesDefaults(): boolean {
    return this.#leavesDefaults
  }

  /** Keeps the output of the latest value that passed, which saves parsing the root twice. */
  notePassed(plan: Plan, value: unknown, output: unknown): void {
    this.#passed = { plan, value, output }
  }

  knownOutputOf(plan: Plan, value: unknown): { readonly output: unknown } | undefined {
    return this.#passed?.plan === plan && Object.is(this.#passed.value, value) ? this.#passed : undefined
  }

  /** Asks `source` once for each place, however often that place is drawn. */
  remember<T>(source: unknown, path: Path, compute: () => T): T {
    const bySource = (this.#answers ??= new Map<unknown, Map<string, unknown>>())
    const byPlace = bySource.get(source) ?? new Map<string, unknown>()
    bySource.set(source, byPlace)
    const place = keyOf(path)
    if (!byPlace.has(place)) byPlace.set(place, compute())
    return byPlace.get(place) as T
  }

  /** What `source` has answered for a place, if it has been asked. */
  answerOf(source: unknown, path: Path): unknown {
    return this.#answers?.get(source)?.get(keyOf(path))
  }

  /** For a mock that is drawn again: keeps one set of answers with `other`. */
  shareAnswersOf(other: RunRecord): void {
    this.#answers = other.#answers ??= new Map()
  }

  /** `wanted`, or the next index after those that `counter` has given out in this mock if that is higher. */
  unusedIndex(counter: object, wanted: number): number {
    const next = (this.#nextIndexes ??= new Map<object, number>())
    const index = Math.max(wanted, next.get(counter) ?? 0)
    next.set(counter, index + 1)
    return index
  }

  mark(): Mark {
    return [this.#derivations.length, this.#placements.length, this.#written.length]
  }

  /** Drops what was added since the mark, and tells whether there was any. */
  rewind([derivations, placements, written]: Mark): boolean {
    const isUnchanged =
      this.#derivations.length === derivations &&
      this.#placements.length === placements &&
      this.#written.length === written
    if (isUnchanged) return false
    this.#written.length = written
    this.#derivations.length = derivations
    this.#placements.length = placements
    return true
  }
}
