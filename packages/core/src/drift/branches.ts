import { memoized } from '../base/lazy'
import { getOwn } from '../base/plain'
import type { Node } from '../schema/node'
import { fieldOf, formsOf, hasTypeOf, isKeyed } from './forms'

/** The branches of a union that a value may be meant for. */
export interface Candidates {
  readonly branches: readonly Node[]
  /** Set if there are none because the key that tells them apart has a new value. */
  readonly tag?: { readonly key: string; readonly nodes: readonly Node[] }
}

/** Goes by the value's type and its constant keys, so that a recursive union is not tried in every way. */
export function candidatesFor(union: Node<'union'>, value: unknown): Candidates {
  const typed = union.children().filter((branch) => formsOf(branch).some((form) => hasTypeOf(form, value)))
  if (!isKeyed(value) || typed.length < 2) return { branches: typed }
  const key = tagKeyOf(union)
  const keysOf = (form: Node): readonly string[] => (key === undefined ? constantKeysOf(form) : [key])
  const isTagged = (form: Node): boolean =>
    keysOf(form).every((each) => {
      const [field, held] = [fieldOf(form, each), getOwn(value, each)]
      return !field || held === undefined || formsOf(field).some((option) => hasTypeOf(option, held))
    })
  const tagged = typed.filter((branch) => formsOf(branch).some((f) => hasTypeOf(f, value) && isTagged(f)))
  if (tagged.length > 0) return { branches: tagged }
  if (key === undefined) return { branches: typed }
  return { branches: [], tag: { key, nodes: formsOf(union).flatMap((form) => fieldOf(form, key) ?? []) } }
}

/** The keys of an object that have one possible value. */
const constantKeysOf = memoized((form: Node): readonly string[] =>
  form.kind === 'object'
    ? form.keys.filter((key): key is string => typeof key === 'string' && isConstant(fieldOf(form, key)))
    : [],
)

function isConstant(field: Node | undefined): boolean {
  const [form, other] = field ? formsOf(field) : []
  return !other && form?.kind === 'choice' && form.values.length === 1
}

/** The stated discriminator, or else a key that is a different constant in each object. */
const tagKeyOf = memoized((union: Node<'union'>): string | undefined => {
  const objects = formsOf(union).filter(({ kind }) => kind === 'object')
  const tellsApart = (key: string): boolean => {
    if (!objects.every((form) => constantKeysOf(form).includes(key))) return false
    const tags = objects.map((form) => (formsOf(fieldOf(form, key) as Node)[0] as Node<'choice'>).values[0])
    return new Set(tags).size === objects.length
  }
  return union.discriminator ?? (objects[0] && constantKeysOf(objects[0]).find(tellsApart))
})
