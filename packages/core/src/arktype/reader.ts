import { annotated } from '../schema/annotations'
import { ANY_NODE, changed, createNode, refined, type Node } from '../schema/node'
import type { Reader } from '../schema/reader'
import { ANY_BIGINT, ANY_NUMBER, ANY_TEXT } from '../schema/rules'
import { choiceOf, type Read } from '../schema/shapes'
import { instanceOf, type Class } from '../standard/instances'
import { StandardValidator } from '../standard/validator'
import { withConstraints } from './constraints'
import { issueOf } from './issues'
import { isNilOrMaxUuid } from './keywords'
import { isArk, type Ark } from './schema'
import { readKeyed, readSequence } from './structures'

/**
 * Reads ArkType 2 and 3 from their own tree. Their JSON Schema would not do: it has no dates, bigints or classes,
 * and does not say which field a morph or a narrow belongs to.
 */
export const arkTypeReader: Reader = {
  recognises: isArk,
  read(type: Ark, read) {
    const bare = KINDS[type.kind]?.(type, read) ?? refined(ANY_NODE)
    return judgedBy(type, annotated(bare, type.meta))
  },
}

function judgedBy(type: Ark, node: Node): Node {
  return changed(node, { validators: [new StandardValidator(type, issueOf)] })
}

const DOMAINS: Record<string, (read: Read) => Node> = {
  string: () => createNode({ kind: 'string', rules: ANY_TEXT }),
  number: () => createNode({ kind: 'number', rules: ANY_NUMBER }),
  bigint: () => createNode({ kind: 'bigint', rules: ANY_BIGINT }),
  symbol: () => createNode({ kind: 'symbol' }),
  object: (read) => readKeyed({}, read),
}

const KINDS: Record<string, (type: Ark, read: Read) => Node | undefined> = {
  unit: ({ inner }) => choiceOf(inner.unit),
  domain: ({ inner }, read) => DOMAINS[inner.domain as string]?.(read),
  proto: ({ inner }, read) =>
    inner.proto === Array ? readSequence({}, read) : instanceOf(inner.proto as Class),
  alias: (type, read) => createNode({ kind: 'lazy', source: '' }, () => [read(type.resolution)]),
  intersection: (type, read) => withConstraints(baseOf(type, read), type),
  union: readUnion,
  morph: readMorph,
}

function baseOf({ inner: { domain, proto, structure } }: Ark, read: Read): Node {
  const basis = (domain ?? proto) as Ark | undefined
  if (structure?.inner.sequence) return readSequence(structure.inner.sequence.inner, read)
  // Rules for the properties of a File or a Date do not make it a plain object.
  if (structure && !proto) return readKeyed(structure.inner, read)
  const node = (basis && KINDS[basis.kind]?.(basis, read)) ?? ANY_NODE
  return structure ? refined(node) : node
}

/** ArkType spells booleans, enums and nullables as unions. */
function readUnion(type: Ark, read: Read): Node {
  const {
    inner: { branches },
    discriminant,
  } = type
  const units = branches.filter(({ kind }) => kind === 'unit').map(({ inner }) => inner.unit)
  const others = branches.filter(({ kind }) => kind !== 'unit')
  // With `true` first, a boolean is drawn as in every other library.
  const values = [...units.filter((unit) => unit === true), ...units.filter((unit) => unit !== true)].filter(
    (unit) => unit !== null && unit !== undefined && !(others.length > 0 && isNilOrMaxUuid(unit)),
  )
  if (values.length + others.length === 0) return choiceOf(...units)
  const choices = [values, units.filter((unit) => unit === undefined)].filter((each) => each.length > 0)
  const parts = (): Node[] => [
    ...others.map(read),
    ...choices.map((each) => judgedBy(type, choiceOf(...each))),
  ]
  const [key, ...deeper] = discriminant?.kind === 'unit' ? discriminant.path : []
  const discriminator = typeof key === 'string' && deeper.length === 0 ? key : undefined
  const isSingle = others.length + choices.length === 1
  const present = (): Node =>
    isSingle ? (parts()[0] as Node) : judgedBy(type, createNode({ kind: 'union', discriminator }, parts))
  return units.includes(null) ? createNode({ kind: 'nullable' }, () => [present()]) : present()
}

function readMorph({ inner }: Ark, read: Read): Node {
  const [first, ...steps] = inner.in ? [inner.in, ...inner.morphs] : inner.morphs
  if (!isArk(first))
    return refined(
      createNode({ kind: 'pipe', transforms: true }, () => [ANY_NODE]),
      ...inner.morphs,
    )
  const functions = steps.filter((step) => !isArk(step)) as ((value: unknown) => unknown)[]
  const far = steps.find(isArk)
  const between = far ? functions.slice(0, steps.indexOf(far)) : []
  const convert = (input: unknown): unknown => between.reduce((value, morph) => morph(value), input)
  const shape = {
    kind: 'pipe',
    transforms: functions.length > 0,
    ...(between.length > 0 && { convert }),
  } as const
  const sides = (): Node[] => [read(inner.declaredIn ?? first), ...(far ? [read(far)] : [])]
  return refined(createNode(shape, sides), ...functions)
}
