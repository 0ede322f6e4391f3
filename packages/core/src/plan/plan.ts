import { hashText } from '../base/random/hash'
import { expectKind, type IndirectKind, type SingleKind } from '../schema/kinds'
import { isWrapper, type Kind, type Node } from '../schema/node'
import { NO_OBJECT, type FieldName, type FieldSchema, type ObjectType } from '../suggest/fields'
import { factsOf, type Facts } from './facts'

/** A field's name, and the plans made under it. */
export interface Name extends FieldName {
  /** Whether its values must differ from each other: a set's items, a record's keys. */
  readonly unique: boolean
  plans?: Map<Node, Plan>
  items?: Name
  members?: Name
  keys?: Name
}

/** The fields of an object, in order. */
export interface Layout {
  readonly keys: readonly (string | symbol)[]
  readonly hashes: readonly number[]
  readonly plans: readonly Plan[]
  readonly indexes: ReadonlyMap<PropertyKey, number>
  readonly type: ObjectType
}

/** Ends a chain of wrappers that leads back to itself. */
const MAX_LAYERS = 64
const rootPlans = new WeakMap<Node, Plan>()
const layouts = new WeakMap<Node, Map<string | undefined, Layout>>()

/**
 * A node under a name, with all that can be worked out before a seed is known. Plans are made on
 * demand and reached only through their schema, so they are collected with it.
 */
export class Plan<K extends Kind = Kind> implements FieldSchema {
  readonly facts: Facts
  // Nodes come in many shapes, which makes them slow to read. What each draw asks is repeated here.
  readonly kind: Kind
  readonly isOpaque: boolean
  readonly hasExamples: boolean
  #children: readonly Plan[] | undefined
  #layout: Layout | undefined
  #layers: readonly Plan[] | undefined

  constructor(
    readonly node: Node<K>,
    readonly name: Name,
    /** Whether this is the whole of an object's field, rather than something that it wraps. */
    readonly isField = false,
  ) {
    this.facts = factsOf(node)
    this.kind = (node as Node).kind
    this.isOpaque = node.opaque
    this.hasExamples = node.examples !== undefined
  }

  /** The plans of the node's edges. An object has a `layout` instead. */
  get children(): readonly Plan[] {
    return (this.#children ??= this.facts.edges.map((edge, i) =>
      planOf(edge, nameOfEdge(this.node, this.name, i)),
    ))
  }

  /** For an object: the plan of keys that it does not name, if it keeps them. */
  get catchall(): Plan | undefined {
    const node = this.facts.edges[this.layout.keys.length]
    return node && planOf(node, itemsOf(this.name))
  }

  /** The first child, for a kind that always has one. */
  get inner(): Plan {
    return this.children[0] as Plan
  }

  /** For an object. */
  get layout(): Layout {
    return (this.#layout ??= sharedLayout(this as Plan as Plan<'object'>))
  }

  /** Whether the node is of this kind. */
  is<T extends Kind>(kind: T): this is Plan<T> {
    return this.kind === kind
  }

  /** This plan and those that it wraps, outermost first. */
  get layers(): readonly Plan[] {
    if (this.#layers) return this.#layers
    const layers: Plan[] = []
    for (let plan: Plan = this as Plan; layers.length < MAX_LAYERS; plan = plan.inner) {
      layers.push(plan)
      if (!isWrapper(plan.node) && plan.node.kind !== 'intersection' && plan.node.kind !== 'pipe') break
    }
    return (this.#layers = layers)
  }

  /** The plan that decides the type of the input. */
  get core(): Plan {
    return this.layers.at(-1) as Plan
  }

  get heldObject(): ObjectType | undefined {
    const held = this.core.is('array') ? this.core.inner.core : this.core
    return held.is('object') ? held.layout.type : undefined
  }

  get itemObjects(): readonly ObjectType[] {
    // A set is walked as it grows, and ends a union that leads back to itself.
    const branches = new Set(this.core.is('array') ? [this.core.inner.core] : [])
    for (const branch of branches)
      if (branch.kind === 'union') for (const { core } of branch.children) branches.add(core)
    return [...branches].filter(({ kind }) => kind === 'object').map(({ layout }) => layout.type)
  }
}

/** The plan of a whole schema. */
export function rootPlanOf(node: Node): Plan {
  let plan = rootPlans.get(node)
  if (!plan) rootPlans.set(node, (plan = new Plan(node, createName(undefined))))
  return plan
}

/** The plan of `node` under `name`. */
export function planOf(node: Node, name: Name): Plan {
  const plans = (name.plans ??= new Map<Node, Plan>())
  let plan = plans.get(node)
  if (!plan) plans.set(node, (plan = new Plan(node, name)))
  return plan
}

/** A layout of `keys`, each with its plan. */
export function layoutOf(keys: Layout['keys'], plans: readonly Plan[], type = NO_OBJECT): Layout {
  return {
    keys,
    plans,
    type,
    hashes: keys.map((key) => hashText(String(key))),
    indexes: new Map(keys.map((key, i) => [key, i])),
  }
}

/** A layout whose fields are named by their keys. `object` is the plan of what holds them. */
export function namedLayoutOf(keys: Layout['keys'], nodeAt: (index: number) => Node, object: Plan): Layout {
  const plans: Plan[] = []
  const { title, description } = object.node
  const { name } = object
  const type = { key: name.key, isItem: name.item, about: title ?? description, keys, fields: plans }
  for (const [i, key] of keys.entries())
    plans.push(new Plan(nodeAt(i), createName(typeof key === 'string' ? key : undefined, type), true))
  return layoutOf(keys, plans, type)
}

export function createName(key: string | undefined, owner = NO_OBJECT, item = false, unique = false): Name {
  return {
    key,
    owner,
    item,
    unique,
    plans: undefined,
    items: undefined,
    members: undefined,
    keys: undefined,
  }
}

/** Items of items keep their name, which is what makes the plan of a recursive list finite. */
function itemsOf(name: Name): Name {
  if (name.item && !name.unique) return name
  return (name.items ??= createName(name.key, name.owner, true))
}

function nameOfEdge(node: Node, name: Name, index: number): Name {
  switch (node.kind) {
    case 'set':
      return name.unique ? name : (name.members ??= createName(name.key, name.owner, true, true))
    case 'map':
    case 'record':
      // A key reads best as one word, which is what a tag is.
      return index === 0 ? (name.keys ??= createName('tags', NO_OBJECT, true, true)) : itemsOf(name)
    case 'array':
    case 'tuple':
      return itemsOf(name)
    default:
      expectKind<SingleKind | IndirectKind | 'object' | 'promise'>(node.kind)
      return name
  }
}

/** One layout for each key that an object appears under, so that a recursive schema has few. */
function sharedLayout(object: Plan<'object'>): Layout {
  const { node, name, facts } = object
  const key = name.key === undefined ? undefined : `${name.item} ${name.key}`
  let byKey = layouts.get(node)
  if (!byKey) layouts.set(node, (byKey = new Map()))
  let layout = byKey.get(key)
  if (!layout) byKey.set(key, (layout = namedLayoutOf(node.keys, (i) => facts.edges[i] as Node, object)))
  return layout
}
