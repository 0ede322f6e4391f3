import { copy } from '../base/copy'
import { isEqual } from '../base/equal'
import { memoized } from '../base/lazy'
import { getOwn, isPlain } from '../base/plain'
import type { Schema } from '../base/types/schema'
import { make } from '../engine/make'
import { nodeWith } from '../engine/request'
import { admits } from '../generate/admits'
import { applyOptions } from '../options/settings'
import { factsOf } from '../plan/facts'
import { rootPlanOf } from '../plan/plan'
import { DEFAULT_SETTINGS, READERS } from '../preset'
import { rewind } from '../run/judge'
import { shielded } from '../run/shield'
import { ANY_NODE, childOf, type Node } from '../schema/node'
import { preciseIssues } from '../schema/precise-issues'
import { ANY_TEXT } from '../schema/rules'
import { validate, validateAsync, type Verdict } from '../schema/verdict'
import { inputFormsOf, sharedRangeOf, typesOf, type InputForms } from './input-forms'
import type { Outline, Parsed } from './outline'
import { identityOf, schemaOfPlace, wrappersOf } from './places'

/**
 * The outline of a schema.
 *
 * @throws MockError if `schema` is not a schema.
 */
export function outlineOf(schema: Schema): Outline {
  return outlineOfNode(nodeWith(READERS, schema))
}

/** The schemas that a generator may name to mean this outline. */
export function aliasesOf(outline: Outline): unknown[] {
  return (outline as NodeOutline).input.layers.flatMap(({ aliases }) => aliases)
}

const outlineOfNode: (node: Node) => NodeOutline = memoized((node: Node) => new NodeOutline([node]))

/** Leads from each node of a list to the next, so that the same nodes always give the same outline. */
interface Trie {
  outline?: NodeOutline
  readonly next: WeakMap<Node, Trie>
}
const merged: Trie = { next: new WeakMap() }

function outlineOfNodes(all: readonly Node[]): NodeOutline | undefined {
  const nodes = [...new Set(all)]
  if (nodes.length < 2) return nodes[0] && outlineOfNode(nodes[0])
  const end = nodes.reduce((trie, node) => {
    if (!trie.next.has(node)) trie.next.set(node, { next: new WeakMap() })
    return trie.next.get(node) as Trie
  }, merged)
  return (end.outline ??= new NodeOutline(nodes))
}

const ALWAYS = { probability: 1 }

/** Its parts are read on demand, since a recursive schema has no end. */
class NodeOutline implements Outline {
  readonly input: InputForms
  readonly types
  readonly optional
  readonly nullable
  readonly defaulted
  readonly rewrites
  readonly isRefined
  readonly readOnly
  readonly writeOnly
  readonly format
  readonly choices
  readonly range
  readonly isStrict
  readonly minItems
  readonly maxItems
  private readonly objects: readonly Node<'object'>[]
  /** Whether `admits` says all that the schema would. */
  private readonly isSimple: boolean
  private ownSchema: Schema | undefined
  private parts: Pick<Outline, 'fields' | 'rest' | 'item' | 'positions' | 'mapKey' | 'branches'> | undefined

  constructor(private readonly nodes: readonly Node[]) {
    const { forms, layers, optional, nullable, defaulted } = (this.input = inputFormsOf(nodes))
    const [only] = forms.length === 1 ? forms : []
    this.objects = forms.filter((form) => form.kind === 'object')
    this.types = typesOf(forms)
    this.optional = optional
    this.nullable = nullable
    this.defaulted = defaulted
    this.isRefined = layers.some(({ opaque }) => opaque)
    this.rewrites = this.isRefined || this.types.has('string')
    this.readOnly = nodes.every((node) => wrappersOf(node).some(({ readOnly }) => readOnly))
    this.writeOnly = nodes.every((node) => wrappersOf(node).some(({ writeOnly }) => writeOnly))
    this.format = forms.find((form) => form.kind === 'string')?.rules.formats[0]?.name
    const values = forms.flatMap((form) => (form.kind === 'choice' ? form.values : []))
    this.choices = forms.every(({ kind }) => kind === 'choice') ? [...new Set(values)] : undefined
    this.range = forms.length <= nodes.length ? sharedRangeOf(forms) : undefined
    this.isStrict =
      this.objects.length > 0 && this.objects.every(({ unknownKeys }) => unknownKeys === 'reject')
    this.minItems = Math.min(...forms.map((form) => ('size' in form ? form.size.min : Infinity)))
    this.maxItems = Math.max(...forms.map((form) => ('size' in form ? form.size.max : 0)))
    const isAnyText = only?.kind === 'string' && isEqual(only.rules, ANY_TEXT)
    this.isSimple = !this.isRefined && (only?.kind === 'number' || isAnyText)
  }

  get isRecursive(): boolean {
    return this.nodes.some((node) => factsOf(node).bulk === Infinity)
  }

  get discriminators(): string[] {
    const keys = this.input.layers.flatMap((layer) =>
      layer.kind === 'union' ? (layer.discriminator ?? []) : [],
    )
    return [...new Set(keys)]
  }

  get defaultValue(): unknown {
    return this.input.layers.find((layer) => layer.kind === 'default')?.value()
  }

  get name(): string | undefined {
    return agreed(this.nodes.map((node) => wrappersOf(node).find(({ name }) => name)?.name))
  }

  get identity(): object {
    return agreed(this.nodes.map(identityOf)) ?? this
  }

  get schema(): Schema {
    return (this.ownSchema ??= schemaOfPlace(this.nodes))
  }

  get intended(): Outline | undefined {
    return outlineOfNodes(
      this.input.layers.flatMap((node) => (node.kind === 'choice' && node.intended?.()) || []),
    )
  }

  get fields(): Outline['fields'] {
    return this.readParts().fields
  }

  get rest(): Outline | undefined {
    return this.readParts().rest
  }

  get item(): Outline | undefined {
    return this.readParts().item
  }

  get positions(): readonly Outline[] {
    return this.readParts().positions
  }

  get mapKey(): Outline | undefined {
    return this.readParts().mapKey
  }

  get branches(): readonly Outline[] {
    return this.readParts().branches
  }

  branchFor(value: unknown): Outline {
    if (this.objects.length < 2 || !isPlain(value)) return this
    const keys = Object.keys(value).filter((key) => value[key] !== undefined)
    // One literal that is contradicted weighs more than any number of unknown keys.
    const misfits = this.branches.map(({ fields }) =>
      keys.reduce((sum, key) => {
        const [field, part] = [fields.get(key), getOwn(value, key)]
        const isLiteral = typeof part !== 'object' && typeof part !== 'function'
        return sum + (!field ? 1 : isLiteral && field.choices?.includes(part) === false ? keys.length + 1 : 0)
      }, 0),
    )
    const least = Math.min(...misfits)
    const best = this.objects.filter((_, i) => misfits[i] === least)
    return best.length === this.objects.length ? this : (outlineOfNodes(best) as Outline)
  }

  isLike(other: Outline): boolean {
    const theirs = (other as NodeOutline).objects
    if (theirs.length > 0 && this.identity === other.identity) return true
    const isSame = (a: Node<'object'>, b: Node<'object'> | undefined): boolean =>
      a.keys.length === b?.keys.length &&
      a.keys.every((key, i) => key === b.keys[i] && childOf(a, i) === childOf(b, i))
    return (
      theirs.length > 0 &&
      theirs.length === this.objects.length &&
      this.objects.every((object, i) => isSame(object, theirs[i]))
    )
  }

  accepts(value: unknown): boolean {
    const form = this.input.forms[0] as Node
    if (this.isSimple && typeof value === form.kind)
      return form.kind === 'string' || admits(form, value) === true
    return this.nodes.some((node) => verdictOf(node, value).ok)
  }

  parse(value: unknown): Parsed {
    return parsedOf(this.nodes.map((node) => verdictOf(node, value)))
  }

  async parseAsync(value: unknown): Promise<Parsed> {
    const verdicts = this.nodes.map((node) => {
      const verdict = verdictOf(node, value)
      return !verdict.ok && verdict.needsAsync ? validateAsync(node.validators, value) : verdict
    })
    return parsedOf(await Promise.all(verdicts))
  }

  sample(seed: string): unknown {
    const settings = applyOptions(DEFAULT_SETTINGS, { defaults: false, optional: ALWAYS, nullable: ALWAYS })
    const plan = rootPlanOf(this.nodes[0] as Node)
    return make({ plan, settings, seed, isPure: true, start: 0 }, undefined, 'input')
  }

  private readParts(): NonNullable<NodeOutline['parts']> {
    if (this.parts) return this.parts
    const { forms } = this.input
    const among = (pick: (form: Node) => readonly Node[]): Outline | undefined =>
      outlineOfNodes(forms.flatMap(pick))
    const byKey = new Map<string, Node[]>()
    for (const object of this.objects)
      for (const [i, key] of object.keys.entries())
        if (typeof key === 'string') byKey.set(key, [...(byKey.get(key) ?? []), childOf(object, i)])
    const [tuple] = forms.length === 1 ? forms.filter((form) => form.kind === 'tuple') : []
    return (this.parts = {
      fields: new Map([...byKey].map(([key, nodes]) => [key, outlineOfNodes(nodes) as Outline])),
      rest: among((form) =>
        form.kind === 'object'
          ? form.children().slice(form.keys.length)
          : form.kind === 'record'
            ? [childOf(form, 1)]
            : form.kind === 'any'
              ? [ANY_NODE]
              : [],
      ),
      item: among((form) =>
        ['array', 'set', 'tuple'].includes(form.kind)
          ? form.children()
          : form.kind === 'map'
            ? [childOf(form, 1)]
            : [],
      ),
      positions: tuple?.children().slice(0, tuple.length).map(outlineOfNode) ?? [],
      mapKey: among((form) => (form.kind === 'map' ? [childOf(form)] : [])),
      branches: this.objects.length === 1 ? [this] : this.objects.map(outlineOfNode),
    })
  }
}

/** The one value that all the items have, if they do. */
function agreed<T>(items: readonly T[]): T | undefined {
  return items.every((item) => item === items[0]) ? items[0] : undefined
}

function parsedOf(verdicts: readonly Verdict[]): Parsed {
  const verdict = verdicts.find(({ ok }) => ok) ?? (verdicts[0] as Verdict)
  return verdict.ok ? { output: verdict.output } : { faults: preciseIssues(verdict.issues) }
}

function verdictOf(node: Node, value: unknown): Verdict {
  // A document runs no code that could change the value, and its plan would cost a survey of all that it leads to.
  if (wrappersOf(node).some(({ origin }) => origin)) return validate(node.validators, value)
  const plan = rootPlanOf(node)
  const { bulk, exposes, statefulPatterns } = plan.facts
  // Unlike a mock, this value may hold itself, and shielding would follow a recursive schema without end.
  const input = exposes && bulk === Infinity ? copy(value, exposes) : shielded(plan, value)
  // A regex with the `g` flag would go on from where its last match ended.
  const restore = statefulPatterns.length > 0 ? rewind(statefulPatterns) : undefined
  const verdict = validate(node.validators, input)
  restore?.()
  return verdict
}
