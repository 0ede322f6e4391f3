import { ANY_ITEM, ANY_KEY, fieldBelow, type FieldStep } from '../base/field-path'
import { LIMITS } from '../base/limits'
import { getOwn } from '../base/plain'
import { allowsAbsence, allowsNull, formsOf, hasTypeOf, isKeyed } from '../drift/forms'
import { Survey } from '../drift/survey'
import { childOf, type Node } from '../schema/node'

/** An object among the records, and the single values in it and in its objects, by path. */
export interface Holder {
  readonly outer: Holder | undefined
  readonly keys: readonly PropertyKey[]
  readonly leaves: Map<string, Sample>
}

/** One value at a path. */
export interface Sample {
  readonly value: unknown
  readonly column: Column
  /** The node that takes it. */
  readonly form: Node
  readonly holder: Holder | undefined
}

/** All that the records have at one path of the schema. */
export interface Column {
  readonly path: string
  readonly steps: readonly FieldStep[]
  /** Its own key, or else that of the collection that it is in. */
  readonly key: string
  /** Columns are numbered as they are met. */
  readonly order: number
  /** The nodes that it was met under. */
  readonly nodes: Set<Node>
  absent: number
  nulls: number
  readonly samples: Sample[]
}

/** The objects being walked, innermost first. */
interface Trail {
  readonly form: Node
  readonly value: object
  readonly column: Column
  readonly holder: Holder
  readonly outer: Trail | undefined
  readonly depth: number
}

/** A path through such keys can be written in a form. */
const PLAIN_KEY = /^[\w$@-]+$/

/** Sorts the values of records into columns. What the schema does not name, or names as another type, is not looked at. */
export class Observer {
  readonly columns = new Map<string, Column>()
  private readonly survey = new Survey()

  add(node: Node, record: unknown): void {
    this.visit(node, record, this.columnAt('', []), undefined)
  }

  /** Returns the single values at and beneath the place, by their paths from it. */
  private visit(node: Node, value: unknown, column: Column, trail: Trail | undefined): [string, Sample][] {
    column.nodes.add(node)
    if (value === undefined || value === null) {
      if (allowsAbsence(node) || allowsNull(node)) column[value === null ? 'nulls' : 'absent']++
      return []
    }
    const form = this.formFor(node, value)
    if (!form || (trail?.depth ?? 0) > LIMITS.nesting || around(trail, (each) => each.value === value))
      return []
    const sample = { value, column, form, holder: trail?.holder }
    column.samples.push(sample)
    if (form.kind === 'object') return this.inObject(form, value as object, column, trail)
    if (form.kind === 'record')
      for (const held of Object.values(value))
        this.visit(childOf(form, 1), held, this.below(column, ANY_KEY), trail)
    else if (form.kind === 'array' || form.kind === 'tuple')
      this.inList(form, value as unknown[], column, trail)
    else return [['', sample]]
    return []
  }

  private inObject(
    form: Node<'object'>,
    value: object,
    at: Column,
    outer: Trail | undefined,
  ): [string, Sample][] {
    // Every level of a recursion is one kind of record.
    const column = around(outer, (each) => each.form === form)?.column ?? at
    const holder: Holder = { outer: outer?.holder, keys: form.keys, leaves: new Map() }
    const trail = { form, value, column, holder, outer, depth: (outer?.depth ?? 0) + 1 }
    for (const [i, key] of form.keys.entries()) {
      if (typeof key !== 'string') continue
      const leaves = this.visit(childOf(form, i), getOwn(value, key), this.below(column, key), trail)
      if (PLAIN_KEY.test(key))
        for (const [path, leaf] of leaves) holder.leaves.set(path ? `${key}.${path}` : key, leaf)
    }
    return column === at ? [...holder.leaves] : []
  }

  private inList(
    form: Node<'array' | 'tuple'>,
    items: readonly unknown[],
    column: Column,
    trail: Trail | undefined,
  ): void {
    if (column.steps.length > LIMITS.nesting) return
    const fixed = form.kind === 'tuple' ? form.length : 0
    for (const [i, item] of items.entries()) {
      const node = form.children()[Math.min(i, fixed)]
      if (node) this.visit(node, item, this.below(column, i < fixed ? i : ANY_ITEM), trail)
    }
  }

  /** Of a union's branches, the one that the value is nearest to. */
  private formFor(node: Node, value: unknown): Node | undefined {
    const forms = formsOf(node).filter(
      (form) => hasTypeOf(form, value) && (form.kind !== 'any' || typeof value !== 'object'),
    )
    return forms.length > 1 && isKeyed(value) ? this.survey.nearest(forms, value) : forms[0]
  }

  private below({ path, steps }: Column, step: FieldStep): Column {
    const below = fieldBelow(path, step)
    return this.columns.get(below) ?? this.columnAt(below, [...steps, step])
  }

  private columnAt(path: string, steps: readonly FieldStep[]): Column {
    const { columns } = this
    const key = steps.findLast((step) => typeof step === 'string') ?? ''
    const counts = { nodes: new Set<Node>(), absent: 0, nulls: 0 }
    if (!columns.has(path))
      columns.set(path, { path, steps, key, order: columns.size, ...counts, samples: [] })
    return columns.get(path) as Column
  }
}

function around(trail: Trail | undefined, test: (trail: Trail) => boolean): Trail | undefined {
  return !trail || test(trail) ? trail : around(trail.outer, test)
}
