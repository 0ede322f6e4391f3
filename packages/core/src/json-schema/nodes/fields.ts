// Which fields the mock of an object has.
import { memoized } from '../../base/lazy'
import { LIMITS } from '../../base/limits'
import { ANY_SIZE, bothBounds } from '../../schema/rules'
import { accepts } from '../judge/validator'
import { schemasOfKey } from '../rules'
import { allOf, ANYTHING, NOTHING, ruled, type Subschema } from '../subschema'
import { fieldOf, namedKeysOf, requiredKeysOf, summaryOf, tagsOf } from '../summary'
import { preferring } from './branches'
import { rivalsOf } from './overlap'

export interface Field {
  schema: Subschema
  /** Whether a mock has it: always, as the options say, or only where it is overridden. */
  presence: 'required' | 'optional' | 'unmade'
  /** What it would be, if a closed part of the object did not forbid it. */
  readonly intended?: Subschema | undefined
}

type Fields = Map<string, Field>

export interface Layout {
  readonly fields: ReadonlyMap<string, Field>
  /** Whether a natural mock would match a schema that it must not, so that only an odd one can be valid, if any. */
  readonly isStrained: boolean
}

const NULL = /* @__PURE__ */ ruled({ values: [null] })

export const layoutOf = memoized((schema: Subschema): Layout => {
  const fields = statedFields(schema)
  preferOwnTag(fields, schema)
  const matched = rivalsOf(schema).filter((rival) => !steerClear(fields, rival))
  for (const rival of matched) spoil(fields, schema, rival)
  fitCount(fields, schema)
  return { fields, isStrained: matched.length > 0 }
})

/** The schema of the values under keys that nothing names. */
export function restOf(schema: Subschema): Subschema {
  const { objects } = summaryOf(schema)
  const additional = objects.flatMap((object) => object.additional ?? [])
  return allOf(additional.length > 0 ? additional : objects.flatMap(({ unevaluated }) => unevaluated ?? []))
}

function valuesUnder(schema: Subschema, key: string): Subschema {
  const stated = summaryOf(schema).objects.flatMap((object) => schemasOfKey(object, key))
  return stated.length > 0 ? allOf(stated) : restOf(schema)
}

function intendedUnder(schema: Subschema, key: string): Subschema | undefined {
  const { objects } = summaryOf(schema)
  const stated = objects.length > 1 ? objects.flatMap((object) => schemasOfKey(object, key)) : []
  return stated.includes(NOTHING) ? allOf(stated.filter((each) => each !== NOTHING)) : undefined
}

function statedFields(schema: Subschema): Fields {
  const required = requiredKeysOf(schema)
  const fields: Fields = new Map()
  for (const key of namedKeysOf(schema)) {
    const field = valuesUnder(schema, key)
    const absence = field.note('absence')
    const presence = absence ? 'unmade' : required.has(key) ? 'required' : 'optional'
    if (absence !== 'withheld')
      fields.set(key, { schema: field, presence, intended: intendedUnder(schema, key) })
  }
  return fields
}

/** A schema that extends a base with a discriminator is known by its own tag, though any other is valid. */
function preferOwnTag(fields: Fields, schema: Subschema): void {
  const discriminator = schema.note('discriminator')
  const field = discriminator && schema.choices.length === 0 ? fields.get(discriminator.key) : undefined
  if (!discriminator || !field || summaryOf(field.schema).values?.length === 1) return
  const values = tagsOf(schema, discriminator).filter((tag) => accepts(field.schema, tag))
  if (values.length > 0) field.schema = preferring(field.schema, ruled({ values }))
}

/** Leaves out a key that the rival needs, or else fails the one field that it asks about. `false` if it cannot. */
function steerClear(fields: Fields, rival: Subschema): boolean {
  const needed = [...requiredKeysOf(rival)].map((key) => fields.get(key))
  if (needed.some((field) => field === undefined || field.presence === 'unmade')) return true
  const [key, other] = [...namedKeysOf(rival)].filter((each) => fieldOf(rival, each).rules.length > 0)
  const asked = key !== undefined && other === undefined ? fields.get(key) : undefined
  const spare = needed.findLast((field) => field?.presence === 'optional' && field !== asked)
  if (spare) {
    spare.presence = 'unmade'
    return true
  }
  if (!asked || rival.choices.length > 0) return hasUnwelcomeField(fields, rival)
  const theirs = fieldOf(rival, key as string)
  if (asked.schema.target === theirs.target && !needed.includes(asked)) return false
  asked.schema = asked.schema.and(theirs.negated)
  if (!needed.includes(asked)) asked.presence = 'required'
  return true
}

/** Whether the rival forbids a field that is usually made. */
function hasUnwelcomeField(fields: Fields, rival: Subschema): boolean {
  return [...fields].some(
    ([key, { presence }]) => presence !== 'unmade' && summaryOf(fieldOf(rival, key)).types?.length === 0,
  )
}

/** The last resort: `null` under a key that only the rival describes. Failing that, there is the search. */
function spoil(fields: Fields, schema: Subschema, rival: Subschema): void {
  const key = [...namedKeysOf(rival)].find(
    (each) =>
      !fields.has(each) && valuesUnder(schema, each) === ANYTHING && !accepts(fieldOf(rival, each), null),
  )
  if (key !== undefined) fields.set(key, { schema: NULL, presence: 'optional' })
}

/** Adds or leaves out fields, to meet `minProperties` and `maxProperties`. */
function fitCount(fields: Fields, schema: Subschema): void {
  const { min, max } = summaryOf(schema).objects.reduce(bothBounds, ANY_SIZE)
  for (let i = 1; fields.size < Math.min(min, LIMITS.items); i++)
    if (!fields.has(`key${i}`))
      fields.set(`key${i}`, { schema: valuesUnder(schema, `key${i}`), presence: 'required' })
  let room = max - requiredKeysOf(schema).size
  for (const field of fields.values())
    if (field.presence === 'optional' && room-- <= 0) field.presence = 'unmade'
}
