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
const TRIES_WORTH_REMEMBERING = 500

/** The judging of one value. At first it only seeks a verdict, and stops at the first fault. */
export class Trial {
  /** Set while faults are being listed. */
  issues: Issue[] | undefined
  /** What the schemas of other libraries made of their parts. Each is asked once. */
  foreign: Map<Node, Map<unknown, Verdict>> | undefined
  private path: PropertyKey[] = []
  private depth = 0
  private tries = 0
  private answers: Map<Judge, Map<unknown, boolean>> | undefined

  /** Judges the part under `key`. */
  at(key: PropertyKey, judge: Judge, part: unknown): boolean {
    if (++this.depth > LIMITS.nesting + 1) throw new TooDeep()
    if (this.issues) this.path.push(key)
    const isValid = judge.accepts(part, this)
    if (this.issues) this.path.pop()
    this.depth--
    return isValid
  }

  /** Whether a value passes, where it is no fault if it does not. Remembering keeps nested unions polynomial. */
  passes(judge: Judge, value: unknown): boolean {
    const remembers = ++this.tries > TRIES_WORTH_REMEMBERING
    const answers = remembers ? mapAt((this.answers ??= new Map()), judge) : undefined
    let answer = answers?.get(value)
    if (answer !== undefined) return answer as boolean
    const { issues } = this
    this.issues = undefined
    answer = judge.accepts(value, this)
    this.issues = issues
    answers?.set(value, answer)
    return answer as boolean
  }

  /** Gives a function that lists a value's faults, with paths that start from here. */
  lister(judge: Judge, value: unknown): () => Issue[] {
    const start = [...this.path]
    return () => {
      const { issues, path } = this
      const listed: Issue[] = (this.issues = [])
      this.path = [...start]
      judge.accepts(value, this)
      Object.assign(this, { issues, path })
      return listed
    }
  }

  /** Notes a fault, and returns `false`. `complain` is called only if faults are being listed. */
  fail(complain: () => Complaint): false {
    if (!this.issues) return false
    const { keyword, message, code = 'rule', expected = {}, key, branches } = complain()
    const path = key === undefined ? [...this.path] : [...this.path, key]
    // Several parts of an `allOf` often say the same.
    const last = this.issues.at(-1)
    if (
      last?.message !== message ||
      last.path.some((step, i) => step !== path[i]) ||
      last.path.length !== path.length
    )
      this.issues.push({
        code,
        path,
        message,
        expected,
        branches,
        reported: { code: keyword, path, message },
      })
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
    for (const issue of issues) this.issues?.push(moved(issue, [...this.path]))
  }
}

/** Whether every item passes. It goes on after a fault only if faults are being listed. */
export function all<Item>(items: Iterable<Item>, trial: Trial, passes: (item: Item) => boolean): boolean {
  let isValid = true
  for (const item of items) {
    if (passes(item)) continue
    if (!trial.issues) return false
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
