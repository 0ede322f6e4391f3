import { memoized } from '../base/lazy'
import { accepts } from '../suggest/accepts'
import type * as Seam from '../suggest/fields'
import type { Suggester } from '../suggest/suggester'
import type { FieldName, FieldPlace, Meaning, Nesting, OpenRecord } from './field'
import { meaningOf } from './meaning'
import { Outline, type Surroundings } from './outline'
import { lengthBySiblings } from './record/lists'
import { isPresent } from './state/presence'
import { surroundingsOf } from './surroundings'

const NO_OUTLINE = new Outline()
const outlinesOf = memoized<Seam.ObjectType, Map<string, Outline>>(() => new Map())
const nestedOf = memoized<Outline, WeakMap<Seam.ObjectType, Outline>>(() => new WeakMap())

function outlineIn(type: Seam.ObjectType, surroundings: Surroundings): Outline {
  const [known, id] = [outlinesOf(type), Object.values(surroundings).join('\0')]
  if (known.has(id)) return known.get(id) as Outline
  const schemas = type.fields.map((field) => ({
    layers: field.layers,
    get nestedOutline() {
      return field.heldObject && outlineUnder(outline, field.heldObject)
    },
  }))
  const outline: Outline = new Outline(surroundings, type.keys, schemas, type.about)
  known.set(id, outline)
  return outline
}

const outlineAtRoot = memoized((type: Seam.ObjectType) =>
  outlineIn(type, surroundingsOf({ key: type.key, outline: NO_OUTLINE, item: type.isItem })),
)

function outlineUnder(outer: Outline | undefined, type: Seam.ObjectType): Outline {
  if (!outer?.field(type.key)) return outlineAtRoot(type)
  const known = nestedOf(outer)
  if (!known.has(type))
    known.set(type, outlineIn(type, surroundingsOf({ key: type.key, outline: outer, item: type.isItem })))
  return known.get(type) as Outline
}

function recordOf(open: Seam.OpenRecord): OpenRecord {
  return (open.notes ??= {
    outline: outlineUnder(open.outer && recordOf(open.outer).outline, open.type),
    nesting: nestingOf(open.nesting),
    index: open.index,
    hasOverrides: open.hasOverrides,
    random: (salt) => open.random(salt),
    distinctRandom: () => open.distinctRandom(),
    value: (key) => open.value(key),
    isStated: (key) => open.isStated(key),
    override: (key) => open.override(key),
  } satisfies OpenRecord) as OpenRecord
}

function nestingOf(nesting: Seam.Nesting | undefined): Nesting | undefined {
  return nesting && { outer: recordOf(nesting.outer), key: nesting.key, count: nesting.count }
}

function placeOf(place: Seam.FieldPlace): FieldPlace {
  return {
    random: () => place.random(),
    distinctRandom: () => place.distinctRandom(),
    position: place.position,
    siblings: place.siblings && recordOf(place.siblings),
    findNesting: () => nestingOf(place.findNesting()),
  }
}

function nameAt({ key, owner, item }: Seam.FieldName, { outer }: Seam.FieldPlace): FieldName {
  const around = outer && recordOf(outer).outline
  return { key, item, outline: outer?.type === owner ? (around as Outline) : outlineUnder(around, owner) }
}

/** Believable values from the names of fields, and fields that agree. */
export const meaning: Suggester = {
  prepare(name, type, description) {
    const meanings = new WeakMap<Outline, Meaning>()
    const meaningAt = (place: Seam.FieldPlace): Meaning => {
      const named = nameAt(name, place)
      if (!meanings.has(named.outline)) meanings.set(named.outline, meaningOf(named, type, description))
      return meanings.get(named.outline) as Meaning
    }
    return {
      isDistinct: (place) => meaningAt(place).distinct,
      value(place, options) {
        const { ahead } = options
        const guess = (): unknown => meaningAt(place).guess?.(placeOf(place), options)
        if (!ahead) return guess()
        const known = ahead.value(type, place, options, guess)
        const value = accepts(type, known) ? known : guess()
        const rewritten = value === undefined ? undefined : ahead.rewrite(type, place, value)
        return accepts(type, rewritten) ? rewritten : value
      },
    }
  },
  isPresent: (name, place, { realistic, ahead }) =>
    ahead?.isPresent(place) ?? (!realistic || isPresent(nameAt(name, place), placeOf(place))),
  length: (name, place, { realistic, ahead }, drawn, isOpen) =>
    lengthBySiblings(
      nameAt(name, place),
      placeOf(place),
      (isOpen ? ahead?.length(place) : undefined) ?? drawn,
      realistic && isOpen,
    ),
}
