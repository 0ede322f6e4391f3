import { Random } from '../base/random/random'
import type { FieldProfile } from '../base/types/profile'
import { allowsAbsence, formsOf, hasTypeOf } from '../drift/forms'
import { expectedOf } from '../drift/wording'
import { textPlanOf } from '../generate/text/plan-cache'
import { valueFrom } from '../profile/values'
import type { Node } from '../schema/node'
import { ANY_NUMBER, ANY_TEXT } from '../schema/rules'
import { accepts } from '../suggest/accepts'
import type { FieldPlace, ScalarType } from '../suggest/fields'

const TRIES = 16
const ANY_DAY = Date.UTC(2026, 0, 1)

/** A sentence for each fact that none of `nodes` can follow. */
export function misfitsOf(facts: FieldProfile, nodes: readonly Node[]): string[] {
  const { filled = 1, length, words = {}, range, date, forms: patterns, decimals, step, negative } = facts
  const forms = nodes.flatMap(formsOf)
  const types = forms.flatMap(typesOf)
  const misfits: string[] = []
  const refuse = (what: string): unknown =>
    misfits.push(`the profile has ${what}, but the schema asks for ${expectedOf(nodes)}`)

  if (filled < 1 && !nodes.some(allowsAbsence) && !forms.some((form) => hasTypeOf(form, null)))
    refuse('records without it')
  const [least = 0, most = 0] = length ?? []
  if (length && !forms.some((form) => 'size' in form && form.size.min <= most && form.size.max >= least))
    refuse(`${least} to ${most} items`)
  const gone = Object.keys(words).filter((word) => !canDraw({ words: { [word]: 1 } }, types))
  if (gone.length > 0) refuse(gone.map((word) => JSON.stringify(word)).join(', '))
  if (range && !canDraw({ range, decimals, step, negative }, types))
    refuse(`numbers from ${range.join(' to ')}`)
  if (date && !canDraw({ date }, types)) refuse(`dates in ${date}`)
  // A form that repeats other fields cannot be tried alone.
  const isAlone = patterns?.every((form) => !form.includes('<='))
  if (
    patterns &&
    !(isAlone ? canDraw({ forms: patterns }, types) : types.some(({ kind }) => kind === 'string'))
  )
    refuse(`text like ${patterns[0]}`)
  return misfits
}

function typesOf(node: Node): ScalarType[] {
  if (node.kind === 'string') return [{ ...node, text: textPlanOf(node.rules) }]
  if (node.kind === 'number' || node.kind === 'bigint' || node.kind === 'choice') return [node]
  if (node.kind !== 'any') return []
  return [
    { kind: 'string', rules: ANY_TEXT, text: textPlanOf(ANY_TEXT) },
    { kind: 'number', rules: ANY_NUMBER },
  ]
}

function canDraw(facts: FieldProfile, types: readonly ScalarType[]): boolean {
  const isValid = (type: ScalarType, seed: number): boolean =>
    accepts(
      type,
      valueFrom(facts, type, loneField(seed), ANY_DAY, () => undefined),
    )
  return types.some((type) => Array.from({ length: TRIES }).some((_, seed) => isValid(type, seed)))
}

function loneField(seed: number): FieldPlace {
  const random = (salt = 0): Random => new Random(seed, salt)
  const nothing = { position: undefined, siblings: undefined, outer: undefined }
  return { path: [], random, distinctRandom: random, findNesting: () => undefined, ...nothing }
}
