import { pointerTo } from '../base/pointer'
import { lazy } from '../base/lazy'
import { isPlain, type Plain } from '../base/plain'
import type { Scope } from './document'
import { entries, stated, text } from './raw'
import type { Discriminator, Notes } from './rules'
import type { Subschema } from './subschema'

/** What a schema says to describe its values, if anything. */
export function readNotes(raw: Plain, scope: Scope): Notes | undefined {
  const { side } = scope.document.options
  const listed = Array.isArray(raw.examples) ? raw.examples : [raw.example ?? raw['x-example']]
  // `null` says nothing of what a value looks like.
  const examples = listed.filter((example) => example !== undefined && example !== null)
  const [readOnly, writeOnly] = [raw.readOnly === true || undefined, raw.writeOnly === true || undefined]
  return stated<Notes>({
    title: text(raw.title),
    description: text(raw.description),
    examples: examples.length > 0 ? examples : undefined,
    default: raw.default ?? undefined,
    readOnly,
    writeOnly,
    absence: side === 'request' ? readOnly && 'unasked' : side && writeOnly && 'withheld',
    discriminator: readDiscriminator(raw, scope),
  })
}

function readDiscriminator({ discriminator }: Plain, scope: Scope): Discriminator | undefined {
  // OpenAPI 2.0 gives the key alone.
  const { propertyName: key, mapping } = isPlain(discriminator)
    ? discriminator
    : { propertyName: discriminator, mapping: undefined }
  if (typeof key !== 'string') return undefined
  const targetOf = (name: string): Subschema | undefined =>
    scope.resolve(name.includes('#') ? name : pointerTo('#/components/schemas', name))
  return {
    key,
    mapping: lazy(() => new Map(entries(mapping).map(([tag, to]) => [tag, targetOf(String(to))]))),
  }
}
