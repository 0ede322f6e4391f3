import { LIMITS } from '../base/limits'
import type { DocumentOptions } from './document'
import type { Choice, Keywords, Notes, Rules } from './rules'

/** Where a schema was written. One that we made up has no origin. */
export interface Origin {
  readonly raw?: object
  readonly pointer: string
  /** Its key among the document's components or definitions. */
  readonly name?: string | undefined
  readonly options: DocumentOptions
}

/** All that applies to one value. */
interface Flat {
  /** The schema, then all that its `$ref` and `allOf` lead to, each once. */
  readonly parts: readonly Subschema[]
  readonly rules: readonly Rules[]
  readonly choices: readonly Choice[]
}

/** One schema of a document. It is read on demand, and the same object stands for it wherever it is used. */
export class Subschema {
  #keywords: Keywords | undefined
  #flat: Flat | undefined
  #isSound = false
  #with: WeakMap<Subschema, Subschema> | undefined
  #negated: Subschema | undefined

  constructor(
    private readonly read: () => Keywords,
    readonly origin?: Origin,
  ) {}

  /** What it says itself. */
  get keywords(): Keywords {
    return (this.#keywords ??= this.read())
  }

  get parts(): Flat['parts'] {
    return this.flat().parts
  }

  /** The rules of all its parts. */
  get rules(): Flat['rules'] {
    return this.flat().rules
  }

  /** The choices of all its parts. */
  get choices(): Flat['choices'] {
    return this.flat().choices
  }

  /** The one schema that this one refers to, if it adds no rule of its own. */
  get referent(): Subschema | undefined {
    const { rules, choices, all } = this.keywords
    if (rules || choices?.length || !all?.length) return undefined
    // `allOf: [{ $ref }, { description }]` is how OpenAPI 3.0 puts a note beside a reference.
    const [only, other] = all.length === 1 ? all : all.filter(saysSomething)
    return other ? undefined : only
  }

  /** The end of its chain of referents. */
  get target(): Subschema {
    return this.chain.at(-1) as Subschema
  }

  /** Itself, its referent, that one's referent, and so on. */
  get chain(): readonly Subschema[] {
    // Flattening breaks any loop.
    const chain = this.parts.slice(0, 1)
    for (let next = this.referent; next; next = next.referent) chain.push(next)
    return chain
  }

  /** The first name on the way to its target. */
  get name(): string | undefined {
    return this.chain.find(({ origin }) => origin?.name)?.origin?.name
  }

  /** The schema of what this one rejects. */
  get negated(): Subschema {
    return (this.#negated ??= ruled({ not: this }))
  }

  /** The outermost note of a kind. */
  note<Kind extends keyof Notes>(kind: Kind): Notes[Kind] {
    for (const { keywords } of this.parts)
      if (keywords.notes?.[kind] !== undefined) return keywords.notes[kind]
    return undefined
  }

  /** The schema of what both accept. The same pair gives the same one, so recursive schemas stay finite. */
  and(other: Subschema): Subschema {
    if (other === ANYTHING || other === this) return this
    if (this === ANYTHING) return other
    let both = (this.#with ??= new WeakMap()).get(other)
    if (!both) this.#with.set(other, (both = new Subschema(() => ({ all: [this, other] }))))
    return both
  }

  private flat(): Flat {
    if (!this.#isSound) this.breakLoops([], new Set())
    return (this.#flat ??= flatten(this))
  }

  /**
   * Finds the references that lead back to a schema without going into the value, which no validator could
   * finish. A base that lists its own subtypes in a `oneOf` is no such loop: see `flatten`.
   */
  private breakLoops(path: Subschema[], onPath: Set<Subschema>): void {
    if (this.#isSound) return
    if (this.origin && (onPath.has(this) || path.length > LIMITS.nesting))
      return this.refuse(path, onPath.has(this), this.origin)
    const { all, choices, rules } = this.keywords
    if (all?.length || choices?.length || rules?.not) {
      path.push(this)
      onPath.add(this)
      const branches = (choices ?? []).flatMap((choice) =>
        choice.branches.filter((branch) => choice.kind === 'if' || !subtypeIn(branch, this)),
      )
      for (const next of [...(all ?? []), ...branches]) next.breakLoops(path, onPath)
      rules?.not?.breakLoops(path, onPath)
      onPath.delete(path.pop() as Subschema)
    }
    this.#isSound = true
  }

  private refuse(path: readonly Subschema[], isLoop: boolean, { options }: Origin): void {
    const pointers = [...path.slice(isLoop ? path.indexOf(this) : 0), this].flatMap(
      ({ origin }) => origin?.pointer ?? [],
    )
    const fault = isLoop
      ? `The references ${pointers.join(' → ')} go round in a circle. Put one of them inside a property or an item.`
      : `The schema at ${pointers[0]} nests references and combinations more than ${LIMITS.nesting} deep.`
    const { onFault, errorOf } = options
    onFault?.(fault)
    this.#keywords = onFault ? {} : { rules: { fault: errorOf(fault) } }
    this.#isSound = true
  }
}

/** A schema of our own making. */
export function ruled(rules: Rules): Subschema {
  return new Subschema(() => ({ rules }))
}

export const ANYTHING: Subschema = /* @__PURE__ */ new Subschema(() => ({}))
export const NOTHING: Subschema = /* @__PURE__ */ ruled({ types: [] })

/** The schema of what all of them accept. */
export function allOf(schemas: readonly Subschema[]): Subschema {
  return [...new Set(schemas)].reduce((all, schema) => all.and(schema), ANYTHING)
}

/** `schema` and all that its `$ref` and `allOf` lead to, outermost first, apart from what `skips` cuts off. */
export function partsOf(schema: Subschema, skips?: (part: Subschema) => boolean): Subschema[] {
  const parts = new Set<Subschema>()
  for (const waiting = [schema]; waiting.length > 0;) {
    const part = waiting.pop() as Subschema
    if (parts.has(part) || skips?.(part)) continue
    parts.add(part)
    waiting.push(...(part.keywords.all ?? []).toReversed())
  }
  return [...parts]
}

/** The schema that `branch` names, if that is another than `base` and includes it. */
function subtypeIn(branch: Subschema, base: Subschema): Subschema | undefined {
  const parts = partsOf(branch)
  const depth = parts.indexOf(base)
  if (depth < 1) return undefined
  return parts.slice(0, depth).find((part) => !part.referent || part.origin?.name)
}

function saysSomething({ keywords: { rules, all, choices } }: Subschema): boolean {
  return Boolean(rules ?? (all?.length || choices?.length))
}

function flatten(schema: Subschema): Flat {
  const parts = schema.keywords.all?.length ? partsOf(schema) : [schema]
  const rules: Rules[] = []
  const choices: Choice[] = []
  for (const part of parts) {
    if (part.keywords.rules) rules.push(part.keywords.rules)
    // Where a subtype includes its base, the base's choice among its subtypes is already made.
    const isTaken = (branch: Subschema): boolean => parts.includes(subtypeIn(branch, part) as Subschema)
    for (const choice of part.keywords.choices ?? [])
      if (part === schema || choice.kind === 'if' || !choice.branches.some(isTaken)) choices.push(choice)
  }
  return { parts, rules, choices }
}
