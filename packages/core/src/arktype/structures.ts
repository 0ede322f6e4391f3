import { ANY_NODE, changed, createNode, refined, type Node } from '../schema/node'
import { ANY_SIZE } from '../schema/rules'
import type { Read } from '../schema/shapes'
import { StandardValidator } from '../standard/validator'
import { issueOf } from './issues'
import type { Ark, Property, Sequence, Structure } from './schema'

const UNKNOWN_KEYS = { ignore: 'keep', reject: 'reject', delete: 'strip' } as const

/** An object or a record. */
export function readKeyed(structure: Structure, read: Read): Node {
  const { required = [], optional = [], order, index = [], undeclared = 'ignore' } = structure
  const [signed, ...more] = index
  const properties = [...required, ...optional]
  if (signed && properties.length === 0) {
    const shape = { kind: 'record', size: ANY_SIZE, loose: false, full: false } as const
    const record = createNode(shape, () => [read(signed.signature), read(signed.value)])
    return more.length > 0 ? refined(record) : record
  }
  if (order) properties.sort((a, b) => order.indexOf(a.key) - order.indexOf(b.key))
  const unknownKeys = signed ? 'keep' : UNKNOWN_KEYS[undeclared]
  const fieldOf = (property: Property): Node => {
    const { value, inner } = property
    if (!optional.includes(property)) return read(value)
    return 'default' in inner ? defaulted(value, inner.default, read) : omissible(value, read)
  }
  const keys = properties.map(({ key }) => key)
  const object = createNode({ kind: 'object', keys, unknownKeys, keepsUnasked: !signed }, () => [
    ...properties.map(fieldOf),
    ...(unknownKeys === 'keep' ? [signed ? read(signed.value) : ANY_NODE] : []),
  ])
  // An index signature also binds the keys that are named.
  return signed ? refined(object) : object
}

/** An array or a tuple. */
export function readSequence(sequence: Sequence, read: Read): Node {
  const { prefix = [], defaultables = [], optionals = [], variadic, postfix = [] } = sequence
  const length = prefix.length + defaultables.length + optionals.length
  if (length + postfix.length === 0)
    return createNode({ kind: 'array', size: ANY_SIZE }, () => [variadic ? read(variadic) : ANY_NODE])
  // A tuple node has its rest at the end, so a rest in the middle gets one item.
  const tail = [...(variadic ? [variadic] : []), ...postfix]
  return createNode({ kind: 'tuple', length: postfix.length > 0 ? length + tail.length : length }, () => [
    ...prefix.map(read),
    ...defaultables.map(([item, value]) => defaulted(item, value, read)),
    ...optionals.map((item) => omissible(item, read)),
    ...tail.map(read),
  ])
}

/** A default is an input, and may be a function that gives one. */
function defaulted(type: Ark, given: unknown, read: Read): Node {
  return omissible(type, read, typeof given === 'function' ? (given as () => unknown) : () => given)
}

/** To ArkType, absence is a matter for the object. So the validator of a value that may be absent is ours. */
function omissible(type: Ark, read: Read, fallback?: () => unknown): Node {
  const own = type['~standard']
  const validate: typeof own.validate = (value) => {
    if (value !== undefined) return own.validate(value)
    return fallback ? own.validate(fallback()) : { value }
  }
  const node = createNode(
    fallback ? { kind: 'default', side: 'input', value: fallback } : { kind: 'optional' },
    () => [read(type)],
  )
  return changed(node, {
    validators: [new StandardValidator({ '~standard': { ...own, validate } }, issueOf)],
  })
}
