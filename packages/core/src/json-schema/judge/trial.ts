import { LIMITS } from '../../base/limits'
import type { Path } from '../../base/types/options'
import type { Expected, Issue, IssueCode } from '../../schema/issue'
import type { Node } from '../../schema/node'
import { validate, type Verdict } from '../../schema/verdict'

/** Whether a value passes. It notes its complaints in `trial`, which may not want them. */
export type Check<Value = unknown> = (value: Value, trial: Trial) => boolean

export interface Judge {
  accepts(value: unknown, trial: Trial): boolean
}

export interface Complaint {
  /** The keyword that is broken, which the user reads as the issue's code. */
  readonly keyword: string
  readonly message: string
  readonly code?: IssueCode
  readonly expected?: Expected
  /** The key that it is about, if not the value itself. */
  readonly key?: PropertyKey
  readonly branches?: Issue['branches']
}

/** Ends the trial of a value that nests past the limit, or holds itself. */
export class TooDeep extends Error {}

/** Most values take fewer tries than this, and are judged sooner with nothing remembered. */
const TRIES_WORTH_REMEMBERING = 2000

interface Listing {
  /** By place and message, since several parts of an `allOf` often say the same. */
  readonly issues: Map<string, Issue>
  readonly path: PropertyKey[]
  /** The places at which each judge has listed its faults. */
  readonly done: Map<Judge, Map<unknown, true>>
}

/** The judging of one value. At first it only seeks a verdict, and stops at the first fault. */
export class Trial {
  /** What the schemas of other libraries made of their parts. Each is asked once. */
  foreign: Map<Node, Map<unknown, Verdict>> | undefined
  private listing: Listing | undefined
  private depth = 0
  private tries = 0
  private answers: Map<Judge, Map<unknown, boolean>> | undefined

  /** Whether faults are being listed, so that judging goes on after the first. */
  get isListing(): boolean {
    return this.listing !== undefined
  }

  /** Judges the part under `key`. */
  at(key: PropertyKey, judge: Judge, part: unknown): boolean {
    if (++this.depth > LIMITS.nesting + 1) throw new TooDeep()
    const { listing } = this
    const isValid = listing || typeof part === 'object' ? this.passes(judge, part) : judge.accepts(part, this)
    if (listing && !isValid) {
      listing.path.push(key)
      this.list(judge, part)
      listing.path.pop()
    }
    this.depth--
    return isValid
  }

  /** Whether a value passes, where it is no fault if it does not. Remembering keeps the work polynomial. */
  passes(judge: Judge, value: unknown): boolean {
    const remembers = ++this.tries > TRIES_WORTH_REMEMBERING
    const answers = remembers ? mapAt<Judge, boolean>((this.answers ??= new Map()), judge) : undefined
    const known = answers?.get(value)
    if (known !== undefined) return known
    const { listing } = this
    this.listing = undefined
    const answer = judge.accepts(value, this)
    this.listing = listing
    answers?.set(value, answer)
    return answer
  }

  /** Lists the faults of a value that is known to have some, unless that was done by another route. */
  list(judge: Judge, value: unknown): void {
    if (!this.listing) return
    const [done, place] = [mapAt(this.listing.done, judge), JSON.stringify(this.listing.path)]
    if (done.size < done.set(place, true).size) judge.accepts(value, this)
  }

  /** Gives a function that lists a value's faults apart from all others, with paths that start from here. */
  lister(judge: Judge, value: unknown): () => Issue[] {
    const path = [...(this.listing?.path ?? [])]
    return () => {
      const [outer, issues] = [this.listing, new Map<string, Issue>()]
      this.listing = { issues, path, done: new Map() }
      judge.accepts(value, this)
      this.listing = outer
      return [...issues.values()]
    }
  }

  /** Notes a fault, and returns `false`. `complain` is called only if faults are being listed. */
  fail(complain: () => Complaint): false {
    if (!this.listing) return false
    const { keyword, message, code = 'rule', expected = {}, key, branches } = complain()
    const path = [...this.listing.path, ...(key === undefined ? [] : [key])]
    this.note({ code, path, message, expected, branches, reported: { code: keyword, path, message } })
    return false
  }

  /** The verdict of another library's schema. */
  verdictOf(node: Node, value: unknown): Verdict {
    const verdicts = mapAt((this.foreign ??= new Map<Node, Map<unknown, Verdict>>()), node)
    let verdict = verdicts.get(value)
    if (!verdict) verdicts.set(value, (verdict = validate(node.validators, value)))
    return verdict
  }

  /** Takes over the issues of another library's schema. */
  adopt(issues: readonly Issue[]): void {
    const start = [...(this.listing?.path ?? [])]
    for (const issue of issues) this.note(moved(issue, start))
  }

  private note(issue: Issue): void {
    this.listing?.issues.set(JSON.stringify([issue.message, ...issue.path]), issue)
  }
}

/** Whether every item passes. It goes on after a fault only if faults are being listed. */
export function all<Item>(items: Iterable<Item>, trial: Trial, passes: (item: Item) => boolean): boolean {
  let isValid = true
  for (const item of items) {
    if (passes(item)) continue
    if (!trial.isListing) return false
    isValid = false
  }
  return isValid
}

function mapAt<Key, Value>(maps: Map<Key, Map<unknown, Value>>, key: Key): Map<unknown, Value> {
  let map = maps.get(key)
  if (!map) maps.set(key, (map = new Map()))
  return map
}

function moved(issue: Issue, start: Path): Issue {
  const { branches } = issue
  const path = [...start, ...issue.path]
  return {
    ...issue,
    path,
    reported: { ...issue.reported, path },
    branches: branches && (() => branches().map((issues) => issues.map((each) => moved(each, start)))),
  }
}
