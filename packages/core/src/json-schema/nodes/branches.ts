import { accepts } from '../judge/validator'
import { ANY_OBJECT, type Choice, type Union } from '../rules'
import { allOf, ANYTHING, ruled, Subschema } from '../subschema'
import { constantsOf, fieldOf, requiredKeysOf, summaryOf, tagsOf } from '../summary'
import { mayOverlap } from './overlap'

/** One way to satisfy a choice. */
export interface Way {
  /** The branch as it is written. */
  readonly branch: Subschema
  /** What else it takes: the branch's tag, and not to match the others. */
  readonly more: readonly Subschema[]
}

/** The ways to satisfy a choice that `schema` has. */
export function waysOf(choice: Choice, schema: Subschema): Way[] {
  if (choice.kind === 'if') {
    const [test, then, otherwise] = choice.branches
    if (mayOverlap(schema, test))
      return [
        { branch: then, more: [test] },
        { branch: otherwise, more: [test.negated] },
      ]
    return [{ branch: otherwise, more: [] }]
  }
  const isBare = schema.rules.length === 0
  return choice.branches.map((branch, i) => {
    const own = isBare ? branch : allOf([...schema.rules.map(ruled), branch])
    const tag = tagOf(choice, branch, own)
    if (tag) return { branch, more: [tag] }
    const rivals =
      choice.kind === 'oneOf' ? choice.branches.filter((rival, j) => j !== i && mayOverlap(own, rival)) : []
    return { branch, more: rivals.map(({ negated }) => negated) }
  })
}

/** Takes what `schema` does, but its mocks are those that also satisfy `usual`. */
export function preferring(schema: Subschema, usual: Subschema): Subschema {
  const choice = { kind: 'anyOf', branches: [usual, ANYTHING], preferred: usual } as const
  return schema.and(new Subschema(() => ({ choices: [choice] })))
}

/** In a union of text and named records that have an id, the text. An API expands such a field only on request. */
export function idBranchOf({ branches }: Union): Subschema | undefined {
  const isRecord = (branch: Subschema): boolean =>
    branch.name !== undefined && requiredKeysOf(branch).has('id')
  const [text, other] = branches.filter(
    (branch) => !isRecord(branch) && summaryOf(branch).types?.join() !== 'null',
  )
  return text && !other && summaryOf(text).types?.join() === 'string' && branches.some(isRecord)
    ? text
    : undefined
}

/** The key that every branch requires, with values that no other branch lists. */
export function discriminatorOf(choice: Choice): string | undefined {
  if (choice.kind === 'if') return undefined
  const { branches, discriminator } = choice
  const tellsApart = (key: string): boolean => {
    if (!branches.every((branch) => constantsOf(branch).has(key) && requiredKeysOf(branch).has(key)))
      return false
    const tags = branches.flatMap((branch) => constantsOf(branch).get(key))
    return new Set(tags).size === tags.length
  }
  return discriminator?.key ?? [...constantsOf(branches[0] as Subschema).keys()].find(tellsApart)
}

/** The rule that an object carries its branch's tag, where the branch does not see to that itself. */
function tagOf({ discriminator }: Union, branch: Subschema, own: Subschema): Subschema | undefined {
  if (!discriminator) return undefined
  const { key } = discriminator
  if (constantsOf(own).get(key)?.length === 1 && requiredKeysOf(own).has(key)) return undefined
  const values = tagsOf(branch, discriminator).filter((tag) => accepts(fieldOf(own, key), tag))
  if (values.length === 0) return undefined
  return ruled({
    object: { ...ANY_OBJECT, required: [key], properties: new Map([[key, ruled({ values })]]) },
  })
}
