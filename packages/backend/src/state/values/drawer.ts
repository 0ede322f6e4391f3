import { jsonSchema, MockError, type MockOptions } from '@mocksmith/core'
import {
  createRowMaker,
  hashText,
  isPlain,
  memoized,
  type Outline,
  type RowMaker,
} from '@mocksmith/core/adapter'
import { DB_DEFAULTS } from '../../db/options'
import type { Operation } from '../../types/operation'
import { edited, valueAt, type Path } from '../../values/paths'
import { entry } from '../read/memo'
import { fitted, fittedWhole, knownToFit, NO_FIT } from './fit'
import { nearest } from './nearest'

/** One value to be drawn. */
export interface Order {
  /** It is drawn as the item at `index` of a list of this name. */
  readonly name: string
  readonly index: number
  /** What it should have, as far as its schema allows. */
  readonly wanted?: unknown
  /** The schema that `wanted` comes from. */
  readonly source?: Outline | undefined
  /** The user's own. They are obeyed, or a `MockError` is thrown. */
  readonly overrides?: unknown
  /** How many values that nothing can satisfy it lies within. */
  readonly depth?: number
}

const MAX_RETREATS = 8
const isNoFaultOfTheValue = ({ code }: MockError): boolean =>
  ['callback-threw', 'invalid-option', 'async-schema'].includes(code)

/** The index of a value that text stands for. It is small enough to be an id. */
export function indexFor(text: string): number {
  return (hashText(text) >>> 0) % 100_000
}

/** Draws values that never fail for the contract's or a client's sake. */
export class Drawer {
  private operation: Operation | undefined
  private readonly makers = memoized<Outline, Map<string, RowMaker>>(() => new Map())
  private readonly impossible = new WeakMap<Outline, MockError>()
  private readonly possible = new WeakSet<Outline>()
  private readonly warned = new WeakSet<object>()

  /** The option, in epoch milliseconds. */
  readonly refDate: number

  /** @throws MockError if an option is wrong. */
  constructor(private readonly options: MockOptions) {
    this.refDate = createRowMaker(jsonSchema({}), '', DB_DEFAULTS, options).refDate
  }

  /** Runs `work` for an operation, which a warning then names. */
  answering<T>(operation: Operation, work: () => T): T {
    const before = this.operation
    this.operation = operation
    try {
      return work()
    } finally {
      this.operation = before
    }
  }

  makerOf(outline: Outline, name: string): RowMaker {
    return entry(this.makers(outline), name, () =>
      createRowMaker(outline.schema, name, DB_DEFAULTS, this.options),
    )
  }

  /** A valid input that has all of `wanted` that fits. */
  complete(outline: Outline, order: Order): unknown {
    const { wanted, source, overrides } = order
    if (wanted === undefined) return this.draw(outline, order)
    const whole = overrides === undefined ? fittedWhole(wanted, outline, source) : NO_FIT
    if (whole !== NO_FIT && whole !== undefined && outline.accepts(whole)) return knownToFit(whole, outline)
    const part = fitted(wanted, outline, source)
    return (
      this.drawn(outline, { ...order, wanted: part === NO_FIT ? undefined : part }) ??
      this.nearest(outline, order)
    ).input
  }

  /** As `complete`, where `wanted` has the schema's own keys. */
  draw(outline: Outline, order: Order): unknown {
    return (this.drawn(outline, order) ?? this.nearest(outline, order)).input
  }

  /** One field of a value as a whole draw would give it, where it can be had for less. */
  sketch(outline: Outline, { name, index, overrides }: Order, field: string): object | undefined {
    return this.makerOf(outline, name).row(index, overrides).sketch([field])
  }

  /** Why nothing can satisfy a schema, if that is so. */
  faultOf(outline: Outline, name: string): MockError | undefined {
    try {
      if (!this.impossible.has(outline) && !this.possible.has(outline))
        this.makerOf(outline, name).row(0).draw()
      if (!this.impossible.has(outline)) this.possible.add(outline)
    } catch (error) {
      if (!(error instanceof MockError) || isNoFaultOfTheValue(error)) throw error
      this.impossible.set(outline, error)
    }
    return this.impossible.get(outline)
  }

  /** Gives up the parts of `wanted` that stand in the way. `undefined` if nothing can satisfy the schema. */
  private drawn(outline: Outline, order: Order): { input: unknown } | undefined {
    const { name, index, overrides } = order
    let { wanted } = order
    for (let retreats = 0; !this.impossible.has(outline); retreats++) {
      try {
        return {
          input: knownToFit(this.makerOf(outline, name).row(index, overrides).draw(wanted).input, outline),
        }
      } catch (error) {
        if (!(error instanceof MockError) || isNoFaultOfTheValue(error)) throw error
        if (this.faultOf(outline, name)) break
        if (wanted !== undefined) wanted = retreats < MAX_RETREATS ? without(wanted, error) : undefined
        else if (overrides !== undefined) throw error
        // A search may fail for one row and not for another, and `faultOf` has drawn the first.
        else if (index !== 0) return this.drawn(outline, { ...order, index: 0 })
        else throw error
      }
    }
    return undefined
  }

  private nearest(outline: Outline, order: Order): { input: unknown } {
    this.warn(outline, this.impossible.get(outline) as MockError)
    return { input: nearest(outline, order, (part, each) => this.complete(part, each)) }
  }

  private warn(outline: Outline, { message }: MockError): void {
    const { operation } = this
    if (this.warned.has(operation ?? this)) return
    this.warned.add(operation ?? this)
    const subject = operation ? `${operation.method} ${operation.path}` : 'a table'
    const where = outline.name === undefined ? '' : ` In ${outline.name}:`
    console.warn(
      `mocksmith: ${subject} needs a schema that nothing can satisfy, so it gets the nearest value.${where} ${message.split('\n')[0]}`,
    )
  }
}

/** `wanted` less what an error objects to. Where it names no part: less its objects, then less its last field. */
function without(wanted: unknown, { path, issues }: MockError): unknown {
  if (!isPlain(wanted)) return undefined
  const named = [...issues.map((issue) => issue.path), path].flatMap((each) => {
    const way = each as Path
    // An item cannot be left unsaid, so its list goes.
    const end = way.findLastIndex((key, i) => typeof key === 'string' && hasPart(wanted, way.slice(0, i + 1)))
    return end < 0 ? [] : [way.slice(0, end + 1)]
  })
  if (named.length > 0)
    return edited(
      wanted,
      named.map((each) => ({ path: each, value: undefined })),
    )
  const isSimple = (part: unknown): boolean => part !== undefined && typeof part !== 'object'
  const entries = Object.entries(wanted)
  const simple = entries.filter(([, part]) => isSimple(part))
  const kept = simple.length < entries.length ? simple : simple.slice(0, Math.floor(simple.length / 2))
  return kept.length > 0 ? Object.fromEntries(kept) : undefined
}

function hasPart(value: unknown, path: Path): boolean {
  const holder = valueAt(value, path.slice(0, -1))
  return isPlain(holder) && Object.hasOwn(holder, path.at(-1) as string)
}
