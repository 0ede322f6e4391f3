import { changed, type Node } from '../../schema/node'
import { isKnownFormat } from '../formats'
import { JsonValidator } from '../judge/validator'
import type { Subschema } from '../subschema'
import { withExamples } from './examples'

/** `node`, as `schema` judges it and as `source` describes it. For a branch, `schema` is that with all around it. */
export function described(node: Node, schema: Subschema, source: Subschema): Node {
  const { name, target, referent, keywords } = source
  // A schema that only leads to another, by a reference or as its one branch, is that other.
  const inner = node.origin && (referent || source.rules.length === 0) ? node : undefined
  // The title or example of one part of an object is not that of the whole.
  const { title, examples } =
    node.kind === 'object'
      ? (keywords.notes ?? {})
      : { title: source.note('title'), examples: source.note('examples') }
  const own = changed(node, {
    validators: [new JsonValidator(schema)],
    origin: inner?.origin ?? target.origin?.raw ?? schema,
    name: inner?.name ?? name,
    title: inner?.title ?? title ?? name ?? inheritedTitleOf(schema),
    description: descriptionOf(source) ?? node.description,
    readOnly: source.note('readOnly') ?? node.readOnly,
    writeOnly: source.note('writeOnly') ?? node.writeOnly,
  })
  return examples && examples !== node.examples ? withExamples(own, examples) : own
}

function inheritedTitleOf(schema: Subschema): string | undefined {
  return schema.note('title') ?? schema.parts.find(({ origin }) => origin?.name)?.name
}

/** A format that we do not know, such as `phone` or `unix-time`, still says what the field is for. */
function descriptionOf(schema: Subschema): string | undefined {
  const description = schema.note('description')
  const hint = schema.rules.find(({ format }) => format && !isKnownFormat(format))?.format
  return hint && description ? `${description}\n${hint}` : (description ?? hint)
}
