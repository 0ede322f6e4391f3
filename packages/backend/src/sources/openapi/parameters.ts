import type { Schema } from '@mocksmith/core'
import { templateOf } from '../../contract/template'
import type { Operation, Place, Style } from '../../types/operation'
import type { Plain } from '../../values/paths'
import { objectOf, type Part } from './pointer'
import type { Reading } from './reading'

const PLACES = { params: 'path', query: 'query', headers: 'header', cookies: 'cookie' } as const
// OpenAPI 3 says that these are described elsewhere, and are ignored as parameters.
const RESERVED_HEADER = /^(accept|content-type|authorization)$/i
const STYLES = /^(form|simple|label|matrix|spaceDelimited|pipeDelimited|deepObject)$/
const COLLECTION_FORMATS: Readonly<Record<string, Style>> = {
  ssv: { style: 'spaceDelimited', explode: false },
  tsv: { style: 'tabDelimited', explode: false },
  pipes: { style: 'pipeDelimited', explode: false },
  multi: { style: 'form', explode: true },
}

/** Those of the path, and over them the operation's own. */
export function parametersOf(reading: Reading, item: Part, operation: Part): Plain[] {
  const all = [item, operation].flatMap((holder) => reading.parts(holder, 'parameters'))
  const named = all.map(([, { value }]) => value).filter(({ name }) => name !== undefined)
  return [...new Map(named.map((each) => [`${String(each.in)} ${keyOf(each)}`, each])).values()]
}

/** An object schema and the styles, for each place that has parameters. */
export function placesOf(
  reading: Reading,
  path: string,
  { pointer }: Part,
  parameters: readonly Plain[],
): Pick<Operation, Place | 'styles'> {
  const { names } = templateOf(path)
  const counts = (parameter: Plain): boolean =>
    parameter.in === 'path'
      ? names.includes(keyOf(parameter))
      : reading.isVersion2 || parameter.in !== 'header' || !RESERVED_HEADER.test(keyOf(parameter))
  const schemas: { [P in Place]?: Schema } = {}
  const styles: { [P in Place]?: Record<string, Style> } = {}
  for (const [place, word] of Object.entries(PLACES) as [Place, string][]) {
    const here = parameters.filter((each) => each.in === word && counts(each))
    if (here.length === 0) continue
    schemas[place] = reading.schema(objectSchemaOf(here), `${pointer}/parameters`, 'request')
    styles[place] = stylesOf(reading, here)
  }
  return { ...schemas, styles }
}

export function objectSchemaOf(parameters: readonly Plain[]): Plain {
  return {
    type: 'object',
    properties: Object.fromEntries(parameters.map((each) => [keyOf(each), valueSchemaOf(each)])),
    required: parameters.filter((each) => each.required === true || each.in === 'path').map(keyOf),
  }
}

/** The raw schema of a parameter's or a header's value. */
export function valueSchemaOf(parameter: Plain): unknown {
  const [media] = Object.values(objectOf(parameter.content))
  const schema = parameter.schema ?? objectOf(media).schema
  if (schema === undefined)
    return Object.fromEntries(
      Object.entries(parameter).filter(([key]) => key !== 'required' && key !== 'examples'),
    )
  const { example } = parameter
  return example === undefined || objectOf(schema).type === undefined
    ? schema
    : { example, ...objectOf(schema) }
}

export function stylesOf({ isVersion2 }: Reading, parameters: readonly Plain[]): Record<string, Style> {
  return Object.fromEntries(
    parameters.flatMap((each) => {
      const style = isVersion2 ? collectionStyleOf(each) : statedStyleOf(each)
      return style ? [[keyOf(each), style]] : []
    }),
  )
}

function statedStyleOf(parameter: Plain): Style | undefined {
  if (Object.keys(objectOf(parameter.content)).some((type) => type.includes('json')))
    return { style: 'json', explode: false }
  if (parameter.style === undefined && parameter.explode === undefined) return undefined
  const style = STYLES.test(String(parameter.style))
    ? (parameter.style as Style['style'])
    : usualStyleOf(parameter)
  return { style, explode: typeof parameter.explode === 'boolean' ? parameter.explode : style === 'form' }
}

function collectionStyleOf(parameter: Plain): Style | undefined {
  if (parameter.type !== 'array') return undefined
  return (
    COLLECTION_FORMATS[String(parameter.collectionFormat)] ?? {
      style: usualStyleOf(parameter),
      explode: false,
    }
  )
}

function usualStyleOf(parameter: Plain): Style['style'] {
  return parameter.in === 'path' || parameter.in === 'header' ? 'simple' : 'form'
}

function keyOf(parameter: Plain): string {
  return parameter.in === 'header' ? String(parameter.name).toLowerCase() : String(parameter.name)
}
