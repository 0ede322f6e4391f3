import { ANY_ITEM, ANY_KEY, type FieldStep } from '../base/field-path'
import { getAt } from '../base/path'
import { getOwn } from '../base/plain'
import type { Drift } from '../base/types/drift'
import type { Path } from '../base/types/options'
import { admits } from '../generate/admits'
import { edgesOf, takesAnything } from '../plan/edges'
import type { Issue } from '../schema/issue'
import { childOf, isWrapper, type Node } from '../schema/node'
import { validate } from '../schema/verdict'
import { candidatesFor } from './branches'
import { fieldOf, formsOf, hasTypeOf, holdsOne, isKeyed } from './forms'
import { expectedOf, NOTHING, reasonOf, receivedOf } from './wording'

/** A drift, placed from the node where it was found. Its wording waits, as most of a union's are dropped. */
export interface Finding {
  /** `withheld` is no drift: a write-only field is absent, as it should be, but a validator may object. */
  readonly kind: Drift['kind'] | 'withheld'
  readonly path: readonly PropertyKey[]
  readonly steps: readonly FieldStep[]
  readonly expected: () => string
  /** The nodes that rejected `value`. */
  readonly nodes: readonly Node[]
  readonly value: unknown
  /** Whether one of the library's own validators has agreed. */
  readonly isConfirmed?: boolean
}

type Findings = readonly Finding[]

const NONE: Findings = []
const QUIET = { expectsRejection: true, isWideAndFlat: false }

/** Holds values against nodes. Each pair is looked at once, so neither a cycle nor a union multiplies the work. */
export class Survey {
  private readonly known = new Map<Node, Map<unknown, Findings>>()

  of(node: Node, value: unknown): Findings {
    let byValue = this.known.get(node)
    if (!byValue) this.known.set(node, (byValue = new Map()))
    let findings = byValue.get(value)
    if (!findings) {
      byValue.set(value, NONE)
      byValue.set(value, (findings = this.judged(node, value)))
    }
    return findings
  }

  /** The node that `value` differs from least. */
  nearest(nodes: readonly Node[], value: unknown): Node | undefined {
    let [best, least]: [Node | undefined, number] = [undefined, Infinity]
    for (const node of nodes) {
      const distance = distanceOf(this.of(node, value))
      if (distance < least) [best, least] = [node, distance]
      if (least === 0) break
    }
    return best
  }

  /** The structure says where a value differs. The node's own validators have the last word on whether it does. */
  private judged(node: Node, value: unknown): Findings {
    const inside = this.inside(node, value)
    const faults = inside.filter(isFault)
    const mayForgive = holdsOne(node) || node.kind === 'union'
    if (!mayForgive && faults.length > 0 && faults.every(({ isConfirmed }) => isConfirmed)) return inside
    const issues = issuesOf(node, value)
    if (!issues) return inside
    if (issues.length === 0) return faults.length > 0 ? inside.filter((each) => !isFault(each)) : inside
    const agreed = inside.filter((each) => !isDisowned(each, issues))
    const unexplained = issues.filter((issue) => !isExplained(issue, agreed))
    const findings = agreed.some(isFault)
      ? agreed.map((each) =>
          node.kind === 'nullable' && each.path.length === 0 ? mismatch([node], value) : each,
        )
      : [...agreed, ...unexplained.map(({ path }) => ruleBroken(node, value, path))]
    return findings.map((each) => ({ ...each, isConfirmed: true }))
  }

  private inside(node: Node, value: unknown): Findings {
    if (node.kind === 'union') return this.inUnion(node, value)
    if (node.kind === 'optional' || node.kind === 'default') if (value === undefined) return NONE
    if (node.kind === 'nullable' && value === null) return NONE
    if (node.kind === 'pipe' && node.convert && takesAnything(node) && node.children().length > 1)
      return this.converted(node, value)
    if (holdsOne(node)) return this.of(edgesOf(node)[0] as Node, value)
    if (isKeyed(value) && node.kind === 'object') return this.inObject(node, value)
    if (isKeyed(value) && node.kind === 'record') return this.inRecord(node, value)
    if (Array.isArray(value) && (node.kind === 'array' || node.kind === 'tuple'))
      return this.inList(node, value)
    const fits = admits(node, value) ?? ['set', 'map', 'promise', 'unreadable'].includes(node.kind)
    return fits ? NONE : [mismatch([node], value)]
  }

  private converted(pipe: Node<'pipe'>, value: unknown): Findings {
    let converted: unknown
    try {
      converted = pipe.convert?.(value)
    } catch {
      return [mismatch([pipe], value)]
    }
    return converted instanceof Promise
      ? (void converted.catch(() => {}), NONE)
      : this.of(childOf(pipe, 1), converted)
  }

  private inUnion(union: Node<'union'>, value: unknown): Findings {
    const { branches, tag } = candidatesFor(union, value)
    if (tag) return below(tag.key, tag.key, [mismatch(tag.nodes, getOwn(value, tag.key))])
    const branch = this.nearest(branches, value)
    return branch ? this.of(branch, value) : [mismatch([union], value)]
  }

  private inObject(object: Node<'object'>, value: Record<string, unknown>): Findings {
    const declared = object.keys.flatMap((key, i) => {
      if (typeof key !== 'string') return NONE
      const [field, held] = [childOf(object, i), getOwn(value, key)]
      if (!isWriteOnly(field)) return below(key, key, this.of(field, held))
      return below(key, key, [
        stray(held === undefined ? 'withheld' : 'unknown', held, 'nothing (write-only)'),
      ])
    })
    const catchall = object.keepsUnasked ? undefined : object.children()[object.keys.length]
    const others = Object.keys(value)
      .filter((key) => !fieldOf(object, key) && value[key] !== undefined)
      .flatMap((key) =>
        catchall
          ? below(key, ANY_KEY, this.of(catchall, value[key]))
          : below(key, key, [stray('unknown', value[key])]),
      )
    return [...declared, ...others]
  }

  private inRecord(record: Node<'record'>, value: Record<string, unknown>): Findings {
    const keys = childOf(record)
    const isEnum = formsOf(keys).every(({ kind }) => kind === 'choice')
    return Object.keys(value).flatMap((key) => {
      const isAllowed = [key, Number(key)].some((each) => this.of(keys, each).length === 0)
      if (isAllowed) return below(key, ANY_KEY, this.of(childOf(record, 1), value[key]))
      return record.loose ? NONE : below(key, isEnum ? key : ANY_KEY, [stray('unknown', value[key])])
    })
  }

  private inList(list: Node<'array' | 'tuple'>, items: readonly unknown[]): Findings {
    const fixed = list.kind === 'tuple' ? list.length : 0
    return Array.from({ length: Math.max(items.length, fixed) }).flatMap((_, i) => {
      const node = list.children()[Math.min(i, fixed)]
      return below(i, ANY_ITEM, node ? this.of(node, items[i]) : [mismatch([], items[i])])
    })
  }
}

/** What the node's validators object to. `undefined` if it has none that can answer at once. */
function issuesOf(node: Node, value: unknown): readonly Issue[] | undefined {
  if (node.validators.length === 0) return undefined
  const verdict = validate(node.validators, value, QUIET)
  return verdict.ok ? [] : verdict.needsAsync ? undefined : verdict.issues
}

const isFault = ({ kind }: Finding): boolean => kind === 'missing' || kind === 'invalid'

const startsWith = (path: Path, start: Path): boolean =>
  start.every((key, i) => String(key) === String(path[i]))

/** Our reading of a format may be narrower than the library's, so a broken rule needs an issue to back it. */
function isDisowned({ kind, isConfirmed, nodes, value, path }: Finding, issues: readonly Issue[]): boolean {
  if (kind !== 'invalid' || isConfirmed || reasonOf(nodes, value) !== 'rule') return false
  return !issues.some((issue) => startsWith(path, issue.path) || startsWith(issue.path, path))
}

/** A strict object objects to an unknown key, and so does a union above it. That is said once, at the key. */
function isExplained(issue: Issue, findings: Findings): boolean {
  const isOwnRule =
    issue.code === 'refinement' || issue.expected.min !== undefined || issue.expected.max !== undefined
  return !isOwnRule && findings.some(({ path }) => startsWith(path, issue.path))
}

function isWriteOnly(node: Node): boolean {
  for (let layer = node, depth = 0; depth < 16; layer = childOf(layer), depth++) {
    if (layer.writeOnly) return true
    if (!isWrapper(layer)) break
  }
  return false
}

/** A branch that takes the value is nearer than any that does not, however many keys it leaves unnamed. */
function distanceOf(findings: Findings): number {
  const unknown = findings.filter(({ kind }) => kind === 'unknown').length
  const faults = findings.filter(isFault).length
  return faults === 0 ? unknown / (unknown + 1) : faults + unknown
}

function below(key: PropertyKey, step: FieldStep, findings: Findings): Findings {
  return findings.map((each) => ({ ...each, path: [key, ...each.path], steps: [step, ...each.steps] }))
}

function mismatch(nodes: readonly Node[], value: unknown): Finding {
  const kind = value === undefined ? 'missing' : 'invalid'
  return { kind, path: [], steps: [], nodes, value, expected: () => expectedOf(nodes) }
}

function stray(kind: Finding['kind'], value: unknown, expected = NOTHING): Finding {
  return { kind, path: [], steps: [], nodes: [], value, expected: () => expected }
}

/** The structure is right, so a size or a refinement is at fault. A message may quote the value, so none is used. */
function ruleBroken(node: Node, value: unknown, path: readonly PropertyKey[]): Finding {
  const steps: FieldStep[] = []
  let nodes = [node]
  for (const key of path) {
    const forms = nodes.flatMap(formsOf)
    const fields = forms.flatMap((form) => fieldOf(form, String(key)) ?? [])
    steps.push(typeof key === 'number' ? ANY_ITEM : fields.length > 0 ? String(key) : ANY_KEY)
    nodes = fields.length > 0 ? fields : forms.flatMap((form) => form.children().slice(-1))
  }
  const held = getAt(value, path)
  const isRefined =
    (node.opaque || path.length > 0) && nodes.flatMap(formsOf).some((form) => hasTypeOf(form, held))
  const expected = (): string => `${expectedOf(nodes)}${isRefined ? ' that passes its refinement' : ''}`
  return { ...mismatch(nodes, held), path, steps, expected }
}

export function wordsFor(finding: Finding): Pick<Drift, 'reason' | 'expected' | 'received'> {
  const { kind, nodes, value, path, expected } = finding
  const words = { expected: expected(), received: receivedOf(nodes, value, path.at(-1)) }
  return kind === 'invalid' ? { reason: reasonOf(nodes, value), ...words } : words
}
