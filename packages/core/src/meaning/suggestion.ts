// The three passes, for one field that holds a single value.
import { textPlanOf } from '../generate/text/plan-cache'
import { bothTexts } from '../schema/rules'
import { accepts } from '../suggest/accepts'
import type { FieldName, FieldPlace, ObjectType, OpenRecord, ScalarType } from '../suggest/fields'
import type { SuggesterAhead, Suggestion, SuggestOptions } from '../suggest/suggester'
import { type Draw, isWithin, type Making, makingOf, orElse } from './make'
import { type Reading, rootReading, type Sense } from './read'
import { instantOf, notesOf, numberOf, readingOf, Scene } from './relate'

/** A field in one reading, and how it is made by default and for realistic data. */
interface Prepared {
  readonly sense: Sense
  readonly makings: Making[]
}

/** The record of a field. There is none for the root, for an item, and for a field that is drawn again. */
export const recordAt = (
  isItem: boolean,
  owner: ObjectType,
  { siblings }: FieldPlace,
): OpenRecord | undefined => (!isItem && siblings?.type === owner ? siblings : undefined)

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

export class FieldSuggestion implements Suggestion {
  // A field nearly always has the same surroundings and mode as the last time, so what was prepared then is kept at hand.
  private reading: Reading | undefined = undefined
  private realistic: boolean | undefined = undefined
  private draw: Draw | undefined = undefined
  private takesTurns = false
  private readonly owner: ObjectType
  private readonly isItem: boolean
  private prepared: Prepared | undefined = undefined
  private others: WeakMap<Reading, Prepared> | undefined = undefined
  private codes: Suggestion[] | undefined = undefined

  constructor(
    private readonly name: FieldName,
    private readonly type: ScalarType,
    private readonly description: string | undefined,
  ) {
    this.owner = name.owner
    this.isItem = name.item
  }

  isDistinct(place: FieldPlace): boolean {
    this.read(place)
    return this.takesTurns
  }

  value(place: FieldPlace, options: SuggestOptions): unknown {
    const { realistic, ahead } = options
    this.read(place)
    if (realistic !== this.realistic) {
      const { repeated, own } = this.making(realistic)
      this.draw = orElse(repeated, own)
      this.realistic = realistic
    }
    if (!this.draw && !ahead) return undefined
    const record = recordAt(this.isItem, this.owner, place)
    const scene = new Scene(place, options, record, this.isItem && this.type.kind === 'string')
    if (!ahead) return this.draw?.(scene)
    const [{ sense }, making] = [this.prepared as Prepared, this.making(realistic)]
    return (
      this.asCode(ahead.letters(place))?.value(place, options) ??
      withProfile(ahead, this.type, sense, making, scene)
    )
  }

  private read({ outer }: FieldPlace): void {
    const around = outer && readingOf(outer)
    const reading =
      outer?.type === this.owner
        ? (around as Reading)
        : (around?.nested(this.owner) ?? rootReading(this.owner))
    if (reading === this.reading) return
    if (this.prepared) (this.others ??= new WeakMap()).set(this.prepared.sense.reading, this.prepared)
    this.prepared = this.others?.get(reading) ?? {
      sense: reading.senseAs(this.name.key, this.type, this.isItem, this.description),
      makings: [],
    }
    this.reading = reading
    this.takesTurns = this.prepared.sense.isDistinct
    this.realistic = undefined
  }

  private making(realistic: boolean): Making {
    const { sense, makings } = this.prepared as Prepared
    return (makings[Number(realistic)] ??= makingOf(sense, realistic))
  }

  /** Text that a profile holds to two letters gives the code of the country that the record is in anyway. */
  private asCode(letters: number | undefined): Suggestion | undefined {
    const { name, type, description } = this
    if (letters === undefined || type.kind !== 'string' || type.rules.max <= letters) return undefined
    const rules = bothTexts(type.rules, { min: letters, max: letters })
    return ((this.codes ??= [])[letters] ??= new FieldSuggestion(
      name,
      { kind: 'string', rules, text: textPlanOf(rules) },
      description,
    ))
  }
}
