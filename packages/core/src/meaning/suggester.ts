// Meaning, as the engine sees it. It runs the three passes: read, relate, make.
import { textPlanOf } from '../generate/text/plan-cache'
import { bothTexts } from '../schema/rules'
import { accepts } from '../suggest/accepts'
import type { FieldName, FieldPlace, OpenRecord, ScalarType } from '../suggest/fields'
import type { Suggester, SuggesterAhead, Suggestion } from '../suggest/suggester'
import { explainField, explainObject } from './explain'
import { type Making, makingOf, isWithin } from './make'
import { type Reading, rootReading, type Sense } from './read'
import {
  instantOf,
  lengthOfList,
  notesOf,
  numberOf,
  readingOf,
  Scene,
  toldPresence,
  usualPresence,
} from './relate'

/** A field in one reading, and how it is made by default and for realistic data. */
interface Prepared {
  readonly sense: Sense
  plain: Making | undefined
  real: Making | undefined
}

/** The reading of the object that a field belongs to. */
function readingAt({ owner }: FieldName, { outer }: FieldPlace): Reading {
  return !outer
    ? rootReading(owner)
    : outer.type === owner
      ? readingOf(outer)
      : readingOf(outer).nested(owner)
}

/** The record of a field. There is none for the root, for an item, and for a field that is drawn again. */
const recordAt = ({ owner, item }: FieldName, { siblings }: FieldPlace): OpenRecord | undefined =>
  !item && siblings?.type === owner ? siblings : undefined

/** The value of a profile, unless the field's relations decide or rule it out. It may then be put into the profile's form. */
function withProfile(
  ahead: SuggesterAhead,
  type: ScalarType,
  sense: Sense,
  { repeated, own }: Making,
  scene: Scene,
): unknown {
  let value = repeated?.(scene)
  if (value === undefined) {
    const guess = (value = own?.(scene))
    const { demand } = scene
    const known =
      demand?.strength === 'exact' || (demand?.strength === 'firm' && demand.value !== undefined)
        ? undefined
        : ahead.value(type, scene.place, scene.options, () => guess)
    const amount = demand && (sense.isTime ? instantOf : numberOf)(known)
    if (accepts(type, known) && (amount === undefined || !demand || isWithin(amount, demand))) value = known
  }
  const form = value === undefined ? undefined : ahead.rewrite(type, scene.place, value)
  if (form === value || !accepts(type, form)) return value
  if (scene.record) (notesOf(scene.record).rewritten ??= new Map()).set(sense.key, [form, value])
  return form
}

/** Believable values from the names of fields, and fields that agree. */
export const meaning: Suggester = {
  explain: explainField,
  explainObject,

  prepare(name, type, description) {
    // A field nearly always lies in the same surroundings, so the others are looked for only when it does not.
    let last: Prepared | undefined
    let others: WeakMap<Reading, Prepared> | undefined
    const at = (place: FieldPlace): Prepared => {
      const reading = readingAt(name, place)
      if (last?.sense.reading === reading) return last
      if (last) (others ??= new WeakMap()).set(last.sense.reading, last)
      return (last = others?.get(reading) ?? { sense: reading.senseAs(name.key, type, name.item, description), plain: undefined, real: undefined })
    }
    let codes: Suggestion[] | undefined
    // Text that is held to two letters gives the code of the country that the record is in anyway.
    const asCode = (letters: number | undefined): Suggestion | undefined => {
      if (letters === undefined || type.kind !== 'string' || type.rules.max <= letters) return undefined
      const rules = bothTexts(type.rules, { min: letters, max: letters })
      return ((codes ??= [])[letters] ??= meaning.prepare(
        name,
        { kind: 'string', rules, text: textPlanOf(rules) },
        description,
      ))
    }
    return {
      isDistinct: (place) => at(place).sense.isDistinct,
      value(place, options) {
        const code = asCode(options.ahead?.letters(place))?.value(place, options)
        if (code !== undefined) return code
        const prepared = at(place)
        const { sense } = prepared
        const making = options.realistic ? (prepared.real ??= makingOf(sense, true)) : (prepared.plain ??= makingOf(sense, false))
        if (!making.own && !making.repeated && !options.ahead) return undefined
        const scene = new Scene(place, options, recordAt(name, place), name.item && type.kind === 'string')
        return options.ahead
          ? withProfile(options.ahead, type, sense, making, scene)
          : (making.repeated?.(scene) ?? making.own?.(scene))
      },
    }
  },

  isPresent(name, place, { realistic, ahead }) {
    const record = recordAt(name, place)
    const sense = record && readingOf(record).sense(name.key)
    if (!sense) return ahead?.isPresent(place) ?? true
    return (
      toldPresence(sense, record) ?? ahead?.isPresent(place) ?? (!realistic || usualPresence(sense, record))
    )
  },

  length(name, place, { realistic, ahead }, drawn, isOpen) {
    const [record, usual] = [recordAt(name, place), (isOpen ? ahead?.length(place) : undefined) ?? drawn]
    const sense = record && readingOf(record).sense(name.key)
    return sense ? lengthOfList(sense, record, usual, realistic && isOpen) : usual
  },
}
