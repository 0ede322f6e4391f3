// What can be told about a schema's values without having one.
import { memoized } from '../base/lazy'
import { schemasOfKey, type Discriminator, type ObjectRules, type Union } from './rules'
import { allOf, type Subschema } from './subschema'
import { canonical, typeOf, type JsonType } from './types'

export interface Summary {
  /** `undefined` where none is stated. These and `values` leave `nullable` aside. */
  readonly types: readonly JsonType[] | undefined
  readonly values: readonly unknown[] | undefined
  readonly objects: readonly ObjectRules[]
}

export const summaryOf = memoized((schema: Subschema): Summary => {
  let types: Summary['types']
  let values: Summary['values']
  const objects: ObjectRules[] = []
  for (const rules of schema.rules) {
    if (rules.types) types = types?.filter((type) => rules.types?.includes(type)) ?? rules.types
    if (rules.values) values = values ? common(values, rules.values) : rules.values
    if (rules.object) objects.push(rules.object)
  }
  return { types: types ?? (values && [...new Set(values.map(typeOf))]), values, objects }
})

/** The keys that an object's schema names or requires, in order. */
export const namedKeysOf = memoized((schema: Subschema): ReadonlySet<string> => {
  const { objects } = summaryOf(schema)
  const described = objects.flatMap(({ properties }) => [...(properties?.keys() ?? [])])
  return new Set([...described, ...objects.flatMap(({ required }) => required)])
})

/** The keys that are required, apart from those that this side of an exchange does without. */
export const requiredKeysOf = memoized((schema: Subschema): ReadonlySet<string> => {
  const listed = summaryOf(schema).objects.flatMap(({ required }) => required)
  return new Set(listed.filter((key) => !fieldOf(schema, key).note('absence')))
})

/** The schema of the value under a key. */
export function fieldOf(schema: Subschema, key: string): Subschema {
  return allOf(summaryOf(schema).objects.flatMap((object) => schemasOfKey(object, key)))
}

/** The fields that may hold only some listed values, which tell the branches of a union apart. */
export const constantsOf = memoized((schema: Subschema): ReadonlyMap<string, readonly unknown[]> => {
  const constants = new Map<string, readonly unknown[]>()
  for (const key of namedKeysOf(schema)) {
    const { values } = summaryOf(fieldOf(schema, key))
    if (values?.every((value) => Object(value) !== value)) constants.set(key, values)
  }
  return constants
})

/** The tags by which a discriminator names a schema. */
export function tagsOf(schema: Subschema, { mapping }: Discriminator): string[] {
  const { chain } = schema
  const isOwn = (target: Subschema | undefined): boolean =>
    target?.origin !== undefined && chain.some(({ origin }) => origin?.raw === target.origin?.raw)
  const stated = [...mapping()].flatMap(([tag, target]) => (isOwn(target) ? [tag] : []))
  return stated.length === 0 && schema.name !== undefined ? [schema.name] : stated
}

/** The branch that each tag of a union's discriminator names. */
export const branchesByTag = memoized(
  ({ branches, discriminator }: Union): ReadonlyMap<unknown, Subschema> => {
    const tagged = (branch: Subschema): (readonly [string, Subschema])[] =>
      discriminator ? tagsOf(branch, discriminator).map((tag) => [tag, branch]) : []
    return new Map(branches.flatMap(tagged))
  },
)

export function common(a: readonly unknown[], b: readonly unknown[]): unknown[] {
  const others = new Set(b.map(canonical))
  return a.filter((value) => others.has(canonical(value)))
}
